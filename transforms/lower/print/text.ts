const PIECES_IN_CHUNK = 2048;

/** A long string made of many short ones. With `+=`, every piece would stay alive until the end. */
export class Text {
  readonly #chunks: string[] = [];
  #pieces: string[] = [];

  get isEmpty(): boolean {
    return this.#chunks.length + this.#pieces.length === 0;
  }

  add(piece: string): void {
    if (this.#pieces.push(piece) < PIECES_IN_CHUNK) return;
    this.#chunks.push(this.#pieces.join(''));
    this.#pieces = [];
  }

  toString(): string {
    return this.#chunks.join('') + this.#pieces.join('');
  }
}
