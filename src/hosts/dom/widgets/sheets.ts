import { DismissReason, ModalTransition, SheetSize, SheetType } from '../../../../catalogue/enums.js';
import { DENSITY } from '../../../state/system.js';
import { ARGUMENTS, type Builder } from '../../../view/index.js';
import { asOptions, type Options } from '../../shared/model.js';
import { inLocale } from '../../../view/words.js';
import { TransitionEffect } from '../../shared/transition-effect.js';
import { ghostOf } from '../animation/ghost.js';
import { playTransition } from '../animation/transition.js';
import { shadowPaint } from '../paint.js';
import { addCss } from '../stylesheet.js';
import { color, corners, extent, lengths } from '../values.js';
import { draggable } from './drag.js';
import { openScrim, type Scrim } from './floating.js';
import { DomOverlay } from './overlay.js';
import { BOX, CROSS, EASING, icon, label, LINE, play, SECONDARY, TINT } from './theme.js';
import { attachment, button, markerIn, part } from './widget.js';

/** From this width on, a sheet floats in the middle unless it asks for the bottom. */
const WIDE = 600;

const sheetCss = (): string =>
  '.ark-bottom-sheet{inset:auto 0 0;margin:auto;display:flex;flex-direction:column;max-height:calc(100% - 8px);overflow:clip;' +
  `border-radius:32px 32px 0 0;background:light-dark(#f1f3f5,#202224);&:not(.dragged){transition:height .25s ${EASING}}` +
  '&.floating{inset:0;width:480px;height:fit-content;max-width:100%;max-height:90%;border-radius:32px}' +
  `&>.ark-grip{position:absolute;top:8px;left:calc(50% - 24px);width:48px;height:4px;border-radius:2px;background:${LINE}}` +
  `&>.ark-close{position:absolute;z-index:1;top:16px;right:16px;width:40px;height:40px;border-radius:50%;background:${TINT}}` +
  '&>.ark-heading{display:flex;flex-direction:column;justify-content:center;min-height:72px;padding:8px 64px 8px 16px;' +
  `&>.ark-label{font-size:20px;font-weight:700}&>.ark-note{font-size:14px;color:${SECONDARY}}}` +
  '&>.ark-body{flex:1 1 auto;display:flex;flex-direction:column;align-items:center;overflow:hidden auto;scrollbar-width:none}}';

function heightOf(size: unknown): string {
  if (size === SheetSize.MEDIUM) return '60%';
  return size === SheetSize.FIT_CONTENT ? '' : (size !== SheetSize.LARGE && extent(size)) || '100%';
}

/** Call it while the content still stands. */
function playExit({ scrim, surface }: Scrim): void {
  const slides = !surface.matches('.floating');
  const ghost = ghostOf(scrim);
  ghost?.play(() => [
    play(ghost.copy, { backgroundColor: '#0000' }, 250),
    play(ghost.copy.firstElementChild!, slides ? { translate: '0 100%' } : { opacity: 0 }, 250),
  ]);
}

class Sheet extends DomOverlay {
  #open: Scrim | undefined;
  #detent = 0;

  protected present(): () => void {
    addCss(sheetCss());
    const options = this.options();
    const open = openScrim(this.element, 'bottom-sheet', {
      modal: options.enableOutsideInteractive !== true,
      onOutside: () => this.dismiss(DismissReason.TOUCH_OUTSIDE),
      onEscape: () => this.dismiss(DismissReason.PRESS_BACK),
    });
    const { surface } = open;
    this.#open = open;
    this.#detent = 0;
    surface.role = 'dialog';
    surface.classList.toggle('floating', open.scrim.offsetWidth >= WIDE && options.preferType !== SheetType.BOTTOM);
    if (options.dragBar ?? this.#detents().length > 1) part(surface, 'grip');
    if (options.showClose !== false) {
      button(surface, 'close', inLocale('Close', '关闭'), () => this.dismiss(DismissReason.CLOSE_BUTTON)).append(
        icon(options.showClose, CROSS, 18),
      );
    }
    const stopTitle = this.#drawTitle(surface, options);
    const body = part(surface, 'body');
    this.#dress();
    const stop = this.scope.render(this.content() as Builder, markerIn(body));
    const resized = new ResizeObserver(() => this.#tell('onHeightDidChange', surface.offsetHeight * DENSITY));
    resized.observe(surface);
    this.#follow(surface, body);
    play(surface, surface.matches('.floating') ? { opacity: [0, 1] } : { translate: ['0 100%', '0 0'] });
    return () => {
      playExit(open);
      this.#open = undefined;
      resized.disconnect();
      stopTitle?.();
      stop();
      open.remove();
    };
  }

  protected override update(): void {
    super.update();
    this.#dress();
  }

  #tell(event: string, value: number): void {
    this.scope.call(this.options()[event], [value]);
  }

  #detents(): unknown[] {
    const { detents, height = SheetSize.LARGE } = this.options();
    return Array.isArray(detents) && detents.length > 0 ? detents : [height];
  }

