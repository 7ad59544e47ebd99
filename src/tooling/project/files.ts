import { type Stats, readdirSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, sep } from 'node:path';

function statOf(path: string): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

export const isFile = (path: string): boolean => statOf(path)?.isFile() ?? false;

export const isFolder = (path: string): boolean => statOf(path)?.isDirectory() ?? false;

export const namesIn = (folder: string): string[] => (isFolder(folder) ? readdirSync(folder).sort() : []);

export const withSlashes = (path: string): string => path.split(sep).join('/');

export function isInside(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way.split(sep)[0] !== '..' && !isAbsolute(way);
}

/** The folder itself, then each one above it. */
export function* foldersUpFrom(folder: string): Generator<string> {
  for (; folder !== dirname(folder); folder = dirname(folder)) yield folder;
  yield folder;
}

/** Every file below a folder, in name order. Links are followed, but never round a cycle. */
export function filesBelow(
  folder: string,
  enters: (path: string) => boolean = () => true,
  way: string[] = [],
): string[] {
  if (!isFolder(folder)) return [];
  const real = realpathSync(folder);
  if (way.includes(real)) return [];
  return namesIn(folder).flatMap((name) => {
    const path = join(folder, name);
    if (isFile(path)) return [path];
    return isFolder(path) && enters(path) ? filesBelow(path, enters, [...way, real]) : [];
  });
}

const INSTALLED = /^(\..*|node_modules|oh_modules)$/;

/** DevEco writes to `build` and keeps device tests in `src/ohosTest`; neither is part of the app. */
export function holdsSources(folder: string): boolean {
  const name = basename(folder);
  if (INSTALLED.test(name)) return false;
  if (name === 'build' || name === 'hvigor') return !isFile(join(folder, '../build-profile.json5'));
  return basename(dirname(folder)) !== 'src' || !isFolder(join(folder, '../main/ets')) || name === 'main';
}

/** The .ets and .ts files below a folder, without declarations, installed packages and DevEco's own files. */
export function sourcesBelow(folder: string): string[] {
  return filesBelow(folder, holdsSources).filter((file) => /(?<!\.d|[\\/]hvigorfile)\.e?ts$/.test(file));
}

/** The path as the disk spells it, if it exists in any letter case. */
export function spellingOnDisk(path: string, list: (folder: string) => readonly string[]): string | undefined {
  if (path === dirname(path)) return path;
  const folder = spellingOnDisk(dirname(path), list);
  if (folder === undefined) return undefined;
  const names = list(folder);
  const name = basename(path);
  const found = names.includes(name) ? name : names.find((other) => folded(other) === folded(name));
  // A folder that may be entered but not listed, or a Windows short name.
  if (found === undefined) return statOf(join(folder, name)) && join(folder, name);
  return join(folder, found);
}

const folded = (name: string): string => name.normalize().toLowerCase();
