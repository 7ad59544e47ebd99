import { expect, test } from 'vitest';
import { buttons, load, open, page } from './program.js';

const CLASSES = `
  @Observed class Compiled { a: number = 1; late?: number }
  @Observed class NeverAssigned { a: number = 1; late: number }
  class Undecorated { a: number = 1; late?: number }
  class Subclass extends Compiled {}
  function loop(object: object) { const keys = []; for (const key in object) keys.push(key); return keys.join() }`;
const LISTINGS = [
  'Object.keys(JSON.parse(JSON.stringify(it))).join()',
  'Object.keys(it).join()',
  'Object.entries(it).map(([key]) => key).join()',
  'loop(it)',
  'Reflect.ownKeys({ ...it }).join()',
  'Reflect.ownKeys(Object.assign({}, it)).join()',
  "['a', 'late'].filter((key) => Object.hasOwn(it, key)).join()",
];

test.each([
  'new Compiled()',
  'new NeverAssigned()',
  'new Undecorated()',
  'new Subclass()',
  '{ a: 1 }',
  'Object.assign(Object.create(null), { a: 1 })',
])('whoever lists the keys of %s sees them come and go', (value) => {
  for (const [held, path] of [
    [value, 'this.held'],
    [`[${value}]`, 'this.held[0]'],
  ]) {
    const shown = LISTINGS.map((listing) => `Text(((it: ESObject) => ${listing})(${path}))`);
    const actions = buttons({ add: `${path}.late = 2`, drop: `delete ${path}.a; log(${path}.a)` });
    const { texts, click } = open(CLASSES + page(`@State held: ESObject = ${held}`, `${shown.join('\n')}\n${actions}`));
    const listed = () => [...new Set(texts().slice(0, LISTINGS.length))];
    expect(listed()).toEqual(['a']);
    click('add');
    expect(listed()).toEqual(['a,late']);
    expect([click('drop'), listed()]).toEqual([[undefined], ['late']]);
  }
});

test('a new key of an instance leaves the readers of its other fields alone', () => {
  const body = `Text(probe('read', '' + this.held.a))\n${buttons({ add: 'this.held.late = 2' })}`;
  expect(open(CLASSES + page('@State held: Compiled = new Compiled()', body)).click('add')).toEqual([]);
});

test('a plain list finds an array that was read from state', () => {
  const members = 'choices: string[][] = [["a"], ["b"]]; @State form: ESObject = { choice: this.choices[1] }';
  const body = `Text([this.choices.indexOf(this.form.choice), this.choices.includes(this.form.choice), this.choices.lastIndexOf(this.form.choice, 0)].join())`;
  expect(open(page(members, body)).texts()).toEqual(['1,true,-1']);
});

test('an optional field in a subclass of a built-in leaves the built-in as it is', () => {
  const bases = [Array, Map, Date, Error];
  load(
    bases.map(({ name }) => `@Observed class My${name} extends ${name} { note?: string }; new My${name}()`).join('\n'),
  );
  expect(bases.filter(({ prototype }) => Object.getPrototypeOf(prototype) !== Object.prototype)).toEqual([]);
});
