// One page of an app, run as a previewer would: what goes wrong around the page is only a warning.
import { relative } from 'node:path';
import type { Message } from '../../../catalogue/messages/message.js';
import {
  notAPage,
  openedAfterFirstPage,
  paramsAssumed,
  paramsMissing,
  startUpFailed,
} from '../../../catalogue/messages/project.js';
import { type Diagnostic, hasErrors } from '../../../transforms/diagnostics.js';
import { diagnosticAt, positionOf } from '../diagnostic-error.js';
import { withSlashes } from '../project/files.js';
import type { GraphModule, ModuleGraph } from '../project/module-graph.js';
import { readText } from '../read-text.js';
import { type LocatedFault, isSameFault } from './faults.js';
import type { AppPlan, RunPlan } from './protocol.js';
import { type Outcome, emptyOutcome } from './supervisor.js';

export type Attempt = (app: AppPlan, changes?: Partial<RunPlan>) => Promise<Outcome>;

/** A way to open the page, and what the user is told about it. */
interface Opening {
  readonly app: AppPlan;
  readonly notes: readonly Diagnostic[];
}

const FIRST_SCREEN_ONLY = { actions: [], isTrial: true };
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
    return {
      ...outcome,
      diagnostics: [...outcome.diagnostics, ...notes, ...outcome.faults.filter(isInStartUp).map(asWarning)],
      faults: outcome.faults.filter((fault) => !isInStartUp(fault)),
    };
  }

  const reader = planned.stack![0].params ? undefined : modules.find(({ code }) => /\.getParams\(/.test(code))?.file;
  const others = otherOpenings(plain, page, reader);
  if (!others.length) return open(plain);

  const first = await open(plain, storesData ? FIRST_SCREEN_ONLY : {});
  if (!first.faults.some(({ step, message }) => step === 0 && /\b(undefined|null)\b/.test(message))) {
    return storesData ? open(plain) : first;
  }
  let best = plain;
  for (const opening of others) {
    const trial = await open(opening, FIRST_SCREEN_ONLY);
    if (hasErrors(trial.diagnostics)) continue;
    if (!trial.faults.length) return open(opening);
    // Empty parameters got it further, so what fails now says more.
    if (reader && opening === others[0] && !isSameFault(trial.faults[0], first.faults[0]))
      best = { ...opening, notes: plain.notes };
  }
  const failed = storesData || best !== plain ? await open(best) : first;
  if (!reader) return failed;
  const advice = atGetParams(reader, paramsMissing, openerOf(page, planned, graph));
  return { ...failed, diagnostics: [...failed.diagnostics, advice] };
}

function atGetParams(file: string, message: Message, ...details: string[]): Diagnostic {
  return diagnosticAt(file, message, details, positionOf(readText(file), 'getParams'));
}

/** The first place in the app that names the page, which shows what its parameters look like. */
function openerOf(page: string, { pages, root }: AppPlan, graph: ModuleGraph): string {
  const { name } = pages.find(({ file }) => file === page)!;
  const naming = new RegExp(`['"\`]\\/?${name.replace(/\W/g, '\\$&')}['"\`]`);
  const opener = graph
    .closureOf(pages.map(({ file }) => file))
    .find(({ file, code }) => file !== page && naming.test(code));
  if (!opener) return 'another page';
  const source = readText(opener.file);
  return `${withSlashes(relative(root, opener.file))}:${positionOf(source, naming.exec(source)?.[0] ?? name).line}`;
}

/** What a page may miss because no other page came before it: parameters, and whatever the first page sets up. */
function otherOpenings(plain: Opening, page: string, reader: string | undefined): Opening[] {
  const { app, notes } = plain;
  const [route] = app.stack!;
  const withParams = reader && {
    app: { ...app, stack: [{ ...route, params: {} }] },
    notes: [...notes, atGetParams(reader, paramsAssumed)],
  };
  const [home] = app.pages;
  const afterHome = (opening: Opening): Opening => ({
    app: { ...app, stack: [{ url: home.name }, ...opening.app.stack!] },
    notes: [...opening.notes, diagnosticAt(page, openedAfterFirstPage, [home.name])],
  });
  const alone = withParams ? [withParams] : [];
  return app.ability && home.file !== page ? [...alone, ...[plain, ...alone].map(afterHome)] : alone;
}
