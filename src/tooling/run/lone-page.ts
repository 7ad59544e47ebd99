// One page of an app, run as a previewer would: what goes wrong around the page is only a warning.
import type { Message } from '../../../catalogue/messages/message.js';
import {
  notAPage,
  openedAfterFirstPage,
  paramsAssumed,
  paramsFound,
  paramsMissing,
  startUpFailed,
} from '../../../catalogue/messages/project.js';
import { type Diagnostic, hasErrors } from '../../../transforms/diagnostics.js';
import { diagnosticAt, positionOf } from '../diagnostic-error.js';
import type { GraphModule, ModuleGraph } from '../project/module-graph.js';
import { readText } from '../read-text.js';
import type { LocatedFault } from './faults.js';
import { type Opener, openersOf } from './page-openers.js';
import type { AppPlan, RunPlan } from './protocol.js';
import { type Outcome, emptyOutcome } from './supervisor.js';

export type Attempt = (app: AppPlan, changes?: Partial<RunPlan>) => Promise<Outcome>;

/** A way to open the page, and what the user is told about it. */
interface Opening {
  readonly app: AppPlan;
  readonly notes: readonly Diagnostic[];
}

const FIRST_SCREEN_ONLY = { actions: [], isTrial: true };
/** Nothing that is clicked for our own ends may store or send anything. */
const EXPLORING = { ...FIRST_SCREEN_ONLY, allowNetwork: false };
const MAX_OPENERS = 2;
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

  const [route] = planned.stack!;
  const reader = route.params ? undefined : modules.find(({ code }) => /\.getParams\(/.test(code))?.file;
  const [home] = planned.pages;
  const hasHome = plain.app.ability !== undefined && home.file !== page;
  if (!reader && !hasHome) return open(plain);

  const first = await open(plain, storesData ? FIRST_SCREEN_ONLY : {});
  if (!first.faults.some(mayLackPredecessor)) return storesData ? open(plain) : first;

  const atReader = (message: Message, ...details: string[]): Diagnostic =>
    diagnosticAt(reader!, message, details, positionOf(readText(reader!), 'getParams'));
  const withParams = (params: object, note: Diagnostic): Opening => ({
    app: { ...plain.app, stack: [{ ...route, params }] },
    notes: [...plain.notes, note],
  });
  const onTopOf = (url: string, { app, notes }: Opening): Opening => ({
    app: { ...app, stack: [{ url }, ...app.stack!] },
    notes: [...notes, diagnosticAt(page, openedAfterFirstPage, [url])],
  });
  let openers: Opener[] = [];

  /** What a page may miss because no other came before it: parameters, and whatever the first page sets up. */
  async function* otherOpenings(): AsyncGenerator<Opening> {
    const empty = reader ? [withParams({}, atReader(paramsAssumed))] : [];
    yield* empty;
    if (hasHome) yield* [plain, ...empty].map((opening) => onTopOf(home.name, opening));
    if (!reader) return;
    openers = openersOf({ name: route.url, file: page }, planned, graph);
    const starts = new Set([...openers.slice(0, MAX_OPENERS).map((opener) => opener.page.name), home.name]);
    for (const url of [...starts].filter((start) => start !== route.url)) {
      const { params } = await attempt({ ...plain.app, stack: [{ url }] }, { ...EXPLORING, soughtPage: route.url });
      if (!params) continue;
      const real = withParams(params, atReader(paramsFound, url));
      return yield* [real, onTopOf(url, real)];
    }
  }

  for await (const opening of otherOpenings()) {
    const trial = await open(opening, FIRST_SCREEN_ONLY);
    if (!trial.faults.length && !hasErrors(trial.diagnostics)) return open(opening);
  }
  const failed = storesData ? await open(plain) : first;
  const advice = reader ? [atReader(paramsMissing, openers[0]?.place ?? 'another page')] : [];
  return { ...failed, diagnostics: [...failed.diagnostics, ...advice] };
}

const mayLackPredecessor = ({ step, message }: LocatedFault): boolean =>
  step === 0 && /\b(undefined|null|Parameter error)\b/.test(message);
