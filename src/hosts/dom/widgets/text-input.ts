import { CancelButtonStyle, InputType, TextInputStyle } from '../../../../catalogue/enums.js';
import { asOptions } from '../../shared/model.js';
import { Outlet } from '../../shared/outlet.js';
import { inLocale } from '../../../view/words.js';
import type { AttributeTable } from '../definition.js';
import { FILLS, FULL_HEIGHT } from '../sizing.js';
import { style } from '../style.js';
import { color, number, text } from '../values.js';
import { adornment } from './adornment.js';
import { boxCss, type Control, controlCss, DomField, fieldAttributes, FIELD_NAMES } from './field.js';
import { icon, leftToBrowser, LINE, SECONDARY } from './theme.js';
import { button, markerIn, part, partOf, setShown, widget } from './widget.js';

const EYE = 'M2 12c5-8 15-8 20 0-5 8-15 8-20 0zM12 9a3 3 0 1 0 .01 0';

function isSecret(type: unknown): boolean {
  return type === InputType.Password || type === InputType.NUMBER_PASSWORD || type === InputType.NEW_PASSWORD;
}

/** A TextInput or a TextArea, whose element is the control itself. */
class BareField extends DomField {
  #adornment: HTMLElement | undefined;
  #eye: HTMLElement | undefined;
  #unit: Outlet | undefined;
  #revealed = false;

  constructor(control: Control) {
    super(control instanceof HTMLInputElement ? 'TextInput' : 'TextArea', control, control);
  }

  protected override accept(name: string): void {
    super.accept(name);
    if (name === 'showPassword') this.#revealed = this.get(name) === true;
  }

  protected override draw(): void {
    super.draw();
    const { control } = this;
    const secret = isSecret(this.get('type'));
    if (control instanceof HTMLInputElement) control.type = secret && !this.#revealed ? 'password' : 'text';
    const eye = this.#drawEye(secret && this.get('showPasswordIcon') !== false);
    const clear = !secret && this.drawClear(() => this.#sheet(), CancelButtonStyle.INVISIBLE);
    const unit = this.get('showUnit');
    if (unit) this.#unit ??= new Outlet(this.scope, markerIn(part(this.#sheet(), 'unit')));
    this.#unit?.show(unit);
    control.classList.toggle('adorned', eye || clear || unit !== undefined);
    control.classList.toggle('underlined', this.get('showUnderline') === true);
    control.classList.toggle('inline', this.get('style') === TextInputStyle.Inline);
    control.ariaInvalid = this.get('showError') ? 'true' : null;
    this.#drawNote('error', text(this.get('showError')));
    this.#drawNote('count', this.#count());
  }

  protected override dispose(): void {
    super.dispose();
    this.#adornment?.remove();
  }

  #sheet(): HTMLElement {
    return (this.#adornment ??= adornment(this.control));
  }

  #count(): string {
    const most = this.get<number>('maxLength');
    const { length } = this.text();
    const threshold = number(asOptions(this.get('showCounter', 1)).thresholdPercentage);
    return this.get('showCounter') && most && length >= (most * threshold) / 100 ? `${length}/${most}` : '';
  }

  #drawNote(name: string, content: string): void {
    const note =
      (this.#adornment && partOf(this.#adornment, name)) ?? (content ? part(this.#sheet(), name) : undefined);
    if (note) note.textContent = content;
  }

  #drawEye(shown: boolean): boolean {
    if (shown) {
      const eye = (this.#eye ??= button(this.#sheet(), 'field-button', inLocale('Show password', '显示密码'), () => {
        this.#revealed = !this.#revealed;
        this.draw();
        this.emit('onSecurityStateChange', this.#revealed);
      }));
      const { onIconSrc, offIconSrc } = asOptions(this.get('passwordIcon'));
      eye.ariaPressed = String(this.#revealed);
      eye.replaceChildren(this.#revealed ? icon(onIconSrc, EYE, 20) : icon(offIconSrc, `${EYE}M4 4l16 16`, 20));
    }
    if (this.#eye) setShown(this.#eye, shown);
    return shown;
  }
}

const formAttributes = (): AttributeTable => ({
  ...fieldAttributes(),
  barState: leftToBrowser,
  enableAutoFill: leftToBrowser,
  contentType: leftToBrowser,
});

const bareCss = (): string =>
  `${boxCss()}${controlCss()}padding:8px 16px;&.sized-y{padding-block:0}&.adorned{padding-inline-end:44px!important}` +
  `&.underlined{min-height:48px;padding-inline:0;border-radius:0;background-color:#0000;box-shadow:0 1px var(--underline,${LINE});` +
  '&:focus{box-shadow:0 2px var(--underline,var(--accent))}&[aria-invalid]{box-shadow:0 2px #e84026}}' +
  '&.inline{min-height:0;padding:0;border-radius:0;background-color:#0000}' +
  `&+.ark-adornment{color:${SECONDARY};&>.ark-field-button{width:44px;height:100%}` +
  '&>:is(.ark-error,.ark-count){position:absolute;top:100%;margin:4px 16px;font-size:12px}&>.ark-error{left:0;color:#e84026}}' +
  '&.underlined+.ark-adornment>.ark-error{margin-inline:0}';

export const TextInput = /* @__PURE__ */ widget(() => ({
  tag: 'input',
  model: BareField,
  names: `${FIELD_NAMES} style caretPosition selectAll showPassword showPasswordIcon passwordIcon cancelButton showError
    showUnit showUnderline showCounter onEditChanged onSecurityStateChange`,
  classes: 'rel-x',
  css: bareCss(),
  attributes: {
    ...formAttributes(),
    passwordRules: leftToBrowser,
    underlineColor: style('--underline', (value) => color(asOptions(value).normal ?? value)),
  },
}));

export const TextArea = /* @__PURE__ */ widget(() => ({
  tag: 'textarea',
  model: BareField,
  names: `${FIELD_NAMES} style showCounter`,
  classes: FILLS,
  css:
    `${bareCss()}resize:none;field-sizing:content;scrollbar-width:thin;--most-lines:initial;&,&.sized-y{padding-block:10px}` +
    `&:not(.sized-y){max-height:var(--most-lines,${FULL_HEIGHT})}` +
    '&+.ark-adornment>.ark-count{top:auto;bottom:0}',
  attributes: {
    ...formAttributes(),
    maxLines: style('--most-lines', (lines) => (number(lines) > 0 ? `calc(${number(lines)}lh + 20px)` : '')),
    minLines: style('min-height', (lines) => (number(lines) > 1 ? `calc(${number(lines)}lh + 20px)` : '')),
  },
}));
