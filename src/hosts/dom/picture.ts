import { findValue, rawfileUrl } from '../../state/resources/lookup.js';
import { text } from './values.js';

/** The URL of a picture. Besides resources and URLs, apps give paths into their own `resources` or `ets` folder. */
export function pictureUrl(source: unknown): string {
  if (typeof source !== 'string') return text(source);
  const rawfile = /^resource:\/\/rawfile\/(.*)/i.exec(source)?.[1];
  if (rawfile) return rawfileUrl(rawfile) ?? '';
  if (/^([a-z]+:|\/\/)/i.test(source)) return source;
  const name = /\bresources\/[^/]+\/media\/([^/]+)\.\w+$/.exec(source)?.[1] ?? source.replace(/^[./]*/, '/');
  return text(findValue(`app.media.${name}`, []) ?? source);
}
