import { HitTestMode, MouseAction, MouseButton, TouchType } from '../../../../catalogue/enums.js';
import { live } from '../definition.js';
import { delegate, fire, handler, receivers } from '../events.js';
import { baseEvent, pointIn } from '../geometry.js';
import { addCss } from '../stylesheet.js';
import { length, number, type Options } from '../values.js';

/** Calls the handlers from the inside out, until one stops the event. */
function bubble(elements: HTMLElement[], name: string, detail: (element: HTMLElement) => object): void {
  let stopped = false;
  const stopPropagation = (): void => void (stopped = true);
  for (const element of elements) if (!stopped) fire(element, name, { ...detail(element), stopPropagation });
}

interface Finger {
  readonly identifier?: number;
  readonly clientX: number;
  readonly clientY: number;
}

function touch(elements: HTMLElement[], event: Event, type: number, all: Finger[], changed: Finger[]): void {
  bubble(elements, 'onTouch', (element) => {
    const describe = (finger: Finger) => ({ id: finger.identifier ?? 0, type, ...pointIn(element, finger) });
    return {
      ...baseEvent(element, event),
      type,
      touches: all.map(describe),
      changedTouches: changed.map(describe),
      getHistoricalPoints: () => [],
      preventDefault: () => event.preventDefault(),
    };
  });
}

// Touch events, unlike pointer events, go on while the browser scrolls, as ArkUI's do.
function fingers(event: TouchEvent): void {
  const types: Record<string, number> = {
    touchstart: TouchType.Down,
    touchmove: TouchType.Move,
    touchend: TouchType.Up,
  };
  const type = types[event.type] ?? TouchType.Cancel;
  const changed = [...event.changedTouches];
  const lifted = type === TouchType.Up || type === TouchType.Cancel ? changed : [];
  touch(receivers(event, 'onTouch'), event, type, [...event.touches, ...lifted], changed);
}

/** The elements under the mouse when it was pressed get all of its touch. */
let pressed: HTMLElement[] = [];

function mouseAsFinger(event: PointerEvent): void {
  if (event.pointerType === 'touch') return;
  if (event.type === 'pointerdown') pressed = event.button ? [] : receivers(event, 'onTouch');
  const types: Record<string, number> = {
    pointerdown: TouchType.Down,
    pointermove: TouchType.Move,
    pointerup: TouchType.Up,
  };
  const type = types[event.type] ?? TouchType.Cancel;
  touch(pressed, event, type, [event], [event]);
  if (type === TouchType.Up || type === TouchType.Cancel) pressed = [];
}

export const onTouch = /* @__PURE__ */ handler('onTouch', () => {
  for (const type of ['start', 'move', 'end', 'cancel']) delegate(`touch${type}`, fingers);
  for (const type of ['down', 'move', 'up', 'cancel']) delegate(`pointer${type}`, mouseAsFinger);
});

function mouse(event: MouseEvent): void {
  const moved = event.type === 'mousemove';
  const { Left, Middle, Right, Back, Forward } = MouseButton;
  const action = moved ? MouseAction.Move : event.type === 'mousedown' ? MouseAction.Press : MouseAction.Release;
  const button = moved ? event.buttons & -event.buttons : [Left, Middle, Right, Back, Forward][event.button];
  bubble(receivers(event, 'onMouse'), 'onMouse', (element) => ({
    ...baseEvent(element, event),
    ...pointIn(element, event),
    action,
    button,
  }));
}

export const onMouse = /* @__PURE__ */ handler('onMouse', () => {
  for (const type of ['down', 'move', 'up']) delegate(`mouse${type}`, mouse);
});

function hover(event: PointerEvent): void {
  const element = event.composedPath()[0] as HTMLElement;
  if (event.pointerType === 'touch' || receivers(event, 'onHover')[0] !== element) return;
  fire(element, 'onHover', event.type === 'pointerenter', { ...baseEvent(element, event), stopPropagation() {} });
}

export const onHover = /* @__PURE__ */ handler('onHover', (element) => {
  element.onpointerenter = element.onpointerleave = hover;
});

export function hoverEffect(element: HTMLElement, member: number): void {
  addCss('.hover-2:hover{transform:scale(1.05)}.hover-3:hover{box-shadow:inset 0 0 0 100vmax #8881}');
  for (const effect of [2, 3]) element.classList.toggle(`hover-${effect}`, member === effect);
}

export function clickEffect(element: HTMLElement, options?: Options): void {
  addCss('.springy{transition:transform .15s;&:active{transform:scale(var(--pressed))}}');
  element.classList.toggle('springy', !!options);
  element.style.setProperty('--pressed', options ? `${number(options.scale, options.level ? 0.95 : 0.9)}` : '');
}

const POINTER_HANDLERS = /^ark:(onClick|onTouch|onMouse|onHover|gestures)$/;

export const hitTestBehavior = /* @__PURE__ */ live((element, member: number) => {
  addCss(
    ':where(.hit-children>*){pointer-events:auto}.hit-children,.hit-self *,.hit-nothing,.hit-nothing *{pointer-events:none}',
  );
  const { classList } = element;
  classList.toggle('hit-self', member === HitTestMode.Block || member === HitTestMode.BLOCK_HIERARCHY);
  classList.toggle('hit-nothing', member === HitTestMode.BLOCK_DESCENDANTS);
  classList.toggle('hit-children', member === HitTestMode.None);
  // A browser hits one element, so a transparent one lets pointers through only if it has no use for them.
  if (member !== HitTestMode.Transparent) return;
  queueMicrotask(() =>
    classList.toggle('hit-children', !Object.keys(element).some((key) => POINTER_HANDLERS.test(key))),
  );
});

export function touchable(element: HTMLElement, on: unknown): void {
  element.style.pointerEvents = on === false ? 'none' : '';
}

/** The first rectangle only. */
export function responseRegion(element: HTMLElement, regions?: Options | Options[]): void {
  addCss(
    ':where(.region){position:relative}.region:not(img){pointer-events:none;&>*{pointer-events:auto}' +
      '&:before{content:"";position:absolute;pointer-events:auto;inset:var(--region-place);' +
      'width:var(--region-width);height:var(--region-height)}}',
  );
  const [region] = [regions].flat();
  element.classList.toggle('region', !!region);
  element.style.setProperty('--region-place', `${length(region?.y) || 0} auto auto ${length(region?.x) || 0}`);
  element.style.setProperty('--region-width', length(region?.width) || '100%');
  element.style.setProperty('--region-height', length(region?.height) || '100%');
}

/** Keys reach the controls inside a disabled container, though pointers do not. */
function blockKeys(event: KeyboardEvent): void {
  if (event.key === 'Tab' || !(event.composedPath()[0] as Element).closest?.('.ark [aria-disabled=true]')) return;
  event.preventDefault();
  event.stopPropagation();
}

export function enabled(element: HTMLElement, on: unknown): void {
  addCss(
    '.ark [aria-disabled=true]{&,*{pointer-events:none!important}}:where(.ark [aria-disabled=true] button,.ark button:disabled,.ark [aria-disabled=true] :is(input,textarea):not(:disabled)){opacity:.4}',
  );
  delegate('keydown', blockKeys, true);
  const off = on === false;
  element.ariaDisabled = off ? 'true' : null;
  if ('disabled' in element) element.disabled = off;
}
