import { components, hasAttribute } from '../../../catalogue/components.js';
import { markOpaque, notify, subscribers, track, tracking } from '../../reactive/index.js';
import { partial } from '../missing.js';

type Element = Record<string, (...args: unknown[]) => unknown>;

/** A class such as TextModifier, which records the attributes set on it and replays them on an element. */
function modifierFor(component: string): new () => object {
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
  const attributeMethods = new Proxy(
    {},
    {
      get: (target, key, receiver) =>
        typeof key === 'string' && hasAttribute(component, key) ? recorderOf(key) : Reflect.get(target, key, receiver),
    },
  );
  Object.setPrototypeOf(Modifier.prototype, attributeMethods);
  return markOpaque(Modifier);
}

export default partial('@ohos.arkui.modifier', {
  CommonModifier: modifierFor('Stack'),
  ...Object.fromEntries([...components.keys()].map((name) => [`${name}Modifier`, modifierFor(name)])),
});
