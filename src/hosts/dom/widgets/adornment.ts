import { addCss } from '../stylesheet.js';
import { part } from './widget.js';

let lastId = 0;

/**
 * A sheet as large as an `<input>`, which can hold nothing itself, for what is drawn on or beside it. It is the input's
 * sibling and follows it by CSS anchor positioning; a browser without that shows the bare input.
 */
export function adornment(input: HTMLElement): HTMLElement {
  addCss(
    '.ark-adornment{display:none;@supports(anchor-name:--a){display:flex;align-items:center;justify-content:end;' +
      'position:absolute!important;grid-area:auto!important;inset:anchor(top) anchor(right) anchor(bottom) anchor(left)!important;' +
      'place-self:stretch;position-visibility:anchors-visible;pointer-events:none;&>button{pointer-events:auto}' +
      '&:where(.ark-gone+*,[style*="display: none"]+*){display:none}}}',
  );
  const sheet = part(undefined, 'adornment');
  const name = `--ark-field${++lastId}`;
  input.style.setProperty('anchor-name', name);
  sheet.style.setProperty('position-anchor', name);
  input.after(sheet);
  return sheet;
}
