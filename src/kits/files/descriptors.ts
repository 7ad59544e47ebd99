import { partial } from '../missing.js';
import { bytesAt, entryAt, existing, fileError, normalised, put } from './sandbox.js';

export const OpenMode = {
  READ_ONLY: 0,
  WRITE_ONLY: 0o1,
  READ_WRITE: 0o2,
  CREATE: 0o100,
  TRUNC: 0o1000,
  APPEND: 0o2000,
  NONBLOCK: 0o4000,
  DIR: 0o200000,
  NOFOLLOW: 0o400000,
  SYNC: 0o4010000,
};

export interface Range {
  readonly offset?: number;
  readonly length?: number;
}

interface OpenFile {
  readonly path: string;
  readonly mode: number;
  position: number;
}

const openFiles = new Map<number, OpenFile>();
let lastDescriptor = 2;

function fileOf(descriptor: number): OpenFile {
  const file = openFiles.get(descriptor);
  if (!file) throw fileError('badDescriptor', descriptor);
  return file;
}

export function pathOf(file: string | number): string {
  return typeof file === 'number' ? fileOf(file).path : normalised(file);
}

export function open(given: string, mode = OpenMode.READ_ONLY): { fd: number } {
  const path = normalised(given);
  if (mode & OpenMode.CREATE && entryAt(path) === undefined) put(path, new Uint8Array());
  if (existing(path)?.length && mode & OpenMode.TRUNC) put(path, new Uint8Array());
  openFiles.set(++lastDescriptor, { path, mode, position: 0 });
  return partial('File', { fd: lastDescriptor, path, name: path.slice(path.lastIndexOf('/') + 1) });
}

export function close(file: number | { fd: number }): void {
  const descriptor = typeof file === 'number' ? file : file?.fd;
  if (!openFiles.delete(descriptor)) throw fileError('badDescriptor', descriptor);
}

export function read(
  descriptor: number,
  buffer: ArrayBuffer,
  { offset, length = buffer.byteLength }: Range = {},
): number {
  const file = fileOf(descriptor);
  if (file.mode & OpenMode.WRITE_ONLY) throw fileError('badDescriptor', `${file.path} is not open for reading`);
  const start = offset ?? file.position;
  const bytes = bytesAt(file.path).subarray(start, start + Math.min(length, buffer.byteLength));
  new Uint8Array(buffer).set(bytes);
  if (offset === undefined) file.position += bytes.length;
  return bytes.length;
}

export function write(descriptor: number, data: ArrayBuffer | string, { offset, length }: Range = {}): number {
  const file = fileOf(descriptor);
  if (!(file.mode & (OpenMode.WRITE_ONLY | OpenMode.READ_WRITE)))
    throw fileError('badDescriptor', `${file.path} is not open for writing`);
  const bytes = (typeof data === 'string' ? new TextEncoder().encode(data) : new Uint8Array(data)).subarray(0, length);
  const before = bytesAt(file.path);
  const start = file.mode & OpenMode.APPEND ? before.length : (offset ?? file.position);
  const after = resized(before, Math.max(before.length, start + bytes.length));
  after.set(bytes, start);
  put(file.path, after);
  if (offset === undefined) file.position = start + bytes.length;
  return bytes.length;
}

export function resized(bytes: Uint8Array, length: number): Uint8Array {
  const copy = new Uint8Array(length);
  copy.set(bytes.subarray(0, length));
  return copy;
}
