import { CancelButtonStyle } from '../../../../catalogue/enums.js';
import { asOptions } from '../../shared/model.js';
import { font } from '../attributes/text.js';
import { color, extent, number, text } from '../values.js';
import { boxCss, controlCss, DomField, fieldAttributes, FIELD_NAMES } from './field.js';
import { glyph, icon, LINE, PLAIN, SECONDARY } from './theme.js';
import { button, onPress, part, partOf, setShown, widget } from './widget.js';

const LENS = 'M10.5 3.5a7 7 0 1 0 .01 0zM16 16l5 5';

class SearchField extends DomField {
  #submit: HTMLButtonElement | undefined;
  #lens = '';

  constructor(element: HTMLElement) {
    super('Search', element, element.querySelector('input')!);
    onPress(element, ({ target }) => target === element && this.control.focus());
  }

  protected override draw(): void {
    super.draw();
    const { element } = this;
    const { src = this.option('icon'), size, color: ink } = asOptions(this.get('searchIcon'));
    const lens = partOf(element, 'lens');
    if (this.#lens !== `${src} ${size}`) lens.replaceChildren(icon(src, LENS, number(size, 16)));
    this.#lens = `${src} ${size}`;
    lens.style.color = color(ink);
    this.drawClear(() => element, CancelButtonStyle.INPUT);
    const caption = text(this.get('searchButton'));
    if (caption) this.#submit ??= button(element, 'submit', '', () => this.submit());
    if (!this.#submit) return;
    const { fontSize, fontColor, autoDisable } = asOptions(this.get('searchButton', 1));
    setShown(this.#submit, caption);
    Object.assign(this.#submit, { textContent: caption, disabled: autoDisable === true && this.text() === '' });
    Object.assign(this.#submit.style, { fontSize: extent(fontSize), color: color(fontColor) });
  }
}

export const Search = /* @__PURE__ */ widget(() => ({
  model: SearchField,
  names: `${FIELD_NAMES} searchButton searchIcon cancelButton`,
  classes: 'rel-x',
  build(element) {
    element.role = 'search';
    part(element, 'lens').append(glyph(LENS, 16));
    part(element, 'query', 'input').role = 'searchbox';
  },
  css:
    `${boxCss()}display:flex;align-items:center;margin-block:8px;&>.ark-lens{display:flex;margin:0 8px 0 12px;color:${SECONDARY}}` +
    `&>input{${PLAIN}flex:1 1 0;width:0;align-self:stretch;text-align:inherit;${controlCss()}}` +
    `&>.ark-field-button{width:36px;align-self:stretch;color:${SECONDARY}}` +
    `&>.ark-submit{order:1;padding:0 16px;color:var(--accent);font-size:14px;font-weight:500;border-left:1px solid ${LINE}}`,
  attributes: { ...fieldAttributes(), textFont: font },
}));
