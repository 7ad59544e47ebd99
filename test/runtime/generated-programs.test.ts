// Random components under random writes: the updated tree equals a fresh render, and nothing runs without cause.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { render } from '../../src/testing/index.js';
import { load, runs } from './program.js';

const PRELUDE = `
  @Observed export class Item { id: number; count: number = 0; parts: number[] = [1]; constructor(id: number) { this.id = id } }
  class Inner { depth: number = 0; late?: number }
  export class Model {
    a: number = 0; b: number = 1; inner: Inner = new Inner(); plain: Record<string, number> = { 'k0': 0 }
    numbers: number[] = [1, 2, 3]; items: Item[] = [new Item(0), new Item(1), new Item(2)]
    map: Map<number, number> = new Map([[0, 1]]); set: Set<number> = new Set([1]); nextId: number = 3
    total(): number { return this.a + this.numbers.length }
  }
  @Component struct ByProp { @Prop value: number = 0; build() { Text(\`prop \${this.value}\`) } }
  @Component struct ByLink { @Link model: Model; build() { if (this.model.a % 2) { Text(\`link \${this.model.b}\`) } } }
  @Component struct ByObject { @ObjectLink item: Item; build() { Text(\`item \${this.item.id} \${this.item.count}\`) } }
  @Reusable @Component struct Reused { @Prop value: number = 0; build() { if (this.value % 2) { Text('odd') } else { Text(\`\${this.value}\`) } } }
  @ComponentV2 struct ByParam {
    @Param value: number = 0
    @Computed get double(): number { return this.value * 2 }
    build() { Text(\`param \${this.double}\`) }
  }
  @Builder function byValue(value: number, other: number) { Text(\`value \${value}\`); if (other > 1) { Text('big') } }
  @Builder function byReference($$: Record<string, number>) { Text(\`reference \${$$.value}\`) }`;

/** Each read, with the parts of the model that it may depend on. */
const READS = {
  'this.model.a': 'a',
  'this.model.b': 'b',
  'this.model.inner.depth': 'inner',
  '(this.model.inner.late ?? 0)': 'inner',
  "(this.model.plain['k1'] ?? 0)": 'plain',
  'Object.keys(this.model.plain).length': 'plain',
  '(this.model.numbers[1] ?? 0)': 'numbers',
  'this.model.numbers.length': 'numbers',
  '(this.model.items[0]?.count ?? 0)': 'items',
  '(this.model.map.get(1) ?? 0)': 'map',
  'this.model.set.size': 'set',
  'this.model.total()': 'a numbers',
  '(this.model.a % 2 ? this.model.b : this.model.map.size)': 'a b map',
};

const pick = (list, n) => list[n % list.length];
const WRITES: [part: string, write: (model, n: number, exports) => unknown][] = [
  ['a', (model, n) => (model.a = n)],
  ['b', (model, n) => (model.b = n)],
  ['inner', (model, n) => (model.inner.depth = n)],
  ['inner', (model, n) => (model.inner.late = n)],
  ['inner', (model, n) => (model.inner = { depth: n })],
  ['plain', (model, n) => (model.plain[`k${n % 3}`] = n)],
  ['numbers', (model, n) => model.numbers.push(n)],
  ['numbers', (model, n) => model.numbers.splice(n % 3, 1)],
  ['numbers', (model, n) => model.numbers.length > 1 && (model.numbers[1] = n)],
  ['numbers', (model) => model.numbers.reverse()],
  ['items', (model, n, { Item }) => model.items.splice(n, 0, new Item(model.nextId++))],
  ['items', (model, n) => model.items.splice(n % 3, 1 + (n % 2))],
  ['items', (model, n) => model.items.sort((x, y) => ((x.id * (n + 2)) % 7) - ((y.id * (n + 2)) % 7))],
  [
    'items',
    (model, n, { Item }) => (model.items = model.items.map(({ id }) => Object.assign(new Item(id), { count: n }))),
  ],
  ['items', (model, n) => model.items.length > 0 && pick(model.items, n).count++],
  ['items', (model, n) => pick(model.items, n)?.parts.unshift(n)],
  ['map', (model, n) => model.map.set(n % 3, n)],
  ['map', (model, n) => model.map.delete(n % 3)],
  ['set', (model, n) => model.set.delete(n) || model.set.add(n)],
];

