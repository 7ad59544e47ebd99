import { EnterKeyType, InputType } from '../../../catalogue/enums.js';
import { badInputFilter } from '../../../catalogue/messages/widgets.js';
import { warn } from '../../reactive/index.js';
import { ARGUMENTS } from '../../view/index.js';
import type { TextRange, TextTarget } from './controllers.js';
import { Model } from './model.js';

export type FieldKind = 'TextInput' | 'TextArea' | 'Search';

function refusedByType(type: unknown): RegExp | undefined {
  if (type === InputType.Number || type === InputType.NUMBER_PASSWORD) return /\D/g;
  if (type === InputType.NUMBER_DECIMAL) return /[^\d.]|(?<=\..*)\./g;
  if (type === InputType.PhoneNumber) return /[^\d +\-*#()]/g;
  return type === InputType.Email ? /[^\w.!#$%&'*+\-/=?^`{|}~@]|(?<=@.*)@/g : undefined;
}

export abstract class TextFieldModel extends Model implements TextTarget {
  #text = '';
  /** The last text that onChange knows of. */
  #announced = '';
  #filter: RegExp | undefined;

  constructor(readonly kind: FieldKind) {
    super();
  }

  abstract selection(): Required<TextRange>;
  abstract select(start: number, end: number, focus: boolean): void;
  abstract stopEditing(): void;
  abstract measure(): ReturnType<TextTarget['measure']>;
  protected abstract draw(): void;

  text(): string {
    return this.#text;
  }

  edit(typed: string): void {
    const content = this.#allowed(typed);
    const oldContent = this.#text;
    if (content !== oldContent && this.emit('onWillChange', { content, options: { oldContent } }) !== false) {
      this.#text = content;
      this.writeOption(this.#textOption(), content);
    }
    this.draw();
    this.#announce();
  }

  /** The Enter key. Says whether editing should end. */
  submit(): boolean {
    let ends = true;
    const event = { text: this.#text, keepEditableState: () => void (ends = false) };
    this.emit('onSubmit', this.kind === 'Search' ? this.#text : (this.get('enterKeyType') ?? EnterKeyType.Done), event);
    return ends;
  }

  protected override accept(name: string): void {
    if (name === ARGUMENTS) {
      this.obey(this.option('controller'));
      const text = this.option(this.#textOption());
      if (text !== undefined) this.#text = String(text);
    } else if (name === 'inputFilter') {
      const pattern = this.get<string>(name);
      try {
        this.#filter = pattern ? new RegExp(pattern, 'g') : undefined;
      } catch {
        this.#filter = undefined;
        warn(badInputFilter, pattern);
      }
    }
  }

  protected override update(): void {
    this.#text = this.#cut(this.#text);
    if (!this.ready) this.#announced = this.#text;
    this.draw();
    this.#announce();
  }

  #textOption(): string {
    return this.kind === 'Search' ? 'value' : 'text';
  }

  #announce(): void {
    const oldContent = this.#announced;
    this.#announced = this.#text;
    if (oldContent !== this.#text) this.emit('onChange', this.#text, { offset: -1, value: '' }, { oldContent });
  }

  #allowed(typed: string): string {
    if (!this.#filter) {
      const refused = refusedByType(this.get('type'));
      return this.#cut(refused ? typed.replace(refused, '') : typed);
    }
    const refused = typed.replace(this.#filter, '');
    if (refused) this.scope.call(this.given('inputFilter', 1), [refused]);
    return this.#cut(typed.match(this.#filter)?.join('') ?? '');
  }

  #cut(text: string): string {
    const most = this.get<number>('maxLength') ?? -1;
    return most >= 0 && text.length > most ? text.slice(0, most).replace(/[\ud800-\udbff]$/, '') : text;
  }
}
