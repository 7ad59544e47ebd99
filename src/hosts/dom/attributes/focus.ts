import { KeySource, KeyType } from '../../../../catalogue/enums.js';
import { currentScope } from '../../../view/index.js';
import { live } from '../definition.js';
import { delegate, fire, handler, receivers } from '../events.js';
import { addCss } from '../stylesheet.js';
import { color, extent, length, number, type Options, text } from '../values.js';

const CONTROLS = 'input,textarea,select,button';

export function focusable(element: HTMLElement, on: unknown): void {
  for (const control of [element, ...element.querySelectorAll<HTMLElement>(':scope>input,:scope>textarea')]) {
    if (on === false) control.tabIndex = -1;
    else if (on && !control.querySelector(CONTROLS)) control.tabIndex = Math.max(0, control.tabIndex);
    else control.removeAttribute('tabindex');
  }
}

export function focusOnTouch(element: HTMLElement, on: unknown): void {
  if (on && !element.hasAttribute('tabindex') && !element.querySelector(CONTROLS)) element.tabIndex = 0;
}

export function tabIndex(element: HTMLElement, index: unknown): void {
  element.tabIndex = number(index);
}

export const defaultFocus = /* @__PURE__ */ live((element, on: unknown) => {
  if (!on) return;
  queueMicrotask(() => {
    const target = element.querySelector<HTMLElement>(CONTROLS) ?? element;
    if (target.tabIndex < 0) target.tabIndex = 0;
    // A device draws no ring until the keyboard is used.
    target.focus({ preventScroll: true, focusVisible: false } as FocusOptions);
  });
});

/** A container has the focus while anything in it has. */
function focusMoved(event: FocusEvent): void {
  const name = event.type === 'focusin' ? 'onFocus' : 'onBlur';
  for (const element of receivers(event, name)) if (!element.contains(event.relatedTarget as Node)) fire(element, name);
}

export const onFocus = /* @__PURE__ */ handler('onFocus', () => delegate('focusin', focusMoved));
export const onBlur = /* @__PURE__ */ handler('onBlur', () => delegate('focusout', focusMoved));

/** ArkUI's key codes, in runs of consecutive numbers, by the browser's `code`. */
const KEY_RUNS: readonly (readonly [first: number, codes: string])[] = [
  [2000, '0 1 2 3 4 5 6 7 8 9'],
  [2012, 'ArrowUp ArrowDown ArrowLeft ArrowRight'],
  [
    2017,
    'A B C D E F G H I J K L M N O P Q R S T U V W X Y Z Comma Period AltLeft AltRight ShiftLeft ShiftRight Tab Space',
  ],
  [2054, 'Enter Backspace Backquote Minus Equal BracketLeft BracketRight Backslash Semicolon Quote Slash'],
  [2068, 'PageUp PageDown Escape Delete ControlLeft ControlRight CapsLock ScrollLock MetaLeft MetaRight'],
  [2081, 'Home End Insert'],
  [2090, 'F1 F2 F3 F4 F5 F6 F7 F8 F9 F10 F11 F12'],
];

function describeKey(event: KeyboardEvent): object {
  const code = event.code.replace(/^(Key|Digit)/, '');
  const run = KEY_RUNS.find(([, codes]) => codes.split(' ').includes(code));
  const name = ({ Backspace: 'Del', Delete: 'ForwardDel' }[code] ?? code)
    .replace('Arrow', 'Dpad')
    .replace('Control', 'Ctrl');
  return {
    type: event.type === 'keydown' ? KeyType.Down : KeyType.Up,
    keyCode: run ? run[0] + run[1].split(' ').indexOf(code) : -1,
    keyText: `KEYCODE_${name.replace(/(?<=[a-z])[A-Z]/g, '_$&').toUpperCase()}`,
    unicode: event.key.length === 1 ? event.key.charCodeAt(0) : 0,
    keySource: KeySource.Keyboard,
    deviceId: 0,
    metaKey: +event.metaKey,
    timestamp: event.timeStamp * 1e6,
    getModifierKeyState: (keys: string[]) =>
      keys.every((key) => ({ ctrl: event.ctrlKey, alt: event.altKey, shift: event.shiftKey })[key.toLowerCase()]),
  };
}

function key(event: KeyboardEvent): void {
  let stopped = false;
  const detail = { ...describeKey(event), stopPropagation: () => void (stopped = true) };
  for (const name of ['onKeyPreIme', 'onKeyEvent']) {
    for (const element of receivers(event, name)) {
      if (stopped) return;
      if (fire(element, name, detail) === true) return event.preventDefault();
    }
  }
}

function listenToKeys(): void {
  delegate('keydown', key, true);
  delegate('keyup', key, true);
}

export const onKeyEvent = /* @__PURE__ */ handler('onKeyEvent', listenToKeys);
export const onKeyPreIme = /* @__PURE__ */ handler('onKeyPreIme', listenToKeys);

const FUNCTION_KEYS = 'Escape F1 F2 F3 F4 F5 F6 F7 F8 F9 F10 F11 F12 Tab ArrowUp ArrowDown ArrowLeft ArrowRight';
const shortcuts = /* @__PURE__ */ new WeakMap<HTMLElement, AbortController>();

export const keyboardShortcut = /* @__PURE__ */ live(
  (element, value: unknown, modifiers: number[] = [], action?: () => void) => {
    const scope = currentScope();
    if (!shortcuts.has(element)) scope.onDispose(() => shortcuts.get(element)!.abort());
    shortcuts.get(element)?.abort();
    const { signal } = shortcuts.set(element, new AbortController()).get(element)!;
    const wanted = (typeof value === 'number' ? FUNCTION_KEYS.split(' ')[value] : text(value))?.toLowerCase();
    const listener = (event: KeyboardEvent): void => {
      const held = [event.ctrlKey, event.shiftKey, event.altKey];
      if (event.key.toLowerCase() !== wanted || held.some((down, index) => down !== modifiers.includes(index))) return;
      if (!element.checkVisibility() || element.closest('[inert],[aria-disabled=true]')) return;
      event.preventDefault();
      if (action) scope.call(action);
      else element.click();
    };
    document.addEventListener('keydown', listener, { signal });
  },
);

export function focusBox(element: HTMLElement, look?: Options): void {
  addCss('.focus-box:focus-visible{outline:var(--ring-width) solid var(--ring-ink);outline-offset:var(--ring-gap)}');
  element.classList.toggle('focus-box', !!look);
  element.style.setProperty('--ring-width', extent(look?.strokeWidth) || '2px');
  element.style.setProperty('--ring-ink', color(look?.strokeColor) || 'var(--accent)');
  element.style.setProperty('--ring-gap', length(look?.margin) || '2px');
}
