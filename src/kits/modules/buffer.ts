import { partial } from '../missing.js';
import { coding, findCoding } from '../text-codings.js';

type Content = string | number | ArrayLike<number>;

const bytesOf = (content: Content, encoding?: string): ArrayLike<number> =>
  typeof content === 'string' ? coding(encoding).toBytes(content) : typeof content === 'number' ? [content] : content;

function compare(first: Uint8Array, second: Uint8Array): number {
  const at = first.findIndex((byte, index) => byte !== second[index]);
  return Math.sign(at < 0 || at >= second.length ? first.length - second.length : first[at] - second[at]);
}

class Buffer extends Uint8Array {
  override toString(encoding?: string, start?: number, end?: number): string {
    return coding(encoding).toText(this.subarray(start, end));
  }

  toJSON(): object {
    return { type: 'Buffer', data: Array.from(this) };
  }

  write(text: string, offset = 0, length = this.length - offset, encoding?: string): number {
    const bytes = coding(encoding)
      .toBytes(text)
      .subarray(0, Math.min(length, this.length - offset));
    this.set(bytes, offset);
    return bytes.length;
  }

  override fill(content: Content, start = 0, end = this.length, encoding?: string): this {
    const pattern = bytesOf(content, encoding);
    for (let index = start; index < end; index++) this[index] = pattern[(index - start) % pattern.length];
    return this;
  }

  copy(target: Uint8Array, targetStart = 0, start = 0, end = this.length): number {
    const bytes = this.subarray(start, Math.min(end, start + target.length - targetStart));
    target.set(bytes, targetStart);
    return bytes.length;
  }

  compare(other: Uint8Array): number {
    return compare(this, other);
  }

  equals(other: Uint8Array): boolean {
    return compare(this, other) === 0;
  }
}

/** The types of `readInt16BE` and its kin: each one's name in a DataView, and its size. */
const NUMBERS = {
  Int8: ['Int8', 1],
  UInt8: ['Uint8', 1],
  Int16: ['Int16', 2],
  UInt16: ['Uint16', 2],
  Int32: ['Int32', 4],
  UInt32: ['Uint32', 4],
  Float: ['Float32', 4],
  Double: ['Float64', 8],
} as const;

const viewOf = ({ buffer, byteOffset, length }: Buffer): DataView => new DataView(buffer, byteOffset, length);

for (const [name, [type, size]] of Object.entries(NUMBERS)) {
  for (const order of size === 1 ? [''] : ['BE', 'LE']) {
    Object.assign(Buffer.prototype, {
      [`read${name}${order}`](this: Buffer, offset = 0): number {
        return viewOf(this)[`get${type}`](offset, order === 'LE');
      },
      [`write${name}${order}`](this: Buffer, value: number, offset = 0): number {
        viewOf(this)[`set${type}`](offset, value, order === 'LE');
        return offset + size;
      },
    });
  }
}

/** An ArrayBuffer is shared, and anything else is copied. */
function from(
  source: ArrayBuffer | Exclude<Content, number>,
  offsetOrEncoding?: number | string,
  length?: number,
): Buffer {
  if (source instanceof ArrayBuffer) return new Buffer(source, offsetOrEncoding as number, length);
  return new Buffer(Uint8Array.from(bytesOf(source, offsetOrEncoding as string)).buffer);
}

function alloc(size: number, content: Content = 0, encoding?: string): Buffer {
  return new Buffer(new ArrayBuffer(size)).fill(content, 0, size, encoding);
}

function concat(parts: readonly Uint8Array[], length = parts.reduce((sum, part) => sum + part.length, 0)): Buffer {
  const whole = alloc(length);
  parts.reduce((offset, part) => offset + from(part).copy(whole, offset), 0);
  return whole;
}

export default partial('@ohos.buffer', {
  Buffer,
  from,
  alloc,
  allocUninitialized: alloc,
  allocUninitializedFromPool: alloc,
  concat,
  compare,
  isBuffer: (value: unknown): boolean => value instanceof Buffer,
  isEncoding: (name: string): boolean => findCoding(name) !== undefined,
  byteLength: (content: string | { byteLength: number }, encoding?: string): number =>
    (typeof content === 'string' ? coding(encoding).toBytes(content) : content).byteLength,
});
