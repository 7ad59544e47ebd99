import { partial } from '../missing.js';

/** The language's own array, with three more methods. */
class SendableArray<Item> extends Array<Item> {
  static create<Item>(length: number, value: Item): SendableArray<Item> {
    return new SendableArray<Item>(length).fill(value);
  }

  shrinkTo(length: number): void {
    this.length = Math.min(this.length, length);
  }

  extendTo(length: number, value: Item): void {
    while (this.length < length) this.push(value);
  }
}

// There is one thread, so the language's own collections can be shared as they are.
export default partial('@arkts.collections', {
  Array: SendableArray,
  Map,
  Set,
  ArrayBuffer,
  Int8Array,
  Int16Array,
  Int32Array,
  Uint8Array,
  Uint8ClampedArray,
  Uint16Array,
  Uint32Array,
  Float32Array,
});
