export interface Area {
  width: number;
  height: number;
  /** In the parent. */
  position: { x: number; y: number };
  /** In the window. */
  globalPosition: { x: number; y: number };
}

/** The host's root stands for the window. */
function windowOf(element: Element): DOMRect {
  return (element.closest('.ark') ?? element).getBoundingClientRect();
}

export function areaOf(element: Element): Area {
  const { x, y, width, height } = element.getBoundingClientRect();
  const from = (origin: DOMRect): Area['position'] => ({ x: x - origin.x, y: y - origin.y });
  const position = from((element.parentElement ?? element).getBoundingClientRect());
  return { width, height, position, globalPosition: from(windowOf(element)) };
}

/** A point of the browser's window in each of ArkUI's coordinate systems. */
export function pointIn(element: Element, { clientX, clientY }: { clientX: number; clientY: number }) {
  const [own, root] = [element.getBoundingClientRect(), windowOf(element)];
  const [x, y] = [clientX - root.x, clientY - root.y];
  return {
    x: clientX - own.x,
    y: clientY - own.y,
    windowX: x,
    windowY: y,
    screenX: x,
    screenY: y,
    displayX: x,
    displayY: y,
  };
}

/** What all of ArkUI's events have. */
export function baseEvent(element: Element, event: Event) {
  const byMouse = (event as PointerEvent).pointerType === 'mouse';
  return {
    target: { area: areaOf(element), id: element.id },
    timestamp: event.timeStamp * 1e6,
    source: byMouse ? 1 : 2,
  };
}
