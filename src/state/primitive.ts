import { writeWhileRendering } from '../../catalogue/messages/runtime.js';
import { warn } from '../reactive/faults.js';
import { activeSubscriber, nameOf, RENDERS, Subscribers, track, VARIABLE } from '../reactive/graph.js';
import { mark, react, whenChanged } from '../reactive/notify.js';
import { listenTo, Listeners, type Argument, type Source } from './field.js';
import { declareField } from './scope.js';

/** A V1 state variable that looks no further than its value. It is also the subscriber list of its field. */
export class PrimitiveVariable<T = unknown> extends Subscribers implements Source<T> {
  protected listeners: Listeners | undefined;

  constructor(
    owner: object | undefined,
    key: string,
    protected value: T,
  ) {
    super(VARIABLE, owner, key);
  }

  get(): T {
    track(this);
    return this.value;
  }

  peek(): T {
    return this.value;
  }

  set(value: T): void {
    this.assign(value);
  }

  accept(argument: Argument | undefined): void {
    if (argument?.value !== undefined) this.assign(argument.value as T);
  }

  protected store(value: T): void {
    this.value = value;
  }

  protected assign(value: T): void {
    if (value !== this.value) this.change(value);
  }

  protected change(value: T): void {
    this.store(value);
    if ((activeSubscriber()?.flags ?? 0) & RENDERS) warn(writeWhileRendering, nameOf(this));
    mark(this);
    if (this.listeners) whenChanged(this.listeners.call);
    react();
  }

  listen(listener: () => void): () => void {
    return listenTo(this, listener);
  }

  relay(listener: () => void): () => void {
    return (this.listeners ??= new Listeners()).add(listener);
  }

  demand(_change: number): void {}
}

/** `@State` of a primitive type. A page with no other state carries none of the code that observes objects. */
export function primitiveState<T>(instance: object, name: string, value: T): Source<T> {
  return declareField(instance, name, new PrimitiveVariable(instance, name, value));
}
