import type { Options } from '../../shared/model.js';
import { addCss } from '../stylesheet.js';
import { keepBeside, openScrim, type Place } from './floating.js';
import { focusStops } from './modal.js';
import { CARD, icon, label, play, SHADOW, TINT } from './theme.js';
import { button, onArrows } from './widget.js';

export const cardCss = (): string =>
  `display:flex;flex-direction:column;padding:4px;border-radius:20px;background-color:${CARD};box-shadow:${SHADOW};`;

export const rowCss = (): string =>
  'display:flex;align-items:center;justify-content:start;gap:8px;min-height:48px;padding:0 12px;border-radius:16px;' +
  `text-align:start;cursor:pointer;&:is(:hover,:focus-visible){background-color:${TINT};outline:0}`;

export interface MenuSurface {
  readonly surface: HTMLElement;
  remove(): void;
}

/** The card of a menu or a Select. `fill` puts in its content. */
export function openMenu(
  owner: Element,
  target: () => DOMRect,
  place: Place,
  dismiss: () => void,
  fill: (surface: HTMLElement) => void,
): MenuSurface {
  addCss(
    `.ark-menu{${cardCss()}width:max-content;min-width:64px;max-width:calc(100% - 12px);max-height:80%;overflow:hidden auto;` +
      `scrollbar-width:thin;font-weight:500;&>.ark-option{${rowCss()}min-width:120px}` +
      '&>.ark-heading{padding:12px;font-size:18px;font-weight:700}&:has(>:not(.ark-part,.ark-Menu)){padding:0;font-weight:400}}',
  );
  const { surface, remove } = openScrim(owner, 'menu wrap-x wrap-y', { onOutside: dismiss, onEscape: dismiss });
  surface.role = 'menu';
  fill(surface);
  const stopPlacing = keepBeside(surface, target, place);
  const moveFocus = (by: number): void => {
    const stops = focusStops(surface);
    const at = stops.indexOf(document.activeElement as HTMLElement);
    stops.at(at < 0 ? Math.min(0, by) : (at + by) % stops.length)?.focus();
  };
  onArrows(surface, moveFocus, ':not(input,textarea)');
  play(surface, { opacity: [0, 1] }, 120);
  return {
    surface,
    remove() {
      stopPlacing();
      remove();
    },
  };
}

/** A row for a `MenuElement` or a `SelectOption`. */
export function addOption(surface: HTMLElement, item: Options, choose: () => void): HTMLButtonElement {
  const row = button(surface, 'option', '', choose);
  row.role = 'menuitem';
  row.disabled = (item.enabled ?? item.isEnabled) === false;
  row.append(icon(item.symbolIcon ?? item.icon), label(item.value));
  return row;
}

/** Any click in a menu is a choice. It closes after the click's own handlers have run. */
export function closeOnChoice(surface: HTMLElement, close: () => void): void {
  const chosen = ({ target }: Event): unknown =>
    (target as Element).closest('[aria-haspopup],input,textarea,.ark-option') ?? setTimeout(close);
  surface.addEventListener('click', chosen, true);
}
