import { currentScope } from '../../view/index.js';
import type { Attribute } from './definition.js';

type Handler = (...args: unknown[]) => unknown;

/** Handlers are properties of the element, so a row with an `onClick` costs no listener and no closure. */
interface Handlers {
  [name: `ark:${string}`]: Handler | undefined;
  arkScope?: ReturnType<typeof currentScope>;
}

/** Listens for the whole document. The browser keeps one of each listener, however often it is added. */
export function delegate<E extends Event>(type: string, listener: (event: E) => void, capture?: boolean): void {
  document.addEventListener(type, listener as EventListener, capture);
}

/** An attribute that keeps its handler for {@link fire}. `listen` runs each time one is set. */
export function handler(name: string, listen?: (element: HTMLElement) => void): Attribute {
  const key = `ark:${name}` as const;
  return (element, callback?: Handler) => {
    (element as Handlers & HTMLElement)[key] = callback;
    (element as Handlers & HTMLElement).arkScope ??= currentScope();
    listen?.(element);
  };
}

export function handlerOf(target: EventTarget, name: string): Handler | undefined {
  return (target as Handlers & EventTarget)[`ark:${name}`];
}

export function handles(target: EventTarget, name: string): boolean {
  return typeof handlerOf(target, name) === 'function';
}

/** Calls the element's handler, if it has one, and gives its result. A fault is reported, not thrown. */
export function fire(target: EventTarget, name: string, ...args: unknown[]): unknown {
  const element = target as Handlers & EventTarget;
  return handles(target, name) ? element.arkScope!.call(element[`ark:${name}`]!, args) : undefined;
}

/** The elements on the event's way up that have this handler and are enabled. */
export function receivers(event: Event, name: string): HTMLElement[] {
  return (event.composedPath() as HTMLElement[]).filter(
    (element) => handles(element, name) && !element.closest('[aria-disabled=true]'),
  );
}
