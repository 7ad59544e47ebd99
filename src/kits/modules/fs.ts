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

export default partial('@ohos.file.fs', {
  OpenMode,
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
    stat(file: string | number) {
      const entry = existing(pathOf(file));
      return partial('Stat', {
        size: entry?.length ?? 0,
        isFile: () => entry !== null,
        isDirectory: () => entry === null,
      });
    },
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
