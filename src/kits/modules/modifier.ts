import { components, hasAttribute } from '../../../catalogue/components.js';
import { markOpaque, notify, subscribers, track, tracking, untracked } from '../../reactive/index.js';
import { ARGUMENTS } from '../../view/index.js';
import { partial } from '../missing.js';

type Element = Record<string, (...args: unknown[]) => unknown>;

/** A class such as TextModifier, which records the attributes set on it and replays them on an element. Without a component, it takes any. */
function modifierFor(component: string | undefined): new () => { applyNormalAttribute(element: Element): void } {
  const recorded = new WeakMap<
    object,
    { attributes: Map<string, unknown[]>; readers: ReturnType<typeof subscribers> }
  >();
  const same = (first: unknown[] | undefined, second: unknown[]): boolean =>
    JSON.stringify(first) === JSON.stringify(second);

  class Modifier {
    constructor() {
      recorded.set(this, { attributes: new Map(), readers: subscribers(this, 'attributes') });
    }

    applyNormalAttribute(element: Element): void {
      const { attributes, readers } = recorded.get(this)!;
      if (tracking()) track(readers);
      for (const [name, args] of attributes) element[name](...args);
    }
  }

  const recorderOf = (name: string) =>
    function (this: object, ...args: unknown[]): object {
      const { attributes, readers } = recorded.get(this)!;
      const changed = !same(attributes.get(name), args);
      attributes.set(name, args);
      if (changed) notify(readers);
      return this;
    };
  const isAttribute = (name: string): boolean =>
    component === undefined ? name !== 'then' && !(name in Object.prototype) : hasAttribute(component, name);
  const attributeMethods = new Proxy(
    {},
    {
      get: (target, key, receiver) =>
        typeof key === 'string' && isAttribute(key) ? recorderOf(key) : Reflect.get(target, key, receiver),
    },
  );
  Object.setPrototypeOf(Modifier.prototype, attributeMethods);
  return markOpaque(Modifier);
}

const AnyModifier = modifierFor(undefined);

/** `initializeModifier` runs once; later changes are made through `attribute`. */
class AttributeUpdater {
  readonly #attributes = new AnyModifier();
  #isInitialised = false;

  constructor() {
    markOpaque(new.target);
  }

  get attribute(): object | undefined {
    return this.#isInitialised ? this.#attributes : undefined;
  }

  initializeModifier(_attributes: object): void {}

  updateConstructorParams(...args: unknown[]): object {
    return (this.#attributes as unknown as Element)[ARGUMENTS](...args) as object;
  }

  applyNormalAttribute(element: Element): void {
    if (!this.#isInitialised) untracked(() => this.initializeModifier(this.#attributes));
    this.#isInitialised = true;
    this.#attributes.applyNormalAttribute(element);
  }
}

/** Menus and bars take one as an icon. */
class SymbolGlyphModifier extends modifierFor('SymbolGlyph') {
  constructor(readonly symbol?: unknown) {
    super();
    markOpaque(SymbolGlyphModifier);
  }
}

export default partial('@ohos.arkui.modifier', {
  AttributeUpdater,
  CommonModifier: modifierFor('Stack'),
  ...Object.fromEntries([...components.keys()].map((name) => [`${name}Modifier`, modifierFor(name)])),
  SymbolGlyphModifier,
});
