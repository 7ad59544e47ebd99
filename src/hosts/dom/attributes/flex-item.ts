// What a child asks of a Row, a Column or a Flex. Other parents ignore it, as on a device.
import { ITEM_ALIGN } from '../alignment.js';
import { measureWith } from '../measure.js';
import { mark, room, sides } from '../sizing.js';
import { style } from '../style.js';
import { addCss, ownProperties } from '../stylesheet.js';
import { keyword, length, number, numeric } from '../values.js';

/** The body of a Navigation or a sheet is a column too. */
const LINEAR = '.ark-Row,.ark-Column,.ark-Flex,.ark-body';

/** A Row or Column that wraps its content takes all its room once a child has a weight. */
function fillForWeights(): void {
  for (const [type, axis, property] of [
    ['Row', 'x', 'width'],
    ['Column', 'y', 'height'],
  ] as const) {
    measureWith(`.ark-${type}:not(.sized-${axis}):has(>.rel-weight),.ark-${type}.weighted`, (element) => {
      const fills = element.checkVisibility() && element.querySelector(':scope>.rel-weight');
      const space = fills ? room(element.parentElement!, axis)[0] : 0;
      const size = space > 0 ? `${space - sides(getComputedStyle(element), 'margin-*', axis)}px` : '';
      return { '--weighted': size, '.weighted': size };
    });
    addCss(`.ark-${type}.weighted:has(>.rel-weight){${property}:var(--weighted)}`);
  }
}

/**
 * In ArkUI a child's share includes its padding, border and margin, and in CSS they come on top. Starting sizes that
 * are in the ratio of the weights, and just large enough to hold those, make the two agree at any size of the parent.
 */
function startingSize(element: HTMLElement): Record<string, string> {
  const parent = element.parentElement!;
  const axis = getComputedStyle(parent).flexDirection.startsWith('row') ? 'x' : 'y';
  const insetPerGrowth = (child: Element): number => {
    const computed = getComputedStyle(child);
    const inset = ['margin-*', 'border-*-width', 'padding-*'].reduce(
      (sum, name) => sum + sides(computed, name, axis),
      0,
    );
    return computed.display === 'none' ? 0 : inset / +computed.flexGrow || 0;
  };
  const ratios = [...parent.querySelectorAll(':scope>.rel-weight')].map(insetPerGrowth);
  const unit = Math.max(...ratios);
  // Insets that are in the ratio of the weights need nothing, which spares a second layout.
  if (unit === Math.min(...ratios)) return { '--basis': '' };
  const own = getComputedStyle(element);
  return { '--basis': `${Math.max(0, unit * +own.flexGrow - sides(own, 'margin-*', axis)).toFixed(2)}px` };
}

let started = false;

function startWeights(): void {
  started = true;
  ownProperties('basis');
  addCss(`:is(${LINEAR},.ark-frame,.ark-pulled)>.rel-weight{flex:var(--weight) 1 var(--basis,0px)!important}`);
  fillForWeights();
  const uneven = `:is(${LINEAR}):has(>.rel-weight:is(.spaced,.ark-Button,.ark-TextInput)):has(>.rel-weight~.rel-weight)`;
  measureWith(`${uneven}>.rel-weight`, startingSize);
}

export function layoutWeight(element: HTMLElement, value: unknown): void {
  if (!started) startWeights();
  const weight = number(value);
  // Weights that add up to less than 1 would leave room over in CSS.
  element.style.setProperty('--weight', weight > 0 ? `${weight * 1000}` : '');
  mark(element, 'rel-weight', weight > 0);
}

export const flexGrow = /* @__PURE__ */ style('flex-grow', numeric);
export const flexShrink = /* @__PURE__ */ style('flex-shrink', numeric);
export const flexBasis = /* @__PURE__ */ style('flex-basis', length);

export function alignSelf(element: HTMLElement, member: unknown): void {
  addCss(`:is(${LINEAR},.ark-GridRow)>.self-aligned:not(#_){align-self:var(--self)}`);
  element.classList.toggle('self-aligned', !!keyword(ITEM_ALIGN, member));
  element.style.setProperty('--self', keyword(ITEM_ALIGN, member));
}
