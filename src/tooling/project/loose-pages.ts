import { readFileSync } from 'node:fs';
import { basename, dirname, join, relative } from 'node:path';
import type { Page } from './app-module.js';
import { isFile, namesIn, sourcesBelow, withSlashes } from './files.js';

/**
 * The pages of a folder that is no DevEco project: its files with `@Entry`, `Index` first. Beside a lone file, which
 * may lie in a home folder, only its own folder and `pages` are searched.
 */
export function loosePages(root: string, file: string | undefined): Page[] {
  const near = (folder: string): string[] => namesIn(folder).map((name) => join(folder, name));
  const files = file ? [...near(root), ...near(join(root, 'pages'))] : sourcesBelow(root);
  // A page in `pages` is routed to as `pages/Name`.
  const base = basename(root) === 'pages' ? dirname(root) : root;
  const isIndex = (page: Page): number => Number(/(^|\/)index$/i.test(page.name));
  return files
    .filter((path) => path === file || (path.endsWith('.ets') && isFile(path) && hasEntry(path)))
    .map((path) => ({ name: withSlashes(relative(base, path)).replace(/\.e?ts$/, ''), file: path }))
    .sort((a, b) => isIndex(b) - isIndex(a));
}

/** Reads bytes, so that a neighbour in any encoding is found now and refused only if it is opened. */
function hasEntry(path: string): boolean {
  try {
    return /^[^\w/*]*@Entry\b|@Component\w*\s+@Entry\b/m.test(readFileSync(path, 'latin1').replaceAll('\0', ''));
  } catch {
    return false;
  }
}
