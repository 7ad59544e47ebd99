// One page of an app, run as a previewer would: what goes wrong around the page is only a warning.
import { notAPage, startUpFailed } from '../../../catalogue/messages/project.js';
import { type Diagnostic, hasErrors } from '../../../transforms/diagnostics.js';
import { diagnosticAt } from '../diagnostic-error.js';
import type { GraphModule, ModuleGraph } from '../project/module-graph.js';
import type { LocatedFault } from './faults.js';
import { type Explore, type Opening, OtherOpenings } from './openings.js';
import type { AppPlan, RunPlan } from './protocol.js';
import { type Outcome, emptyOutcome } from './supervisor.js';

export type Attempt = (app: AppPlan, changes?: Partial<RunPlan>) => Promise<Outcome>;

const FIRST_SCREEN_ONLY = { actions: [], isTrial: true };
/** Nothing that is clicked for our own ends may store or send anything. */
const EXPLORING = { ...FIRST_SCREEN_ONLY, allowNetwork: false };
const EXPORTS_A_PAGE = /\$entry\b|^export default\b|\bas default\b/m;

const diagnosticsOf = (modules: readonly GraphModule[]): Diagnostic[] =>
  modules.flatMap((module) => module.diagnostics);

const asWarning = (fault: Diagnostic): Diagnostic =>
  diagnosticAt(fault.fileName, startUpFailed, [fault.message.split('\n')[0]], fault);

/** `storesData` says that a run cannot simply be repeated. */
export async function runLonePage(
  page: string,
  planned: AppPlan,
  graph: ModuleGraph,
  attempt: Attempt,
  storesData: boolean,
): Promise<Outcome> {
  const modules = graph.closureOf([page]);
  const diagnostics = diagnosticsOf(modules);
  if (!hasErrors(diagnostics) && !EXPORTS_A_PAGE.test(modules[0].code))
    diagnostics.push(diagnosticAt(page, notAPage, []));
  if (hasErrors(diagnostics)) return { ...emptyOutcome(), diagnostics };

  const starters = [planned.abilityStage, planned.ability].filter((file) => file !== undefined);
  const refusal = diagnosticsOf(graph.closureOf(starters)).find(({ severity }) => severity === 'error');
  const plain: Opening = refusal
    ? { app: { ...planned, ability: undefined, abilityStage: undefined }, notes: [asWarning(refusal)] }
    : { app: planned, notes: [] };
  const isInStartUp = (fault: LocatedFault): boolean =>
    fault.isFromAbility || [fault, ...fault.callers].some(({ fileName }) => starters.includes(fileName));

  async function open({ app, notes }: Opening, changes?: Partial<RunPlan>): Promise<Outcome> {
    const outcome = await attempt(app, changes);
    // The start-up never ended, so the page was not shown.
    if (!outcome.steps.length) return { ...outcome, diagnostics: [...outcome.diagnostics, ...notes] };
    return {
      ...outcome,
      diagnostics: [...outcome.diagnostics, ...notes, ...outcome.faults.filter(isInStartUp).map(asWarning)],
      faults: outcome.faults.filter((fault) => !isInStartUp(fault)),
    };
  }

  const others = new OtherOpenings(page, plain, graph);
  if (!others.exist) return open(plain);
  const first = await open(plain, storesData ? FIRST_SCREEN_ONLY : {});
  if (!first.faults.some(mayLackPredecessor)) return storesData ? open(plain) : first;

  const explore: Explore = async (app, soughtPage) => (await attempt(app, { ...EXPLORING, soughtPage })).params;
  for await (const opening of others.each(explore)) {
    const trial = await open(opening, FIRST_SCREEN_ONLY);
    if (!trial.faults.length && !hasErrors(trial.diagnostics)) return open(opening);
  }
  const failed = storesData ? await open(plain) : first;
  return { ...failed, diagnostics: [...failed.diagnostics, ...others.advice()] };
}

const mayLackPredecessor = ({ step, message }: LocatedFault): boolean =>
  step === 0 && /\b(undefined|null|Parameter error)\b/.test(message);
