import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pageLacksPlatform } from '../../../catalogue/messages/project.js';
import { HeadlessHost, Screen } from '../../hosts/headless/index.js';
import { captureStep } from '../../inspect/capture.js';
import { inspect } from '../../inspect/dependents.js';
import { record } from '../../inspect/recorder.js';
import { type AppDescription, type RunningApp, startApp } from '../../kits/app.js';
import { isNotSupported } from '../../kits/errors.js';
import { settled } from '../../kits/pending.js';
import { noteRefusal } from '../../kits/refusals.js';
import { failure, flush, reportFault } from '../../reactive/index.js';
import { perform } from './actions.js';
import { type VirtualClock, microtasksDone } from './clock.js';
import { paramsPassedTo } from './explore.js';
import { Linker } from './linker.js';
import { captureLogs } from './logs.js';
import type { AppPlan, RunPlan, StepReport, Supervisor } from './protocol.js';

function describeApp(app: AppPlan, linker: Linker): AppDescription {
  const loaderOf = (file: string) => () => linker.import(file);
  return {
    ...app.info,
    pages: Object.fromEntries(app.pages.map(({ name, file }) => [name, loaderOf(file)])),
    ability: app.ability ? loaderOf(app.ability) : undefined,
    abilityStage: app.abilityStage ? loaderOf(app.abilityStage) : undefined,
    stack: app.stack,
    routeMap: app.routeMap.map(({ file, ...route }) => ({ ...route, pageSourceFile: file, load: loaderOf(file) })),
    resources: { ...app.resources, read: (url) => new Uint8Array(readFileSync(join(app.root, url))) },
  };
}

/** A missing platform call is no fault only where the page can go on. */
function asFatal(error: unknown): unknown {
  if (!isNotSupported(error)) return error;
  const { message, stack } = error as Error;
  return Object.assign(failure(pageLacksPlatform, message), { stack });
}

/** Lets everything happen that needs no timer. */
async function settle(linker: Linker): Promise<void> {
  do {
    await linker.idle();
    flush();
    await settled();
    await microtasksDone();
  } while (linker.isBusy);
}

/** A write in a loop has the same stack each time, and is looked up once. */
function locatorOf(supervisor: Supervisor): (stack: string) => string | undefined {
  const places = new Map<string, string | undefined>();
  return (stack) => (places.has(stack) ? places : places.set(stack, supervisor.locate(stack))).get(stack);
}

/** Starts the app, takes each action, and reports the screen after each. */
export async function runSession(plan: RunPlan, supervisor: Supervisor, clock: VirtualClock): Promise<void> {
  // The device's policy must be in place before any state exists.
  if (plan.semantics === 'device') await import('../../device/internal.js');
  const linker = new Linker(supervisor);
  const host = new HeadlessHost();
  const screen = new Screen(host);
  const recorder = record({ writes: plan.followWrites, locate: locatorOf(supervisor) });
  const takeLogs = captureLogs();

  async function endStep(): Promise<void> {
    await settle(linker);
    const captured = plan.followWrites ? captureStep(recorder, screen) : { ...recorder.step(), tree: screen.tree() };
    supervisor.stepped(JSON.stringify({ ...captured, texts: screen.texts(), logs: takeLogs() } satisfies StepReport));
    noteRefusal(undefined);
  }

  function fireTimer(callback: () => unknown): Promise<void> {
    try {
      callback();
    } catch (error) {
      reportFault(error);
    }
    return settle(linker);
  }

  async function wait(milliseconds: number): Promise<void> {
    await settle(linker);
    await clock.advance(milliseconds, fireTimer);
  }

  let app: RunningApp | undefined;
  startApp(host, describeApp(plan.app, linker)).then(
    (started) => (app = started),
    (error: unknown) => reportFault(asFatal(error)),
  );
  await endStep();
  if (app && plan.soughtPage) supervisor.found(await paramsPassedTo(plan.soughtPage, app, screen, wait));
  for (const action of plan.actions) {
    if (action.kind === 'wait') await clock.advance(Number(action.value), fireTimer);
    const miss = action.kind === 'wait' ? undefined : perform(action, screen);
    if (miss) {
      supervisor.missed(miss);
      break;
    }
    await endStep();
  }
  supervisor.ended(plan.inspect ? inspect(recorder) : undefined);
}
