import { notify, subscribers, track, tracking, markOpaque } from '../../reactive/index.js';
import { AS_BUILDER, call, type WrappedBuilder } from '../../view/index.js';

/** A builder and its argument, kept for a dialog, a tab bar or a header to draw. */
export class ComponentContent {
  readonly #builder: WrappedBuilder;
  readonly #readers = subscribers(this, 'argument');
  #argument: unknown;
  readonly [AS_BUILDER] = (): void => ComponentContent.draw(this);

  constructor(_context: unknown, builder: WrappedBuilder, argument?: unknown) {
    this.#builder = builder;
    this.#argument = argument;
    markOpaque(ComponentContent);
  }

  static draw(content: ComponentContent): void {
    const read = (): unknown => {
      if (tracking()) track(content.#readers);
      return content.#argument;
    };
    call(undefined, content.#builder.builder, { args: [read] });
  }

  update(argument: unknown): void {
    this.#argument = argument;
    notify(this.#readers);
  }

  /** Its nodes go when its dialog closes, so there is nothing left to free. */
  dispose(): void {}
}
