import { describe, expect, test } from 'vitest';
import { effect, flush } from '../../src/runtime.js';
import { load, open, page } from './program.js';

/** The values that `read` has given, one for each run. */
function history(read) {
  const values = [];
  effect(() => void values.push(read()));
  return () => (flush(), values);
}

const CLASSES = `
  export class Base { kind: string = 'base'; note?: string; constructor() { this.setUp() } setUp() {} }
  @Observed export class Card {
    title: string = 'a'; subtitle?: string; tags: string[] = ['x']; meta: Record<string, number> = { n: 1 }
    seen: Map<string, Date> = new Map([['k', new Date(5)]])
    #secret = 7
    reveal() { return this.#secret }
  }
  @Observed export class Redeclared extends Card { title: string; extra: number = 1 }
  export class Undecorated extends Card { title: string = 'sub'; more: number = 0 }
  @Observed export class Derived extends Base { size: number; setUp() { this.size = 3 } }
  @Observed export class Hand extends Array<number> { owner: string = 'me'; draw() { super.push(1) } }
  @Observed export class Scores extends Map<string, number> { label: string = 's'; bump() { super.set('a', 9) } }
  export class Marked { @Track shown: number = 0; hidden: number = 0 }
  @Observed export class Box { value: Object; constructor(value: Object) { this.value = value } }`;
const { Card, Redeclared, Undecorated, Derived, Base, Hand, Scores, Marked, Box } = load(CLASSES).exports;

describe('an observed instance', () => {
  const plain = { title: 'a', tags: ['x'], meta: { n: 1 }, seen: new Map([['k', new Date(5)]]) };

  test('looks like the plain one, also once it is read', () => {
    const card = new Card();
    history(() => [card.title, card.subtitle, card.tags[0], card.meta.n, card.seen.get('k').getTime()]);
    const keys = [];
    for (const key in card) keys.push(key);
    expect(keys).toEqual(Object.keys(plain));
    expect(Object.keys(card)).toEqual(keys);
    expect(JSON.stringify(card)).toBe(JSON.stringify(plain));
    expect({ ...card }).toStrictEqual(plain);
    expect(card).toEqual(plain);
    expect(structuredClone(card)).toStrictEqual(plain);
    expect(card.reveal()).toBe(7);
    expect(() => structuredClone({ card, call() {} })).toThrow(/could not be cloned/);
  });

  test('wakes only the readers of the field that changed', () => {
    const card = new Card();
    const [titles, subtitles] = [history(() => card.title), history(() => card.subtitle)];
    card.subtitle = 's';
    card.title = 'a';
    expect([titles(), subtitles()]).toEqual([['a'], [undefined, 's']]);
    expect(Object.keys(card).at(-1)).toBe('subtitle');
  });

  test('shares a redeclared field with its base', () => {
    const [redeclared, undecorated] = [new Redeclared(), new Box(new Undecorated()).value];
    const seen = history(() => `${redeclared.title} ${undecorated.title} ${undecorated.more}`);
    redeclared.title = 'b';
    flush();
    undecorated.more++;
    expect(seen()).toEqual(['a sub 0', 'b sub 0', 'b sub 1']);
  });

  test('observes what an undecorated base declares or assigns', () => {
    const derived = new Derived();
    const seen = history(() => `${derived.kind} ${derived.size} ${derived.note}`);
    for (const change of [{ kind: 'k' }, { size: 4 }, { note: 'n' }]) {
      Object.assign(derived, change);
      flush();
    }
    expect(seen()).toEqual(['base 3 undefined', 'k 3 undefined', 'k 4 undefined', 'k 4 n']);
    expect(Object.getPrototypeOf(derived)).toBe(Derived.prototype);
    expect({ ...new Base() }).toEqual({ kind: 'base' });
  });

  test('may extend Array and Map', () => {
    const [hand, scores] = [new Hand(), new Scores()];
    const seen = history(() => `${hand.owner}${hand.length} ${scores.label}${scores.get('a')}`);
    for (const change of [
      () => hand.draw(),
      () => (hand.owner = 'you'),
      () => scores.bump(),
      () => (scores.label = 't'),
    ]) {
      change();
      flush();
    }
    expect(seen()).toEqual(['me0 sundefined', 'me1 sundefined', 'you1 sundefined', 'you1 s9', 'you1 t9']);
    expect([Array.isArray(hand), hand instanceof Hand, scores instanceof Map]).toEqual([true, true, true]);
  });

  test('with marks is observed in the marked fields only', () => {
    const marked = new Box(new Marked()).value;
    const seen = history(() => marked.shown + marked.hidden);
    marked.hidden = 10;
    flush();
    marked.shown = 1;
    expect(seen()).toEqual([0, 11]);
  });
});

