import { NOT_SUPPORTED } from '../../catalogue/messages/kits.js';
import { describe } from '../../catalogue/messages/message.js';
import { markOpaque, unsupported } from '../reactive/index.js';
import { MISSING_NAME } from '../state/missing.js';
import { BusinessError, NOT_SUPPORTED_CODE } from './errors.js';
import { failCall, PROBED } from './inert.js';
import { noteRefusal } from './refusals.js';

const CONSTANT = /^[A-Z][A-Z0-9_]+$/;
/** Tells an inherited method from a field of the subclass that has no value yet. */
const METHOD =
  /^(?:get|set|add|remove|send|start|stop|create|update|register|unregister|rebuild|dispose|release)(?:[A-Z]|$)/;

const standIns = /* @__PURE__ */ new Map<string, unknown>();

/** Names what is lacking, once, and gives the error to throw for it. */
export function notSupported(name: string): BusinessError {
  unsupported(name);
  noteRefusal(name);
  return new BusinessError(NOT_SUPPORTED_CODE, describe(NOT_SUPPORTED, [name]));
}

/**
 * A stand-in for a module, class or function that the runtime lacks. Its members are stand-ins too, and its
 * constants are their own names. A call throws 801; `new` is named but gives an object, since fields make them.
 */
export function missing(name: string): unknown {
  if (!standIns.has(name)) standIns.set(name, createStandIn(name));
  return standIns.get(name);
}

/** Gives a module or object of ours a stand-in for every member that it lacks. It is never observed. */
export function partial<Members extends object>(name: string, members: Members): Members {
  return Object.setPrototypeOf(members, missingMembers(name)) as Members;
}

/** The same for the instances of a class without a base. */
export function partialClass<Type extends new (...args: never[]) => object>(name: string, type: Type): Type {
  partial(name, type.prototype as object);
  return type;
}

function member(owner: string, key: string): unknown {
  if (PROBED.test(key)) return undefined;
  return CONSTANT.test(key) ? `${owner}.${key}` : missing(`${owner}.${key}`);
}

/** A prototype that answers for whatever the object itself does not have. */
function missingMembers(name: string, answers?: RegExp): object {
  const prototype = {};
  if (!answers) markOpaque({ prototype });
  return new Proxy(prototype, {
    get: (target, key, receiver) =>
      typeof key === 'symbol' || key in target || answers?.test(key) === false
        ? Reflect.get(target, key, receiver)
        : member(name, key),
  });
}

function createStandIn(name: string): unknown {
  const instancePrototype = missingMembers(name);
  const asText = (): string => {
    // Not a type or an enum, so the app takes it for a value that it has read from the device.
    if (/\.[a-z]\w*$/.test(name)) unsupported(name);
    return name;
  };
  const own: Record<PropertyKey, unknown> = {
    [MISSING_NAME]: name,
    [Symbol.toPrimitive]: asText,
    [Symbol.hasInstance]: (value: unknown) =>
      [instancePrototype, target.prototype].some((base) => Object.prototype.isPrototypeOf.call(base, value as object)),
    toString: asText,
    toJSON: asText,
  };
  function target(): void {}
  target.prototype = Object.create(missingMembers(name, METHOD));
  const standIn: unknown = new Proxy(target, {
    get(_, key, receiver) {
      // A subclass inherits through here, and must see an ordinary class.
      if (receiver !== standIn) return Reflect.get(target, key, receiver);
      if (Object.hasOwn(own, key)) return own[key];
      const builtIn =
        typeof key === 'symbol' ||
        Object.hasOwn(target, key) ||
        key in Object.prototype ||
        key === 'bind' ||
        key === 'apply';
      return builtIn ? Reflect.get(target, key) : member(name, key);
    },
    apply: () => failCall(name, notSupported(name)),
    construct(_, __, newTarget) {
      unsupported(name);
      return Object.create(newTarget === standIn ? instancePrototype : newTarget.prototype);
    },
  });
  return standIn;
}
