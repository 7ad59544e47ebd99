import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { hasErrors } from '../../../transforms/diagnostics.js';
import type { Tree } from '../../hosts/headless/tree.js';
import { switchedOn } from '../project/config.js';
import type { Project } from '../project/index.js';
import { isObject } from '../project/json.js';
import { type LaunchOptions, launch } from '../run/launch.js';
import { Network } from '../run/network.js';
import type { Action } from '../run/protocol.js';
import type { Outcome } from '../run/supervisor.js';
import { type Invocation, appAt, semanticsOf } from './arguments.js';
import { formatMiss, formatSteps } from './run-report.js';
import { print, printDiagnostics, printError, printErrorsFirst, printFaults, printJson } from './terminal.js';
import { EXIT, UsageError } from './usage.js';

function actionsOf({ given }: Invocation): Action[] {
  return given.flatMap(([kind, value]): Action[] => {
    if (kind === 'wait' && !/^\d+(\.\d+)?$/.test(value))
      throw new UsageError(`--wait takes milliseconds, such as 500, not ${value}.`);
    if (kind === 'input' && !value.includes('=', 1))
      throw new UsageError(`--input takes TARGET=TEXT, such as '#name=Ada', not ${value}.`);
    return kind === 'click' || kind === 'input' || kind === 'wait' ? [{ kind, value }] : [];
  });
}

function paramsOf(text: string | undefined): object | undefined {
  if (text === undefined) return undefined;
  try {
    const params: unknown = createRequire(import.meta.url)('json5').parse(text);
    if (isObject(params)) return params;
  } catch {
    // Refused below, like any other text that is no object.
  }
  throw new UsageError(`--params takes a JSON object, such as '{ "id": 1 }', not ${text}.`);
}

function optionsOf(invocation: Invocation, project: Project): LaunchOptions {
  const { flags } = invocation;
  const dataDir = flags.get('data-dir');
  const compares = flags.has('compare');
  return {
    semantics: semanticsOf(invocation, project),
    actions: actionsOf(invocation),
    params: paramsOf(flags.get('params')),
    startTime: Date.now(),
    seed: compares ? Math.trunc(Math.random() * 2 ** 31) : undefined,
    dataDir: dataDir && resolve(dataDir),
    allowNetwork: flags.has('allow-network'),
    network: new Network(),
    inspect: flags.has('inspect'),
    isTrial: compares,
    followWrites: compares,
  };
}

function jsonOf({ steps, unsupported, inspection }: Outcome): object {
  // A compared run notes in its trees where each value came from, which is no part of this format.
  const plain = (node: Tree): object => ({ ...node, sources: undefined, children: node.children.map(plain) });
  return {
    steps: steps.map(({ texts, logs, evaluations, tree }) => ({ texts, logs, evaluations, tree: plain(tree) })),
    unsupported,
    inspection,
  };
}

async function textOf({ steps, inspection }: Outcome, actions: readonly Action[]): Promise<string[]> {
  const parts = formatSteps(steps, actions);
  if (inspection) {
    const { formatInspection } = await import('../../inspect/format.js');
    parts.push(`state, and what depends on it:\n${(formatInspection(inspection) || 'none').replace(/^/gm, '  ')}`);
  }
  return parts;
}

export async function run(invocation: Invocation): Promise<number> {
  const { paths, flags } = invocation;
  const { project } = appAt(paths[0]);
  const options = optionsOf(invocation, project);
  const outcome = await launch(project, options);
  const diagnostics = switchedOn([...project.warnings, ...outcome.diagnostics], project.config);
  if (hasErrors(diagnostics)) {
    printErrorsFirst(diagnostics);
    return EXIT.compileError;
  }

  const compared = flags.has('compare')
    ? await (await import('./compare.js')).compare(project, options, outcome)
    : undefined;
  if (flags.has('json')) printJson({ ...jsonOf(outcome), comparison: compared?.json });
  else print([...(await textOf(outcome, options.actions)), ...(compared?.text ?? [])].join('\n\n'));

  // Faults come before warnings, so that the first line of standard error says why the command failed.
  printFaults([...outcome.faults, ...(compared?.faults ?? [])]);
  const miss = compared?.differs ? undefined : outcome.miss;
  if (miss) printError(`arkgrain: ${formatMiss(miss, options.actions[outcome.steps.length - 1])}`);
  printDiagnostics(diagnostics);
  if (outcome.unsupported.length) printError(`warning not-supported: ${outcome.unsupported.join(', ')}`);
  for (const { code, message } of switchedOn(outcome.warnings, project.config))
    printError(`warning ${code}: ${message}`);

  if (compared?.differs) return EXIT.differs;
  if (outcome.faults.length || compared?.faults.length) return EXIT.programThrew;
  return miss ? EXIT.badUsage : EXIT.fine;
}
