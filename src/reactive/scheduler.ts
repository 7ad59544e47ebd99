// A flush settles @Computed getters, then @Monitor methods, then bindings and effects, oldest first.
// Whatever holds a binding is older than it, so a binding that is going away is disposed before its turn.
import { updateLoop } from '../../catalogue/messages/runtime.js';
import { failure, reportFault } from './faults.js';
import { DISPOSED, nameOf, QUEUED, READS_ITEM, Subscriber, tracking, type Subscribers } from './graph.js';
import { Queue } from './queue.js';

export const COMPUTES = 8;
export const MONITORS = 16;

// The rest of a job's flags count the backward steps in the chain of writes that queued it.
// Only a loop takes many: a step to a younger job cannot come round again.
const DEPTH_SHIFT = 6;
const STATE_MASK = (1 << DEPTH_SHIFT) - 1;
const MAX_DEPTH = 1000;
const SUSPECT_DEPTH = 950;

let lastId = 0;
let requested = false;
let holds = 0;
let running: Job | undefined;
let depth = 0;

const computeds = /* @__PURE__ */ new Queue<Job>();
const bindings = /* @__PURE__ */ new Queue<Job>();
let monitors: Job[] = [];
let epilogue: (() => void)[] = [];
/** Set by an animation that began during an update. */
let wrapper: ((update: () => void) => void) | undefined;
const suspects = /* @__PURE__ */ new Set<string>();

/** A place in the order of jobs: after all that exist, and before all that are made later. */
export function nextJobId(): number {
  return ++lastId;
}

/** A subscriber that runs again in the next flush. */
export abstract class Job extends Subscriber {
  constructor(readonly id = nextJobId()) {
    super();
  }

  /** Reports its own faults. */
  abstract run(): void;

  invalidate(list?: Subscribers): void {
    const { flags } = this;
    if (flags & (QUEUED | DISPOSED)) return;
    if (running === undefined) this.flags = flags | QUEUED;
    else if (!queueFrom(this, running, list)) return;
    if (flags & COMPUTES) computeds.push(this);
    else if (flags & MONITORS) monitors.push(this);
    else if (running === undefined) bindings.push(this);
    else bindings.pushLate(this);
    if (!requested) requestFlush();
  }
}

// No private method of Job, which would add a field to every instance.
function queueFrom(job: Job, writer: Job, list: Subscribers | undefined): boolean {
  const next = job.id > writer.id ? depth : depth + 1;
  if (next > SUSPECT_DEPTH && list) suspects.add(nameOf(list));
  if (next > MAX_DEPTH) {
    reportFault(failure(updateLoop, [...suspects].join(', ')));
    suspects.clear();
    return false;
  }
  job.flags |= QUEUED | (next << DEPTH_SHIFT);
  return true;
}

function requestFlush(): void {
  requested = true;
  void Promise.resolve().then(() => {
    requested = false;
    flush();
  });
}

function runJob(job: Job): void {
  const { flags } = job;
  job.flags = flags & STATE_MASK & ~(QUEUED | READS_ITEM);
  if (flags & DISPOSED) return;
  running = job;
  depth = flags >> DEPTH_SHIFT;
  job.run();
}

function settle(withMonitors: boolean): void {
  for (;;) {
    for (let job; (job = computeds.take());) runJob(job);
    if (!withMonitors || monitors.length === 0) return;
    const due = monitors;
    monitors = [];
    for (const job of due) runJob(job);
  }
}

function runBindings(): void {
  for (let job; !wrapper && (job = bindings.take());) {
    runJob(job);
    if (monitors.length === 0 && computeds.peek() === undefined) continue;
    // A child got a new @Param. As on a device, its monitors run after the parent's elements and before its own.
    settle(bindings.peekLate() !== undefined);
  }
}

export function canFlush(): boolean {
  return holds === 0 && !tracking();
}

/** Applies all pending updates now, instead of in a microtask. Does nothing from inside an update. */
export function flush(): void {
  if (!canFlush()) return;
  holds++;
  try {
    for (let round = 0; ;) {
      settle(true);
      const wrap = wrapper;
      wrapper = undefined;
      if (wrap) wrap(runBindings);
      else if (bindings.peek() !== undefined) runBindings();
      else if (epilogue.length === 0) break;
      else runEpilogue(++round);
    }
  } finally {
    running = undefined;
    holds--;
  }
}

function runEpilogue(round: number): void {
  const due = epilogue;
  epilogue = [];
  running = undefined;
  if (round > MAX_DEPTH) return reportFault(failure(updateLoop, 'onAppear'));
  // The UI is up to date, so a task may flush, as animateTo does.
  holds--;
  try {
    for (const task of due) task();
  } finally {
    holds++;
  }
}

/** Runs `task` once the UI is up to date. */
export function afterFlush(task: () => void): void {
  epilogue.push(task);
  if (!requested) requestFlush();
}

/** Lets `wrap` run the bindings that are still to be updated. */
export function wrapNextUpdates(wrap: (update: () => void) => void): void {
  const earlier = wrapper;
  wrapper = earlier ? (update) => earlier(() => wrap(update)) : wrap;
  if (!requested) requestFlush();
}

/** Keeps `flush` from running while `work` builds something. */
export function holdingFlush(work: () => void): void {
  holds++;
  try {
    work();
  } finally {
    holds--;
  }
}

/** The job whose writes are being made, if any. */
export function runningJob(): Job | undefined {
  return running;
}
