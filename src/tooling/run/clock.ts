import { setImmediate as nextTurn } from 'node:timers/promises';

interface Timer {
  readonly id: number;
  readonly callback: () => unknown;
  readonly interval?: number;
  readonly due: number;
}

const FRAME_MS = 16;
/** A program that reads the clock this often without a timer firing is spinning on it, so time starts to pass. */
const READS_BEFORE_DRIFT = 100_000;
const READS_PER_MS = 100;

/** Time that stands still until it is advanced. */
export class VirtualClock {
  #elapsed = 0;
  #reads = 0;
  #lastId = 0;
  #isAdvancing = false;
  readonly #active = new Set<number>();
  /** The timer that is due first comes last. A cleared one stays until its turn. */
  readonly #queue: Timer[] = [];

  constructor(private readonly start: number) {}

  /** Takes over the timers, Date and performance.now of this thread. */
  install(): void {
    const schedule =
      (repeats: boolean) =>
      (callback: unknown, delay?: unknown, ...args: unknown[]): number =>
        this.#add(() => typeof callback === 'function' && callback(...args), Number(delay), repeats);
    const clear = (id: unknown): void => void this.#active.delete(Number(id));
    const now = (): number => this.start + this.#read();

    const VirtualDate = new Proxy(Date, {
      construct: (RealDate, args, Class) => Reflect.construct(RealDate, args.length ? args : [now()], Class),
      apply: (RealDate) => new RealDate(now()).toString(),
    });
    Date.now = now;
    Date.prototype.constructor = VirtualDate;
    performance.now = () => this.#read();
    Object.assign(globalThis, {
      Date: VirtualDate,
      setTimeout: schedule(false),
      setInterval: schedule(true),
      setImmediate: (callback: unknown, ...args: unknown[]) => schedule(false)(callback, 0, ...args),
      requestAnimationFrame: (callback: (time: number) => void) =>
        this.#add(() => callback(this.#elapsed), FRAME_MS, false),
      clearTimeout: clear,
      clearInterval: clear,
      clearImmediate: clear,
      cancelAnimationFrame: clear,
    });
  }

  /** Hands each timer that falls due to `fire`, in order, and waits for it before the next. */
  async advance(milliseconds: number, fire: (callback: () => unknown) => Promise<void>): Promise<void> {
    const end = this.#elapsed + milliseconds;
    this.#isAdvancing = true;
    while (this.#queue.length > 0 && this.#queue.at(-1)!.due <= end) {
      const timer = this.#queue.pop()!;
      if (!this.#active.has(timer.id)) continue;
      this.#elapsed = Math.max(this.#elapsed, timer.due);
      this.#reads = 0;
      if (timer.interval) this.#enqueue({ ...timer, due: this.#elapsed + timer.interval });
      else this.#active.delete(timer.id);
      await fire(timer.callback);
    }
    this.#isAdvancing = false;
    this.#elapsed = Math.max(this.#elapsed, end);
  }

  #read(): number {
    if (++this.#reads > READS_BEFORE_DRIFT && this.#reads % READS_PER_MS === 0) this.#elapsed++;
    return this.#elapsed;
  }

  #add(callback: () => unknown, delay: number, repeats: boolean): number {
    // A timer that a timer sets takes at least 1 ms, or a chain of them would never let the wait end.
    const wait = Math.max(Math.trunc(delay) || 0, repeats || this.#isAdvancing ? 1 : 0);
    const id = ++this.#lastId;
    this.#active.add(id);
    this.#enqueue({ id, callback, due: this.#elapsed + wait, interval: repeats ? wait : undefined });
    return id;
  }

  #enqueue(timer: Timer): void {
    let [low, high] = [0, this.#queue.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (this.#queue[middle].due > timer.due) low = middle + 1;
      else high = middle;
    }
    this.#queue.splice(low, 0, timer);
  }
}

/** Resolves once every promise callback that needs no timer and no input has run. */
export const microtasksDone = (): Promise<void> => nextTurn();
