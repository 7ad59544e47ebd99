import { unsupported } from '../../../reactive/index.js';
import { DENSITY } from '../../../state/system.js';
import type { ShapeValue } from '../../../language/shape.js';
import { addCss } from '../stylesheet.js';
import { extent, length, type Options, quoted, text } from '../values.js';

/** Path commands in px as commands in vp. An arc's rotation and flags are no lengths. */
function inVp(commands: string): string {
  return commands.replace(/([a-df-z])([^a-df-z]*)/gi, (_, command: string, rest: string) => {
    const numbers = rest.match(/-?\d*\.?\d+(?:e-?\d+)?/gi) ?? [];
    const isLength = (index: number): boolean => !/a/i.test(command) || index % 7 < 2 || index % 7 > 4;
    return command + numbers.map((amount, index) => (isLength(index) ? +amount / DENSITY : amount)).join(' ');
  });
}

function outlineOf({ shape, options }: ShapeValue): string {
  if (shape === 'Path') return `path(${quoted(inVp(text(options.commands)))})`;
  const [across, down] = [extent(options.width) || '100%', extent(options.height) || '100%'];
  const [x, y] = ['x', 'y'].map((axis) => {
    const shifts = [options.position, options.offset].map((shift) => length((shift as Options)?.[axis]) || '0px');
    return `calc(${shifts.join(' + ')})`;
  });
  if (shape === 'Rect') {
    const radii = [options.radius]
      .flat()
      .map((corner) => extent([corner].flat()[0]) || 0)
      .join(' ');
    return `xywh(${x} ${y} ${across} ${down} round ${extent(options.radiusWidth) || radii}/${extent(options.radiusHeight) || extent(options.radiusWidth) || radii})`;
  }
  const middle = `at calc(${x} + ${across}/2) calc(${y} + ${down}/2)`;
  if (shape === 'Ellipse') return `ellipse(calc(${across}/2) calc(${down}/2) ${middle})`;
  // A percentage in `circle()` would be of the diagonal.
  return `circle(${(across + down).includes('%') ? 'closest-side' : `calc(min(${across},${down})/2)`} ${middle})`;
}

export function clipShape(element: HTMLElement, value?: ShapeValue): void {
  if (value && !value.shape) unsupported('mask(ProgressMask)');
  element.style.clipPath = value?.shape ? outlineOf(value) : '';
}

export { clipShape as mask, clipShape as maskShape };

export function clip(element: HTMLElement, value?: boolean | ShapeValue): void {
  // With no specificity: a scroller always clips, and must go on scrolling.
  addCss(':where(.clipped){overflow:clip}');
  element.classList.toggle('clipped', value === true);
  clipShape(element, typeof value === 'object' ? value : undefined);
}
