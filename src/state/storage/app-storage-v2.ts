import {
  CONNECT_NEEDS_CLASS,
  CONNECT_NEEDS_CREATOR,
  CONNECT_TYPE_MISMATCH,
  KEY_NOT_CONNECTED,
} from '../../../catalogue/messages/kits.js';
import { failure, untracked, warn } from '../../reactive/index.js';

export type Class<T extends object = object> = new (...args: never[]) => T;
export type Creator<T> = () => T;

/** The arguments of a `connect`, checked, whichever of its forms was used. */
export class Connection<T extends object> {
  readonly key: string;
  readonly creator: Creator<T> | undefined;

  constructor(
    readonly store: string,
    readonly type: Class<T>,
    keyOrCreator?: string | Creator<T>,
    creator?: Creator<T>,
  ) {
    if (typeof type !== 'function' || !type.prototype || ([String, Number, Boolean] as unknown[]).includes(type)) {
      throw failure(CONNECT_NEEDS_CLASS, store, typeof type === 'function' ? type.name || 'a function' : String(type));
    }
    this.key = typeof keyOrCreator === 'string' ? keyOrCreator : type.name;
    this.creator = typeof keyOrCreator === 'function' ? keyOrCreator : creator;
  }

  create(): T {
    if (typeof this.creator !== 'function') throw failure(CONNECT_NEEDS_CREATOR, this.store, this.key);
    return this.accept(untracked(this.creator));
  }

  accept(value: unknown): T {
    if (value instanceof this.type) return value;
    if (typeof value !== 'object' || value === null) throw failure(CONNECT_NEEDS_CLASS, this.store, String(value));
    throw failure(CONNECT_TYPE_MISMATCH, this.store, this.key, value.constructor?.name, this.type.name);
  }
}

export function keyName(keyOrType: string | Class): string {
  return typeof keyOrType === 'function' ? keyOrType.name : keyOrType;
}

const objects = /* @__PURE__ */ new Map<string, object>();

export const AppStorageV2 = {
  connect<T extends object>(type: Class<T>, keyOrCreator?: string | Creator<T>, creator?: Creator<T>): T {
    const connection = new Connection('AppStorageV2', type, keyOrCreator, creator);
    if (!objects.has(connection.key)) objects.set(connection.key, connection.create());
    return connection.accept(objects.get(connection.key));
  },

  remove(keyOrType: string | Class): void {
    if (!objects.delete(keyName(keyOrType))) warn(KEY_NOT_CONNECTED, 'AppStorageV2.remove', keyName(keyOrType));
  },

  keys: (): string[] => [...objects.keys()],
};

export function resetAppStorageV2(): void {
  objects.clear();
}
