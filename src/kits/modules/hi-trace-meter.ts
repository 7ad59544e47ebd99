import { enumeration } from '../enumeration.js';
import { partial } from '../missing.js';

// Traces become User Timing entries, which a browser's profiler and Node's perf_hooks show.
const now = (): number => performance.now();
const started = new Map<string, number>();
const nested: [name: string, start: number][] = [];

function startTrace(name: string, taskId: number): void {
  started.set(`${taskId} ${name}`, now());
}

function finishTrace(name: string, taskId: number): void {
  const start = started.get(`${taskId} ${name}`);
  if (started.delete(`${taskId} ${name}`)) performance.measure(name, { start, end: now() });
}

export default partial('@ohos.hiTraceMeter', {
  HiTraceOutputLevel: { ...enumeration('DEBUG INFO CRITICAL COMMERCIAL'), MAX: 3 },
  startTrace,
  finishTrace,
  startAsyncTrace: (_level: number, name: string, taskId: number): void => startTrace(name, taskId),
  finishAsyncTrace: (_level: number, name: string, taskId: number): void => finishTrace(name, taskId),
  startSyncTrace: (_level: number, name: string): void => void nested.push([name, now()]),
  finishSyncTrace(): void {
    const trace = nested.pop();
    if (trace) performance.measure(trace[0], { start: trace[1], end: now() });
  },
  traceByValue: (...args: unknown[]): void => void performance.mark(String(args.at(-2)), { detail: args.at(-1) }),
  isTraceEnabled: (): boolean => true,
});
