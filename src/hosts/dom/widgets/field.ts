import { CancelButtonStyle, EnterKeyType, TextDeleteDirection } from '../../../../catalogue/enums.js';
import type { Builder } from '../../../view/index.js';
import { asOptions } from '../../shared/model.js';
import { type FieldKind, TextFieldModel } from '../../shared/text-field.js';
import { inLocale } from '../../../view/words.js';
import type { AttributeTable } from '../definition.js';
import { FULL_WIDTH } from '../sizing.js';
import { style } from '../style.js';
import { color, keyword, number, text } from '../values.js';
import { openKeyboard } from './keyboard.js';
import {
  CROSS,
  fontFrom,
  fontVariables,
  icon,
  leftToBrowser,
  PLAIN,
  PRIMARY,
  SECONDARY,
  TINT,
  variables,
} from './theme.js';
import { button, onPress, setShown } from './widget.js';

export type Control = HTMLInputElement | HTMLTextAreaElement;

/** By `InputType`. */
const INPUT_MODES = '  numeric tel  email   numeric    decimal url numeric';

export abstract class DomField extends TextFieldModel {
  #clear: HTMLElement | undefined;
  #composing = false;
  #closeKeyboard: (() => void) | undefined;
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
    control.inputMode = this.get('customKeyboard') ? 'none' : keyword(INPUT_MODES, this.get('type')) || 'text';
    control.enterKeyHint = keyword('  go search send next done previous enter', this.get('enterKeyType'));
    if (!this.ready && this.get('caretPosition') !== undefined)
      this.select(this.get('caretPosition')!, this.get('caretPosition')!, false);
  }

  protected override dispose(): void {
    this.#closeKeyboard?.();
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
    const keyboard = this.get<Builder>('customKeyboard');
    this.#closeKeyboard?.();
    this.#closeKeyboard = editing && keyboard ? openKeyboard(this.control, this.scope, keyboard) : undefined;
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

export const FIELD_NAMES = `args type maxLength inputFilter enterKeyType customKeyboard onChange onWillChange onSubmit onEditChange
  onTextSelectionChange onContentScroll onCopy onCut onPaste onWillInsert onDidInsert onWillDelete onDidDelete`;

export function fieldAttributes(): AttributeTable {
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

export const controlCss = (): string =>
  `outline:0;user-select:text;&::placeholder{color:var(--hint,${SECONDARY});${fontFrom('hint')}}` +
  '&::selection{background:var(--selection,#007dff33)}';

export const boxCss = (): string =>
  `${PLAIN}width:${FULL_WIDTH};min-height:40px;border-radius:20px;background-color:${TINT};font-size:16px;font-weight:400;` +
  `color:${PRIMARY};caret-color:var(--accent);text-align:start;&.sized-y{min-height:0}`;
