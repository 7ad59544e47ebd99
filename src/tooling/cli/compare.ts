import { compareRuns } from '../../inspect/compare.js';
import { formatComparedStep } from '../../inspect/format.js';
import { DiagnosticError } from '../diagnostic-error.js';
import type { Project } from '../project/index.js';
import { type LocatedFault, isSameFault } from '../run/faults.js';
import { type LaunchOptions, launch } from '../run/launch.js';
import type { Outcome } from '../run/supervisor.js';
import { titleOf } from './run-report.js';
import { quoted } from './terminal.js';

export interface ComparisonReport {
  readonly differs: boolean;
  readonly json: object;
  readonly text: readonly string[];
  /** What only the second run threw. */
  readonly faults: readonly LocatedFault[];
}

const WHERE = { fine: 'under fine semantics', device: 'on a device' };

/** Takes the same steps under the other semantics, and sets the two runs side by side. */
export async function compare(project: Project, options: LaunchOptions, first: Outcome): Promise<ComparisonReport> {
  const semantics = options.semantics === 'fine' ? 'device' : 'fine';
  const second = await launch(project, { ...options, semantics, inspect: false });
  const refusal = second.diagnostics.find(({ severity }) => severity === 'error');
  if (refusal) throw new DiagnosticError(refusal);

  const [fine, device] = semantics === 'device' ? [first, second] : [second, first];
  const { differs, steps } = compareRuns(fine.steps, device.steps);
  const shorter =
    device.steps.length < fine.steps.length ? 'device' : fine.steps.length < device.steps.length ? 'fine' : undefined;
  const stopped =
    shorter &&
    ({ step: steps.length, semantics: shorter, missingTarget: { fine, device }[shorter].miss?.target } as const);

  const heading = (step: number): string => `compared, ${titleOf(options.actions[step - 1])}`;
  const text = steps.map((step, index) => `${heading(index)}\n${formatComparedStep(step)}`);
  if (stopped) {
    const reason =
      stopped.missingTarget === undefined
        ? 'the step does not end'
        : `there is no target ${quoted(stopped.missingTarget)}`;
    text.push(`${heading(stopped.step)}\n  ${reason} ${WHERE[stopped.semantics]}`);
  }
  text.push(differs ? 'A device shows something else.' : 'A device shows the same.');

  const isNew = (fault: LocatedFault): boolean => !first.faults.some((other) => isSameFault(fault, other));
  const faults = second.faults
    .filter(isNew)
    .map((fault) => ({ ...fault, message: `Only ${WHERE[semantics]}: ${fault.message}` }));
  return { differs, json: { differs, steps, stopped }, text, faults };
}
