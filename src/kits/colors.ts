import { resolveResource } from '../state/resources.js';
import { parameterError } from './errors.js';

/** Any ArkUI colour as 0xAARRGGBB. */
export function colorNumber(color: unknown): number {
  const value = resolveResource(color);
  if (typeof value === 'number') return (value >>> 24 ? value : value | 0xff000000) >>> 0;
  const text = String(value).trim();
  const digits = /^#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i.exec(text)?.[1];
  if (digits) return parseInt((digits.length > 4 ? digits : digits.replace(/./g, '$&$&')).padStart(8, 'f'), 16);
  const channels = /^rgba?\((.*)\)$/.exec(text)?.[1].split(',').map(Number);
  if (!channels || channels.length < 3 || channels.some(Number.isNaN))
    throw parameterError(`'${text}' is not a colour.`);
  return packColor(channels[0], channels[1], channels[2], channels[3]);
}

export function packColor(red: number, green: number, blue: number, opacity = 1): number {
  return [opacity * 255, red, green, blue].reduce(
    (packed, channel) => packed * 256 + Math.min(255, Math.max(0, Math.round(channel))),
    0,
  );
}
