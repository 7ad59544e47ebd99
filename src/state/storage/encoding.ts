/** Values to and from JSON, with a tag for whatever JSON would lose. The format is in docs/storage.md. */

export type Json = null | boolean | number | string | Json[] | { [key: string]: Json };

const tagged = (tag: string, value?: Json): Json => (value === undefined ? { $: tag } : { $: tag, value });

export function encode(value: unknown, ancestors = new Set<object>()): Json {
  switch (typeof value) {
    case 'string':
    case 'boolean':
      return value;
    case 'number':
      if (Object.is(value, -0)) return tagged('number', '-0');
      return Number.isFinite(value) ? value : tagged('number', String(value));
    case 'bigint':
      return tagged('bigint', String(value));
    case 'object': {
      if (value === null) return null;
      if (ancestors.has(value)) throw new TypeError('it contains itself');
      ancestors.add(value);
      const encoded = encodeObject(value, (item) => encode(item, ancestors));
      ancestors.delete(value);
      return encoded;
    }
    default:
      return tagged('undefined');
  }
}

function encodeObject(value: object, inner: (item: unknown) => Json): Json {
  if (Array.isArray(value)) return Array.from(value, inner);
  if (value instanceof Date) return tagged('Date', inner(value.getTime()));
  if (value instanceof Map) return tagged('Map', Array.from(value, inner));
  if (value instanceof Set) return tagged('Set', Array.from(value, inner));
  if (value instanceof Uint8Array) return tagged('bytes', toBase64(value));
  const fields = Object.entries(value).filter(([, field]) => typeof field !== 'function');
  const record = Object.fromEntries(fields.map(([key, field]) => [key, inner(field)]));
  return Object.hasOwn(record, '$') ? tagged('object', record) : record;
}

/** Throws on anything that `encode` does not write. */
export function decode(json: Json): unknown {
  if (typeof json !== 'object' || json === null) return json;
  if (Array.isArray(json)) return json.map(decode);
  if (!Object.hasOwn(json, '$')) return decodeFields(json);
  const { $: tag, value } = json;
  if (tag === 'undefined') return undefined;
  if (typeof value === 'string') {
    if (tag === 'number') return Number(value);
    if (tag === 'bigint') return BigInt(value);
    if (tag === 'bytes') return fromBase64(value);
  } else if (Array.isArray(value)) {
    if (tag === 'Map') return new Map(value.map(decode) as [unknown, unknown][]);
    if (tag === 'Set') return new Set(value.map(decode));
  } else if (value !== undefined && value !== null) {
    if (tag === 'Date') return new Date(decode(value) as number);
    if (tag === 'object' && typeof value === 'object') return decodeFields(value);
  }
  throw new TypeError(`a malformed ${JSON.stringify(tag)}`);
}

// fromEntries defines its keys, so `__proto__` stays data.
function decodeFields(record: { [key: string]: Json }): object {
  return Object.fromEntries(Object.entries(record).map(([key, field]) => [key, decode(field)]));
}

export function toBase64(bytes: Uint8Array): string {
  const chunk = 0x2000;
  let binary = '';
  for (let start = 0; start < bytes.length; start += chunk)
    binary += String.fromCharCode(...bytes.subarray(start, start + chunk));
  return btoa(binary);
}

export function fromBase64(text: string): Uint8Array {
  const binary = atob(text);
  const bytes = new Uint8Array(binary.length);
  for (let index = 0; index < bytes.length; index++) bytes[index] = binary.charCodeAt(index);
  return bytes;
}
