import { Placement } from '../../../../catalogue/enums.js';
import { clamp } from '../../shared/model.js';
import { addCss } from '../stylesheet.js';
import { holdFocus } from './modal.js';
import { part } from './widget.js';

export interface Scrim {
  /** Covers the page, and holds the surface. */
  readonly scrim: HTMLElement;
  readonly surface: HTMLElement;
  remove(): void;
}

export interface ScrimOptions {
  /** False lets the pointer and the keyboard through to the page. */
  readonly modal?: boolean;
  onOutside(): void;
  onEscape(): void;
}

/** Puts a surface above the page or the dialog that `owner` is in. */
export function openScrim(owner: Element, name: string, { modal = true, onOutside, onEscape }: ScrimOptions): Scrim {
  addCss(
    '.ark-scrim{position:absolute;inset:0;z-index:1000;grid-area:auto;place-self:stretch;pointer-events:auto;' +
      '&.modeless{pointer-events:none}&>*{position:absolute;outline:0;pointer-events:auto}}',
  );
  const scrim = part(owner.closest('.ark-layer,.ark') ?? undefined, modal ? 'scrim' : 'scrim modeless');
  const surface = part(scrim, name);
  const release = holdFocus(surface, onEscape, modal);
  let pressed: EventTarget | null = null;
  scrim.addEventListener('pointerdown', ({ target }) => (pressed = target));
  scrim.addEventListener('click', ({ target }) => target === scrim && pressed === scrim && onOutside());
  scrim.addEventListener('contextmenu', (event) => event.target === scrim && (event.preventDefault(), onOutside()));
  return {
    scrim,
    surface,
    remove() {
      scrim.remove();
      release();
    },
  };
}

export interface Place {
  /** A member of `Placement`. */
  readonly placement: number;
  readonly gap: number;
  readonly shift?: readonly [x: number, y: number];
}

/** By `Placement`: the side, and how the surface lines up along it. */
const PLACES = 'left:1 right:1 top:1 bottom:1 top:0 top:2 bottom:0 bottom:2 left:0 left:2 right:0 right:2';
const OPPOSITE: Readonly<Record<string, string>> = { left: 'right', right: 'left', top: 'bottom', bottom: 'top' };
const MARGIN = 6;

/**
 * Keeps the surface beside a target and inside the window, on the other side if it does not fit. The side that it
 * takes is its `data-side`, and the target's middle along it is `--aim`. Returns what stops that.
 */
export function keepBeside(
  surface: HTMLElement,
  target: () => DOMRect,
  { placement, gap, shift = [0, 0] }: Place,
): () => void {
  const scrim = surface.parentElement!;
  const place = (): void => {
    const [frame, box] = [scrim.getBoundingClientRect(), target()];
    const scale = frame.width / scrim.offsetWidth || 1;
    const starts = [(box.x - frame.x) / scale, (box.y - frame.y) / scale];
    const sizes = [box.width / scale, box.height / scale];
    const [own, room] = [surface, scrim].map((each) => [each.offsetWidth, each.offsetHeight]);
    const places = PLACES.split(' ');
    const [wanted, lineUp] = (places[placement] ?? places[Placement.Bottom]).split(':');
    const main = /left|right/.test(wanted) ? 0 : 1;
    const cross = 1 - main;
    const at = (side: string): number =>
      /left|top/.test(side) ? starts[main] - gap - own[main] : starts[main] + sizes[main] + gap;
    const fits = (side: string): boolean => at(side) >= 0 && at(side) + own[main] <= room[main];
    const side = fits(wanted) || !fits(OPPOSITE[wanted]) ? wanted : OPPOSITE[wanted];
    const point: number[] = [];
    point[main] = at(side);
    point[cross] = starts[cross] + ((sizes[cross] - own[cross]) * Number(lineUp)) / 2;
    const [left, top] = point.map((value, axis) => clamp(value + shift[axis], MARGIN, room[axis] - own[axis] - MARGIN));
    Object.assign(surface.style, { left: `${left}px`, top: `${top}px` });
    surface.dataset.side = side;
    surface.style.setProperty('--aim', `${starts[cross] + sizes[cross] / 2 - [left, top][cross]}px`);
  };
  const observer = new ResizeObserver(place);
  observer.observe(surface);
  observer.observe(scrim);
  addEventListener('scroll', place, { capture: true, passive: true });
  place();
  return () => {
    observer.disconnect();
    removeEventListener('scroll', place, { capture: true });
  };
}
