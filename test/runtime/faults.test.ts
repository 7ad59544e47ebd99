import { afterEach, beforeEach, describe, expect, test } from 'vitest';
import { HeadlessHost, Screen } from '../../src/hosts/headless/index.js';
import { effect, flush, onFault, onWarning } from '../../src/reactive/index.js';
import { mountPage } from '../../src/view/index.js';
import { load, page } from './program.js';

let faults, restore;
beforeEach(() => {
  faults = [];
  restore = [onFault((fault) => faults.push(fault)), onWarning(() => {})];
});
afterEach(() => restore.forEach((undo) => undo()));

function mount(source) {
  const { exports, logs } = load(source);
  const host = new HeadlessHost();
  const { instance } = mountPage(exports.$entry, host, host.anchor);
  flush();
  return { screen: new Screen(host), instance, exports, logs };
}

const FAIL = `function fail(n: number): number { if (n === 1) throw new Error('boom'); return n }\n`;
const ADD = "Text(`n ${this.n}`)\nButton('add').onClick(() => this.n++)";

describe('a throw is reported with its component, and the page goes on', () => {
  test.each([
    ['a binding', '', 'Row().width(fail(this.n))', 'Page'],
    ['a condition', '', 'if (fail(this.n)) { Row() }', 'Page'],
    ['a key function', '', 'ForEach([this.n], (n: number) => { Row() }, (n: number) => `${fail(n)}`)', 'Page'],
    [
      '@Watch',
      `@Component struct Child { @Link @Watch('hear') n: number; hear() { fail(this.n) } build() { Row() } }`,
      'Child({ n: $n })',
      'Child',
    ],
    [
      'an initialiser',
      '@Component struct Child { n: number = fail(1); build() { Row() } }',
      'if (this.n === 1) { Child() }',
      'Child',
    ],
    [
      'aboutToAppear',
      '@Component struct Child { aboutToAppear() { fail(1) } build() { Row() } }',
      'if (this.n === 1) { Child() }',
      'Child',
    ],
    [
      'aboutToDisappear',
      '@Component struct Child { aboutToDisappear() { fail(1) } build() { Row() } }',
      'if (this.n === 0) { Child() }',
      'Child',
    ],
    [
      '@Monitor',
      `@ComponentV2 struct Child { @Param n: number = 0; @Monitor('n') hear() { fail(this.n) } build() { Row() } }`,
      'Child({ n: this.n })',
      'Child',
    ],
    [
      '@Computed',
      '@ComponentV2 struct Child { @Param n: number = 0; @Computed get m(): number { return fail(this.n) } build() { Row() } }',
      'Child({ n: this.n })',
      'Child',
    ],
    ['onAppear', '', 'if (this.n === 1) { Row().onAppear(() => fail(1)) }', 'Page'],
  ])('in %s', (_, before, ui, component) => {
    const { screen } = mount(`${FAIL}${before}\n${page('@State n: number = 0', `${ui}\n${ADD}`)}`);
    screen.find('add').click();
    expect(screen.texts()).toContain('n 1');
    screen.find('add').click();
    expect(screen.texts()).toContain('n 2');
    expect(faults).toEqual([
      { error: new Error('boom'), component, place: expect.stringMatching(/^Page\.ets:\d+:\d+$/) },
    ]);
  });

  test('in an async hook', async () => {
    mount(FAIL + page('async aboutToAppear() { await 0; fail(1) }', ''));
    await new Promise((resolve) => setTimeout(resolve));
    expect(faults).toMatchObject([{ error: new Error('boom'), component: 'Page' }]);
  });

  test('in a handler, whose earlier writes show', () => {
    const { screen } = mount(FAIL + page('@State n: number = 0', 'Button(`${this.n}`).onClick(() => fail(++this.n))'));
    screen.find('0').click();
    expect([screen.texts(), faults.length]).toEqual([['1'], 1]);
  });
});

test.each([
  ['consume-without-provider', '@Component struct Child { @Consume n: number; build() { Row() } }', '', 'Child()'],
  [
    'provide-repeated',
    '@Component struct Child { @Provide n: number = 0; build() { Row() } }',
    '@Provide n: number = 0',
    'Child()',
  ],
  [
    'object-link-written',
    `@Observed class A {}\n@Component struct Child { @ObjectLink a: A; aboutToAppear() { Object.assign(this, { a: new A() }) } build() { Row() } }`,
    '@State a: A = new A()',
    'Child({ a: this.a })',
  ],
  [
    'builder-argument-written',
    '@Builder function row($$: Record<string, number>) { Row().onAppear(() => $$.n++) }',
    '',
    'row({ n: 1 })',
  ],
  [
    'untracked-field-rendered',
    'class A { @Track a: number = 0; b: number = 0 }',
    '@State a: A = new A()',
    'Row().width(this.a.b)',
  ],
  ['state-holds-function', '', '@State f: Object = {}; aboutToAppear() { this.f = () => {} }', ''],
  ['state-holds-v2-object', '@ObservedV2 class A {}\nclass B extends A {}', '@State b: B = new B()', ''],
  ['state-holds-v2-object', `import { UIUtils } from '@kit.ArkUI'`, '@State b: Object = UIUtils.makeObserved({})', ''],
  [
    'link-without-variable',
    '@Component struct Child { @Link n: number; build() { Row() } }',
    '@State list: number[] = [1]',
    'Child({ n: this.list[0] })',
  ],
  ['key-not-serialisable', '', '', 'ForEach([BigInt(1)], (n: bigint) => { Row() })'],
  [
    'computed-written',
    '@ObservedV2 class A { @Computed get n(): number { return 1 } }',
    'aboutToAppear() { Object.assign(new A(), { n: 2 }) }',
    '',
  ],
  [
    'not-drawable',
    '@Component struct Child { @BuilderParam content: () => void; build() { Row() { this.content() } } }',
    '',
    'Child()',
  ],
])('the runtime error %s', (code, before, members, body) => {
  mount(`${before}\n${page(members, body)}`);
  expect(faults.map(({ error }) => error.code)).toEqual([code]);
});

