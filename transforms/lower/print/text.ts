const CHUNK_LENGTH = 1024;

/** A long string made of many short ones. With `+=` alone, every piece would stay alive until the end. */
export class Text {
  #done = '';
  readonly #codes: number[] = Array(CHUNK_LENGTH).fill(0);
  #length = 0;

  get isEmpty(): boolean {
    return this.#length === 0 && this.#done === '';
  }

  add(piece: string): void {
    const { length } = piece;
    for (let index = 0; index < length; index++) this.addCode(piece.charCodeAt(index));
  }

  addCode(code: number): void {
    this.#codes[this.#length++] = code;
    if (this.#length < CHUNK_LENGTH) return;
    this.#done += String.fromCharCode(...this.#codes);
    this.#length = 0;
  }

  toString(): string {
    return this.#done + String.fromCharCode(...this.#codes.slice(0, this.#length));
  }
}
