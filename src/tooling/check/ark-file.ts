import { analyze } from '../../../transforms/analyze/index.js';
import type { FileModel } from '../../../transforms/analyze/model.js';
import type { Diagnostic } from '../../../transforms/diagnostics.js';
import { EditedText } from '../../../transforms/syntax/edits.js';
import { parse } from '../../../transforms/syntax/parse.js';
import type { TypeScript } from '../../../transforms/typescript.js';
import { checkedText } from './checked-text.js';

export const isEts = (fileName: string): boolean => fileName.endsWith('.ets');

/** A source file, its model, and the text that TypeScript is shown in its place. */
export class ArkFile {
  /** Absent if there are {@link problems}. */
  readonly model: FileModel | undefined;
  /** Why the file cannot be read or parsed. */
  readonly problems: readonly Diagnostic[];
  /** From the source to the bridged text. */
  readonly bridged: EditedText;
  /** From the bridged text to the checked one. */
  readonly checked: EditedText;

  constructor(
    ts: TypeScript,
    readonly fileName: string,
    readonly source: string,
    unreadable?: Diagnostic,
  ) {
    const { bridged, sourceFile, diagnostics } = parse(ts, source, fileName);
    this.problems = unreadable ? [unreadable] : diagnostics;
    this.model = this.problems.length > 0 ? undefined : analyze(ts, sourceFile, bridged);
    this.bridged = bridged;
    if (!this.model) this.checked = new EditedText('export {};');
    else this.checked = isEts(fileName) ? checkedText(this.model) : new EditedText(bridged.text);
  }

  /** The place in the source of a position in the checked text. */
  placeOf(position: number): Pick<Diagnostic, 'fileName' | 'line' | 'column'> {
    return { fileName: this.fileName, ...this.bridged.locateInSource(this.toSource(position)) };
  }

  /** The source position of a position in the checked text. TypeScript sees a .ts file as it is. */
  toSource(position: number): number {
    return isEts(this.fileName) ? this.bridged.toSource(this.checked.toSource(position)) : position;
  }
}