describe('an update loop is stopped and names its variables', () => {
  test.each([
    [
      'bindings',
      '@State a: number = 0; @State b: number = 0',
      'Row().width(this.b = this.a + 1).height(this.a = this.b + 1)',
      '@Component',
    ],
    [
      'watchers',
      `@State @Watch('onA') a: number = 0; @State @Watch('onB') b: number = 0
       onA() { this.b++; this.b++ } onB() { this.a++ } aboutToAppear() { this.a++ }`,
      '',
      '@Component',
    ],
    [
      'monitors',
      `@Local a: number = 0; @Local b: number = 0
       @Monitor('a') onA() { this.b++ } @Monitor('b') onB() { this.a++ } aboutToAppear() { this.a++ }`,
      '',
      '@ComponentV2',
    ],
  ])('between %s', (_, members, body, decorator) => {
    const state = decorator === '@Component' ? '@State' : '@Local';
    const { screen } = mount(page(`${members}\n${state} n: number = 0`, `${body}\n${ADD}`, decorator));
    expect(faults.map(({ error }) => error.code)).toEqual(['update-loop']);
    expect(faults[0].error.message).toContain('Page.a');
    expect(faults[0].error.message).toContain('Page.b');
    screen.find('add').click();
    expect(screen.texts()).toContain('n 1');
  });

  test('but many children that each write one variable of the parent are none', () => {
    const { screen, instance } = mount(`
      @Component struct Child { @Prop @Watch('hear') round: number; @Link n: number; hear() { this.n++ } build() { Row() } }
      ${page('@State n: number = 0; @State round: number = 0', `${ADD}\nForEach(Array(3000).fill(0), () => { Child({ round: this.round, n: $n }) })`)}`);
    instance.round++;
    flush();
    expect([screen.texts()[0], faults]).toEqual(['n 3000', []]);
  });
});

describe('nothing overflows', () => {
  const CHAIN = `
    export class Link2 { next?: Link2; value: number = 0 }
    function chain(length: number, cyclic: boolean): Link2 {
      const head = new Link2(); let last = head
      for (let index = 1; index < length; index++) last = last.next = new Link2()
      if (cyclic) last.next = head
      return head
    }
    function walk(head: Link2): string {
      let sum = 0, length = 0, at: Link2 | undefined = head
      do { sum += at.value; length++; at = at.next } while (at && at !== head)
      return \`\${length} \${sum}\`
    }
    @Component struct Child { @Prop head: Link2; build() { Text(walk(this.head)) } }`;

  test.each([false, true])('with a chain of 100,000 in a @State and a @Prop (cyclic: %s)', (cyclic) => {
    const { screen, instance } = mount(
      CHAIN +
        page(`@State head: Link2 = chain(100000, ${cyclic})`, 'Text(walk(this.head))\nChild({ head: this.head })'),
    );
    instance.head.next.next.value = 5;
    instance.head.value = 1;
    flush();
    expect([screen.texts(), faults]).toEqual([['100000 6', '100000 6'], []]);
  });

  test('with a chain of 100,000 @Computed getters', () => {
    const { Step } = load(`@ObservedV2 export class Step {
      @Trace start: number = 0; before?: Step
      @Computed get value(): number { return this.before ? this.before.value + 1 : this.start }
    }`).exports;
    const first = new Step();
    let last = first;
    for (let index = 1; index < 100_000; index++) last = Object.assign(new Step(), { before: last });
    flush();
    const values = [];
    effect(() => values.push(last.value));
    first.start = 1;
    flush();
    expect([values, faults]).toEqual([[99_999, 100_000], []]);
  });

  test('with a component that holds itself without end', () => {
    const { screen } = mount(`
      @Component struct Nest { build() { Row() { Nest(); Nest() } } }
      ${page('@State n: number = 0', `if (this.n === 0) { Nest() }\n${ADD}`)}`);
    screen.find('add').click();
    expect([screen.texts(), faults.map(({ error }) => error.code)]).toEqual([['n 1', 'add'], ['components-too-deep']]);
  });
});
