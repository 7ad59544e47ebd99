import { overlaps } from '../../catalogue/overlaps.js';
import { untracked } from '../reactive/graph.js';
import { isObject } from '../reactive/observation.js';
import { AttributeBinding, divert, sinkOf, type AttributeSink } from './attributes.js';
import { cursor } from './block.js';
import type { AnimationOptions, Host, HostNode } from './host.js';
import { readsPlainField, Siblings } from './plain.js';

export type Setting = readonly [name: string, args: readonly unknown[]];

/** One call in a chain. A modifier's is the only one that sets several attributes. */
export interface ChainLink {
  settings: readonly Setting[] | undefined;
}

class ChainBinding extends AttributeBinding {
  readonly #link: ChainLink;
  #started = false;

  constructor(
    readonly chain: Chain,
    name: string,
    compute: () => unknown,
    place: string | undefined,
  ) {
    super(chain.node, name, compute, place);
    this.#link = chain.extend();
  }

  protected override apply(args: readonly unknown[]): void {
    this.chain.update(this.#link, [[this.name, args]]);
  }

  override run(): void {
    super.run();
    if (this.#started) this.chain.siblings.ran(this);
    this.#started = true;
  }
}

/** The attributes of one element, in order, so that a later one still wins when an earlier one runs again. */
export class Chain implements AttributeSink {
  readonly siblings = new Siblings();
  readonly #links: ChainLink[] = [];
  protected readonly host: Host = cursor.block!.view.host;

  constructor(readonly node: HostNode) {}

  extend(): ChainLink {
    const link: ChainLink = { settings: undefined };
    this.#links.push(link);
    return link;
  }

  bind(name: string, compute: () => unknown, place: string | undefined): void {
    const binding = new ChainBinding(this, name, compute, place);
    this.siblings.add(binding, readsPlainField(compute));
    binding.start(this.node, readsPlainField(compute));
  }

  set(name: string, args: readonly unknown[]): void {
    this.update(this.extend(), [[name, args]]);
  }

  update(link: ChainLink, settings: readonly Setting[]): void {
    link.settings = settings;
    const later = this.#links.slice(this.#links.indexOf(link) + 1).flatMap((other) => other.settings ?? []);
    const apply = (): void => {
      const touched: string[] = [];
      for (const [name, args] of settings) {
        if (later.some(([other]) => other === name)) continue;
        touched.push(name);
        this.apply(name, args);
      }
      for (const [name, args] of later) {
        if (!touched.some((other) => overlaps(other, name))) continue;
        touched.push(name);
        untracked(() => this.apply(name, args));
      }
    };
    const options = later.find(([name]) => name === 'animation')?.[1][0];
    if (isObject(options) && settings[0]?.[0] !== 'animation') {
      this.host.animate(untracked(() => ({ ...options })) as AnimationOptions, apply, this.node);
    } else apply();
  }

  protected apply(name: string, args: readonly unknown[]): void {
    this.host.set(this.node, name, args);
  }
}

export function chain(node: HostNode): Chain {
  return (sinkOf(node) as Chain | undefined) ?? divert(node, new Chain(node));
}