/** A read in an attribute is probed, so that each evaluation logs what it may depend on. */
function statements(depth: number, locals: string[]): fc.Arbitrary<string> {
  const value = fc.constantFrom(...Object.keys(READS), ...locals);
  const probed = value.map((read) => (READS[read] ? `probe('${READS[read]}', ${read})` : read));
  const leaves = [
    fc.tuple(probed, probed).map(([text, width]) => `Text(\`t\${${text}}\`).width(${width}).height(4)`),
    fc.tuple(value, value).map(([first, second]) => `Row().width(${first}).size({ height: 1 }).width(${second})`),
    fc
      .tuple(fc.constantFrom('ByProp', 'ByParam', 'Reused', 'byReference'), value)
      .map(([name, read]) => `${name}({ value: ${read} })`),
    fc.tuple(value, value).map(([first, second]) => `byValue(${first}, ${second})`),
    fc.constant('ByLink({ model: this.model })'),
    ...(locals.includes('item.count') ? [fc.constant('ByObject({ item: item })')] : []),
  ];
  if (depth === 0) return fc.oneof(...leaves);
  const body = (added: string[] = []) =>
    fc.array(statements(depth - 1, [...locals, ...added]), { maxLength: 2 }).map((list) => list.join('\n'));
  return fc.oneof(
    ...leaves,
    body().map((inside) => `Row() {\n${inside}\n}`),
    fc.tuple(value, body(), body()).map(([read, yes, no]) => `if (${read} % 2) {\n${yes}\n} else {\n${no}\n}`),
    fc.tuple(value, body()).map(([read, yes]) => `if (${read} > 1) {\n${yes}\n}`),
    body(['number']).map((inside) => `ForEach(this.model.numbers, (number: number) => {\n${inside}\n})`),
    body(['item.count', 'item.parts.length']).map(
      (inside) => `ForEach(this.model.items, (item: Item) => {\n${inside}\n}, (item: Item) => \`\${item.id}\`)`,
    ),
    body(['item.count', 'index']).map(
      (inside) =>
        `ForEach(this.model.items, (item: Item, index: number) => {\n${inside}\n}, (item: Item, _: number) => \`\${item.id}\`)`,
    ),
    body(['row.item.count', 'row.index']).map(
      (inside) =>
        `Repeat(this.model.items).each((row: RepeatItem<Item>) => {\n${inside}\n}).key((item: Item) => \`\${item.id}\`)`,
    ),
  );
}

test('an updated page equals a fresh one, and no binding runs whose inputs were untouched', () => {
  const program = fc.array(statements(3, []), { minLength: 1, maxLength: 4 }).map((list) => list.join('\n'));
  const batch = fc.array(fc.tuple(fc.constantFrom(...WRITES), fc.nat(6)), { minLength: 1, maxLength: 3 });
  const property = fc.property(program, fc.array(batch, { minLength: 1, maxLength: 6 }), (body, batches) => {
    const source = `${PRELUDE}\n@Entry @Component struct Page { @State model: Model = new Model(); build() { Column() {\n${body}\n} } }`;
    const { exports, logs } = load(source);
    const lines = source.split('\n');
    const model = new exports.Model();
    const screen = render(exports.$entry, { model });
    for (const writes of batches) {
      for (const [[, write], n] of writes) write(model, n, exports);
      const touched = new Set(writes.map(([[part]]) => part));
      for (const { place, binding } of screen.reruns()) {
        if (!binding.startsWith('Text')) continue;
        const [text, width] = lines[Number(place.split(':')[1]) - 1].split('.width(');
        const parts = /probe\('([^']*)'/.exec(binding === 'Text' ? text : width)?.[1].split(' ');
        if (parts) expect(parts.filter((part) => touched.has(part))).not.toEqual([]);
      }
      const fresh = render(exports.$entry, { model });
      expect(screen.tree()).toEqual(fresh.tree());
      fresh.unmount();
      logs.length = 0;
    }
    screen.unmount();
    for (const [, write] of WRITES) write(model, 5, exports);
    screen.texts();
    expect(logs).toEqual([]);
  });
  fc.assert(property, { seed: 20, numRuns: runs(150) });
}, 0);
