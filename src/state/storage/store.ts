import {
  STORAGE_FAILED,
  STORAGE_FULL,
  STORED_VALUE_NEWER,
  STORED_VALUE_UNREADABLE,
  VALUE_NOT_STORABLE,
} from '../../../catalogue/messages/kits.js';
import { describe, type Message } from '../../../catalogue/messages/message.js';
import { warn } from '../../reactive/index.js';
import { storageBackend } from './backend.js';
import { decode, encode, type Json } from './encoding.js';

const FORMAT = 'arkgrain';
const VERSION = 1;

export type Area =
  | 'persistent-storage'
  | 'persistence-v2'
  | 'persistence-v2-global'
  | 'preferences'
  | 'databases'
  | 'files';

/** Why a value could not be read or saved. It has been reported already. */
export interface StorageProblem {
  readonly reason: 'quota' | 'serialization' | 'unknown';
  readonly message: string;
}

export interface Loaded {
  readonly found: boolean;
  readonly value?: unknown;
  readonly problem?: StorageProblem;
}

/** So that a value that changes on every frame does not fill the console. */
const reported = /* @__PURE__ */ new Set<string>();

export function load(area: Area, key: string): Loaded {
  return read(area, key).loaded;
}

/** Never replaces an entry that this version cannot read. */
export function save(area: Area, key: string, value: unknown): StorageProblem | undefined {
  let text: string;
  try {
    text = JSON.stringify({ format: FORMAT, version: VERSION, value: encode(value) });
  } catch (error) {
    return report('serialization', VALUE_NOT_STORABLE, area, key, error);
  }
  const before = read(area, key);
  if (before.text === text) return undefined;
  return before.loaded.problem ?? change(area, key, () => storageBackend().write(area, key, text));
}

export function erase(area: Area, key: string): StorageProblem | undefined {
  return load(area, key).problem ?? change(area, key, () => storageBackend().remove(area, key));
}

export function savedKeys(area: Area): string[] {
  try {
    return storageBackend().keys(area);
  } catch (error) {
    report('unknown', STORED_VALUE_UNREADABLE, area, '*', error);
    return [];
  }
}

export function forgetReports(): void {
  reported.clear();
}

function read(area: Area, key: string): { text?: string; loaded: Loaded } {
  try {
    const text = storageBackend().read(area, key);
    if (text === undefined) return { loaded: { found: false } };
    const { format, version, value } = (JSON.parse(text) ?? {}) as Record<string, Json | undefined>;
    if (format === FORMAT && typeof version === 'number' && version > VERSION) {
      return { loaded: { found: false, problem: report('serialization', STORED_VALUE_NEWER, area, key, version) } };
    }
    if (format !== FORMAT || version !== VERSION || value === undefined) throw new TypeError('it is not in our format');
    return { text, loaded: { found: true, value: decode(value) } };
  } catch (error) {
    return { loaded: { found: false, problem: report('serialization', STORED_VALUE_UNREADABLE, area, key, error) } };
  }
}

function change(area: Area, key: string, write: () => void): StorageProblem | undefined {
  try {
    write();
    return undefined;
  } catch (error) {
    const { code, name } = error as { code?: unknown; name?: unknown };
    const full = code === 'ENOSPC' || code === 'EDQUOT' || code === 'EFBIG' || name === 'QuotaExceededError';
    return full ? report('quota', STORAGE_FULL, area, key, error) : report('unknown', STORAGE_FAILED, area, key, error);
  }
}

function report(
  reason: StorageProblem['reason'],
  message: Message,
  area: Area,
  key: string,
  cause: unknown,
): StorageProblem {
  const details = [key, storageBackend().locate(area, key), cause instanceof Error ? cause.message : cause];
  const occurrence = `${message.code} ${details[1]}`;
  if (!reported.has(occurrence)) warn(message, ...details);
  reported.add(occurrence);
  return { reason, message: describe(message, details) };
}
