import {
  CancelButtonStyle,
  EnterKeyType,
  InputType,
  TextDeleteDirection,
  TextInputStyle,
} from '../../../../catalogue/enums.js';
import { asOptions } from '../../shared/model.js';
import { Outlet } from '../../shared/outlet.js';
import { type FieldKind, TextFieldModel } from '../../shared/text-field.js';
import { inLocale } from '../../../view/words.js';
import { font } from '../attributes/text.js';
import type { AttributeTable } from '../definition.js';
import { FILLS, FULL_HEIGHT, FULL_WIDTH } from '../sizing.js';
import { style } from '../style.js';
import { color, extent, keyword, number, text } from '../values.js';
import { adornment } from './adornment.js';
import {
  CROSS,
  fontFrom,
  fontVariables,
  glyph,
  icon,
  leftToBrowser,
  LINE,
  PLAIN,
  PRIMARY,
  SECONDARY,
  TINT,
  variables,
} from './theme.js';
import { button, markerIn, onPress, part, partOf, setShown, widget } from './widget.js';

type Control = HTMLInputElement | HTMLTextAreaElement;

const EYE = 'M2 12c5-8 15-8 20 0-5 8-15 8-20 0zM12 9a3 3 0 1 0 .01 0';
const LENS = 'M10.5 3.5a7 7 0 1 0 .01 0zM16 16l5 5';

/** By `InputType`. */
const INPUT_MODES = '  numeric tel  email   numeric    decimal url numeric';

function isSecret(type: unknown): boolean {
  return type === InputType.Password || type === InputType.NUMBER_PASSWORD || type === InputType.NEW_PASSWORD;
}

abstract class DomField extends TextFieldModel {
  #clear: HTMLElement | undefined;
  #composing = false;
  #selected = '';

