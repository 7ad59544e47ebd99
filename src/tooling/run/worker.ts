// The thread in which a program runs. It sets up a world with virtual time, then hands over to the session.
import { once } from 'node:events';
import { createRequire } from 'node:module';
import { parentPort } from 'node:worker_threads';
import { allowNetwork } from '../../kits/network.js';
import { latestRefusal } from '../../kits/refusals.js';
import { onFault, onUnsupported, onWarning, reportFault, type Fault } from '../../reactive/index.js';
import { setStorageBackend } from '../../state/storage/backend.js';
import { connect } from './channel.js';
import { VirtualClock } from './clock.js';
import { textOf } from './logs.js';
import { replaceFetch } from './network.js';
import type { RunPlan, Service, Supervisor, Thrown, WorkerData } from './protocol.js';
import { seedRandomNumbers } from './random.js';
import { withoutWriting } from './stored-data.js';

// Node 20 loads the runtime's many files in half the time when it does not wait for each.
const { runSession } = createRequire(import.meta.url)('./session.js') as typeof import('./session.js');

const MAX_REPORTS = 50;
/** Enough to reach the user's code through the runtime's own frames. */
const STACK_FRAMES = 40;

/** A frame, other than an `await`, of the code that draws and calls handlers, hooks and timers. */
const CALLED_BY_RUNTIME = /^\s+at (?!async ).*[\\/]src[\\/](?:view|reactive|tooling)[\\/].*\.js:/m;

function thrownOf({ error, place, component }: Fault): Thrown {
  const stack = error instanceof Error ? textOf(error.stack) : '';
  // Code that waits for an answer is rarely written for its failure, and a device only logs an unhandled rejection.
  const refusal = CALLED_BY_RUNTIME.test(stack) ? undefined : latestRefusal();
  const common = { stack, place, component, refusal };
  if (!(error instanceof Error)) {
    const text = `${describeValue(error)} was thrown, or a promise was rejected with it. Only an Error tells its line.`;
    return { ...common, text };
  }
  const { code } = error as { code?: unknown };
  const isOurs = typeof code === 'string' && /^[a-z]+(-[a-z]+)+$/.test(code);
  return isOurs ? { ...common, text: error.message, code, refusal: undefined } : { ...common, text: textOf(error) };
}

function describeValue(value: unknown): string {
  try {
    return JSON.stringify(value) ?? textOf(value);
  } catch {
    return textOf(value);
  }
}

/** Passes on each distinct report once, up to a limit: one mistake may throw in every row of a list. */
function distinct<Report>(pass: (report: Report) => void): (report: Report) => void {
  const seen = new Set<string>();
  return (report) => {
    const key = JSON.stringify(report);
    if (seen.has(key) || seen.size >= MAX_REPORTS) return;
    seen.add(key);
    pass(report);
  };
}

function forwardReports(supervisor: Supervisor): void {
  const threw = distinct(supervisor.threw);
  Error.stackTraceLimit = STACK_FRAMES;
  onFault((fault) => threw(thrownOf(fault)));
  onWarning(distinct(supervisor.warned));
  onUnsupported(supervisor.lacks);
  process.on('uncaughtException', (error) => reportFault(error));
  process.on('unhandledRejection', (error) => reportFault(error));
}

async function openStoredData({ dataDir, isTrial }: RunPlan): Promise<void> {
  if (!dataDir) return;
  const files = (await import('../../state/storage/file-backend.js')).fileBackend(dataDir);
  setStorageBackend(isTrial ? withoutWriting(files) : files);
}

const [{ plan, line }] = (await once(parentPort!, 'message')) as [WorkerData];
const supervisor = connect<Service>(line);
const clock = new VirtualClock(plan.startTime);
forwardReports(supervisor);
await openStoredData(plan);
allowNetwork(plan.allowNetwork);
replaceFetch(plan.allowNetwork ? supervisor.fetch : undefined);
if (plan.seed !== undefined) seedRandomNumbers(plan.seed);
clock.install();
await runSession(plan, supervisor, clock);
