import { isResource, type Resource } from '../state/resources.js';
import { findValue, nameById, rawfileUrl } from '../state/resources/lookup.js';
import { resourceTable } from '../state/resources/table.js';
import { toBase64 } from '../state/storage/encoding.js';
import { DENSITY, setting } from '../state/system.js';
import { asynchronous, bothForms } from './async.js';
import { colorNumber } from './colors.js';
import { BusinessError } from './errors.js';
import { partial } from './missing.js';

type Id = Resource | number;

function byId(id: Id, formatArguments: readonly unknown[] = []): unknown {
  const [name, ...given] = isResource(id) ? id.params : [nameById.get(id)];
  const value =
    name === undefined ? undefined : findValue(String(name), formatArguments.length > 0 ? formatArguments : given);
  if (value === undefined) throw new BusinessError(9001001, `Invalid resource ID: ${name ?? id}.`);
  return value;
}

function byName(type: string, name: string, formatArguments: readonly unknown[] = []): unknown {
  const value = findValue(`app.${type}.${name}`, formatArguments);
  if (value === undefined) throw new BusinessError(9001003, `Invalid resource name: ${name}.`);
  return value;
}

/** A length comes back in px, as on a device. */
function asNumber(value: unknown): number {
  return parseFloat(String(value)) * (/[vf]p$/.test(String(value)) ? DENSITY : 1);
}

function bytesAt(url: unknown): Uint8Array {
  const read = resourceTable()?.read;
  if (read) return new Uint8Array(read(String(url)));
  // The only synchronous way to read a file in a browser; this charset leaves the bytes as they are.
  const request = new XMLHttpRequest();
  request.open('GET', String(url), false);
  request.overrideMimeType('text/plain; charset=x-user-defined');
  request.send();
  if (request.status >= 400) throw new BusinessError(9001002, `${url} could not be read (${request.status}).`);
  return Uint8Array.from(request.responseText, (character) => character.charCodeAt(0));
}

function dataUrl(url: unknown): string {
  if (String(url).startsWith('data:')) return String(url);
  const extension = /\.(\w+)(?:\?.*)?$/.exec(String(url))?.[1] ?? 'png';
  return `data:image/${extension === 'svg' ? 'svg+xml' : extension};base64,${toBase64(bytesAt(url))}`;
}

function getRawFileContent(path: string): Uint8Array {
  const url = rawfileUrl(path);
  if (url === undefined) throw new BusinessError(9001005, `Invalid relative path: ${path}.`);
  return bytesAt(url);
}

function getRawFileList(folder: string): string[] {
  const prefix = folder.replace(/([^/])$/, '$1/');
  const below = Object.keys(resourceTable()?.rawfiles ?? {}).filter((path) => path.startsWith(prefix));
  if (below.length === 0 && folder) throw new BusinessError(9001005, `Invalid relative path: ${folder}.`);
  return [...new Set(below.map((path) => path.slice(prefix.length).split('/')[0]))];
}

const getString = (id: Id, ...formatArguments: unknown[]): string => String(byId(id, formatArguments));
const getPlural = (id: Id, ...countAndArguments: unknown[]): string => String(byId(id, countAndArguments));
const getPluralByName = (name: string, ...countAndArguments: unknown[]): unknown =>
  byName('plural', name, countAndArguments);

export function createResourceManager(): object {
  return partial('ResourceManager', {
    ...bothForms({
      getString,
      getStringByName: (name: string, ...formatArguments: unknown[]) => byName('string', name, formatArguments),
      getStringArrayValue: (id: Id) => byId(id),
      getStringArrayByName: (name: string) => byName('strarray', name),
      getPluralStringValue: getPlural,
      getPluralStringByName: getPluralByName,
      getColor: (id: Id) => colorNumber(byId(id)),
      getColorByName: (name: string) => colorNumber(byName('color', name)),
      getMediaContent: (id: Id) => bytesAt(byId(id)),
      getMediaByName: (name: string) => bytesAt(byName('media', name)),
      getMediaContentBase64: (id: Id) => dataUrl(byId(id)),
      getMediaBase64ByName: (name: string) => dataUrl(byName('media', name)),
      getRawFileContent,
      getRawFileList,
      getConfiguration: () => ({
        locale: setting('locale').replaceAll('-', '_'),
        direction: setting('width') > setting('height') ? 1 : 0,
        colorMode: setting('dark') ? 0 : 1,
        deviceType: 0,
        screenDensity: DENSITY * 160,
      }),
      getDeviceCapability: () => ({ screenDensity: DENSITY * 160, deviceType: 0 }),
    }),
    getStringValue: asynchronous(getString),
    getStringArray: asynchronous((id: Id) => byId(id)),
    getRawFile: asynchronous(getRawFileContent),
    getIntPluralStringValueSync: getPlural,
    getDoublePluralStringValueSync: getPlural,
    getIntPluralStringByNameSync: getPluralByName,
    getDoublePluralStringByNameSync: getPluralByName,
    getNumber: (id: Id): number => asNumber(byId(id)),
    getNumberByName: (name: string): number => asNumber(findValue(`app.integer.${name}`, []) ?? byName('float', name)),
    getBoolean: (id: Id): boolean => String(byId(id)) === 'true',
    getBooleanByName: (name: string): boolean => String(byName('boolean', name)) === 'true',
  });
}
