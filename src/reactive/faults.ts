import { describe, type Message } from '../../catalogue/messages/message.js';
import { notSupported } from '../../catalogue/messages/runtime.js';

/** An error that the program threw and the runtime survived. */
export interface Fault {
  readonly error: unknown;
  /** Of the binding that ran, or else of the struct. The error's stack has the exact line. */
  readonly place?: string;
  readonly component?: string;
}

export interface Warning {
  readonly code: string;
  readonly message: string;
}

const CAPABILITY_NOT_SUPPORTED = 801;

const handlers = {
  fault: ({ error, place, component }: Fault): void =>
    console.error(`arkgrain: in ${component ?? 'an effect'}${place ? ` at ${place}` : ''}:`, error),
  warning: ({ code, message }: Warning): void => console.warn(`arkgrain ${code}: ${message}`),
  unsupported: (name: string): void => warn(notSupported, name),
};
const named = /* @__PURE__ */ new Set<string>();

function replaceHandler<K extends keyof typeof handlers>(kind: K, handler: (typeof handlers)[K]): () => void {
  const earlier = handlers[kind];
  handlers[kind] = handler;
  return () => void (handlers[kind] = earlier);
}

/** Takes faults instead of the console, until the returned function is called. So do the next two. */
export function onFault(handler: (fault: Fault) => void): () => void {
  return replaceHandler('fault', handler);
}

export function onWarning(handler: (warning: Warning) => void): () => void {
  return replaceHandler('warning', handler);
}

export function onUnsupported(handler: (name: string) => void): () => void {
  named.clear();
  return replaceHandler('unsupported', handler);
}

export function failure(message: Message, ...details: unknown[]): Error & { code: string } {
  return Object.assign(new Error(describe(message, details)), { code: message.code });
}

export function warn(message: Message, ...details: unknown[]): void {
  handlers.warning({ code: message.code, message: describe(message, details) });
}

export function reportFault(error: unknown, place?: string, component?: string): void {
  // A platform call that we lack has been named already, and must not stop the page.
  if ((error as { code?: unknown } | undefined)?.code === CAPABILITY_NOT_SUPPORTED) return;
  handlers.fault({ error, place, component });
}

export function unsupported(name: string): void {
  if (named.has(name)) return;
  named.add(name);
  handlers.unsupported(name);
}
