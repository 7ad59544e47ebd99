export type Constructor = abstract new (...args: never[]) => object;

/** What is known of a class and its bases. */
export interface ClassInfo {
  /** The prototype of the class that declared it; an undecorated subclass only inherits it. */
  readonly prototype: object;
  readonly fields: readonly string[];
  /** Only marked fields are observed. */
  readonly marks?: 'track' | 'trace';
  readonly types?: Readonly<Record<string, () => Constructor>>;
  /** Belongs to the runtime or the platform: neither observed nor copied. */
  readonly opaque?: boolean;
}

const CLASS_INFO = /* @__PURE__ */ Symbol('class');

export function classInfoOf(object: object): ClassInfo | undefined {
  return (object as { [CLASS_INFO]?: ClassInfo })[CLASS_INFO];
}

export function setClassInfo(info: ClassInfo): void {
  Object.defineProperty(info.prototype, CLASS_INFO, { value: info, configurable: true });
}

export function markOpaque<T extends { readonly prototype: object }>(type: T): T {
  setClassInfo({ prototype: type.prototype, fields: [], opaque: true });
  return type;
}

/** That of Array, Error or the like, which belongs to everyone. */
function isNativePrototype(object: object): boolean {
  const type = Object.getOwnPropertyDescriptor(object, 'constructor')?.value;
  return typeof type === 'function' && /\[native code\]\s*\}$/.test(Function.prototype.toString.call(type));
}

/** Puts `layer` between an object and the built-in prototype at the end of its chain. */
export function spliceAbove(object: object, builtIn: object, layer: object): void {
  for (let last = object, next; (next = Object.getPrototypeOf(last)) && next !== layer; last = next) {
    if (next !== builtIn) continue;
    if (!isNativePrototype(last)) Reflect.setPrototypeOf(last, layer);
    return;
  }
}
