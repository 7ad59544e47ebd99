// onItemDragStart and its kin, by which a List or a Grid lets its items be rearranged.
import { pointIn } from '../geometry.js';
import { elementsUnder, type Load } from './carry.js';
import type { ItemScrollable } from './item-scrollable.js';
import { itemsOf } from './lazy-run.js';
import { modelOf } from './widget.js';

export const ITEM_DRAG_NAMES = 'onItemDragStart onItemDragEnter onItemDragMove onItemDragLeave onItemDrop';

function indexUnder({ element }: ItemScrollable, event: PointerEvent): number {
  const under = elementsUnder(event);
  return [...itemsOf(element).items].find(([, item]) => under.includes(item))?.[0] ?? -1;
}

/** The List or Grid under the pointer, if it takes drops. */
function containerUnder(event: PointerEvent): ItemScrollable | undefined {
  const models = elementsUnder(event).map((element) => modelOf<ItemScrollable>(element));
  return models.find((model) => model?.handles('onItemDrop'));
}

export function pickUpItem(home: ItemScrollable, down: PointerEvent): Load | undefined {
  const index = indexUnder(home, down);
  if (index < 0 || (home.element.matches('.ark-Grid') && !home.get('editMode'))) return undefined;
  const place = (event: PointerEvent): object => {
    const { windowX: x, windowY: y } = pointIn(home.element, event);
    return { x, y };
  };
  // To another container, the item has no index.
  const indexIn = (container: ItemScrollable): number => (container === home ? index : -1);
  let over: ItemScrollable | undefined = home;
  return {
    source: itemsOf(home.element).items.get(index)!,
    preview: home.emit('onItemDragStart', place(down), index),
    move(event) {
      const now = containerUnder(event);
      if (now !== over) {
        over?.emit('onItemDragLeave', place(event), indexIn(over));
        now?.emit('onItemDragEnter', place(event));
      }
      over = now;
      now?.emit('onItemDragMove', place(event), indexIn(now), indexUnder(now, event));
    },
    drop(event) {
      const target = event.type === 'pointerup' ? containerUnder(event) : undefined;
      if (!target) return void home.emit('onItemDrop', place(event), index, -1, false);
      const insertAt = indexUnder(target, event);
      // Beyond the items is the last place.
      const last = itemsOf(target.element).count - (target === home ? 1 : 0);
      target.emit('onItemDrop', place(event), indexIn(target), insertAt < 0 ? last : insertAt, true);
      if (target !== home) home.emit('onItemDrop', place(event), index, -1, true);
    },
  };
}
