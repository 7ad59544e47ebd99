/** A host's own handle for an element or a marker. The view only hands it back. */
export type HostNode = object;

/** The pseudo-attribute that carries a component's own arguments: `Text(this.name)`. */
export const ARGUMENTS = 'args';

export type Attributes = Readonly<Record<string, readonly unknown[]>>;

export interface ElementSpec {
  /** A built-in's name, a name nobody knows, or `__Common__` for the wrapper that takes a struct's attributes. */
  readonly type: string;
  /** Constant arguments; absent if there are none or they are set later. */
  readonly args?: readonly unknown[];
  /** Constant attributes, in chain order. Whatever is set later wins over them. */
  readonly attributes?: Attributes;
  /** Emitted code needs this node, to set or bind something on it. */
  readonly bound?: boolean;
  readonly children?: readonly NodeSpec[];
}

/** A slot becomes a marker; branches, rows and components are put before it. */
export type NodeSpec = ElementSpec | 'slot';

/** A static piece of UI with at least one root. Its identity is stable, so a host may cache what it derives. */
export type Template = readonly NodeSpec[];

/** The rows of a LazyForEach or a virtual Repeat, of which the host picks the ones that exist. */
export interface LazyRows {
  readonly count: number;
  /** Builds rows `start` to `end - 1`, in order, just before the marker, and drops all others. Synchronous. */
  show(start: number, end: number): void;
}

export type LayerKind = 'page' | 'dialog' | 'toast';

/** A PageTransitionEnter or PageTransitionExit, as the page's `pageTransition()` described it. */
export interface PageEffect {
  readonly options: AnimationOptions;
  /** The arguments of `slide`, `translate`, `scale` and `opacity`. */
  readonly look: Readonly<Record<string, unknown>>;
  /** `onEnter` or `onExit`. */
  readonly report?: (progress: number) => void;
}

export interface PageMove {
  readonly entering: boolean;
  readonly back: boolean;
  readonly effect?: PageEffect;
}

/** The key under which an object that stands for UI, such as a ComponentContent, has its builder. */
export const AS_BUILDER: unique symbol = /* @__PURE__ */ Symbol();

/** A surface above all earlier ones: a routed page, a dialog or a toast. */
export interface Layer {
  /** The marker before which the layer's content goes. */
  readonly anchor: HostNode;
  /** A page that another covers keeps its nodes but is not shown. */
  setHidden(hidden: boolean): void;
  /** Animates a page that has just been shown, or is about to be hidden or emptied. */
  move?(move: PageMove): void;
  close(): void;
}

export interface LayerOptions {
  /** ArkUI's own options for it, as the app gave them: alignment, offset, customStyle, maskColor, bottom… */
  readonly look?: Readonly<Record<string, unknown>>;
  /** The user pressed the mask or Escape. */
  readonly onDismiss?: () => void;
}

export type AnimationOptions = Readonly<Record<string, unknown>>;

/** What draws. All insertion is relative to a marker, so the view never needs a parent. */
export interface Host {
  /**
   * Puts a copy of the template before `anchor`. Returns its bound elements and slots in document order,
   * followed by its first and its last root.
   */
  instantiate(template: Template, anchor: HostNode): HostNode[];
  /** A new marker before `anchor`, or without one, in a holder that is never shown. */
  marker(anchor?: HostNode): HostNode;
  /**
   * Applies an attribute, an event handler or {@link ARGUMENTS}. It runs inside the binding, so read what
   * you need of the arguments now: those reads are what keeps `.margin(this.margin)` up to date.
   */
  set(node: HostNode, name: string, args: readonly unknown[]): void;
  /** Moves the siblings from `first` to `last` before `anchor`. */
  move(first: HostNode, last: HostNode, anchor: HostNode): void;
  /** Removes the siblings from `first` to `last`. */
  remove(first: HostNode, last: HostNode): void;
  /**
   * Takes charge of the lazy rows before `marker`. The returned function is called once at the start and
   * after each change of the data, and must call `rows.show`.
   */
  windowRows(marker: HostNode, rows: LazyRows): () => void;
  /** Animates what `change` does: all of it for animateTo, or to `node` alone for `.animation()`. Calls `onFinish`. */
  animate(options: AnimationOptions, change: () => void, node?: HostNode): void;
  openLayer(kind: LayerKind, options?: LayerOptions): Layer;
}
