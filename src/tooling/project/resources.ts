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
  readonly urlOf: (file: string) => string;
  readonly warnings: Diagnostic[];
}

const NOT_QUALIFIERS = ['rawfile', 'resfile'];

/**
 * Merges `resources` folders, of which the first wins. The app looks names up in the table and never builds a path
 * from one, so it reaches only the files that are listed here.
 */
export function readResources(folders: readonly string[], { root, urlOf, warnings }: ResourceOptions): ResourceTable {
  const values = new Map<string, Map<string, ResourceValue>>();
  const rawfiles = new Map<string, string>();

  for (const folder of folders.toReversed()) {
    const staysInside = (path: string): boolean => {
      const real = realpathSync(path);
      if (isInside(root, real) || isInside(folder, real)) return true;
      const isKnown = warnings.some((warning) => warning.fileName === path);
      if (!isKnown) warnings.push(diagnosticAt(path, resourceOutsideProject, [real]));
      return false;
    };
    const filesIn = (...parts: string[]): string[] =>
      filesBelow(join(folder, ...parts), staysInside).filter((file) => !isLitter(file) && staysInside(file));

    for (const file of filesIn('rawfile')) rawfiles.set(withSlashes(relative(join(folder, 'rawfile'), file)), file);
    for (const qualifier of namesIn(folder).filter((name) => !NOT_QUALIFIERS.includes(name))) {
      const found = values.get(qualifier) ?? new Map<string, ResourceValue>();
      for (const file of filesIn(qualifier, 'element').filter((name) => name.endsWith('.json'))) {
        for (const [key, value] of elementsIn(file)) found.set(key, value);
      }
      for (const file of filesIn(qualifier, 'media')) found.set(`media.${parse(file).name}`, urlOf(file));
      if (found.size) values.set(qualifier, found);
    }
  }
  return {
    values: Object.fromEntries([...values].map(([qualifier, found]) => [qualifier, Object.fromEntries(found)])),
    rawfiles: Object.fromEntries([...rawfiles].map(([path, file]) => [path, urlOf(file)])),
  };
}

const isLitter = (file: string): boolean => /^(\.DS_Store|\._.*|Thumbs\.db|\.gitkeep)$/.test(basename(file));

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
