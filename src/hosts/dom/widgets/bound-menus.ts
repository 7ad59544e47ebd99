import { Placement, ResponseType } from '../../../../catalogue/enums.js';
import { ARGUMENTS, type Builder } from '../../../view/index.js';
import { asOptions, type Options } from '../../shared/model.js';
import { handles } from '../events.js';
import { color, corners, lengths, number, text } from '../values.js';
import { swallowClick } from './drag.js';
import { addOption, openMenu, closeOnChoice } from './menu-surface.js';
import { DomOverlay } from './overlay.js';
import { attachment, clickedInside, isDisabled, markerIn, part } from './widget.js';

const LONG_PRESS = 500;

abstract class MenuOverlay extends DomOverlay {
  protected override isMenu = true;
  /** Where the pointer asked for it, if it is to open there. */
  protected point: DOMRect | undefined;

  protected present(): () => void {
    const [content, options] = [this.content(), this.options()];
    const { x, y } = asOptions(options.offset);
    const point = options.placement === undefined ? this.point : undefined;
    const place = {
      placement: number(options.placement, Placement.BottomLeft),
      gap: point ? 0 : 8,
      shift: [number(x), number(y)] as const,
    };
    const target = (): DOMRect => point ?? this.element.getBoundingClientRect();
    let stop: (() => void) | undefined;
    const { surface, remove } = openMenu(
      this.element,
      target,
      place,
      () => this.close(),
      (card) => {
        if (typeof content === 'function') stop = this.scope.render(content as Builder, markerIn(card));
        else this.#list(card, content as Options[]);
      },
    );
    surface.style.backgroundColor = color(options.backgroundColor);
    surface.style.borderRadius = lengths(corners(options.borderRadius));
    closeOnChoice(surface, () => this.close());
    return () => {
      stop?.();
      remove();
    };
  }

  #list(card: HTMLElement, items: Options[] = []): void {
    const { title } = this.options();
    if (title) part(card, 'heading').textContent = text(title);
    for (const item of items) addOption(card, item, () => (this.scope.call(item.action), this.close()));
  }
}

class BoundMenu extends MenuOverlay {
  constructor(element: HTMLElement) {
    super(element);
    element.ariaHasPopup = 'menu';
    element.addEventListener('click', (event) => {
      if (this.hasFlag() || isDisabled(element) || clickedInside(element, event)) return;
      if (!handles(element, 'onClick')) event.stopPropagation();
      this.open();
    });
  }
}

class ContextMenu extends MenuOverlay {
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(element: HTMLElement) {
    super(element);
    element.addEventListener('contextmenu', (event) => {
      if (this.hasFlag() || event.defaultPrevented) return;
      // A browser makes the same event of a finger's long press.
      event.preventDefault();
      this.#openAt(event);
    });
    element.addEventListener('pointerdown', (event) => {
      if (this.hasFlag() || event.button !== 0 || this.get(ARGUMENTS, 1) !== ResponseType.LongPress) return;
      this.#timer = setTimeout(() => {
        addEventListener('pointerup', swallowClick, { once: true });
        this.#openAt(event);
      }, LONG_PRESS);
    });
    for (const type of ['pointerup', 'pointercancel', 'pointerleave'])
      element.addEventListener(type, () => clearTimeout(this.#timer));
  }

  protected override dispose(): void {
    clearTimeout(this.#timer);
    super.dispose();
  }

  #openAt({ clientX, clientY }: MouseEvent): void {
    this.point = new DOMRect(clientX, clientY);
    if (!isDisabled(this.element)) this.open();
  }
}

export const bindMenu = /* @__PURE__ */ attachment(BoundMenu);
export const bindContextMenu = /* @__PURE__ */ attachment(ContextMenu);
