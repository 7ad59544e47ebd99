import type { Builder, Scope } from '../../../view/index.js';
import { addCss } from '../stylesheet.js';
import { markerIn, part } from './widget.js';

/** Draws a field's `customKeyboard` along the bottom of the window. Returns what removes it. */
export function openKeyboard(field: HTMLElement, scope: Scope, builder: Builder): () => void {
  addCss(
    '.ark-keyboard{position:absolute;z-index:1001;inset:auto 0 0;display:flex;flex-direction:column;align-items:center}',
  );
  const keyboard = part(field.closest('.ark')!, 'keyboard wrap-y');
  // A press on a key must leave the focus in the field.
  keyboard.addEventListener('mousedown', (event) => event.preventDefault());
  const stop = scope.render(builder, markerIn(keyboard));
  return () => {
    stop();
    keyboard.remove();
  };
}
