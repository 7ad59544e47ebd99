import { TransitionEdge } from '../../../catalogue/enums.js';
import type { AnimationOptions } from '../../view/host.js';

/** How an element appears and disappears. `animation` and `combine` give a new effect. */
export class TransitionEffect {
  readonly #options: AnimationOptions | undefined;
  readonly #next: TransitionEffect | undefined;

  constructor(
    readonly type: string,
    readonly effect?: unknown,
    options?: AnimationOptions,
    next?: TransitionEffect,
  ) {
    this.#options = options;
    this.#next = next;
    Object.freeze(this);
  }

  get options(): AnimationOptions | undefined {
    return this.#options;
  }

  /** The effect that is combined with this one. */
  get next(): TransitionEffect | undefined {
    return this.#next;
  }

  animation(options: AnimationOptions): TransitionEffect {
    return new TransitionEffect(this.type, this.effect, options, this.#next);
  }

  combine(other: TransitionEffect): TransitionEffect {
    return new TransitionEffect(this.type, this.effect, this.#options, this.#next?.combine(other) ?? other);
  }

  // Getters, so that a bundle without transitions can drop the class.
  static get IDENTITY(): TransitionEffect {
    return new TransitionEffect('identity');
  }

  static get OPACITY(): TransitionEffect {
    return TransitionEffect.opacity(0);
  }

  static get SLIDE(): TransitionEffect {
    return TransitionEffect.asymmetric(
      TransitionEffect.move(TransitionEdge.START),
      TransitionEffect.move(TransitionEdge.END),
    );
  }

  static get SLIDE_SWITCH(): TransitionEffect {
    return new TransitionEffect('slideSwitch').combine(TransitionEffect.SLIDE).animation({ duration: 600 });
  }

  static opacity(alpha: number): TransitionEffect {
    return new TransitionEffect('opacity', alpha);
  }

  static translate(options: object): TransitionEffect {
    return new TransitionEffect('translate', options);
  }

  static scale(options: object): TransitionEffect {
    return new TransitionEffect('scale', options);
  }

  static rotate(options: object): TransitionEffect {
    return new TransitionEffect('rotate', options);
  }

  static move(edge: number): TransitionEffect {
    return new TransitionEffect('move', edge);
  }

  static asymmetric(appear: TransitionEffect, disappear: TransitionEffect): TransitionEffect {
    return new TransitionEffect('asymmetric', { appear, disappear });
  }
}
