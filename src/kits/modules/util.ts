import { words } from '../../../catalogue/words.js';
import { asynchronous } from '../async.js';
import { enumeration } from '../enumeration.js';
import { parameterError } from '../errors.js';
import { LRUCache } from '../collections/lru-cache.js';
import { partial, partialClass } from '../missing.js';
import { coding } from '../text-codings.js';

const Type = enumeration('BASIC MIME BASIC_URL_SAFE MIME_URL_SAFE');
const utf8 = new TextEncoder();

class Encoder {
  readonly encoding = 'utf-8';

  constructor(encoding = 'utf-8') {
    if (!/^utf-?8$/i.test(encoding)) throw parameterError(`Only utf-8 can be encoded here, not ${encoding}.`);
  }

  static create(encoding?: string): Encoder {
    return new Encoder(encoding);
  }

  encode(text = ''): Uint8Array {
    return utf8.encode(text);
  }

  encodeInto(text = '', target?: Uint8Array): Uint8Array | TextEncoderEncodeIntoResult {
    return target ? utf8.encodeInto(text, target) : utf8.encode(text);
  }

  encodeIntoUint8Array(text: string, target: Uint8Array): TextEncoderEncodeIntoResult {
    return utf8.encodeInto(text, target);
  }
}

class Decoder extends TextDecoder {
  // The device's `ignoreBOM` drops the mark, where the web's keeps it. Dropping it suits both of its values.
  constructor(encoding?: string, options?: TextDecoderOptions) {
    super(encoding, { fatal: options?.fatal });
  }

  static create(encoding?: string, options?: TextDecoderOptions): Decoder {
    return new Decoder(encoding, options);
  }

  decodeToString(bytes: Uint8Array, options?: TextDecodeOptions): string {
    return this.decode(bytes, options);
  }

  decodeWithStream(bytes: Uint8Array, options?: TextDecodeOptions): string {
    return this.decode(bytes, options);
  }
}

class Base64Helper {
  encodeToStringSync(bytes: Uint8Array, type = Type.BASIC): string {
    const text = coding(type >= Type.BASIC_URL_SAFE ? 'base64url' : 'base64').toText(bytes);
    return type === Type.MIME || type === Type.MIME_URL_SAFE ? text.replace(/.{1,76}/g, '$&\r\n') : text;
  }

  encodeSync(bytes: Uint8Array, type?: number): Uint8Array {
    return utf8.encode(this.encodeToStringSync(bytes, type));
  }

  decodeSync(source: Uint8Array | string): Uint8Array {
    const text = typeof source === 'string' ? source : new TextDecoder().decode(source);
    try {
      return coding('base64').toBytes(text);
    } catch {
      throw parameterError('The text is not Base64.');
    }
  }

  readonly encodeToString = asynchronous(this.encodeToStringSync);
  readonly encode = asynchronous(this.encodeSync);
  readonly decode = asynchronous(this.decodeSync);
}

function generateRandomBinaryUUID(): Uint8Array {
  const bytes = crypto.getRandomValues(new Uint8Array(16));
  bytes[6] = (bytes[6] & 0x0f) | 0x40;
  bytes[8] = (bytes[8] & 0x3f) | 0x80;
  return bytes;
}

function generateRandomUUID(): string {
  const digits = coding('hex').toText(generateRandomBinaryUUID());
  return digits.replace(/^(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-');
}

function format(text: string, ...args: unknown[]): string {
  const filled = String(text).replace(/%([sdifjoOc%])/g, (whole, kind: string) => {
    if (kind === '%') return '%';
    if (args.length === 0) return whole;
    const value = args.shift();
    if (kind === 'c') return '';
    if ('joO'.includes(kind)) return JSON.stringify(value);
    return String(kind === 's' ? value : kind === 'i' ? parseInt(String(value)) : Number(value));
  });
  return [filled, ...args].join(' ');
}

const TAGS = `ArrayBuffer AsyncFunction DataView Date GeneratorFunction Map Promise RegExp Set WeakMap WeakSet Int8Array
  Int16Array Int32Array Uint8Array Uint8ClampedArray Uint16Array Uint32Array Float32Array Float64Array`;

class Types {
  isArrayBufferView = ArrayBuffer.isView;
  isTypedArray = (value: unknown): boolean => ArrayBuffer.isView(value) && !(value instanceof DataView);
  isNativeError = (value: unknown): boolean => value instanceof Error;

  constructor() {
    const tests = words(TAGS).map((tag) => [
      `is${tag}`,
      (value: unknown) => Object.prototype.toString.call(value) === `[object ${tag}]`,
    ]);
    Object.assign(this, Object.fromEntries(tests));
  }
}

const hashes = new WeakMap<object, number>();
let lastHash = 0;

export default partial('@ohos.util', {
  Type,
  TextEncoder: partialClass('@ohos.util.TextEncoder', Encoder),
  TextDecoder: Decoder,
  Base64Helper,
  Base64: Base64Helper,
  LRUCache,
  LruBuffer: LRUCache,
  types: partialClass('@ohos.util.types', Types),
  format,
  printf: format,
  generateRandomUUID,
  generateRandomBinaryUUID,
  getHash: (object: object): number => hashes.get(object) ?? hashes.set(object, ++lastHash).get(object)!,
  promisify:
    (work: (...args: unknown[]) => void) =>
    (...args: unknown[]): Promise<unknown> =>
      new Promise((resolve, reject) =>
        work(...args, (error: unknown, value: unknown) => (error ? reject(error) : resolve(value))),
      ),
});
