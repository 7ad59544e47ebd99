import { erase, load, save, savedKeys, type StorageProblem } from '../../state/storage/store.js';
import { sandboxFolders } from '../context.js';
import { BusinessError } from '../errors.js';

/**
 * The app's sandbox. A path is only a key of the store, so none leads to a real file.
 * A file's value is its bytes, and a folder's is null.
 */

const AREA = 'files';

const FAILURES = {
  notFound: [13900002, 'No such file or directory'],
  io: [13900005, 'I/O error'],
  badDescriptor: [13900008, 'Bad file descriptor'],
  exists: [13900015, 'File exists'],
  notFolder: [13900018, 'Not a directory'],
  isFolder: [13900019, 'Is a directory'],
  noSpace: [13900025, 'No space left on device'],
} as const;

export function fileError(kind: keyof typeof FAILURES, detail: unknown): BusinessError {
  return new BusinessError(FAILURES[kind][0], `${FAILURES[kind][1]}: ${detail}`);
}

function check(problem: StorageProblem | undefined): void {
  if (problem) throw fileError(problem.reason === 'quota' ? 'noSpace' : 'io', problem.message);
}

export function normalised(path: string): string {
  const parts: string[] = [];
  const plain = String(path).replace(/^file:\/\/[^/]*(.*)/s, (_, encoded: string) =>
    encoded.replace(/(%[\da-f]{2})+/gi, decodeURIComponent),
  );
  for (const part of plain.split('/')) {
    if (part === '..') parts.pop();
    else if (part !== '' && part !== '.') parts.push(part);
  }
  return `/${parts.join('/')}`;
}

export const parentOf = (path: string): string => normalised(`${path}/..`);

/** Bytes, null for a folder, or undefined. */
export function entryAt(path: string): Uint8Array | null | undefined {
  const builtIn = [sandboxFolders('application'), sandboxFolders('module')].flatMap(Object.values) as string[];
  if (path === '/' || builtIn.some((folder) => `${folder}/`.startsWith(`${path}/`))) return null;
  const { value, problem } = load(AREA, path);
  check(problem);
  return value as Uint8Array | null | undefined;
}

export function existing(path: string): Uint8Array | null {
  const entry = entryAt(path);
  if (entry === undefined) throw fileError('notFound', path);
  return entry;
}

export function bytesAt(path: string): Uint8Array {
  const entry = existing(path);
  if (entry === null) throw fileError('isFolder', path);
  return entry;
}

export function requireFolder(path: string): void {
  if (existing(path) !== null) throw fileError('notFolder', path);
}

export function put(path: string, entry: Uint8Array | null): void {
  requireFolder(parentOf(path));
  if (entryAt(path) === null) throw fileError('isFolder', path);
  check(save(AREA, path, entry));
}

export function remove(path: string): void {
  check(erase(AREA, path));
}

/** Everything below a folder, parents first. */
export function descendants(path: string): string[] {
  requireFolder(path);
  return savedKeys(AREA)
    .filter((key) => key.startsWith(`${path}/`))
    .sort();
}
