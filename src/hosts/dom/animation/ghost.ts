// A page, dialog or sheet goes at once, and a picture of it plays its exit.
import { stylesheet } from '../stylesheet.js';

/** Copying more elements than this would delay the change that it is to smooth. */
const MAX_ELEMENTS = 2500;

export interface Ghost {
  /** The element's copy. */
  readonly copy: HTMLElement;
  /** Shows it where the element was, above all else unless `below`, until the animations that `start` gives have ended. */
  play(start: () => Animation[], below?: boolean): void;
}

export const prefersStill = (): boolean => matchMedia('(prefers-reduced-motion:reduce)').matches;

/** What shows through the element. */
function groundOf(element: Element | null): string {
  if (!element) return '';
  const { backgroundColor } = getComputedStyle(element);
  return backgroundColor === 'rgba(0, 0, 0, 0)' ? groundOf(element.parentElement) : backgroundColor;
}

/** Copies what cloning leaves out. Returns what scrolls the copy, which must be on the page by then. */
function copyContents(element: HTMLElement, copy: HTMLElement): () => void {
  const pairs = <E extends Element>(selector: string): [E, E][] => {
    const copies = copy.querySelectorAll<E>(selector);
    return [...element.querySelectorAll<E>(selector)].map((original, index) => [original, copies[index]]);
  };
  for (const [canvas, twin] of pairs<HTMLCanvasElement>('canvas')) {
    if (canvas.width && canvas.height) twin.getContext('2d')!.drawImage(canvas, 0, 0);
  }
  for (const video of copy.querySelectorAll('video')) video.removeAttribute('src');
  const offsets = pairs('.scrolls,.ark-body').map(
    ([{ scrollLeft, scrollTop }, twin]) => [twin, scrollLeft, scrollTop] as const,
  );
  return () => offsets.forEach(([twin, left, top]) => twin.scrollTo(left, top));
}

/** The element as it looks now. It lives in a closed shadow root, where no query, label or key finds it. */
export function ghostOf(element: HTMLElement, opaque = false): Ghost | undefined {
  const root = element.closest<HTMLElement>('.ark');
  if (!root || prefersStill() || !element.checkVisibility()) return undefined;
  if (element.getElementsByTagName('*').length > MAX_ELEMENTS) return undefined;
  const [box, frame] = [element.getBoundingClientRect(), root.getBoundingClientRect()];
  const copy = element.cloneNode(true) as HTMLElement;
  const scroll = copyContents(element, copy);
  Object.assign(copy.style, { position: 'absolute', inset: 0, margin: 0, width: '100%', height: '100%' });
  if (opaque) copy.style.backgroundColor = groundOf(element);
  return {
    copy,
    play(start, below) {
      const holder = Object.assign(document.createElement('div'), { className: 'ark-ghost', inert: true });
      holder.style.cssText =
        `position:absolute;left:${box.x - frame.x}px;top:${box.y - frame.y}px;width:${box.width}px;height:${box.height}px;` +
        `z-index:${below ? 999 : 1001}`;
      const shadow = holder.attachShadow({ mode: 'closed' });
      const inner = shadow.appendChild(Object.assign(document.createElement('div'), { className: 'ark' }));
      shadow.adoptedStyleSheets = [stylesheet()];
      inner.style.background = 'none';
      inner.append(copy);
      root.append(holder);
      scroll();
      void Promise.allSettled(start().map(({ finished }) => finished)).then(() => holder.remove());
    },
  };
}
