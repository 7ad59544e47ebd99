import { BadgePosition } from '../../../../catalogue/enums.js';
import type { Component } from '../definition.js';
import { WRAPS } from '../sizing.js';
import { color, extent, isOptions, length, number, type Options, text } from '../values.js';

/** What the badge says; an empty text is a dot, and undefined no badge. */
function labelOf(options: Options): string | undefined {
  if (options.value !== undefined) return text(options.value);
  const [count, most] = [Math.floor(number(options.count)), Math.floor(number(options.maxCount, 99))];
  return count > 0 ? (count > most ? `${most}+` : `${count}`) : undefined;
}

export const Badge: Component = {
  css:
    'display:grid;place-items:center;position:relative;&:not(.sized-x){max-width:100%}' +
    '&>.badge{position:absolute;z-index:1;top:0;right:0;box-sizing:border-box;min-width:var(--size,16px);height:var(--size,16px);' +
    'border:0 solid;border-radius:99px;background:#e84026;color:#fff;font-size:10px;text-align:center;align-content:center;' +
    'white-space:pre;pointer-events:none;&:not(:empty){padding:0 .3em}}',
  classes: WRAPS,
  build(element) {
    element.appendChild(document.createElement('span')).className = 'badge';
  },
  attributes: {
    args(element, options: Options = {}) {
      const badge = element.firstChild as HTMLElement;
      const label = labelOf(options);
      const look = (options.style ?? {}) as Options;
      const place = options.position;
      const beside = place === BadgePosition.Right || place === BadgePosition.Left;
      let inset = '';
      if (isOptions(place)) inset = `${length(place.y) || 0} auto auto ${length(place.x) || 0}`;
      else if (beside) inset = place === BadgePosition.Left ? '0 auto 0 0' : '0 0 0 auto';
      badge.hidden = label === undefined;
      badge.textContent = label ?? '';
      badge.style.setProperty('--size', extent(look.badgeSize, '0px'));
      Object.assign(badge.style, {
        inset,
        margin: beside ? 'auto 0' : '',
        color: color(look.color),
        fontSize: extent(look.fontSize),
        backgroundColor: color(look.badgeColor),
        borderColor: color(look.borderColor ?? look.badgeColor),
        borderWidth: extent(look.borderWidth, '0px'),
      });
    },
  },
};
