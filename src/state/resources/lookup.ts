import { glyphUrl, hasGlyph } from '../../../catalogue/glyphs.js';
import { MISSING_RESOURCE } from '../../../catalogue/messages/kits.js';
import { unsupported, warn } from '../../reactive/index.js';
import { setting } from '../system.js';
import { systemValue } from './system-values.js';
import { RESOURCE_TYPES, resourceTable, type Resource, type ResourceValue } from './table.js';

export const nameById = /* @__PURE__ */ new Map<number, string>();

const MAX_REFERENCE_DEPTH = 20;
const reported = /* @__PURE__ */ new Set<string>();

export function lookUp(resource: Resource, dark?: boolean): unknown {
  const [written, ...formatArguments] = resource.params;
  const name = String(written);
  const value = resource.type === RESOURCE_TYPES.rawfile ? rawfileUrl(name) : findValue(name, formatArguments, dark);
  if (value !== undefined) return value;
  if (hasGlyph(name)) return glyphUrl(name);
  if (name.startsWith('sys.')) unsupported(name);
  else if (resourceTable() && !reported.has(name)) {
    reported.add(name);
    warn(MISSING_RESOURCE, name);
  }
  return resource.type === RESOURCE_TYPES.string || resource.type === RESOURCE_TYPES.plural ? name : undefined;
}

export function rawfileUrl(path: string): string | undefined {
  return own(resourceTable()?.rawfiles, path.replace(/^\[[^\]]*\]\.|^\.?\//, ''));
}

/** The value of `app.string.title`, formatted; undefined if there is none. */
export function findValue(name: string, formatArguments: readonly unknown[], dark?: boolean): unknown {
  const value = follow(stored(name, dark), dark);
  if (Array.isArray(value)) return value.map((item: ResourceValue) => follow(item, dark));
  if (typeof value === 'object') {
    const forms = value as Readonly<Record<string, string>>;
    const [count, ...rest] = formatArguments;
    const form = forms[new Intl.PluralRules(setting('locale')).select(Number(count))] ?? forms.other;
    return format(String(follow(form, dark)), rest.length > 0 ? rest : [count]);
  }
  return typeof value === 'string' && formatArguments.length > 0 ? format(value, formatArguments) : value;
}

function follow(start: ResourceValue | undefined, dark?: boolean): ResourceValue | undefined {
  let value = start;
  for (let depth = 0; depth < MAX_REFERENCE_DEPTH; depth++) {
    const reference = typeof value === 'string' && /^\$(ohos:)?([a-z]+):(\w+)$/.exec(value);
    if (!reference) return value;
    value = stored(`${reference[1] ? 'sys' : 'app'}.${reference[2]}.${reference[3]}`, dark);
  }
  return undefined;
}

function stored(name: string, dark?: boolean): ResourceValue | undefined {
  const key = name.slice(name.indexOf('.') + 1);
  if (name.startsWith('sys.')) return systemValue(key, () => dark ?? setting('dark'));
  let best: ResourceValue | undefined;
  let bestScore = -1;
  for (const [folder, values] of Object.entries(resourceTable()?.values ?? {})) {
    const value = own(values, key);
    const score = value === undefined ? -1 : fit(folder, dark);
    if (score > bestScore) [best, bestScore] = [value, score];
  }
  return best;
}

/** How well a folder's qualifiers suit the system: 0 if one does not, so that it serves only as a last resort. */
function fit(folder: string, dark?: boolean): number {
  const scores = folder === 'base' ? [] : folder.split('-').map((qualifier) => qualifierFit(qualifier, dark));
  return scores.includes(0) ? 0 : scores.reduce((sum, score) => sum + score, 1);
}

// The weights keep the device's priority: locale, orientation, device type, colour mode, density.
function qualifierFit(qualifier: string, dark?: boolean): number {
  if (qualifier === 'dark' || qualifier === 'light')
    return (dark ?? setting('dark')) === (qualifier === 'dark') ? 8 : 0;
  if (qualifier === 'phone') return 16;
  if (qualifier === 'vertical' || qualifier === 'horizontal') {
    return setting('width') > setting('height') === (qualifier === 'horizontal') ? 32 : 0;
  }
  if (qualifier.endsWith('dpi')) return qualifier === 'xxldpi' ? 2 : 1;
  const [language, ...details] = qualifier.split('_');
  const [ownLanguage, ...ownDetails] = setting('locale').split('-');
  if (language !== ownLanguage) return 0;
  const matches = details.filter((detail) => ownDetails.includes(detail)).length;
  return 64 * (3 + 2 * matches - details.length);
}

function format(text: string, values: readonly unknown[]): string {
  let next = 0;
  return text.replace(
    /%%|%(?:(\d+)\$)?(?:\.(\d{1,2}))?([sdf])/g,
    (whole, position?: string, digits?: string, kind?: string) => {
      if (!kind) return '%';
      const index = position ? Number(position) - 1 : next++;
      if (index >= values.length) return whole;
      const given = values[index];
      const value = typeof given === 'object' && given && 'params' in given ? lookUp(given as Resource) : given;
      if (typeof value !== 'number' || kind === 's') return String(value);
      return kind === 'd' ? String(Math.trunc(value)) : digits ? value.toFixed(Number(digits)) : String(value);
    },
  );
}

function own<Value>(record: Readonly<Record<string, Value>> | undefined, key: string): Value | undefined {
  return record && Object.hasOwn(record, key) ? record[key] : undefined;
}
