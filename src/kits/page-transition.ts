import { RouteType } from '../../catalogue/enums.js';
import type { AnimationOptions, Mounted, PageEffect } from '../view/index.js';
import { guarded } from './async.js';

type Progress = (type: number, progress: number) => void;

/** What the `pageTransition()` that is running has described so far. */
let described: Description[] | undefined;

class Description {
  readonly look: Record<string, unknown> = {};
  onFrame: Progress | undefined;

  constructor(
    readonly entering: boolean,
    readonly options: AnimationOptions = {},
  ) {
    described?.push(this);
  }

  slide = (side: unknown): this => this.#with({ slide: side });
  translate = (by: unknown): this => this.#with({ translate: by });
  scale = (by: unknown): this => this.#with({ scale: by });
  opacity = (alpha: unknown): this => this.#with({ opacity: alpha });
  onEnter = (callback: Progress): this => Object.assign(this, { onFrame: callback });
  onExit = this.onEnter;

  #with(look: object): this {
    Object.assign(this.look, look);
    return this;
  }
}

export const PageTransitionEnter = (options?: AnimationOptions): object => new Description(true, options);
export const PageTransitionExit = (options?: AnimationOptions): object => new Description(false, options);

/** The last effect that the page describes for this move. */
export function pageEffect(page: Mounted, entering: boolean, back: boolean): PageEffect | undefined {
  const type = back ? RouteType.Pop : RouteType.Push;
  const all: Description[] = (described = []);
  page.hook('pageTransition');
  described = undefined;
  const found = all.findLast((each) => each.entering === entering && (each.options.type || type) === type);
  if (!found) return undefined;
  const { options, look, onFrame } = found;
  return { options, look, report: onFrame && ((progress) => guarded(() => onFrame(type, progress))) };
}
