// A tab that the app describes by a text, an icon or a style, rather than by a builder.
import { LayoutMode, SelectedMode } from '../../../../catalogue/enums.js';
import { asOptions, type Options } from '../../shared/model.js';
import { pictureUrl } from '../picture.js';
import { color, edges, length, lengths, number } from '../values.js';
import { icon, label, PRIMARY, SECONDARY, setFont, stencil, TERTIARY, TINT } from './theme.js';
import { part } from './widget.js';

/** A BottomTabBarStyle colours an SVG picture. A page opened from a file may not use one as a mask. */
function pictureOf(source: unknown, tinted: boolean): Node {
  const address = tinted && typeof source === 'string' ? pictureUrl(source) : '';
  return address.endsWith('.svg') && location.protocol !== 'file:' ? stencil(address) : icon(source);
}

export function drawFace(face: HTMLElement, bar: Options): void {
  const options = asOptions(bar.options);
  const [labelStyle, iconStyle, indicator] = [options.labelStyle, options.iconStyle, options.indicator].map(asOptions);
  const { normal = bar.icon, selected = normal } = asOptions(bar.icon);
  face.replaceChildren();
  if (normal) {
    part(face, 'idle').append(pictureOf(normal, bar.kind === 'bottom'));
    part(face, 'chosen').append(pictureOf(selected, bar.kind === 'bottom'));
  }
  setFont(face.appendChild(label(bar.text)), labelStyle.font);
  face.classList.toggle('pictured', bar.kind === 'bottom' || bar.icon !== undefined);
  face.classList.toggle('sub', bar.kind === 'sub');
  face.classList.toggle('board', options.selectedMode === SelectedMode.BOARD);
  face.style.flexDirection = options.layoutMode === LayoutMode.HORIZONTAL ? 'row' : '';
  face.style.padding = lengths(edges(options.padding));
  const properties = {
    on: color(labelStyle.selectedColor),
    off: color(labelStyle.unselectedColor),
    'icon-on': color(iconStyle.selectedColor),
    'icon-off': color(iconStyle.unselectedColor),
    mark: color(indicator.color),
    'mark-height': length(indicator.height),
    'mark-width': number(indicator.width) ? length(indicator.width) : '',
    'mark-gap': length(indicator.marginTop),
    'mark-radius': length(indicator.borderRadius ?? asOptions(options.board).borderRadius),
  };
  for (const [property, value] of Object.entries(properties)) face.style.setProperty(`--${property}`, value);
}

export const faceCss = (): string =>
  `display:flex;flex-direction:column;align-items:center;justify-content:center;gap:2px;max-width:100%;position:relative;` +
  `--on:var(--accent);--off:${SECONDARY};--mark:var(--accent);--mark-height:2px;--mark-width:100%;--mark-gap:8px;--mark-radius:0px;` +
  'color:var(--off);font-size:16px;white-space:pre;&.pictured{font-size:10px;font-weight:500}' +
  `&>.ark-idle{color:var(--icon-off,${TERTIARY})}&>.ark-chosen{color:var(--icon-on,var(--accent))}& img{display:block}` +
  '[aria-selected=true]>&>.ark-idle,[aria-selected=false]>&>.ark-chosen{display:none}' +
  '&>.ark-label{position:relative;max-width:100%;overflow-x:clip;text-overflow:ellipsis}' +
  `&.board{padding:8px 16px;--mark-radius:18px;border-radius:var(--mark-radius)}&.sub{--on:${PRIMARY}}` +
  `[aria-selected=true]>&{color:var(--on);font-weight:500;&.board{background:${TINT}}` +
  '&:not(.pictured,.board)>.ark-label:after{content:"";position:absolute;left:50%;translate:-50%;top:calc(100% + var(--mark-gap));' +
  'width:var(--mark-width);height:var(--mark-height);border-radius:var(--mark-radius);background:var(--mark)}}';
