import { MISSING_NAME } from '../state/missing.js';
import { cursor } from '../view/block.js';
import { isNotSupported } from './errors.js';
import { noteRefusal, refuse } from './refusals.js';

/** Names that the language, loggers and test tools probe for. A stand-in must not answer to them. */
export const PROBED =
  /^(?:then|toJSON|inspect|asymmetricMatch|nodeType|tagName|hasAttribute|href|\$\$typeof|@@.*|_.*)$/;

let startUps = 0;
let isCaught = false;

/** Marks work that no page could do without: loading a module, or starting the ability. */
export async function duringStartUp<Result>(work: () => Result | Promise<Result>): Promise<Result> {
  startUps++;
  try {
    return await work();
  } finally {
    startUps--;
  }
}

/** Whether an uncaught throw would now cost a whole page or component. */
const isThrowFatal = (): boolean => !isCaught && (startUps > 0 || cursor.view?.passed !== undefined);

/** Ends a call of something missing: it throws, unless that would be fatal. */
export function failCall(name: string, error: unknown): unknown {
  noteRefusal(name);
  if (isThrowFatal()) return inertResult(name, error);
  throw error;
}

/** Runs a platform call that stands in a `try`, where the app is ready for its throw. */
export function caught(call: () => unknown): unknown {
  const outer = isCaught;
  isCaught = true;
  try {
    return call();
  } finally {
    isCaught = outer;
  }
}

/** Runs a platform call at a place where the compiler sees that a throw would be fatal, or would miss a `.catch()`. */
export function attempt(call: () => unknown): unknown {
  try {
    return call();
  } catch (error) {
    if (!isNotSupported(error)) throw error;
    return inertResult('the result of a missing call', error);
  }
}

/**
 * What a call that failed with 801 gives instead. As a promise it rejects with that error. Every member is itself
 * again, and so is the result of calling it while the code that made it is running. Later calls fail with the error.
 */
function inertResult(name: string, error: unknown): unknown {
  const rejection = refuse(error);
  rejection.catch(() => {});
  let isMakerRunning = true;
  queueMicrotask(() => (isMakerRunning = false));
  const target = Object.assign(function () {}, {
    [MISSING_NAME]: name,
    [Symbol.toPrimitive]: () => name,
    [Symbol.iterator]: () => [].values(),
    toString: () => name,
    then: rejection.then.bind(rejection),
    catch: rejection.catch.bind(rejection),
    finally: rejection.finally.bind(rejection),
  });
  const inert: object = new Proxy(target, {
    get(_, key, receiver) {
      const isOwn = typeof key === 'symbol' || Object.hasOwn(target, key) || key in Object.prototype;
      return isOwn || receiver !== inert || PROBED.test(key) ? Reflect.get(target, key) : inert;
    },
    apply: () => (isMakerRunning ? inert : failCall(name, error)),
  });
  return inert;
}
