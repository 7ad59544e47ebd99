import { PanelMode, PanelType } from '../../../../catalogue/enums.js';
import { DENSITY } from '../../../state/system.js';
import { PanelModel } from '../../shared/panel.js';
import { inLocale } from '../../../view/words.js';
import { color, extent } from '../values.js';
import { draggable } from './drag.js';
import { CARD, CROSS, EASING, glyph, LINE, SHADOW, TINT } from './theme.js';
import { button, onArrows, part, partOf, setShown, widget } from './widget.js';

class DomPanel extends PanelModel {
  readonly #card: HTMLElement;
  readonly #close: HTMLElement;
  #height = 0;

  constructor(readonly element: HTMLElement) {
    super();
    const card = (this.#card = partOf(element, 'card'));
    this.#close = button(card, 'close', inLocale('Close', '关闭'), () => this.hide());
    this.#close.append(glyph(CROSS, 16));
    onArrows(partOf(card, 'grip'), (by) => this.#step(-by));
    draggable(card, {
      horizontal: () => false,
      accepts: () => this.get('type') !== PanelType.CUSTOM,
      move: (distance) => void (card.style.height = `${Math.max(0, this.#height - distance)}px`),
      end: (distance) => (Math.abs(distance) > 48 ? this.#step(-Math.sign(distance)) : this.updateSoon()),
    });
  }

  protected override update(): void {
    const card = this.#card;
    const before = this.#height;
    const [name, fallback] = [
      ['miniHeight', '48px'],
      ['halfHeight', '50%'],
      ['fullHeight', 'calc(100% - 8px)'],
    ][this.mode];
    setShown(this.element, this.shown);
    setShown(this.#close, this.get('showCloseIcon'));
    setShown(partOf(card, 'grip'), this.get('dragBar') !== false);
    this.element.style.background = color(this.get('backgroundMask'));
    card.style.height =
      this.get('type') === PanelType.CUSTOM ? extent(this.get('customHeight')) : extent(this.get(name)) || fallback;
    card.style.backgroundColor = color(this.get('backgroundColor'));
    this.#height = card.offsetHeight;
    if (this.#height === before) return;
    card.animate({ height: [`${before}px`, `${this.#height}px`] }, { duration: this.ready ? 250 : 0, easing: EASING });
    this.emit('onHeightChange', this.#height * DENSITY);
    if (this.shown) this.emit('onChange', card.offsetWidth, this.#height, this.mode);
  }

  /** To the next mode that its type has, up or down. */
  #step(by: number): void {
    const type = this.get('type');
    const modes: number[] = [PanelMode.Mini, PanelMode.Half, PanelMode.Full].filter(
      (mode) =>
        mode !== (type === PanelType.Minibar ? PanelMode.Half : type === PanelType.Temporary ? PanelMode.Mini : -1),
    );
    this.enter(modes[modes.indexOf(this.mode) + by] ?? this.mode);
  }
}

export const Panel = /* @__PURE__ */ widget(() => ({
  model: DomPanel,
  names: `args show mode type dragBar showCloseIcon miniHeight halfHeight fullHeight customHeight backgroundMask
    backgroundColor onChange onHeightChange`,
  build(element) {
    const card = part(element, 'card');
    Object.assign(part(card, 'grip', 'button'), { ariaLabel: inLocale('Resize', '调整高度') });
    return part(card, 'body');
  },
  css:
    'position:absolute;inset:0;grid-area:auto;place-self:stretch;z-index:1;pointer-events:none;:where(:has(>&)){position:relative}' +
    `&>.ark-card{position:absolute;inset:auto 0 0;display:flex;flex-direction:column;overflow:clip;pointer-events:auto;` +
    `border-radius:32px 32px 0 0;background-color:${CARD};box-shadow:${SHADOW};` +
    `&>.ark-grip{height:24px;cursor:grab;&:before{content:"";width:48px;height:4px;border-radius:2px;background:${LINE}}}` +
    '&>.ark-body{flex:1 1 auto;display:flex;flex-direction:column;align-items:center}' +
    `&>.ark-close{position:absolute;top:16px;right:16px;width:32px;height:32px;border-radius:50%;background:${TINT}}}`,
}));
