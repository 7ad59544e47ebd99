import { fromBase64, toBase64 } from '../state/storage/encoding.js';
import { parameterError } from './errors.js';

interface Coding {
  toBytes(text: string): Uint8Array;
  toText(bytes: Uint8Array): string;
}

const codeUnits = (text: string): number[] => Array.from({ length: text.length }, (_, index) => text.charCodeAt(index));
const fromEitherBase64 = (text: string): Uint8Array => fromBase64(text.replaceAll('-', '+').replaceAll('_', '/'));

const CODINGS: Readonly<Record<string, Coding>> = {
  utf8: {
    toBytes: (text) => new TextEncoder().encode(text),
    toText: (bytes) => new TextDecoder('utf-8', { ignoreBOM: true }).decode(bytes),
  },
  utf16le: {
    toBytes: (text) => Uint8Array.from(codeUnits(text).flatMap((unit) => [unit, unit >> 8])),
    toText: (bytes) => new TextDecoder('utf-16le', { ignoreBOM: true }).decode(bytes),
  },
  latin1: {
    toBytes: (text) => Uint8Array.from(codeUnits(text)),
    toText: (bytes) => Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''),
  },
  hex: {
    toBytes: (text) => Uint8Array.from(text.match(/[\da-f]{2}/giy) ?? [], (pair) => parseInt(pair, 16)),
    toText: (bytes) => Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join(''),
  },
  base64: { toBytes: fromEitherBase64, toText: toBase64 },
  base64url: {
    toBytes: fromEitherBase64,
    toText: (bytes) => toBase64(bytes).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', ''),
  },
};

const ALIASES: Readonly<Record<string, string>> = { ascii: 'latin1', binary: 'latin1', ucs2: 'utf16le' };

export function findCoding(name: string): Coding | undefined {
  const key = String(name).toLowerCase().replace('-', '');
  return Object.hasOwn(CODINGS, key) ? CODINGS[key] : CODINGS[ALIASES[key]];
}

/** By its name in `@ohos.buffer`. */
export function coding(name = 'utf8'): Coding {
  const found = findCoding(name);
  if (!found) throw parameterError(`There is no encoding '${name}'.`);
  return found;
}