  constructor(
    kind: FieldKind,
    readonly element: HTMLElement,
    readonly control: Control,
  ) {
    super(kind);
    const on = <Type extends keyof HTMLElementEventMap>(
      type: Type,
      listener: (event: HTMLElementEventMap[Type]) => unknown,
    ): void => (control as HTMLElement).addEventListener(type, (event) => this.disposed || listener(event));
    // An input method's unfinished text is neither filtered nor reported.
    on('compositionstart', () => (this.#composing = true));
    on('compositionend', () => ((this.#composing = false), this.edit(control.value)));
    on('beforeinput', (event) => this.#composing || this.#offerEdit(event));
    on('input', () => this.#composing || this.edit(control.value));
    on('keydown', (event) => event.key === 'Enter' && !event.isComposing && this.#enter(event));
    on('focus', () => this.#editing(true));
    on('blur', () => this.#editing(false));
    on('selectionchange', () => this.#selectionChanged());
    on('scroll', () => this.emit('onContentScroll', -control.scrollLeft, -control.scrollTop));
    on('copy', () => this.emit('onCopy', this.#selectedText()));
    on('cut', () => this.emit('onCut', this.#selectedText()));
    on('paste', (event) =>
      this.emit('onPaste', event.clipboardData?.getData('text') ?? '', {
        preventDefault: () => event.preventDefault(),
      }),
    );
    onPress(control, () => {}, element);
  }

  selection(): { start: number; end: number } {
    return { start: this.control.selectionStart ?? 0, end: this.control.selectionEnd ?? 0 };
  }

  select(start: number, end: number, focus: boolean): void {
    this.#drawText();
    if (focus) this.control.focus({ preventScroll: true });
    this.control.setSelectionRange(Math.max(0, start), Math.max(0, end));
  }

  stopEditing(): void {
    this.control.blur();
  }

  measure(): { x: number; y: number; width: number; height: number; lines: number } {
    const { paddingLeft, paddingTop, fontSize, lineHeight } = getComputedStyle(this.control);
    const [x, y] = [parseFloat(paddingLeft), parseFloat(paddingTop)];
    const height = this.control.scrollHeight - 2 * y;
    const lines =
      this.kind === 'TextArea'
        ? Math.max(1, Math.round(height / (parseFloat(lineHeight) || parseFloat(fontSize) * 1.2)))
        : 1;
    return { x, y, width: this.control.scrollWidth - 2 * x, height, lines };
  }

  protected draw(): void {
    const { control } = this;
    this.#drawText();
    control.placeholder = text(this.option('placeholder'));
    control.inputMode = keyword(INPUT_MODES, this.get('type')) || 'text';
    control.enterKeyHint = keyword('  go search send next done previous enter', this.get('enterKeyType'));
    if (!this.ready && this.get('caretPosition') !== undefined)
      this.select(this.get('caretPosition')!, this.get('caretPosition')!, false);
  }

  /** Shows or hides the button that empties the field, and says whether it shows. */
  protected drawClear(holder: () => Element, byDefault: unknown): boolean {
    const options = this.get('cancelButton');
    const mode = options ? (asOptions(options).style ?? CancelButtonStyle.INPUT) : byDefault;
    const shown = mode === CancelButtonStyle.CONSTANT || (mode === CancelButtonStyle.INPUT && this.text() !== '');
    if (shown && !this.#clear) {
      const picture = asOptions(asOptions(options).icon);
      this.#clear = button(
        holder(),
        'field-button',
        inLocale('Clear', '清除'),
        () => (this.edit(''), this.control.focus()),
      );
      this.#clear.append(icon(picture.src, CROSS, number(picture.size, 16)));
      this.#clear.style.color = color(picture.color);
    }
    if (this.#clear) setShown(this.#clear, shown);
    return shown;
  }

  #drawText(): void {
    const { control } = this;
    if (this.#composing || control.value === this.text()) return;
    // The caret keeps its distance from the end, which is right where a filter has refused a character.
    const fromEnd = control.value.length - (control.selectionEnd ?? 0);
    control.value = this.text();
    const caret = Math.max(0, control.value.length - fromEnd);
    if (control.matches(':focus')) control.setSelectionRange(caret, caret);
  }

  #enter(event: KeyboardEvent): void {
    const type = this.get('enterKeyType') ?? (this.kind === 'TextArea' ? EnterKeyType.NEW_LINE : undefined);
    if (this.kind === 'TextArea' && (type === EnterKeyType.NEW_LINE || event.shiftKey)) return;
    event.preventDefault();
    // A device puts its keyboard away now. With a real keyboard, losing the focus would only be in the way.
    if (this.submit() && matchMedia('(pointer:coarse)').matches) this.stopEditing();
  }

  /** Asks onWillInsert or onWillDelete, and tells its twin once the edit is made. */
  #offerEdit(event: InputEvent): void {
    const { start, end } = this.selection();
    const backward = event.inputType.endsWith('Backward');
    const from = start === end && backward ? Math.max(0, start - 1) : start;
    const deleteValue = this.text().slice(from, start === end ? from + 1 : end);
    const [kind, detail] = event.inputType.startsWith('delete')
      ? [
          'Delete',
          {
            deleteOffset: from,
            deleteValue,
            direction: backward ? TextDeleteDirection.BACKWARD : TextDeleteDirection.FORWARD,
          },
        ]
      : ['Insert', { insertOffset: start, insertValue: event.data ?? '\n' }];
    if (event.inputType.startsWith('history')) return;
    if (this.emit(`onWill${kind}`, detail) === false) event.preventDefault();
    else if (this.handles(`onDid${kind}`)) setTimeout(() => this.disposed || this.emit(`onDid${kind}`, detail));
  }

  #editing(editing: boolean): void {
    if (editing && this.get('selectAll')) this.control.select();
    this.emit('onEditChange', editing);
    this.emit('onEditChanged', editing);
  }

  #selectedText(): string {
    const { start, end } = this.selection();
    return this.text().slice(start, end);
  }

  #selectionChanged(): void {
    const { start, end } = this.selection();
    if (this.#selected !== `${start},${end}`) this.emit('onTextSelectionChange', start, end);
    this.#selected = `${start},${end}`;
  }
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

const NAMES = `args type maxLength inputFilter enterKeyType onChange onWillChange onSubmit onEditChange
  onTextSelectionChange onContentScroll onCopy onCut onPaste onWillInsert onDidInsert onWillDelete onDidDelete`;

function fieldAttributes(): AttributeTable {
  return {
    placeholderColor: style('--hint', color),
    placeholderFont: fontVariables('hint'),
    caretColor: style('caret-color', color),
    caretStyle: variables({ color: ['caret-color', color] }),
    selectedBackgroundColor: style('--selection', color),
    enableKeyboardOnFocus: leftToBrowser,
    enablePreviewText: leftToBrowser,
    selectionMenuHidden: leftToBrowser,
    keyboardAppearance: leftToBrowser,
  };
}

const formAttributes = (): AttributeTable => ({
  ...fieldAttributes(),
  barState: leftToBrowser,
  enableAutoFill: leftToBrowser,
  contentType: leftToBrowser,
});

const controlCss = (): string =>
  `outline:0;user-select:text;&::placeholder{color:var(--hint,${SECONDARY});${fontFrom('hint')}}` +
  '&::selection{background:var(--selection,#007dff33)}';

const boxCss = (): string =>
  `${PLAIN}width:${FULL_WIDTH};min-height:40px;border-radius:20px;background-color:${TINT};font-size:16px;font-weight:400;` +
  `color:${PRIMARY};caret-color:var(--accent);text-align:start;&.sized-y{min-height:0}`;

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
  names: `${NAMES} style caretPosition selectAll showPassword showPasswordIcon passwordIcon cancelButton showError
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
  names: `${NAMES} style showCounter`,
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

export const Search = /* @__PURE__ */ widget(() => ({
  model: SearchField,
  names: `${NAMES} searchButton searchIcon cancelButton`,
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