describe('what is reachable from it', () => {
  test('keeps its identity, and is observed through any reference', () => {
    const inner = { count: 0, ids: new Set() };
    const box = new Box({ inner });
    const seen = history(() => `${box.value.inner.count} ${box.value.inner.ids.size} ${box.value.inner.late}`);
    expect(box.value.inner).toBe(inner);
    for (const change of [() => inner.count++, () => inner.ids.add(1), () => (inner.late = 'here')]) {
      change();
      flush();
    }
    expect(seen()).toEqual(['0 0 undefined', '1 0 undefined', '1 1 undefined', '1 1 here']);
  });

  test('is tracked by key in a Map and a Set', () => {
    const box = new Box({ map: new Map([['a', 1]]), set: new Set() });
    const { map, set } = box.value;
    const [a, size, has] = [history(() => map.get('a')), history(() => map.size), history(() => set.has('x'))];
    map.set('b', 2);
    set.add('y');
    flush();
    map.set('a', 3);
    expect([a(), size(), has()]).toEqual([[1, 3], [1, 2], [false]]);
  });

  test('is left alone if it is frozen or belongs to the platform', () => {
    for (const value of [Object.freeze([[1]]), Promise.resolve(), /x/, new Uint8Array(1), new URL('a:b')]) {
      const prototype = Object.getPrototypeOf(value);
      expect(new Box(value).value).toBe(value);
      expect(Object.getPrototypeOf(value)).toBe(prototype);
    }
  });

  test('can be frozen afterwards', () => {
    const rows = new Box([[1]]).value;
    expect(Object.freeze(rows)[0]).toEqual([1]);
  });

  test('is === and found as its raw self, even an array', () => {
    const screen = open(
      page(
        `@State grid: number[][] = []; @State lookup: Set<number[]> = new Set()`,
        `Button('go').onClick(() => {
          const row = [1]; this.grid.push(row); this.lookup.add(row); const same = this.grid[0]
          log([same === row, same !== row, this.grid.indexOf(row), this.grid.includes(row), this.lookup.has(same)])
        })`,
      ),
    );
    expect(screen.click('go')).toEqual([[true, false, 0, true, true]]);
  });

  test('may be a record that gains and loses keys, at any depth', () => {
    const screen = open(
      page(
        `@State top: Record<string, Record<string, number>> = { 'in': { 'a': 1 } }`,
        `Text(Object.keys(this.top['in']).join()) Text(probe('other', \`\${this.top['other']}\`))
         Button('gain').onClick(() => { this.top['in']['b'] = 2; this.top['third'] = {} })
         Button('lose').onClick(() => { delete this.top['in']['a'] })`.replace(') Text', ')\nText'),
      ),
    );
    expect(screen.click('gain')).toEqual([]);
    expect(screen.texts()[0]).toBe('a,b');
    screen.click('lose');
    expect(screen.texts()[0]).toBe('b');
  });
});

describe('effect', () => {
  test('runs once for many writes, by itself in a microtask, and not after it is stopped', async () => {
    const card = new Card();
    const titles = [];
    const stop = effect(() => titles.push(card.title));
    card.title = 'b';
    card.title = 'c';
    expect(titles).toEqual(['a']);
    await Promise.resolve();
    card.title = 'd';
    stop();
    flush();
    expect(titles).toEqual(['a', 'c']);
  });

  test('throws from its first run and leaves nothing behind', () => {
    const card = new Card();
    let count = 0;
    const body = () => {
      count++;
      throw new Error(card.title);
    };
    expect(() => effect(body)).toThrow('a');
    card.title = 'b';
    flush();
    expect(count).toBe(1);
  });
});
