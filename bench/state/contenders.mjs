// The same five-field class, effect and derived value in each library.
import * as vue from '@vue/reactivity/dist/reactivity.cjs.prod.js';
import * as alien from 'alien-signals';
import * as ark from 'arkgrain/runtime';
import mobx from 'mobx/dist/mobx.cjs.production.min.js';
import { importEts } from '../harness.mjs';

export const models = await importEts(new URL('models.ets', import.meta.url));

// prettier-ignore
class AlienPoint {
  #a = alien.signal(1); get a() { return this.#a(); } set a(value) { this.#a(value); }
  #b = alien.signal(2); get b() { return this.#b(); } set b(value) { this.#b(value); }
  #c = alien.signal(3); get c() { return this.#c(); } set c(value) { this.#c(value); }
  #d = alien.signal(4); get d() { return this.#d(); } set d(value) { this.#d(value); }
  #e = alien.signal(5); get e() { return this.#e(); } set e(value) { this.#e(value); }
}

class PlainPoint {
  a = 1;
  b = 2;
  c = 3;
  d = 4;
  e = 5;
}

const { observable } = mobx;
const ANNOTATIONS = { a: observable, b: observable, c: observable, d: observable, e: observable };
mobx.configure({ enforceActions: 'never' });

export const libraries = {
  arkgrain: {
    create: () => new models.Point(),
    effect: ark.effect,
    batch(write) {
      write();
      ark.flush();
    },
    source() {
      const source = new models.Source();
      return { read: () => source.value, write: (value) => void (source.value = value) };
    },
    derive(compute) {
      const derived = new models.Derived(compute);
      // A class's getter is cached from the next flush on.
      ark.flush();
      return () => derived.value;
    },
  },
  'alien-signals': {
    create: () => new AlienPoint(),
    effect: alien.effect,
    batch(write) {
      alien.startBatch();
      write();
      alien.endBatch();
    },
    source() {
      const signal = alien.signal(0);
      return { read: () => signal(), write: (value) => signal(value) };
    },
    derive: alien.computed,
  },
  MobX: { create: () => mobx.makeObservable(new PlainPoint(), ANNOTATIONS) },
  '@vue/reactivity': { create: () => vue.reactive(new PlainPoint()) },
};
