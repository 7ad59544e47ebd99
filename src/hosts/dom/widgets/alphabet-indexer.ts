import { IndexerAlign } from '../../../../catalogue/enums.js';
import { IndexerModel } from '../../shared/indexer.js';
import { clamp } from '../../shared/model.js';
import { FULL_HEIGHT } from '../sizing.js';
import { style } from '../style.js';
import { color, extent, length } from '../values.js';
import { draggable } from './drag.js';
import { CARD, fontFrom, fontVariables, SECONDARY, SHADOW, variables } from './theme.js';
import { button, onArrows, onPress, part, setShown, widget } from './widget.js';

const POPUP_TIME = 2000;

class DomIndexer extends IndexerModel {
  readonly #popup: HTMLElement;
  #letters: HTMLElement[] = [];
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(readonly element: HTMLElement) {
    super();
    this.#popup = part(element, 'bubble');
    setShown(this.#popup, false);
    let pressedAt = 0;
    element.addEventListener('pointerdown', ({ clientY }) => (pressedAt = clientY));
    onArrows(element, (by) => this.choose(clamp(this.index + by, 0, this.#letters.length - 1)));
    draggable(element, {
      horizontal: () => false,
      accepts: () => true,
      move: (distance) => {
        const under = this.#letters.findLastIndex(
          (letter) => letter.getBoundingClientRect().top <= pressedAt + distance,
        );
        if (under >= 0 && under !== this.index) this.choose(under);
      },
      end: () => {},
    });
  }

  override choose(index: number): void {
    super.choose(index);
    if (!this.get('usingPopup')) return;
    const popup = this.#popup;
    const entries = this.emit('onRequestPopupData', index);
    popup.replaceChildren();
    part(popup, 'initial').textContent = this.letters()[index];
    if (Array.isArray(entries))
      entries.forEach((entry, at) =>
        button(popup, 'entry', '', () => this.emit('onPopupSelect', at)).append(String(entry)),
      );
    setShown(popup, true);
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => setShown(popup, false), POPUP_TIME);
  }

  protected override update(): void {
    const letters = this.letters();
    for (const gone of this.#letters.splice(letters.length)) gone.remove();
    letters.forEach((letter, index) => {
      const option = (this.#letters[index] ??= this.#addLetter(index));
      option.textContent = letter;
      option.ariaSelected = String(index === this.index);
    });
    const align = this.get('alignStyle');
    this.element.classList.toggle('opens-right', align === IndexerAlign.Left || align === IndexerAlign.START);
  }

  protected override dispose(): void {
    clearTimeout(this.#timer);
  }

  #addLetter(index: number): HTMLElement {
    const option = Object.assign(part(this.element, 'letter'), { role: 'option' });
    onPress(option, () => this.choose(index), this.element);
    return option;
  }
}

export const AlphabetIndexer = /* @__PURE__ */ widget(() => ({
  model: DomIndexer,
  names: 'args selected usingPopup alignStyle onSelect onSelected onRequestPopupData onPopupSelect',
  classes: 'rel-y',
  build: (element) => void Object.assign(element, { role: 'listbox', tabIndex: 0 }),
  css:
    `position:relative;display:flex;flex-direction:column;align-items:center;justify-content:center;padding:2px;max-height:${FULL_HEIGHT};` +
    `--item:16px;&>.ark-letter{flex:0 1 var(--item);min-width:var(--item);display:grid;place-content:center;cursor:pointer;` +
    `border-radius:var(--item-radius,4px);color:var(--letter-ink,${SECONDARY});${fontFrom('letter', '10px', 500)}` +
    `&[aria-selected=true]{color:var(--chosen-ink,var(--accent));background:var(--chosen-ground,#007dff1a);${fontFrom('chosen', '10px', 500)}}}` +
    `&>.ark-bubble{position:absolute;top:var(--bubble-y,48px);right:calc(100% + var(--bubble-x,40px));min-width:56px;max-height:280px;overflow:hidden auto;border-radius:28px;` +
    `background:var(--bubble-ground,${CARD});box-shadow:${SHADOW};&>*{width:100%;height:56px;display:grid;place-content:center;white-space:pre}` +
    `&>.ark-initial{color:var(--bubble-ink,var(--accent));${fontFrom('bubble', '24px', 500)}}&>.ark-entry{${fontFrom('entry', '20px')}}}` +
    '&.opens-right>.ark-bubble{right:auto;left:calc(100% + var(--bubble-x,40px))}',
  attributes: {
    color: style('--letter-ink', color),
    selectedColor: style('--chosen-ink', color),
    selectedBackgroundColor: style('--chosen-ground', color),
    popupColor: style('--bubble-ink', color),
    popupBackground: style('--bubble-ground', color),
    popupPosition: variables({ x: ['--bubble-x', length], y: ['--bubble-y', length] }),
    itemSize: style('--item', extent),
    itemBorderRadius: style('--item-radius', extent),
    font: fontVariables('letter'),
    selectedFont: fontVariables('chosen'),
    popupFont: fontVariables('bubble'),
    popupItemFont: fontVariables('entry'),
  },
}));
