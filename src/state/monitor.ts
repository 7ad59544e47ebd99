import { untracked, type Subscribers } from '../reactive/graph.js';
import { differs } from '../reactive/observation.js';
import { MONITORS } from '../reactive/scheduler.js';
import { isSeenByV2 } from './compatibility.js';
import { MemberJob } from './member-job.js';

export interface MonitorValue<T = unknown> {
  readonly path: string;
  readonly before: T;
  readonly now: T;
}

export interface MonitorReport {
  readonly dirty: string[];
  value<T>(path?: string): MonitorValue<T> | undefined;
}

const UNREACHABLE = /* @__PURE__ */ Symbol('unreachable');

function follow(root: object, path: string): unknown {
  let value: unknown = root;
  for (const step of path.split('.')) {
    if (Object(value) !== value) return UNREACHABLE;
    const next = (value as Record<string, unknown>)[step];
    if (next === undefined && !(step in (value as object))) return UNREACHABLE;
    value = next;
  }
  return value;
}

class Monitor extends MemberJob {
  #values: unknown[] | undefined;

  constructor(
    target: object,
    readonly method: (report: MonitorReport) => void,
    readonly paths: readonly string[],
  ) {
    super(target, MONITORS);
    // A reused component's new values are no change.
    if (this.scope) (this.scope.whenReused ??= []).push(() => void this.#read());
  }

  // What a device does not observe never triggers a monitor, even where it updates our bindings.
  override depend(list: Subscribers): void {
    if (isSeenByV2(list)) super.depend(list);
  }

  label(): string {
    return `@Monitor ${this.method.name}`;
  }

  #read(): MonitorValue[] {
    const first = !this.#values;
    const values = (this.#values ??= []);
    const changes: MonitorValue[] = [];
    const outer = this.beginRun();
    try {
      this.paths.forEach((path, index) => {
        const now = follow(this.target, path);
        if (now === UNREACHABLE || !differs(now, values[index])) return;
        if (!first) changes.push({ path, before: values[index], now });
        values[index] = now;
      });
    } finally {
      this.endRun(outer);
    }
    return changes;
  }

  protected update(): void {
    const changes = this.#read();
    if (changes.length === 0) return;
    const value = <T>(path = changes[0].path): MonitorValue<T> | undefined =>
      changes.find((change) => change.path === path) as MonitorValue<T> | undefined;
    untracked(() => this.method.call(this.target, { dirty: changes.map((change) => change.path), value }));
  }
}

export function monitor(target: object, method: (report: MonitorReport) => void, paths: readonly string[]): void {
  new Monitor(target, method, paths).start();
}
