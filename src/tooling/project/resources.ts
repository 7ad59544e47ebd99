import { realpathSync } from 'node:fs';
import { basename, join, parse, relative } from 'node:path';
import { resourceOutsideProject } from '../../../catalogue/messages/project.js';
import type { Diagnostic } from '../../../transforms/diagnostics.js';
import type { ResourceTable, ResourceValue } from '../../state/resources.js';
import { diagnosticAt } from '../diagnostic-error.js';
import { filesBelow, isInside, namesIn, withSlashes } from './files.js';
import { asList, asObject, asText, readObject } from './json.js';

export interface ResourceOptions {
  readonly root: string;
  /** Older apps keep pictures among their code, and show them by path. */
  readonly codeFolders: readonly string[];
  readonly urlOf: (file: string) => string;
  readonly warnings: Diagnostic[];
}

const NOT_QUALIFIERS = ['rawfile', 'resfile'];
const PICTURE = /\.(png|jpe?g|gif|svg|webp|bmp)$/i;
const LITTER = /^(\.DS_Store|\._.*|Thumbs\.db|\.gitkeep)$/;

/**
 * Merges `resources` folders, of which the first wins. The app looks names up in the table and never builds a path
 * from one, so it reaches only the files that are listed here.
 */
export function readResources(folders: readonly string[], options: ResourceOptions): ResourceTable {
  const { urlOf } = options;
  const values = new Map<string, Map<string, ResourceValue>>();
  const rawfiles = new Map<string, string>();
  const define = (qualifier: string, key: string, value: ResourceValue): void =>
    void values.set(qualifier, (values.get(qualifier) ?? new Map()).set(key, value));

  for (const folder of folders.toReversed()) {
    const filesIn = (...parts: string[]): string[] => confinedFiles(join(folder, ...parts), folder, options);
    for (const file of filesIn('rawfile')) rawfiles.set(withSlashes(relative(join(folder, 'rawfile'), file)), file);
    for (const qualifier of namesIn(folder).filter((name) => !NOT_QUALIFIERS.includes(name))) {
      for (const file of filesIn(qualifier, 'element').filter((name) => name.endsWith('.json'))) {
        for (const [key, value] of elementsIn(file)) define(qualifier, key, value);
      }
      for (const file of filesIn(qualifier, 'media')) define(qualifier, `media.${parse(file).name}`, urlOf(file));
    }
  }
  for (const folder of options.codeFolders.toReversed()) {
    for (const file of confinedFiles(folder, folder, options, PICTURE)) {
      define('base', `media./${withSlashes(relative(folder, file))}`, urlOf(file));
    }
  }
  return {
    values: Object.fromEntries([...values].map(([qualifier, found]) => [qualifier, Object.fromEntries(found)])),
    rawfiles: Object.fromEntries([...rawfiles].map(([path, file]) => [path, urlOf(file)])),
  };
}

/** The files below a folder that really lie in the project, or in `home`: a local package may be outside the root. */
function confinedFiles(folder: string, home: string, { root, warnings }: ResourceOptions, wanted = /./): string[] {
  const staysInside = (path: string): boolean => {
    const real = realpathSync(path);
    if (isInside(root, real) || isInside(home, real)) return true;
    const isKnown = warnings.some((warning) => warning.fileName === path);
    if (!isKnown) warnings.push(diagnosticAt(path, resourceOutsideProject, [real]));
    return false;
  };
  return filesBelow(folder, staysInside).filter(
    (file) => wanted.test(file) && !LITTER.test(basename(file)) && staysInside(file),
  );
}

function elementsIn(file: string): [string, ResourceValue][] {
  return Object.entries(readObject(file)).flatMap(([type, entries]) =>
    asList(entries).flatMap((entry): [string, ResourceValue][] => {
      const { name, value } = asObject(entry);
      return asText(name) && value != null ? [[`${type}.${name}`, valueOf(type, value)]] : [];
    }),
  );
}

function valueOf(type: string, value: unknown): ResourceValue {
  if (!Array.isArray(value)) return value as ResourceValue;
  if (type !== 'plural' && type !== 'pattern') return value.map((item) => asObject(item).value ?? item);
  return Object.fromEntries(value.map(asObject).map((item) => [item.quantity ?? item.name, item.value]));
}
