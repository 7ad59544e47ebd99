import { notSupported } from './missing.js';
import { vp2px } from './units.js';

/** `componentUtils.getRectangleById`, in px. Only a browser lays components out. */
export function getRectangleById(id: string): object {
  if (typeof document !== 'object') throw notSupported('@ohos.arkui.componentUtils.getRectangleById');
  const element = document.getElementById(id);
  let [x, y] = [0, 0];
  for (let at = element; at; at = at.offsetParent as HTMLElement | null) {
    const scrolled = at === element ? undefined : at;
    x += at.offsetLeft - (scrolled?.scrollLeft ?? 0);
    y += at.offsetTop - (scrolled?.scrollTop ?? 0);
  }
  const inWindow = { x: vp2px(x), y: vp2px(y) };
  return {
    size: { width: vp2px(element?.offsetWidth ?? 0), height: vp2px(element?.offsetHeight ?? 0) },
    localOffset: { x: vp2px(element?.offsetLeft ?? 0), y: vp2px(element?.offsetTop ?? 0) },
    windowOffset: inWindow,
    screenOffset: inWindow,
  };
}
