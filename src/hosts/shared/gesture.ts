export type GestureType = 'tap' | 'longPress' | 'pan' | 'swipe' | 'pinch' | 'rotation' | 'group';
export type GestureCallback =
  | 'onAction'
  | 'onActionStart'
  | 'onActionUpdate'
  | 'onActionEnd'
  | 'onActionCancel'
  | 'onCancel';

export interface GestureOptions {
  fingers?: number;
  count?: number;
  repeat?: boolean;
  duration?: number;
  direction?: number;
  distance?: number;
  speed?: number;
  angle?: number;
  /** A group's GestureMode. */
  mode?: number;
}

/** What `TapGesture()` and its kin return: a description that a host acts on. */
export class Gesture {
  readonly #callbacks: Partial<Record<GestureCallback, unknown>> = {};

  constructor(
    readonly type: GestureType,
    readonly options: GestureOptions = {},
    readonly members: readonly Gesture[] = [],
  ) {}

  callback(name: GestureCallback): unknown {
    return this.#callbacks[name];
  }

  #on(name: GestureCallback, callback: unknown): this {
    this.#callbacks[name] = callback;
    return this;
  }

  onAction(callback: unknown): this {
    return this.#on('onAction', callback);
  }

  onActionStart(callback: unknown): this {
    return this.#on('onActionStart', callback);
  }

  onActionUpdate(callback: unknown): this {
    return this.#on('onActionUpdate', callback);
  }

  onActionEnd(callback: unknown): this {
    return this.#on('onActionEnd', callback);
  }

  onActionCancel(callback: unknown): this {
    return this.#on('onActionCancel', callback);
  }

  onCancel(callback: unknown): this {
    return this.#on('onCancel', callback);
  }

  /** A tag only names the gesture to a judge, which no host has. */
  tag(): this {
    return this;
  }

  allowedTypes(): this {
    return this;
  }
}
