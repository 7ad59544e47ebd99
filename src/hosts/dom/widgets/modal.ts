interface Held {
  readonly surface: HTMLElement;
  readonly onEscape: () => void;
  readonly traps: boolean;
}

const FOCUSABLE = ':is(button,input,textarea,select,a[href],[tabindex]):not(:disabled,[tabindex="-1"],[inert] *)';

const held: Held[] = [];

function onKey(event: KeyboardEvent): void {
  const top = held.findLast(({ surface }) => surface.checkVisibility());
  if (!top || event.defaultPrevented) return;
  if (event.key === 'Escape') {
    event.preventDefault();
    top.onEscape();
  } else if (event.key === 'Tab' && top.traps) {
    const stops = focusStops(top.surface);
    const [first, last] = event.shiftKey ? [stops.at(-1), stops[0]] : [stops[0], stops.at(-1)];
    const focused = event.composedPath()[0] as Node;
    if (focused !== last && focused !== top.surface && top.surface.contains(focused)) return;
    event.preventDefault();
    first?.focus();
  }
}

export function focusStops(surface: Element): HTMLElement[] {
  return [...surface.querySelectorAll<HTMLElement>(FOCUSABLE)].filter((stop) => stop.checkVisibility());
}

/** Gives the keyboard to a dialog, sheet or menu, until the returned function hands it back. */
export function holdFocus(surface: HTMLElement, onEscape: () => void, traps = true): () => void {
  const entry = { surface, onEscape, traps };
  const before = document.activeElement as HTMLElement | null;
  held.push(entry);
  // On the window, so that the host's own key handlers come first.
  addEventListener('keydown', onKey);
  surface.tabIndex = -1;
  if (traps) surface.focus({ preventScroll: true });
  return () => {
    if (!held.includes(entry)) return;
    held.splice(held.indexOf(entry), 1);
    const lost = document.activeElement === document.body || surface.contains(document.activeElement);
    if (traps && lost) before?.focus({ preventScroll: true });
  };
}
