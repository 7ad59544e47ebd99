import { ARGUMENTS } from '../../../view/index.js';
import type { Model } from '../../shared/model.js';
import { type Attribute, type Component, live } from '../definition.js';
import { receivers } from '../events.js';
import { addCss } from '../stylesheet.js';
import { PART_CSS } from './theme.js';

const models = /* @__PURE__ */ new WeakMap<Element, Model>();

export function modelOf<M extends Model>(element: Element | null | undefined): M | undefined {
  return element ? (models.get(element) as M | undefined) : undefined;
}

/** The model of the nearest component of that name above the element. */
export function enclosing<M extends Model>(element: Element, type: string): M | undefined {
  return modelOf<M>(element.parentElement?.closest(`.ark-${type}`));
}

export interface WidgetSpec extends Omit<Component, 'setup'> {
  readonly model: new (element: never) => Model;
  /** The attributes that go to the model, with spaces between them. */
  readonly names: string;
}

/** A component with a model for each instance. The spec comes from a function, so that bundlers can drop all of it. */
export function widget(describe: () => WidgetSpec): Component {
  const { model, names, ...component } = describe();
  const attributes = { ...component.attributes };
  for (const name of names.split(/\s+/)) attributes[name] = (element, ...args) => models.get(element)!.set(name, args);
  return { ...component, attributes, setup: (element) => void models.set(element, new model(element as never)) };
}

/** The same for a component that needs no model. */
export function plain(describe: () => Component): Component {
  return describe();
}

/** An attribute with a model of its own, which gets the attribute's arguments as its own. */
export function attachment(model: new (element: HTMLElement) => Model): Attribute {
  const attached = new WeakMap<Element, Model>();
  return live((element, ...args) => {
    if (!attached.has(element)) attached.set(element, new model(element));
    attached.get(element)!.set(ARGUMENTS, args);
  });
}

/** Adds an element that a component draws itself. */
export function part<Tag extends keyof HTMLElementTagNameMap = 'div'>(
  parent: Element | undefined,
  name: string,
  tag?: Tag,
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag ?? 'div');
  addCss(PART_CSS);
  element.className = `ark-part ark-${name}`;
  if (element instanceof HTMLButtonElement) element.type = 'button';
  parent?.append(element);
  return element as HTMLElementTagNameMap[Tag];
}

export function partOf(parent: Element, name: string): HTMLElement {
  return parent.querySelector(`:scope>.ark-${name}`)!;
}

export function markerIn(parent: Element): Comment {
  return parent.appendChild(new Comment());
}

/** Hides without touching `display`, which belongs to the app's `visibility`. */
export function setShown(element: Element, shown: unknown): void {
  addCss(PART_CSS);
  element.classList.toggle('ark-gone', !shown);
}

export function isDisabled(element: Element): boolean {
  return element.closest('[aria-disabled=true]') !== null;
}

/** Whether the click will go to an `onClick` below the element. */
export function clickedInside(element: Element, event: Event): boolean {
  const [receiver] = receivers(event, 'onClick');
  return receiver !== element && element.contains(receiver ?? null);
}

/** A control takes its clicks: an `onClick` on or in `owner` still runs, but none above it. */
export function onPress(element: HTMLElement, action: (event: MouseEvent) => void, owner: Element = element): void {
  element.addEventListener('click', (event) => {
    if (isDisabled(element)) return event.preventDefault();
    if (!owner.contains(receivers(event, 'onClick')[0] ?? null)) event.stopPropagation();
    action(event);
  });
}

export function button(
  parent: Element | undefined,
  name: string,
  label: string,
  action: () => void,
): HTMLButtonElement {
  const element = part(parent, name, 'button');
  if (label) element.ariaLabel = label;
  onPress(element, action);
  return element;
}

/** Calls `action` with -1 or 1 for an arrow key, if the key was pressed on a match of `selector`. */
export function onArrows(element: HTMLElement, action: (by: 1 | -1) => void, selector?: string): void {
  element.addEventListener('keydown', (event) => {
    const target = event.target as Element;
    if (!event.key.startsWith('Arrow') || event.defaultPrevented || isDisabled(element)) return;
    if (selector ? !target.matches(selector) : target !== element) return;
    event.preventDefault();
    action(/Down|Right/.test(event.key) ? 1 : -1);
  });
}
