import { rootScope, template } from '../../view/index.js';
import { parameterError } from '../errors.js';
import { currentHost } from './layer.js';

export type ToastOptions = Readonly<Record<string, unknown>> & {
  readonly message: unknown;
  readonly duration?: number;
};

const SHORTEST_MS = 1500;
const LONGEST_MS = 10_000;

let lastId = 0;
let shown: { id: number; close(): void } | undefined;

/** Replaces the toast that is showing, and returns the new one's id. */
export function showToast(options: ToastOptions): number {
  if (options?.message === undefined) throw parameterError('A toast needs a message.');
  const host = currentHost();
  const id = ++lastId;
  shown?.close();
  if (!host) return id;
  const layer = host.openLayer('toast', { look: options });
  const scope = rootScope(host);
  scope.render(template([{ type: 'Text', args: [options.message] }]), layer.anchor);
  const close = (): void => {
    clearTimeout(timer);
    shown = undefined;
    scope.dispose();
    layer.close();
  };
  const timer = setTimeout(close, Math.min(LONGEST_MS, Math.max(SHORTEST_MS, Number(options.duration) || 0)));
  shown = { id, close };
  return id;
}

/** Closes the toast if it has this id, or whichever is showing. */
export function closeToast(id?: number): void {
  if (id === undefined || shown?.id === id) shown?.close();
}
