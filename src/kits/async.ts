import { reportFault } from '../reactive/index.js';
import { isNotSupported } from './errors.js';

type Work = (...args: never[]) => unknown;

/** What the callbacks of the window and ability modules get as their error on success. */
export const SUCCESS = { code: 0 };

/**
 * The platform's asynchronous form of a function: it calls a trailing `(error, value)` callback if there is one,
 * and otherwise returns a promise. The work starts at once.
 */
export function asynchronous(
  work: Work,
  success: object | null = null,
): (...args: unknown[]) => Promise<unknown> | undefined {
  return function (this: unknown, ...args) {
    const callback =
      typeof args.at(-1) === 'function' ? (args.pop() as (error: unknown, value?: unknown) => void) : undefined;
    const result = new Promise((resolve) => resolve(work.apply(this, args as never[])));
    if (!callback) return harmlessIfNotSupported(result);
    result
      .then(
        (value) => callback(success, value),
        (error: unknown) => callback(error),
      )
      .catch((error: unknown) => reportFault(error));
    return undefined;
  };
}

/** What is not supported has been named, and must not also end a process as an unhandled rejection. */
function harmlessIfNotSupported(result: Promise<unknown>): Promise<unknown> {
  const outcome: Promise<unknown> = result.catch((error: unknown) => {
    if (isNotSupported(error)) outcome.catch(() => {});
    throw error;
  });
  return outcome;
}

/** For each `name`, the function as `nameSync` and its asynchronous form as `name`. */
export function bothForms(
  functions: Readonly<Record<string, Work>>,
  success: object | null = null,
): Record<string, Work> {
  return Object.fromEntries(
    Object.entries(functions).flatMap(([name, work]) => [
      [`${name}Sync`, work],
      [name, asynchronous(work, success)],
    ]),
  );
}

/** Calls the app's code, so that a throw is reported and whatever comes next still happens. */
export function guarded<Result>(call: () => Result): Result | undefined {
  try {
    return call();
  } catch (error) {
    reportFault(error);
    return undefined;
  }
}
