import type * as TS from 'typescript';
import type { FileModel } from '../../analyze/model.js';
import type { TypeScript } from '../../typescript.js';
import { byKind, type ByKind, type KindTable } from '../nodes.js';
import { Mappings } from './source-map.js';
import { Text } from './text.js';
import { Trivia } from './trivia.js';

export type Printers = KindTable<Printer, void>;

const LINE_BREAK = /\r\n|([\n\u2028\u2029])|\r/;

/** Writes JavaScript and its map. The node factory has already put in every parenthesis that is needed. */
export class Printer {
  readonly ts: TypeScript;
  readonly trivia: Trivia;
  readonly mappings: Mappings;
  readonly code = new Text();
  readonly #printers: ByKind<Printer, void>;
  #column = 0;
  #indent = '';
  /** Where the next token comes from, if anywhere. */
  #origin = -1;
  /** Nested nodes start together, and the comments before them are printed once. */
  #commented = -1;
  #commentedEnd = -1;

  constructor({ ts, bridged }: FileModel, printers: Printers) {
    this.ts = ts;
    this.trivia = new Trivia(ts, bridged.text);
    this.mappings = new Mappings(bridged);
    this.#printers = byKind(ts, printers);
  }

  node(node: TS.Node): void {
    let { pos } = node;
    const isWritten = pos >= 0;
    if (!isWritten) pos = this.ts.getSourceMapRange(node).pos;
    if (pos >= 0) {
      const start = this.trivia.skip(pos);
      if (start - pos >= '/**/'.length && isWritten && pos !== this.#commented) this.#inlineComments(pos, start);
      this.#origin = start;
    }
    const print = this.#printers[node.kind];
    if (print) return print(this, node);
    const token = this.ts.tokenToString(node.kind);
    if (token === undefined) throw new Error(`${this.ts.SyntaxKind[node.kind]} is not JavaScript`);
    this.write(token);
  }

  /** Prints texts and nodes in turn. */
  all(...parts: (string | TS.Node | false | undefined)[]): void {
    for (const part of parts) {
      if (typeof part === 'string') this.write(part);
      else if (part) this.node(part);
    }
  }

  /** Text without a line break. */
  write(text: string): void {
    if (this.#column === 0) {
      this.code.add(this.#indent);
      this.#column = this.#indent.length;
    }
    if (this.#origin >= 0) this.mappings.add(this.#column, this.#origin);
    this.#origin = -1;
    this.code.add(text);
    this.#column += text.length;
  }

  /** A bracket that an engine may name as the place of an error. It ends at `end` in the source. */
  bracket(text: string, end: number): void {
    if (end > 0) this.#origin = end - 1;
    this.write(text);
  }

  /** Text that is copied as it stands, line breaks and all. */
  verbatim(text: string): void {
    if (!LINE_BREAK.test(text)) return this.write(text);
    const parts = text.split(LINE_BREAK);
    this.write(parts[0]);
    for (let index = 1; index < parts.length; index += 2) {
      this.code.add((parts[index] ?? '\n') + parts[index + 1]);
      this.mappings.nextLine();
      this.#column = parts[index + 1].length;
    }
  }

  newLine(): void {
    this.code.add('\n');
    this.#column = 0;
    this.mappings.nextLine();
  }

  indented(print: () => void): void {
    const outer = this.#indent;
    this.#indent += '  ';
    print();
    this.#indent = outer;
  }

  commas(nodes: readonly TS.Node[]): void {
    for (let index = 0; index < nodes.length; index++) {
      if (index > 0) this.write(', ');
      this.node(nodes[index]);
    }
  }

  /** A node that starts a line, with the comments above it and after it. */
  line(node: TS.Node, separator = ''): void {
    const { pos, end } = this.ts.getCommentRange(node);
    if (pos >= 0) this.commentsAbove(pos);
    this.node(node);
    if (separator) this.write(separator);
    // A `case` ends where its last statement does.
    if (pos < 0 || end === this.#commentedEnd) return;
    this.#commentedEnd = end;
    for (const comment of this.trivia.after(end)) this.write(` ${comment}`);
  }

  commentsAbove(pos: number): void {
    this.#commented = pos;
    for (const line of this.trivia.above(pos)) {
      if (line) this.write(line);
      this.newLine();
    }
  }

  /** Bundlers read those such as `@__PURE__`. */
  #inlineComments(pos: number, start: number): void {
    this.#commented = pos;
    for (const comment of this.trivia.before(pos, start)) this.write(`${comment} `);
  }
}
