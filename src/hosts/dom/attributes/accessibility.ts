import { AccessibilityRoleType } from '../../../../catalogue/enums.js';
import type { Attribute } from '../definition.js';
import { text } from '../values.js';

function setOrRemove(element: Element, name: string, value: string): void {
  if (value) element.setAttribute(name, value);
  else element.removeAttribute(name);
}

/** A field is drawn as a box around the real control, which is what a screen reader meets. */
function aria(name: string): Attribute {
  return (element, value) =>
    setOrRemove(element.querySelector(':scope>input,:scope>textarea') ?? element, name, text(value));
}

export function id(element: HTMLElement, value: unknown): void {
  setOrRemove(element, 'id', text(value));
}

export { id as key };

const label = /* @__PURE__ */ aria('aria-label');

export function accessibilityText(element: HTMLElement, value: unknown): void {
  if (element instanceof HTMLImageElement) element.alt = text(value);
  label(element, value as never);
}

export const accessibilityDescription = /* @__PURE__ */ aria('aria-description');
export const accessibilityChecked = /* @__PURE__ */ aria('aria-checked');
export const accessibilitySelected = /* @__PURE__ */ aria('aria-selected');

export function accessibilityGroup(element: HTMLElement, on: unknown): void {
  if (element.matches('div:not([role]),[role=group]')) setOrRemove(element, 'role', on ? 'group' : '');
}

export function accessibilityLevel(element: HTMLElement, level: unknown): void {
  const hidden = level === 'no-hide-descendants' || (level === 'no' && !element.firstElementChild);
  setOrRemove(element, 'aria-hidden', hidden ? 'true' : '');
}

/** The members of AccessibilityRoleType that ARIA has a role for. */
const ROLES: Readonly<Partial<Record<keyof typeof AccessibilityRoleType, string>>> = {
  ALERT_DIALOG: 'alertdialog',
  BACK_BUTTON: 'button',
  BUTTON: 'button',
  CHECKBOX: 'checkbox',
  DIALOG: 'dialog',
  HYPERLINK: 'link',
  IMAGE: 'img',
  LIST: 'list',
  LIST_ITEM: 'listitem',
  MENU: 'menu',
  MENU_ITEM: 'menuitem',
  PROGRESS: 'progressbar',
  RADIO: 'radio',
  SEARCH: 'search',
  SLIDER: 'slider',
  SWITCH: 'switch',
  TAB_BAR: 'tab',
  TOGGLER: 'switch',
};

/** A real control keeps the role that it has. */
export function accessibilityRole(element: HTMLElement, member: unknown): void {
  const [, role = ''] =
    Object.entries(ROLES).find(([name]) => AccessibilityRoleType[name as keyof typeof ROLES] === member) ?? [];
  if (!element.matches('input,textarea,button')) setOrRemove(element, 'role', role);
}
