import { guarded } from './async.js';

export type Listener = (...args: never[]) => unknown;

/** The `on`, `once` and `off` that most platform objects have. */
export class Listeners {
  readonly #byEvent = new Map<unknown, Map<Listener, { once: boolean }>>();

  on(event: unknown, listener: Listener, once = false): void {
    if (!this.#byEvent.has(event)) this.#byEvent.set(event, new Map());
    this.#byEvent.get(event)!.set(listener, { once });
  }

  off(event: unknown, listener?: Listener): void {
    if (listener) this.#byEvent.get(event)?.delete(listener);
    if (!listener || this.count(event) === 0) this.#byEvent.delete(event);
  }

  count(event: unknown): number {
    return this.#byEvent.get(event)?.size ?? 0;
  }

  emit(event: unknown, ...args: unknown[]): void {
    this.capture(event)(...args);
  }

  /** A delivery, for later, to those who listen now and have not stopped by then. */
  capture(event: unknown): (...args: unknown[]) => void {
    const listeners = Array.from(this.#byEvent.get(event) ?? []);
    return (...args) => {
      for (const [listener, { once }] of listeners) {
        if (!this.#byEvent.get(event)?.has(listener)) continue;
        if (once) this.off(event, listener);
        guarded(() => listener(...(args as never[])));
      }
    };
  }

  /** The methods for the app's side. */
  methods(): { on: Listeners['off']; once: Listeners['off']; off: Listeners['off'] } {
    return {
      on: (event, listener) => listener && this.on(event, listener),
      once: (event, listener) => listener && this.on(event, listener, true),
      off: (event, listener) => this.off(event, listener),
    };
  }
}
