// onDragStart, onDrop and their kin. What is dragged stays inside the app.
import { DragResult } from '../../../../catalogue/enums.js';
import { currentScope } from '../../../view/index.js';
import { asOptions } from '../../shared/model.js';
import { fire, handler, handles } from '../events.js';
import { pointIn } from '../geometry.js';
import { carriable, elementsUnder, type Load } from './carry.js';
import { itemsOf } from './lazy-run.js';

/** ArkUI's DragEvent. One serves a whole drag, which is how its data reaches the target. */
function dragEvent(where: () => { windowX: number; windowY: number }): {
  getResult(): number;
  setResult(result: number): void;
} {
  let data: unknown;
  let result: number = DragResult.DRAG_FAILED;
  const [x, y] = [(): number => where().windowX, (): number => where().windowY];
  const event = {
    getX: x,
    getY: y,
    getWindowX: x,
    getWindowY: y,
    getDisplayX: x,
    getDisplayY: y,
    getData: () => data,
    setData: (given: unknown) => void (data = given),
    getResult: () => result,
    setResult: (given: number) => void (result = given),
  };
  return event;
}

/** The index of the container's item that is one of these elements. */
function indexAmong(container: Element, elements: HTMLElement[]): number | undefined {
  if (!container.matches('.ark-List,.ark-Grid')) return undefined;
  return [...itemsOf(container).items].find(([, item]) => elements.includes(item))?.[0];
}

function pickUp(source: HTMLElement, down: PointerEvent): Load | undefined {
  if (!handles(source, 'onDragStart') || source.matches('.undraggable')) return undefined;
  let pointer = down;
  let over: HTMLElement | undefined;
  const event = dragEvent(() => pointIn(source, pointer));
  const answer = fire(
    source,
    'onDragStart',
    event,
    JSON.stringify({ selectedIndex: indexAmong(source.parentElement!, [source]) }),
  );
  const { builder = answer, extraInfo } = asOptions(answer);
  const tell = (target: HTMLElement | undefined, name: string): unknown =>
    target &&
    fire(target, name, event, JSON.stringify({ extraInfo, insertIndex: indexAmong(target, elementsUnder(pointer)) }));
  const move = (moved: PointerEvent): void => {
    pointer = moved;
    const now = elementsUnder(moved).find((element) => handles(element, 'onDrop'));
    if (now !== over) {
      tell(over, 'onDragLeave');
      tell(now, 'onDragEnter');
    }
    tell((over = now), 'onDragMove');
  };
  return {
    source,
    preview: builder,
    move,
    drop(released) {
      if (over && released.type === 'pointerup') {
        event.setResult(DragResult.DRAG_SUCCESSFUL);
        tell(over, 'onDrop');
      }
      tell(source, 'onDragEnd');
    },
  };
}

const sources = /* @__PURE__ */ new WeakSet<HTMLElement>();

export const onDragStart = /* @__PURE__ */ handler('onDragStart', (element) => {
  if (!sources.has(element)) carriable(element, currentScope(), (down) => pickUp(element, down));
  sources.add(element);
});
export const onDragEnter = /* @__PURE__ */ handler('onDragEnter');
export const onDragMove = /* @__PURE__ */ handler('onDragMove');
export const onDragLeave = /* @__PURE__ */ handler('onDragLeave');
export const onDrop = /* @__PURE__ */ handler('onDrop');
export const onDragEnd = /* @__PURE__ */ handler('onDragEnd');

export function draggable(element: HTMLElement, on: unknown): void {
  element.classList.toggle('undraggable', on === false);
}
