import { BarState } from '../../../../catalogue/enums.js';
import type { AttributeTable } from '../definition.js';
import { style } from '../style.js';
import { ownProperties } from '../stylesheet.js';
import { color, length } from '../values.js';
import { leftToBrowser, TERTIARY } from './theme.js';

// A desktop browser's own bar would take room from the content, so the bar is drawn over it, as on a device.
export const SCROLLABLE_CSS =
  'position:relative;overflow:hidden auto;scrollbar-width:none;--bar-color:initial;--bar-width:4px;' +
  // Along its axis, a scroller sets its content no limit.
  '&.across{overflow:auto hidden;&>.wrap-x:not(.sized-x),&>.ark-Text:not(.sized-x){max-width:none}}' +
  '&.locked.locked{overflow:hidden}&.dragged{scroll-snap-type:none!important}' +
  '&.barred:after{content:"";position:absolute;z-index:2;grid-area:auto;pointer-events:none;border-radius:9px;' +
  `--bar-at:inherit;--bar-size:inherit;background:var(--bar-color,${TERTIARY});` +
  'inset:var(--bar-at) 3px auto auto;width:var(--bar-width);height:var(--bar-size)}' +
  '&.barred.across:after{inset:auto auto 3px;inset-inline-start:var(--bar-at);height:var(--bar-width);width:var(--bar-size)}';

export function scrollableAttributes(): AttributeTable {
  return {
    scrollBarColor: style('--bar-color', color),
    scrollBarWidth: style('--bar-width', length),
    // There is no status bar to tap.
    backToTop: leftToBrowser,
    edgeEffect: leftToBrowser,
    friction: leftToBrowser,
    flingSpeedLimit: leftToBrowser,
  };
}

interface Track {
  readonly element: HTMLElement;
  readonly position: number;
  readonly length: number;
  readonly limit: number;
}

const LINGER = 800;
const SHORTEST = 32;

export class Thumb {
  state: number = BarState.Auto;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(readonly track: Track) {
    ownProperties('bar-at bar-size');
  }

  flash(): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.around(() => (this.#timer = undefined)), LINGER);
    this.#draw();
  }

  /** The bar is part of the content, and must not keep that from shrinking while `work` measures it. */
  around(work: () => void): void {
    this.track.element.classList.remove('barred');
    work();
    if (this.state === BarState.On || this.#timer !== undefined) this.#draw();
  }

  hide(): void {
    clearTimeout(this.#timer);
  }

  #draw(): void {
    if (this.state === BarState.Off) return;
    const { element, position, length, limit } = this.track;
    if (limit <= 0) return;
    const size = Math.min(length, Math.max(SHORTEST, (length * length) / (length + limit)));
    element.style.setProperty('--bar-at', `${position + ((length - size) * position) / limit}px`);
    element.style.setProperty('--bar-size', `${size}px`);
    element.classList.add('barred');
  }
}
