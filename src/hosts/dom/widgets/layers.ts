import { DialogAlignment } from '../../../../catalogue/enums.js';
import type { Layer, LayerKind, LayerOptions } from '../../../view/index.js';
import { asOptions, type Options, reportUndrawn } from '../../shared/model.js';
import { TransitionEffect } from '../../shared/transition-effect.js';
import { placement } from '../alignment.js';
import { ghostOf } from '../animation/ghost.js';
import { movePage } from '../animation/page.js';
import { playTransition } from '../animation/transition.js';
import type { DomHost } from '../definition.js';
import { measureSoon } from '../measure.js';
import { shadowPaint } from '../paint.js';
import { addCss } from '../stylesheet.js';
import { color, corners, edges, extent, keyword, length, lengths, number } from '../values.js';
import { holdFocus } from './modal.js';
import { CARD, play, SHADOW } from './theme.js';
import { markerIn, part, setShown } from './widget.js';

const css = (): string =>
  '.ark-layer{position:absolute;inset:0;z-index:1000;outline:0;' +
  '&.page{background:inherit;display:flex;flex-direction:column;align-items:start}' +
  '&:is(.dialog,.toast){display:grid;grid-template:100%/100%;place-items:center}' +
  '&.dialog{background:#0003;&.modeless{background:none;pointer-events:none}}' +
  '&.toast{z-index:1001;pointer-events:none;place-items:end center}' +
  '&>.ark-frame{display:flex;flex-direction:column;align-items:center;max-width:100%;max-height:100%;outline:0}' +
  '&.dialog>.ark-frame{pointer-events:auto;&.card{width:min(100% - 32px,400px);max-height:calc(100% - 32px);margin:16px 0;' +
  `overflow:hidden auto;scrollbar-width:none;border:0 solid;border-radius:32px;background:${CARD}}}` +
  '&.modeless>.ark-frame:not(.card){pointer-events:none}:where(&.modeless>.ark-frame>*){pointer-events:auto}' +
  '&.toast>.ark-frame{max-width:min(100% - 32px,400px);margin-block:80px;padding:8px 16px;border-radius:18px;' +
  `font-size:14px;text-align:center;background:light-dark(#fff,#2e3033);box-shadow:${SHADOW};&>*{font-size:inherit}}}`;

/** By `DialogAlignment`. */
const DIALOG_PLACES =
  'start_center center end_center center start_start start_end center_start center_end end_start end_end';

function shift(frame: HTMLElement, offset: unknown): void {
  const { dx, dy } = asOptions(offset);
  if (offset) frame.style.translate = `${length(dx, '1cqw') || 0} ${length(dy, '1vh') || 0}`;
}

function dressCard({ style, classList }: HTMLElement, look: Options): void {
  const columns = number(look.gridCount);
  classList.add('card');
  // A phone's grid has four columns.
  style.width = extent(look.width) || (columns > 0 ? `min(100% - 32px,${columns * 88 - 24}px)` : '');
  style.height = extent(look.height);
  classList.toggle('sized-y', style.height !== '');
  style.background = color(look.backgroundColor);
  style.borderRadius = lengths(corners(look.cornerRadius));
  style.borderWidth = lengths(edges(look.borderWidth));
  style.borderColor = color(look.borderColor);
  style.boxShadow = shadowPaint(look.shadow);
}

/** A dialog or a toast comes or goes: by the app's `transition`, or by fading. */
function fade(layer: HTMLElement, look: Options, appearing: boolean): Animation[] {
  const effect = look.dialogTransition ?? look.transition;
  if (effect instanceof TransitionEffect)
    return playTransition(layer.firstElementChild as HTMLElement, effect, appearing, undefined);
  const { duration, curve } = asOptions(appearing ? look.openAnimation : look.closeAnimation);
  return [play(layer, { opacity: appearing ? [0, 1] : [1, 0] }, number(duration, 150), curve)];
}

function openDialog(layer: HTMLElement, { look = {}, onDismiss }: LayerOptions): [HTMLElement, () => void] {
  const frame = part(layer, look.customStyle ? 'frame wrap-x wrap-y' : 'frame wrap-y');
  const modal = look.isModal !== false;
  frame.role = 'dialog';
  frame.ariaModal = String(modal);
  layer.classList.toggle('modeless', !modal);
  if (modal) layer.style.background = color(look.maskColor);
  layer.style.placeItems = keyword(DIALOG_PLACES, look.alignment ?? DialogAlignment.Default).replace('_', ' ');
  if (!look.customStyle) dressCard(frame, look);
  shift(frame, look.offset);
  // A press that began inside, such as selecting text, is no press on the mask.
  let pressed: EventTarget | null = layer;
  layer.addEventListener('pointerdown', ({ target }) => (pressed = target));
  layer.addEventListener('click', ({ target }) => target === layer && pressed === layer && onDismiss?.());
  reportUndrawn('DialogOptions', look, 'maskRect');
  fade(layer, look, true);
  return [frame, holdFocus(frame, () => onDismiss?.(), modal)];
}

function openToast(layer: HTMLElement, look: Options): HTMLElement {
  const frame = part(layer, 'frame');
  frame.role = 'status';
  frame.style.marginBottom = extent(look.bottom, '1vh');
  frame.style.background = color(look.backgroundColor);
  frame.style.color = color(look.textColor);
  layer.style.placeItems = placement(look.alignment);
  shift(frame, look.offset);
  fade(layer, look, true);
  return frame;
}

export function openLayer(host: DomHost, kind: LayerKind, options: LayerOptions = {}): Layer {
  addCss(css());
  const layer = part(host.root, `layer ${kind}`);
  const [content, release] =
    kind === 'dialog' ? openDialog(layer, options) : [kind === 'toast' ? openToast(layer, options.look ?? {}) : layer];
  return {
    anchor: markerIn(content),
    setHidden(hidden) {
      setShown(layer, !hidden);
      if (!hidden) measureSoon(layer);
    },
    move: (move) => movePage(layer, move),
    close() {
      const ghost = kind === 'page' ? undefined : ghostOf(layer);
      ghost?.play(() => fade(ghost.copy, options.look ?? {}, false));
      layer.remove();
      release?.();
    },
  };
}