  #drawTitle(surface: HTMLElement, { title }: Options): (() => void) | undefined {
    if (!title) return undefined;
    const heading = part(surface, 'heading');
    if (typeof title === 'function') return this.scope.render(title as Builder, markerIn(heading));
    heading.append(label(asOptions(title).title), label(asOptions(title).subtitle, 'note'));
    return undefined;
  }

  #dress(): void {
    if (!this.#open) return;
    const { scrim, surface } = this.#open;
    const options = this.options();
    const height = heightOf(this.#detents()[this.#detent]);
    scrim.style.background = scrim.matches('.modeless') ? '' : color(options.maskColor) || '#0003';
    for (const box of [surface, surface.lastElementChild!]) box.classList.toggle('wrap-y', !height);
    Object.assign(surface.style, {
      height: height === '100%' && surface.matches('.floating') ? '560px' : height,
      width: extent(options.width),
      background: color(options.backgroundColor),
      borderRadius: lengths(corners(options.radius)),
      boxShadow: shadowPaint(options.shadow),
    });
  }

  /** A drag moves it to the nearest detent, or dismisses it. */
  #follow(surface: HTMLElement, body: HTMLElement): void {
    let heights: number[] = [];
    draggable(surface, {
      horizontal: () => false,
      accepts: (distance) => {
        if (surface.matches('.floating') || (distance > 0 ? body.scrollTop > 0 : this.#detents().length < 2))
          return false;
        surface.classList.add('dragged');
        heights = this.#detents().map((detent) => ((surface.style.height = heightOf(detent)), surface.offsetHeight));
        return true;
      },
      move: (distance) => {
        const height = Math.min(heights[this.#detent] - distance, Math.max(...heights));
        const least = Math.min(...heights);
        surface.style.height = `${Math.max(height, least)}px`;
        surface.style.translate = `0 ${Math.max(0, least - height)}px`;
      },
      end: (distance, velocity) => {
        const aim = heights[this.#detent] - distance - velocity / 8;
        const misses = heights.map((height) => Math.abs(height - aim));
        const before = this.#detent;
        this.#detent = misses.indexOf(Math.min(...misses));
        surface.classList.remove('dragged');
        surface.style.translate = '';
        this.#dress();
        if (this.#detent !== before) this.#tell('onDetentsDidChange', heights[this.#detent] * DENSITY);
        if (aim < Math.min(...heights) / 2) this.dismiss(DismissReason.SLIDE_DOWN);
      },
    });
  }
}

class ContentCover extends DomOverlay {
  protected present(): () => void {
    addCss(`.ark-cover{inset:0;${BOX}}`);
    const dismiss = (): void => this.dismiss(DismissReason.PRESS_BACK);
    const open = openScrim(this.element, 'cover', { onOutside: dismiss, onEscape: dismiss });
    const { surface } = open;
    const { modalTransition = this.get(ARGUMENTS, 2), backgroundColor } = this.options();
    surface.role = 'dialog';
    surface.style.background = color(backgroundColor);
    const stop = this.scope.render(this.content() as Builder, markerIn(surface));
    const { transition } = asOptions(this.given(ARGUMENTS, 2));
    const move = (cover: HTMLElement, appearing: boolean): Animation[] => {
      if (transition instanceof TransitionEffect) return playTransition(cover, transition, appearing, undefined);
      if (modalTransition === ModalTransition.NONE) return [];
      const [property, ends] =
        modalTransition === ModalTransition.ALPHA ? ['opacity', ['0', '1']] : ['translate', ['0 100%', '0 0']];
      return [play(cover, { [property]: appearing ? ends : ends.toReversed() })];
    };
    move(surface, true);
    return () => {
      const ghost = ghostOf(open.scrim);
      ghost?.play(() => move(ghost.copy.firstElementChild as HTMLElement, false));
      stop();
      open.remove();
    };
  }
}

export const bindSheet = /* @__PURE__ */ attachment(Sheet);
export const bindContentCover = /* @__PURE__ */ attachment(ContentCover);
