import { bothForms } from '../async.js';
import { close, open, OpenMode, pathOf, read, resized, write, type Range } from '../files/descriptors.js';
import { bytesAt, descendants, entryAt, existing, fileError, parentOf, put, remove } from '../files/sandbox.js';
import { partial } from '../missing.js';

function mkdir(given: string, recursive = false): void {
  const path = pathOf(given);
  if (entryAt(path) !== undefined) throw fileError('exists', path);
  if (recursive && entryAt(parentOf(path)) === undefined) mkdir(parentOf(path), true);
  put(path, null);
}

function copyFile(from: string | number, to: string | number): void {
  put(pathOf(to), bytesAt(pathOf(from)));
}

function moveFile(from: string, to: string): void {
  copyFile(from, to);
  if (pathOf(from) !== pathOf(to)) remove(pathOf(from));
}

function stat(file: string | number): object {
  const entry = existing(pathOf(file));
  return partial('Stat', { size: entry?.length ?? 0, isFile: () => entry !== null, isDirectory: () => entry === null });
}

/** `mode` is one of C's: `r`, `w` or `a`, with or without `+`. */
function createStream(path: string, mode: string): object {
  const { READ_ONLY, WRITE_ONLY, READ_WRITE, CREATE, TRUNC, APPEND } = OpenMode;
  const access = mode.includes('+') ? READ_WRITE : mode[0] === 'r' ? READ_ONLY : WRITE_ONLY;
  const { fd } = open(path, access | (mode[0] === 'w' ? CREATE | TRUNC : mode[0] === 'a' ? CREATE | APPEND : 0));
  return partial(
    'Stream',
    bothForms({
      read: (buffer: ArrayBuffer, range?: Range) => read(fd, buffer, range),
      write: (data: ArrayBuffer | string, range?: Range) => write(fd, data, range),
      flush: () => void pathOf(fd),
      close: () => close(fd),
    }),
  );
}

export default partial('@ohos.file.fs', {
  OpenMode,
  AccessModeType: { EXIST: 0, WRITE: 2, READ: 4, READ_WRITE: 6 },
  ...bothForms({
    open,
    close,
    read,
    write,
    mkdir,
    copyFile,
    moveFile,
    rename: moveFile,
    access: (path: string) => entryAt(pathOf(path)) !== undefined,
    // Every write is saved at once.
    fsync: (descriptor: number) => void pathOf(descriptor),
    truncate: (file: string | number, length = 0) => put(pathOf(file), resized(bytesAt(pathOf(file)), length)),
    readText: (path: string, { offset = 0, length = Infinity }: Range = {}) =>
      new TextDecoder().decode(bytesAt(pathOf(path)).subarray(offset, offset + length)),
    stat,
    lstat: stat,
    createStream,
    unlink(path: string) {
      bytesAt(pathOf(path));
      remove(pathOf(path));
    },
    rmdir(path: string) {
      for (const each of [pathOf(path), ...descendants(pathOf(path))].reverse()) remove(each);
    },
    listFile(given: string, options?: { recursion?: boolean; filter?: { suffix?: readonly string[] } }) {
      const path = pathOf(given);
      const suffixes = options?.filter?.suffix ?? [''];
      const all = descendants(path).filter((each) => suffixes.some((suffix) => each.endsWith(suffix)));
      if (options?.recursion)
        return all.filter((each) => entryAt(each) !== null).map((each) => each.slice(path.length));
      return all.filter((each) => parentOf(each) === path).map((each) => each.slice(path.length + 1));
    },
  }),
});
