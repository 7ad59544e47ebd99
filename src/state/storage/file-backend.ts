import { createHash, randomUUID } from 'node:crypto';
import {
  closeSync,
  fsyncSync,
  mkdirSync,
  openSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import type { StorageBackend } from './backend.js';

const LONGEST_SPELLED_KEY = 120;
const ABANDONED_AFTER_MS = 60 * 60 * 1000;

/** One file a key, so that processes which write different keys never meet. Node only. */
export function fileBackend(directory: string): StorageBackend {
  const root = resolve(directory);
  const swept = new Set<string>();
  const pathOf = (area: string, key: string, extension = 'json'): string =>
    join(root, area, `${stemOf(key)}.${extension}`);
  return {
    read: (area, key) => ifPresent(() => readText(pathOf(area, key))),
    write(area, key, text) {
      mkdirSync(join(root, area), { recursive: true });
      if (!swept.has(area)) removeAbandoned(join(root, area));
      swept.add(area);
      if (stemOf(key).startsWith('hash-')) replaceFile(pathOf(area, key, 'key'), JSON.stringify(key));
      replaceFile(pathOf(area, key), text);
    },
    remove(area, key) {
      rmSync(pathOf(area, key), { force: true });
      rmSync(pathOf(area, key, 'key'), { force: true });
    },
    keys: (area) =>
      (ifPresent(() => readdirSync(join(root, area))) ?? [])
        .sort()
        .flatMap((name) => keyOf(join(root, area), name) ?? []),
    locate: (area, key) => pathOf(area, key),
  };
}

/** Safe on every file system, those that ignore case or reserve names included. */
function stemOf(key: string): string {
  const spelled = key.replace(/[^a-z0-9_-]/g, (unit) =>
    /[A-Z]/.test(unit) ? `+${unit.toLowerCase()}` : `%${unit.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
  return spelled.length > LONGEST_SPELLED_KEY
    ? `hash-${createHash('sha256').update(spelled).digest('hex')}`
    : `key-${spelled}`;
}

function keyOf(folder: string, fileName: string): string | undefined {
  const [, kind, rest] = /^(key|hash)-([^.]*)\.json$/.exec(fileName) ?? [];
  if (kind === 'hash') return ifPresent(() => JSON.parse(readText(join(folder, `hash-${rest}.key`))) as string);
  return rest?.replace(
    /\+([a-z])|%([0-9a-f]{4})/g,
    (_, letter?: string, code = '') => letter?.toUpperCase() ?? String.fromCharCode(parseInt(code, 16)),
  );
}

function readText(path: string): string {
  return new TextDecoder('utf-8', { fatal: true }).decode(readFileSync(path));
}

function replaceFile(path: string, text: string): void {
  const temporary = join(dirname(path), `writing-${randomUUID()}.tmp`);
  try {
    const descriptor = openSync(temporary, 'wx', 0o600);
    try {
      writeFileSync(descriptor, text);
      fsyncSync(descriptor);
    } finally {
      closeSync(descriptor);
    }
    renameSync(temporary, path);
  } catch (error) {
    rmSync(temporary, { force: true });
    throw error;
  }
}

/** A killed writer leaves its temporary file. A recent one may belong to a process that still runs. */
function removeAbandoned(folder: string): void {
  for (const name of readdirSync(folder)) {
    if (!/^writing-[0-9a-f-]{36}\.tmp$/.test(name)) continue;
    const modified = statSync(join(folder, name), { throwIfNoEntry: false })?.mtimeMs ?? Infinity;
    // Not Date.now(), which a test or the command line may have replaced.
    if (performance.timeOrigin - modified > ABANDONED_AFTER_MS) rmSync(join(folder, name), { force: true });
  }
}

function ifPresent<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return undefined;
    throw error;
  }
}
