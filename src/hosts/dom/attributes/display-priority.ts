import { measureWith, watchSize } from '../measure.js';
import { room, sides } from '../sizing.js';
import { addCss } from '../stylesheet.js';
import { number } from '../values.js';

/** Children with the lowest priority are dropped together until the rest fit along the main axis. */
function dropLowest(parent: HTMLElement): Record<string, string> {
  const { display, flexDirection, flexWrap, gap } = getComputedStyle(parent);
  if (display !== 'flex' || flexWrap !== 'nowrap') return {};
  const axis = flexDirection.startsWith('row') ? 'x' : 'y';
  const children = [...parent.children] as HTMLElement[];
  for (const child of children) child.classList.remove('dropped');
  watchSize(parent);
  const space = room(parent, axis)[0] + number(gap);
  const items = children.map((child) => {
    const style = getComputedStyle(child);
    const own = +style.flexGrow ? 0 : number(axis === 'x' ? style.width : style.height);
    return {
      child,
      size: own + sides(style, 'margin-*', axis) + number(gap),
      priority: number(child.dataset.priority, 1),
    };
  });
  for (const { child, priority } of items) {
    const needed = items.reduce((sum, item) => sum + (item.priority >= priority ? item.size : 0), 0);
    child.classList.toggle('dropped', needed > space + 0.5 && items.some((item) => item.priority > priority));
  }
  return {};
}

export function displayPriority(element: HTMLElement, value: unknown): void {
  addCss('.ark .dropped{display:none!important}');
  measureWith(':has(>.rel-priority)', dropLowest);
  element.dataset.priority = `${Math.max(1, Math.floor(number(value, 1)))}`;
  element.classList.add('rel-priority');
}
