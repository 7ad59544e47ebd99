import { createHash } from 'node:crypto';
import { lstatSync, mkdirSync, mkdtempSync, readFileSync, renameSync, rmSync, rmdirSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { outputFailed, outputOverwrites } from '../../catalogue/messages/project.js';
import { DiagnosticError, diagnosticAt, reasonOf } from './diagnostic-error.js';
import { isFile, isInside } from './project/files.js';
import { asObject } from './project/json.js';

type Content = string | Uint8Array;

/** Lists what the last run wrote, with hashes: only those files, unedited, may be replaced or removed. */
const MANIFEST = '.arkgrain-output.json';

const hashOf = (content: Content): string => createHash('sha256').update(content).digest('hex');

/**
 * Replaces the last output in a folder with `files`, keyed by relative path, or throws a DiagnosticError and changes
 * nothing. With `keepOthers`, files of the last output that are not among them stay.
 */
export function writeOutput(outDir: string, files: ReadonlyMap<string, Content>, { keepOthers = false } = {}): void {
  const folder = resolve(outDir);
  try {
    const last = lastOutputIn(folder);
    const hashes = new Map([...files].map(([name, content]) => [name, hashOf(content)]));
    for (const [name, hash] of hashes) {
      const path = join(folder, name);
      if (!isInside(folder, path)) throw new Error(`${name} lies outside the folder`);
      if (lstatSync(path, { throwIfNoEntry: false }) && !last.has(name) && !holds(path, hash)) {
        throw new DiagnosticError(diagnosticAt(path, outputOverwrites, []));
      }
    }
    const others = [...last].filter(([name]) => !files.has(name));
    const listed = Object.fromEntries([...(keepOthers ? others : []), ...hashes]);
    replaceAll(folder, new Map([...files, [MANIFEST, `${JSON.stringify({ version: 1, files: listed }, null, 2)}\n`]]));
    if (!keepOthers) for (const [name] of others) removeWithEmptyFolders(folder, name);
  } catch (error) {
    throw error instanceof DiagnosticError
      ? error
      : new DiagnosticError(diagnosticAt(folder, outputFailed, [reasonOf(error)]));
  }
}

const holds = (path: string, hash: unknown): boolean => isFile(path) && hashOf(readFileSync(path)) === hash;

function lastOutputIn(folder: string): Map<string, unknown> {
  let listed: unknown;
  try {
    listed = JSON.parse(readFileSync(join(folder, MANIFEST), 'utf8')).files;
  } catch {
    // Without a readable list, nothing in the folder counts as ours.
  }
  const isOurs = ([name, hash]: [string, unknown]): boolean =>
    isInside(folder, join(folder, name)) && holds(join(folder, name), hash);
  return new Map(Object.entries(asObject(listed)).filter(isOurs));
}

/** Writes everything aside first, where a full disk does no harm, then renames it into place. */
function replaceAll(folder: string, files: ReadonlyMap<string, Content>): void {
  mkdirSync(folder, { recursive: true });
  const staging = mkdtempSync(join(folder, '.arkgrain-'));
  const undo: (() => void)[] = [];
  const move = (from: string, to: string): void => {
    renameSync(from, to);
    undo.unshift(() => renameSync(to, from));
  };
  try {
    [...files.values()].forEach((content, index) => writeFileSync(join(staging, `new-${index}`), content));
    [...files.keys()].forEach((name, index) => {
      const path = join(folder, name);
      mkdirSync(dirname(path), { recursive: true });
      if (isFile(path)) move(path, join(staging, `old-${index}`));
      move(join(staging, `new-${index}`), path);
    });
  } catch (error) {
    for (const step of undo) step();
    throw error;
  } finally {
    rmSync(staging, { recursive: true, force: true });
  }
}

function removeWithEmptyFolders(folder: string, name: string): void {
  rmSync(join(folder, name));
  try {
    for (let parent = dirname(name); parent !== '.'; parent = dirname(parent)) rmdirSync(join(folder, parent));
  } catch {
    // The first folder that still holds something ends the climb.
  }
}
