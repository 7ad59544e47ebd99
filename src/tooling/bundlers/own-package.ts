import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { foldersUpFrom, isFolder, withSlashes } from '../project/files.js';

/** The file behind one of this copy's entries, such as `arkgrain/internal`, or in one of its dependencies. */
export function ownEntry(specifier: string): string {
  return withSlashes(createRequire(import.meta.url).resolve(specifier));
}

/** A built file of this copy by its path below `src`, whether or not the package exports it. */
export function ownFile(path: string): string {
  return withSlashes(join(dirname(ownEntry('arkgrain/internal')), path));
}

/** False for a project without node_modules, which has to borrow this copy. */
export function findsArkgrain(from: string): boolean {
  return [...foldersUpFrom(from)].some((folder) => isFolder(join(folder, 'node_modules/arkgrain')));
}
