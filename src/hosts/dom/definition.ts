import type { AnimationOptions, Host, Layer, LayerKind, LayerOptions, LazyRows } from '../../view/host.js';

/**
 * Applies one attribute call. It may run again with other arguments, `undefined` among them, and must then undo
 * what it did. A constant call runs once, on the template: its inline style becomes a shared class, and the rest of
 * what it did to the DOM is cloned. Mark it {@link live} if that is not enough.
 */
export interface Attribute {
  (element: HTMLElement, ...args: never[]): void;
  live?: boolean;
}

export type AttributeTable = Readonly<Record<string, Attribute>>;

export interface Component {
  /** `div` unless stated. */
  readonly tag?: string;
  /** Declarations and nested rules for the class `ark-Name`. Attributes always win over them. */
  readonly css?: string;
  /** Marker classes: see {@link WRAPS} and {@link FILLS} in `sizing.ts`. */
  readonly classes?: string;
  /** Builds the fixed inner DOM, once a template. Returns the children's parent, if that is not the element. */
  readonly build?: (element: HTMLElement) => HTMLElement | void;
  /**
   * Runs for each instance, once it is in its parent and before any of its own attributes, which then all count as
   * {@link live}. `currentScope()` is valid.
   */
  readonly setup?: (element: HTMLElement) => void;
  /** Its own attributes, which hide common ones of the same name. `args` takes the component's arguments. */
  readonly attributes?: AttributeTable;
}

export interface DomHost extends Host {
  /** The element that holds the page and all layers. It is positioned, and as large as the mount point. */
  readonly root: HTMLElement;
  /** The marker before which the first content goes. */
  readonly anchor: Node;
}

/** What a host can do without: it then shows all lazy rows, and applies animated changes at once. */
export interface Features {
  readonly followColorMode?: () => void;
  readonly windowRows?: (marker: Node, rows: LazyRows) => () => void;
  readonly openLayer?: (host: DomHost, kind: LayerKind, options?: LayerOptions) => Layer;
  readonly animate?: (host: DomHost, options: AnimationOptions, change: () => void, element?: HTMLElement) => void;
}

/** Exports of `parts.ts` by name: components, common attributes and features. */
export type Parts = Features & Readonly<Record<string, unknown>>;

/** Marks an attribute that must run on each instance even if constant: it listens, observes or keeps state. */
export function live(attribute: Attribute): Attribute {
  attribute.live = true;
  return attribute;
}
