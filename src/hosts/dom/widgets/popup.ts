import { DismissReason, Placement } from '../../../../catalogue/enums.js';
import type { Builder } from '../../../view/index.js';
import { asOptions, type Options } from '../../shared/model.js';
import { addCss } from '../stylesheet.js';
import { color, extent, number, text } from '../values.js';
import { keepBeside, openScrim } from './floating.js';
import { DomOverlay } from './overlay.js';
import { label, play, setFont } from './theme.js';
import { attachment, button, markerIn, part } from './widget.js';

const ARROW = 8;

const css = (): string =>
  '.ark-popup{width:max-content;max-width:min(100% - 12px,400px);border-radius:20px;isolation:isolate;' +
  'background:light-dark(#fff,#2e3033);filter:drop-shadow(0 2px 10px #0003);' +
  '&>.ark-message{display:block;padding:12px;font-size:14px;white-space:pre-wrap}' +
  '&>.ark-answers{display:flex;justify-content:end;padding:0 4px 4px;&>*{padding:8px;font-size:14px;font-weight:500;color:var(--accent)}}' +
  '&.pointing:before{content:"";position:absolute;z-index:-1;width:12px;height:12px;rotate:45deg;background:inherit;' +
  '--along:clamp(14px,var(--aim) - 6px,100% - 26px)}' +
  '&[data-side=top]:before{bottom:-6px;left:var(--along)}&[data-side=bottom]:before{top:-6px;left:var(--along)}' +
  '&[data-side=left]:before{right:-6px;top:var(--along)}&[data-side=right]:before{left:-6px;top:var(--along)}}';

class Popup extends DomOverlay {
  #message: HTMLElement | undefined;

  protected present(): () => void {
    addCss(css());
    const { element } = this;
    const options = this.options();
    const { scrim, surface, remove } = openScrim(element, 'popup wrap-x wrap-y', {
      modal: options.mask !== false,
      onOutside: () => this.#outside(),
      onEscape: () => this.dismiss(DismissReason.PRESS_BACK),
    });
    const pressed = ({ target }: Event): unknown =>
      [surface, element].some((own) => own.contains(target as Node)) || this.#outside();
    if (options.mask === false) addEventListener('pointerdown', pressed);
    const pointing = options.enableArrow !== false;
    scrim.style.background = color(asOptions(options.mask).color ?? options.maskColor);
    surface.role = options.builder || options.primaryButton ? 'dialog' : 'tooltip';
    surface.classList.toggle('pointing', pointing);
    Object.assign(surface.style, {
      background: color(options.popupColor),
      width: extent(options.width),
      borderRadius: extent(options.radius),
    });
    const stop = options.builder
      ? this.scope.render(options.builder as Builder, markerIn(surface))
      : this.#drawMessage(surface, options);
    const { x, y } = asOptions(options.offset);
    const stopPlacing = keepBeside(surface, () => element.getBoundingClientRect(), {
      placement: number(options.placement, options.placementOnTop ? Placement.Top : Placement.Bottom),
      gap: number(options.targetSpace, 8) + (pointing ? ARROW : 0),
      shift: [number(x), number(y)],
    });
    play(surface, { opacity: [0, 1] }, 120);
    return () => {
      removeEventListener('pointerdown', pressed);
      stopPlacing();
      stop();
      remove();
    };
  }

  protected override update(): void {
    super.update();
    if (this.#message) this.#message.textContent = text(this.options().message);
  }

  #outside(): void {
    if (this.options().autoCancel !== false) this.dismiss(DismissReason.TOUCH_OUTSIDE);
  }

  #drawMessage(surface: HTMLElement, options: Options): () => void {
    const { font, textColor } = asOptions(options.messageOptions);
    this.#message = surface.appendChild(label(options.message, 'message'));
    setFont(this.#message, font, textColor);
    const answers = [options.primaryButton, options.secondaryButton].filter(Boolean).map(asOptions);
    const row = answers.length > 0 ? part(surface, 'answers') : undefined;
    for (const { value, action } of answers)
      button(row, 'answer', '', () => (this.scope.call(action), this.close())).append(text(value));
    return () => (this.#message = undefined);
  }
}

export const bindPopup = /* @__PURE__ */ attachment(Popup);
