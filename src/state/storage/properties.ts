import { RELEASED_PROPERTY } from '../../../catalogue/messages/kits.js';
import { failure } from '../../reactive/index.js';
import { deepCopy, Variable } from '../index.js';

/** What `ref` returns. */
export class AbstractProperty<T> {
  readonly #key: string;
  readonly #variable: Variable<unknown>;

  constructor(key: string, variable: Variable<unknown>) {
    this.#key = key;
    this.#variable = variable;
  }

  get(): T {
    return this.#variable.get() as T;
  }

  set(value: T): void {
    this.#variable.set(value);
  }

  info(): string {
    return this.#key;
  }
}

/** What `link` and `prop` return. */
export class SubscribedAbstractProperty<T> extends AbstractProperty<T> {
  #release: (() => void) | undefined;

  constructor(key: string, variable: Variable<unknown>, release: () => void) {
    super(key, variable);
    this.#release = release;
  }

  override get(): T {
    if (!this.#release) throw failure(RELEASED_PROPERTY, this.info());
    return super.get();
  }

  override set(value: T): void {
    if (!this.#release) throw failure(RELEASED_PROPERTY, this.info());
    super.set(value);
  }

  aboutToBeDeleted(): void {
    this.#release?.();
    this.#release = undefined;
  }
}

export function oneWayProperty<T>(
  key: string,
  source: Variable<unknown>,
  release: () => void,
): SubscribedAbstractProperty<T> {
  const copy = new Variable({}, key, deepCopy(source.peek()));
  const stop = source.listen(() => copy.set(deepCopy(source.peek())));
  return new SubscribedAbstractProperty(key, copy, () => {
    stop();
    release();
  });
}
