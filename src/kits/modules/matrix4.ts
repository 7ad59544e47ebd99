import { partial, partialClass } from '../missing.js';

type Options = Readonly<Record<string, number | undefined>>;

const IDENTITY: readonly number[] = [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1];
const translation = (x: number, y: number, z = 0): number[] => [...IDENTITY.slice(0, 12), x, y, z, 1];

function multiply(left: readonly number[], right: readonly number[]): number[] {
  return IDENTITY.map((_, index) => {
    const row = index % 4;
    return [0, 1, 2, 3].reduce((sum, step) => sum + left[step * 4 + row] * right[index - row + step], 0);
  });
}

/** Gauss-Jordan elimination; undefined for a singular matrix. */
function inverse(matrix: readonly number[]): number[] | undefined {
  let rows = [0, 4, 8, 12].map((start) => [...matrix.slice(start, start + 4), ...IDENTITY.slice(start, start + 4)]);
  for (let column = 0; column < 4; column++) {
    const [best, ...others] = rows.slice(column).sort((a, b) => Math.abs(b[column]) - Math.abs(a[column]));
    if (best[column] === 0) return undefined;
    const pivot = best.map((value) => value / best[column]);
    const reduced = (row: number[]): number[] => row.map((value, index) => value - row[column] * pivot[index]);
    rows = [...rows.slice(0, column).map(reduced), pivot, ...others.map(reduced)];
  }
  return rows.flatMap((row) => row.slice(4));
}

/** Each step changes the matrix and applies after those before it. */
class Matrix4Transit {
  /** Column by column, as CSS's `matrix3d` takes them. Translations are in px. */
  constructor(public matrix4x4: readonly number[] = IDENTITY) {}

  copy(): Matrix4Transit {
    return new Matrix4Transit(this.matrix4x4);
  }

  invert(): this {
    this.matrix4x4 = inverse(this.matrix4x4) ?? IDENTITY;
    return this;
  }

  combine(other: Matrix4Transit): this {
    return this.#then(other.matrix4x4);
  }

  translate({ x = 0, y = 0, z = 0 }: Options): this {
    return this.#then(translation(x, y, z));
  }

  scale({ x = 1, y = 1, z = 1, centerX, centerY }: Options): this {
    return this.#then([x, 0, 0, 0, 0, y, 0, 0, 0, 0, z, 0, 0, 0, 0, 1], centerX, centerY);
  }

  skew(x: number, y: number): this {
    return this.#then([1, y, 0, 0, x, ...IDENTITY.slice(5)]);
  }

  rotate({ x = 0, y = 0, z = 0, angle = 0, centerX, centerY }: Options): this {
    const length = Math.hypot(x, y, z);
    if (length === 0) return this;
    const axis = [x / length, y / length, z / length];
    const [sine, cosine] = [Math.sin((angle * Math.PI) / 180), Math.cos((angle * Math.PI) / 180)];
    const cross = [0, axis[2], -axis[1], -axis[2], 0, axis[0], axis[1], -axis[0], 0];
    const rotation = IDENTITY.map((identity, index) => {
      const [column, row] = [index >> 2, index % 4];
      return row === 3 || column === 3
        ? identity
        : identity * cosine + cross[column * 3 + row] * sine + axis[row] * axis[column] * (1 - cosine);
    });
    return this.#then(rotation, centerX, centerY);
  }

  transformPoint([x, y]: readonly [number, number]): [number, number] {
    const moved = multiply(this.matrix4x4, translation(x, y));
    return [moved[12] / moved[15], moved[13] / moved[15]];
  }

  #then(step: readonly number[], centerX = 0, centerY = 0): this {
    const centred = multiply(translation(centerX, centerY), multiply(step, translation(-centerX, -centerY)));
    this.matrix4x4 = multiply(centred, this.matrix4x4);
    return this;
  }
}
partialClass('Matrix4Transit', Matrix4Transit);

export default partial('@ohos.matrix4', {
  identity: (): Matrix4Transit => new Matrix4Transit(),
  init: (values: readonly number[]): Matrix4Transit =>
    new Matrix4Transit(values?.length === 16 ? [...values] : IDENTITY),
  translate: (options: Options): Matrix4Transit => new Matrix4Transit().translate(options),
  scale: (options: Options): Matrix4Transit => new Matrix4Transit().scale(options),
  rotate: (options: Options): Matrix4Transit => new Matrix4Transit().rotate(options),
});
