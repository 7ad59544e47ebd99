import { ArrowPosition, ControlSize, MenuAlignType, OptionWidthMode, Placement } from '../../../../catalogue/enums.js';
import { onBackKey } from '../../../view/routes.js';
import { asOptions, type Options } from '../../shared/model.js';
import { SelectModel } from '../../shared/ranges.js';
import { style } from '../style.js';
import { color, extent, number } from '../values.js';
import { addOption, openMenu } from './menu-surface.js';
import { label, LINE, PLAIN, PRIMARY, setFont, TINT } from './theme.js';
import { onArrows, onPress, widget } from './widget.js';

class DomSelect extends SelectModel {
  #close: (() => void) | undefined;

  constructor(readonly element: HTMLElement) {
    super();
    onPress(element, () => this.#open());
    onArrows(element, () => this.#open());
  }

  protected override update(): void {
    const { element } = this;
    element.firstElementChild!.textContent = this.label();
    element.classList.toggle('small', this.get('controlSize') === ControlSize.SMALL);
    element.style.flexDirection = this.get('arrowPosition') === ArrowPosition.START ? 'row-reverse' : '';
  }

  protected override dispose(): void {
    this.#close?.();
  }

  #open(): void {
    const { element } = this;
    const align = this.get('menuAlign');
    const { dx, dy } = asOptions(this.get('menuAlign', 1));
    const placement =
      align === MenuAlignType.END
        ? Placement.BottomRight
        : align === MenuAlignType.CENTER
          ? Placement.Bottom
          : Placement.BottomLeft;
    const close = (this.#close = (): void => {
      this.#close = undefined;
      element.ariaExpanded = 'false';
      stopBackKey();
      remove();
    });
    const stopBackKey = onBackKey(() => (close(), true));
    const place = { placement, gap: 8, shift: [number(dx), number(dy)] as const };
    const { remove } = openMenu(
      element,
      () => element.getBoundingClientRect(),
      place,
      close,
      (card) => this.#fill(card, close),
    );
    element.ariaExpanded = 'true';
  }

  #fill(card: HTMLElement, close: () => void): void {
    const width = this.get('optionWidth');
    const line = this.get<Options>('divider');
    card.role = 'listbox';
    Object.assign(card.style, {
      width: width === OptionWidthMode.FIT_TRIGGER ? `${this.element.offsetWidth}px` : extent(width),
      maxHeight: extent(this.get('optionHeight')),
      backgroundColor: color(this.get('menuBackgroundColor')),
    });
    const rows = this.options().map((option, index) => {
      const row = addOption(card, option, () => (close(), this.choose(index)));
      const selected = index === this.index;
      const look = (name: string): unknown => this.get(selected ? `selectedOption${name}` : `option${name}`);
      row.role = 'option';
      row.ariaSelected = String(selected);
      setFont(row, look('Font') ?? this.get('optionFont'), look('FontColor'));
      row.style.backgroundColor = color(look('BgColor')) || (selected ? '#007dff1a' : '');
      if (selected) row.style.color ||= 'var(--accent)';
      if (index > 0 && line)
        row.style.boxShadow = `0 -${extent(line.strokeWidth) || '.5px'} ${color(line.color) || LINE}`;
      if (width !== undefined) row.style.minWidth = '0';
      return row;
    });
    rows[this.index]?.focus();
  }
}

export const Select = /* @__PURE__ */ widget(() => ({
  tag: 'button',
  model: DomSelect,
  names: `args selected value controlSize arrowPosition menuAlign menuBackgroundColor optionWidth optionHeight divider optionFont
    optionFontColor optionBgColor selectedOptionFont selectedOptionFontColor selectedOptionBgColor onSelect`,
  build(element) {
    Object.assign(element, { type: 'button', role: 'combobox', ariaHasPopup: 'listbox', ariaExpanded: 'false' });
    element.append(label(''));
  },
  css:
    `${PLAIN}display:flex;align-items:center;justify-content:space-between;gap:8px;min-height:40px;padding:0 16px;cursor:pointer;` +
    `border-radius:20px;background-color:${TINT};font-size:16px;font-weight:500;color:${PRIMARY};&:not(.sized-x){max-width:100%}` +
    '&.small{min-height:28px;padding:0 12px;font-size:14px}&.sized-y{min-height:0}' +
    '&>span{white-space:pre;overflow-x:clip;text-overflow:ellipsis;min-width:0}' +
    '&:after{content:"";flex:none;border:5px solid #0000;border-top:6px solid;border-bottom:0}',
  attributes: { space: style('gap', extent) },
}));
