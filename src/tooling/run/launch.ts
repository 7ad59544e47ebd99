import { relative } from 'node:path';
import type { Worker } from 'node:worker_threads';
import { startUpFailed, notAPage, paramsAssumed } from '../../../catalogue/messages/project.js';
import { type Diagnostic, hasErrors } from '../../../transforms/diagnostics.js';
import { diagnosticAt, positionOf } from '../diagnostic-error.js';
import { withSlashes } from '../project/files.js';
import type { Project } from '../project/index.js';
import { ModuleGraph } from '../project/module-graph.js';
import { readText } from '../read-text.js';
import type { LocatedFault } from './faults.js';
import type { Network } from './network.js';
import type { AppPlan, RunPlan } from './protocol.js';
import { type Outcome, emptyOutcome, startWorker, supervise } from './supervisor.js';

export interface LaunchOptions extends Omit<RunPlan, 'app'> {
  readonly params?: object;
  readonly network: Network;
}

function planApp(project: Project, params: object | undefined): AppPlan {
  const { root, pages, routeMap, ability, abilityStage } = project;
  return {
    root,
    pages,
    params,
    routeMap,
    abilityStage,
    ability: ability?.file,
    firstPage: project.file || params ? project.firstPage?.name : undefined,
    info: { ...project.app, abilityName: ability?.name },
    resources: project.resources((file) => withSlashes(relative(root, file))),
  };
}

/** Runs a project, or one page of it as a previewer would: what goes wrong around that page is only a warning. */
export async function launch(project: Project, options: LaunchOptions): Promise<Outcome> {
  const worker = startWorker();
  try {
    return await launchIn(worker, project, options);
  } finally {
    await worker.terminate();
  }
}

async function launchIn(
  worker: Worker,
  project: Project,
  { params, network, ...settings }: LaunchOptions,
): Promise<Outcome> {
  const graph = new ModuleGraph(project, settings.semantics);
  let app = planApp(project, params);
  const page = project.file;
  if (!page) return supervise(worker, { ...settings, app }, graph, network);

  const modules = graph.closureOf([page]);
  const diagnostics = modules.flatMap((module) => module.diagnostics);
  if (!hasErrors(diagnostics) && !/\$entry\b|^export default\b|\bas default\b/m.test(modules[0].code)) {
    diagnostics.push(diagnosticAt(page, notAPage, []));
  }
  if (hasErrors(diagnostics)) return { ...emptyOutcome(), diagnostics };

  const notes: Diagnostic[] = [];
  const starters = [app.abilityStage, app.ability].filter((file) => file !== undefined);
  const refusal = graph
    .closureOf(starters)
    .flatMap((module) => module.diagnostics)
    .find(({ severity }) => severity === 'error');
  if (refusal) {
    notes.push(asStartUpWarning(refusal));
    app = { ...app, ability: undefined, abilityStage: undefined };
  }
  const isInStartUp = (fault: LocatedFault): boolean =>
    fault.isFromAbility || [fault, ...fault.callers].some(({ fileName }) => starters.includes(fileName));

  // No page has opened this one, so it has no parameters. If that breaks it, it gets empty ones.
  const reader = params ? undefined : modules.find(({ code }) => code.includes('getParams'));
  if (reader) {
    const trial = { ...settings, app, actions: [], isTrial: true };
    const { faults } = await supervise(startWorker(), trial, graph, network);
    if (faults.some((fault) => !isInStartUp(fault) && /^TypeError: .*\bundefined\b/.test(fault.message))) {
      app = { ...app, params: {} };
      notes.push(diagnosticAt(reader.file, paramsAssumed, [], positionOf(readText(reader.file), 'getParams')));
    }
  }

  const outcome = await supervise(worker, { ...settings, app }, graph, network);
  return {
    ...outcome,
    diagnostics: [...outcome.diagnostics, ...notes, ...outcome.faults.filter(isInStartUp).map(asStartUpWarning)],
    faults: outcome.faults.filter((fault) => !isInStartUp(fault)),
  };
}

function asStartUpWarning(fault: Diagnostic): Diagnostic {
  return diagnosticAt(fault.fileName, startUpFailed, [fault.message.split('\n')[0]], fault);
}
