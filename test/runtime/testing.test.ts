import { describe, expect, test } from 'vitest';
import { HeadlessHost, Screen } from '../../src/hosts/headless/index.js';
import { captureState, formatInspection, inspect, record, restoreState } from '../../src/inspect/index.js';
import { AppStorage } from '../../src/runtime.js';
import { compare, render } from '../../src/testing/index.js';
import { mountPage } from '../../src/view/index.js';
import { buttons, load, open, page } from './program.js';

const FORM = page(
  `@State name: string = ''; @State taps: number = 0`,
  `Text(\`Hello \${this.name}\`).id('greeting').opacity(this.taps ? 1 : 0.5)
   TextInput({ text: $$this.name, placeholder: 'Name' })
   Row() { Text('inside') }.onClick(() => this.taps++).onHover((over: boolean) => log(over))
   Button('off').enabled(false).onClick(() => this.taps++)`,
);

describe('render', () => {
  test('finds nodes, acts on them and tells which bindings ran again', () => {
    const screen = open(FORM);
    screen.getByText('Name').input('Ada');
    expect(screen.getById('greeting').text).toBe('Hello Ada');
    screen.reruns();
    screen.getByText('off').click();
    expect(screen.reruns()).toEqual([]);
    screen.getByText(/^ins/).click();
    expect(screen.reruns()).toEqual([
      { binding: 'Text.opacity', component: 'Page', place: expect.stringContaining('Page.ets:4:') },
    ]);
    screen.getAllByType('Row')[0].fire('hover', true);
    expect(screen.taken()).toEqual([true]);
    expect(screen.tree().children[0]).toEqual({
      type: 'Text',
      text: 'Hello Ada',
      attributes: { id: ['greeting'], opacity: [1] },
      children: [],
    });
    screen.unmount();
    expect(screen.texts()).toEqual([]);
  });

  test('gives a page its router parameters, and lists where it asked to go', () => {
    const { exports } = load(
      page(
        `router: Router = this.getUIContext().getRouter()`,
        `Text(this.router.getParams()?.title ?? 'none')
         Button('open').onClick(() => this.router.pushUrl({ url: 'pages/Detail', params: { id: 7 } }))
         Button('named').onClick(() => this.router.replaceNamedRoute({ name: 'home' }))
         Button('back').onClick(() => this.router.back())
         Navigator({ target: 'pages/Help' }) { Text('help') }`,
      ),
    );
    const screen = render(exports.$entry, {}, { params: { title: 'Tea' } });
    for (const label of ['open', 'named', 'back', 'help']) screen.getByText(label).click();
    expect(screen.texts()[0]).toBe('Tea');
    expect(screen.navigations()).toEqual([
      { action: 'push', url: 'pages/Detail', params: { id: 7 } },
      { action: 'replace', name: 'home' },
      { action: 'back' },
      { action: 'push', url: 'pages/Help' },
    ]);
    const next = render(exports.$entry);
    expect([next.texts()[0], next.navigations()]).toEqual(['none', []]);
  });

  test('prints the tree for a failed query, and refuses an action that a node lacks', () => {
    const screen = open(FORM);
    expect(() => screen.getByText('Goodbye')).toThrow(/matches 'Goodbye'[^]*Column\(\)\n {2}Text\("Hello "\)/);
    expect(() => screen.getByText('off').input('x')).toThrow('Button does not take text');
    expect(() => screen.getByText('off').fire('onChange')).toThrow('does not take onChange');
  });

  test('throws what a handler threw', () => {
    const screen = open(page('', `Button('go').onClick(() => { throw new Error('boom') })`));
    expect(() => screen.click('go')).toThrow(/boom \(in Page/);
  });

  test('keeps storage unless asked for a fresh one', () => {
    const { $entry } = load(page(`@StorageLink('n') n: number = 0`, 'Text(`${this.n}`)')).exports;
    AppStorage.setOrCreate('n', 5);
    expect(render($entry).texts()).toEqual(['5']);
    expect(render($entry, {}, { freshStorage: true }).texts()).toEqual(['0']);
  });
});

const NESTED = `
  @Observed class Inner { n: number = 0 }
  @Observed class Outer { a: number = 0; b: number = 0; inner: Inner = new Inner(); list: number[] = [1] }
  ${page(
    '@State outer: Outer = new Outer(); @State unread: number = 0',
    `Text(\`a \${this.outer.a}\`)
     Text(\`n \${this.outer.inner.n}\`).fontSize(9).id(\`\${Math.random()} \${Date.now()}\`.slice(0, 0))
     ForEach(this.outer.list, (n: number) => { Text(\`row \${n}\`) })
     Button('a').onClick(() => this.outer.a++)
     Button('deep').onClick(() => this.outer.inner.n++)
     Button('push').onClick(() => this.outer.list.push(2))`,
  )}`;

describe('compare', () => {
  const { $entry } = load(NESTED).exports;

  test('names a stale value and the write that went unseen', async () => {
    const { differs, steps, report } = await compare($entry, [{ click: 'deep' }]);
    expect(differs).toBe(true);
    expect(steps[1].stale).toMatchObject([
      { binding: 'Text', fine: ['n 1'], device: ['n 0'], write: { name: 'Inner.n' } },
    ]);
    expect(report).toMatch(/stale: Text at Page\.ets:\d+:\d+ shows "n 0" on a device, not "n 1"[^]*@ObjectLink/);
  });

  test('names a loop whose rows are missing, and stops where the device lacks a target', async () => {
    const { steps, report } = await compare($entry, [{ click: 'push' }, { click: 'row 2' }]);
    expect(steps[1].stale).toMatchObject([
      { binding: 'ForEach', fine: ['row 2'], device: [], write: { kind: 'collection' } },
    ]);
    expect(report).toContain('not taken');
  });

  test.each([
    ['a write around the proxy', '@State box: Box = new Box()', 'Text(`${this.box.n}`)', 'this.box.add()', /around/],
    ['an unmarked field in V2', '@Local box: Box = new Box()', 'Text(`${this.box.n}`)', 'this.box.n++', /^V2.* Box /],
    [
      'a nested collection',
      '@State box: Box = new Box()',
      'Text(this.box.list.join())',
      'this.box.list.push(1)',
      /observe Box\.list here/,
    ],
    [
      'a frozen item that reaches a child',
      '@State list: number[] = [1]',
      `ForEach(this.list, (n: number) => { Child({ n }) }, () => 'same')`,
      'this.list[0]++',
      /first item of a row/,
    ],
  ])('has a mend for %s', async (_, members, body, action, mend) => {
    const source = `
      class Box { n: number = 0; list: number[] = []; add = () => { this.n++ } }
      @Component struct Child { @Prop n: number; build() { Text(String(this.n)) } }
      ${page(members, `${body}\n${buttons({ go: action })}`, members.includes('@Local') ? '@ComponentV2' : '@Component')}`;
    const { steps } = await compare(load(source).exports.$entry, [{ click: 'go' }]);
    expect(steps[1].stale.map((stale) => stale.mend)).toEqual([expect.stringMatching(mend)]);
  });

  test('counts redundant evaluations, with their cause and mend', async () => {
    const { differs, steps } = await compare($entry, [{ click: 'a' }]);
    expect([differs, steps[1].evaluations]).toEqual([false, { fine: 1, device: 5 }]);
    expect(steps[1].redundant).toMatchObject([
      { element: 'Text', evaluations: 3, write: { name: 'Outer.a' }, mend: expect.stringContaining('@Track') },
      { element: 'ForEach', evaluations: 1 },
    ]);
  });

  test('gives both runs the same random numbers and time, and a loader its own modules', async () => {
    const source = `let count = 0\n${page('', 'Text(`${Math.random()} ${new Date().getTime()} ${count++}`)')}`;
    expect((await compare(async () => load(source).exports.$entry)).differs).toBe(false);
    expect((await compare(load(source).exports.$entry)).differs).toBe(true);
  });
});

function watched(source) {
  const host = new HeadlessHost();
  const recorder = record({ host });
  const mounted = mountPage(load(source).exports.$entry, host, host.anchor);
  return { recorder, screen: new Screen(host), mounted };
}

test('the inspector lists getters and monitors as dependents', () => {
  const members = `@Local n: number = 1; @Computed get twice() { return this.n * 2 } @Monitor('n') heard() {}`;
  const { recorder } = watched(page(members, 'Text(String(this.twice))', '@ComponentV2'));
  expect(inspect(recorder).map(({ name, dependents }) => [name, ...dependents.map(({ binding }) => binding)])).toEqual([
    ['Page.n', '@Computed twice', '@Monitor heard'],
    ['Page.twice', 'Text'],
  ]);
});

test('the inspector lists the dependents of each variable and property', () => {
  const { recorder, screen } = watched(NESTED);
  screen.find('deep').click();
  const states = inspect(recorder);
  expect(states.map(({ name, dependents }) => `${name} ${dependents.length}`)).toEqual([
    'Page.outer 3',
    'Page.unread 0',
    'Outer.a 1',
    'Outer.inner 1',
    'Inner.n 1',
    'Outer.list 1',
    'Outer.list (contents) 1',
  ]);
  expect(formatInspection(states)).toMatch(/Inner\.n \(property\): 1 binding\n {2}Text at Page\.ets:\d+:\d+, 2 runs/);
});

test.each([
  ['is kept when only build() changes', '@State n: number = 0', 'new 1'],
  ['starts afresh when a field is added', '@State n: number = 0; @State m: number = 0', 'new 0'],
  ['starts afresh when an initial value changes', '@State n: number = 7', 'new 7'],
])('across a reload, state %s', (_, members, text) => {
  const before = watched(page('@State n: number = 0', 'Button(`old ${this.n}`).onClick(() => this.n++)'));
  before.screen.find('old 0').click();
  const stop = restoreState(captureState(before.recorder));
  before.mounted.dispose();
  const after = watched(page(members, 'Button(`new ${this.n}`)'));
  stop();
  expect(after.screen.texts()).toEqual([text]);
});
