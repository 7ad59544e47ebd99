import { describe, expect, test, vi } from 'vitest';
import { HeadlessHost, Screen } from '../../src/hosts/headless/index.js';
import { flush, onWarning } from '../../src/reactive/index.js';
import { render } from '../../src/testing/index.js';
import { mountPage } from '../../src/view/index.js';
import { load, open, page } from './program.js';
import { describeSharedRules } from './shared-rules.js';

describeSharedRules(open);

function mount(source) {
  const { exports, logs } = load(source);
  const host = new HeadlessHost();
  return { host, logs, screen: new Screen(host), page: mountPage(exports.$entry, host, host.anchor).instance };
}

describe('V1 fields', () => {
  test('watchers run from the owner down through links, depth first, whoever writes', () => {
    const linked = (name, inside = `Button('${name}').onClick(() => this.n++)`) =>
      `@Component struct ${name} { @Link @Watch('hear') n: number; hear() { log('${name}') } build() { Row() { ${inside} } } }`;
    const screen = open(
      `${linked('Leaf')}\n${linked('Left', 'Leaf({ n: $n })')}\n${linked('Right')}\n` +
        page(`@State @Watch('hear') n: number = 0; hear() { log('Page') }`, 'Left({ n: $n })\nRight({ n: $n })'),
    );
    expect(screen.click('Right')).toEqual(['Page', 'Left', 'Leaf', 'Right']);
  });

  test('push, shift and unshift call @Watch for each slot, other methods once', () => {
    const screen = open(
      page(
        `@State @Watch('hear') list: number[] = [1, 2]; hear() { log(this.list.join('')) }`,
        ['push(3, 4)', 'reverse()', 'shift()']
          .map((call) => `Button('${call}').onClick(() => this.list.${call})`)
          .join('\n'),
      ),
    );
    expect(screen.click('push(3, 4)')).toEqual(['123', '1234']);
    expect(screen.click('reverse()')).toEqual(['4321']);
    expect(screen.click('shift()')).toEqual(['3321', '3221', '3211', '321']);
  });

  test('a @Prop is recopied at once for a first-level change, and not for a deeper one', () => {
    const screen = open(`
      @Observed class Pot { size: number = 1; soil: number[] = [1] }
      @Component struct Child {
        @Prop @Watch('hear') pot: Pot; hear() { log('copied') }
        build() { Button(\`\${this.pot.size} \${this.pot.soil}\`).onClick(() => this.pot.size += 10) }
      }
      ${page(
        '@State pot: Pot = new Pot()',
        `Child({ pot: this.pot })
         Button('deep').onClick(() => this.pot.soil.push(2))
         Button('first').onClick(() => { this.pot.size++; log('after') })`,
      )}`);
    expect(screen.click('deep')).toEqual([]);
    screen.click('1 1');
    expect(screen.texts()[0]).toBe('11 1');
    expect(screen.click('first')).toEqual(['copied', 'after']);
    expect(screen.texts()[0]).toBe('2 1,2');
  });

  test('allowOverride hides an outer @Provide, and @Consume may have a default', () => {
    const screen = open(`
      @Component struct Leaf { @Consume tone: string; @Consume other: string = 'default'; build() { Text(this.tone + this.other) } }
      @Component struct Middle { @Provide({ allowOverride: 'tone' }) own: string = 'inner'; build() { Leaf() } }
      ${page(`@Provide tone: string = 'outer'`, 'Middle()\nLeaf()')}`);
    expect(screen.texts()).toEqual(['innerdefault', 'outerdefault']);
  });

  test('a @Link binds through a builder that takes its argument by reference', () => {
    const screen = open(`
      @Component struct Child { @Link n: number; build() { Button('add').onClick(() => this.n++) } }
      @Builder function row($$: Record<string, number>) { Child({ n: $$.n }) }
      ${page('@State n: number = 0', 'Text(`${this.n}`)\nrow({ n: this.n })')}`);
    screen.click('add');
    expect(screen.texts()[0]).toBe('1');
  });

  test("a trailing closure's components do not see the receiver's @Provide", () => {
    const screen = open(`
      @Component struct Leaf { @Consume tone: string = 'none'; build() { Text(this.tone) } }
      @Component struct Frame { @Provide tone: string = 'frame'; @BuilderParam content: () => void; build() { Row() { this.content() } } }
      ${page('@State on: boolean = false', `Frame() {\nLeaf()\nif (this.on) { Leaf() }\n}\nButton('on').onClick(() => this.on = true)`)}`);
    screen.click('on');
    expect(screen.texts()).toEqual(['none', 'none', 'on']);
  });

  test.each([
    '(n: number): void => { this.label(n) }',
    '(n: number) => this.label(n)',
    '(n: number) => { Text(`n ${n}`) }',
  ])('arguments stay live through the @BuilderParam %s', (arrow) => {
    const screen = open(`
        @Component struct Frame {
          @BuilderParam content: (n: number) => void; @State n: number = 0
          build() { Row() { this.content(this.n); Button('add').onClick(() => this.n++) } }
        }
        ${page('@Builder label(n: number) { Text(`n ${n}`) }', `Frame({ content: ${arrow} })`)}`);
    screen.click('add');
    expect(screen.texts()[0]).toBe('n 1');
  });

  test('a reassigned plain field shows once with the rest of its element', () => {
    const screen = open(`
      @Component struct Child { @Prop a: string = ''; @Prop b: number = 0; build() { Text(this.a + this.b) } }
      ${page(
        `label: string = 'x'; @State n: number = 0`,
        `Text(probe('label', this.label)).width(this.n).height(this.n)
         Child({ a: this.label, b: this.n })
         Button('go').onClick(() => { this.label = 'y'; this.n++ })`,
      )}`);
    expect(screen.click('go')).toEqual(['label']);
    expect(screen.texts()).toEqual(['y', 'y1', 'go']);
  });

  test('a @Reusable component is pooled by id, keeps its state and tells its children', () => {
    const screen = open(`
      @Component struct Inner { turn: number = 0; aboutToRecycle() { log('inner recycle') } aboutToReuse(given: Record<string, number>) { log(\`inner reuse \${given.turn}\`) } build() { Row() } }
      @Reusable @Component struct Tile {
        @State taps: number = 0; @Prop turn: number = 0
        aboutToAppear() { log('appear') } aboutToRecycle() { log('recycle') } aboutToDisappear() { log('gone') }
        aboutToReuse(given: Record<string, number>) { log(\`reuse \${given.turn}\`) }
        build() { Row() { Inner({ turn: this.turn }); Button(\`\${this.turn}:\${this.taps}\`).onClick(() => this.taps++) } }
      }
      ${page(
        '@State turn: number = 0',
        `if (this.turn % 2 === 0) { Tile({ turn: this.turn }).reuseId(this.turn < 4 ? 'a' : 'b') }
         Button('next').onClick(() => this.turn++)`,
      )}`);
    screen.click('0:0');
    expect(screen.click('next')).toEqual(['recycle', 'inner recycle']);
    expect(screen.click('next')).toEqual(['reuse 2', 'inner reuse 2']);
    expect(screen.texts()).toEqual(['2:1', 'next']);
    screen.click('next');
    expect(screen.click('next')).toEqual(['appear']);
    screen.unmount();
    expect(screen.taken()).toEqual(['gone', 'gone']);
  });
});

describe('V2 members', () => {
  test('one monitor call covers parameters that change together, before the child is drawn again', () => {
    const screen = open(`
      @ComponentV2 struct Leaf {
        @Param a: number = 0; @Param b: number = 0
        @Monitor('a', 'b') hear(report: IMonitor) { log(report.dirty.join()) }
        build() { Text(probe('draw', \`\${this.a}\`)) }
      }
      @ComponentV2 struct Middle { @Param n: number = 0; build() { Leaf({ a: this.n, b: this.n }) } }
      ${page('@Local n: number = 0', `Middle({ n: this.n })\nButton('go').onClick(() => this.n++)`, '@ComponentV2')}`);
    expect(screen.click('go')).toEqual(['a,b', 'draw']);
  });

  test('a path that a device does not observe updates the UI but never triggers a monitor', () => {
    const screen = open(
      page(
        `@Local plain: Record<string, number> = { 'n': 0 }; @Local other: number = 0
         @Monitor('plain.n', 'other') hear(report: IMonitor) { log(report.dirty.join()) }`,
        `Text(\`\${this.plain.n}\`)\nButton('plain').onClick(() => this.plain.n++)\nButton('other').onClick(() => this.other++)`,
        '@ComponentV2',
      ),
    );
    expect(screen.click('plain')).toEqual([]);
    expect(screen.texts()[0]).toBe('1');
    expect(screen.click('other')).toEqual(['plain.n,other']);
  });

  test('a @Computed gives its old value until the flush', () => {
    const screen = open(
      page(
        '@Local n: number = 1; @Computed get double(): number { return this.n * 2 }',
        `Text(\`\${this.double}\`)\nButton('go').onClick(() => { this.n++; log(this.double) })`,
        '@ComponentV2',
      ),
    );
    expect(screen.click('go')).toEqual([2]);
    expect(screen.texts()[0]).toBe('4');
  });

  test('a @Param write that escapes the compiler is dropped with a warning', () => {
    const warned = vi.fn();
    const restore = onWarning(warned);
    const { page: instance } = mount(page('@Param n: number = 1', '', '@ComponentV2'));
    instance.n = 2;
    restore();
    expect([instance.n, warned.mock.calls[0][0].code]).toEqual([1, 'param-write-dropped']);
  });

  test('makeObserved observes at any depth, and writes to its target are silent', () => {
    const screen = open(`
      import { UIUtils } from '@kit.ArkUI'
      ${page(
        `data: Record<string, Record<string, number>[]> = UIUtils.makeObserved({ 'rows': [{ 'n': 1 }] })`,
        `Text(this.data.rows.map((row: Record<string, number>) => row.n).join())
         Button('loud').onClick(() => { this.data.rows[0].n++; this.data.rows.push({ 'n': 7 }) })
         Button('quiet').onClick(() => { UIUtils.getTarget(this.data).rows[0].n = 0 })`,
        '@ComponentV2',
      )}`);
    screen.click('loud');
    screen.click('quiet');
    expect(screen.texts()[0]).toBe('2,7');
  });

  test('a new Repeat key takes the last dropped row, with its state', () => {
    const screen = open(`
      @ComponentV2 struct Tag { @Param name: string = ''; @Param @Once born: string = ''; build() { Text(this.name + this.born) } }
      ${page(
        `@Local names: string[] = ['a', 'b', 'c']`,
        `Repeat(this.names).each((row: RepeatItem<string>) => { Tag({ name: row.item, born: row.item }) }).key((name: string) => name)
         Button('go').onClick(() => this.names = ['x', 'a'])`,
        '@ComponentV2',
      )}`);
    screen.click('go');
    expect(screen.texts()).toEqual(['xc', 'aa', 'go']);
  });
});

describe('attributes', () => {
  test('a later one is applied again after an earlier one that overlaps it', () => {
    const { host, page: instance } = mount(
      page('@State n: number = 1', 'Row().size({ width: this.n }).opacity(0.5).width(9)'),
    );
    const set = vi.spyOn(host, 'set');
    instance.n++;
    flush();
    expect(set.mock.calls.map(([, name]) => name)).toEqual(['size', 'width']);
  });

  test('.animation() animates those before it and not those after', () => {
    const { host, page: instance } = mount(
      page(
        '@State a: number = 1; @State b: number = 1',
        'Row().width(this.a).animation({ duration: 5 }).height(this.b)',
      ),
    );
    const animate = vi.spyOn(host, 'animate');
    instance.b++;
    flush();
    expect(animate).not.toHaveBeenCalled();
    instance.a++;
    flush();
    expect(animate.mock.calls.map(([options]) => options)).toEqual([{ duration: 5 }]);
  });

  test('an unchanged value does not reach the host', () => {
    const { host, page: instance } = mount(
      page(
        '@State picked: number = 0',
        'ForEach([0, 1, 2, 3], (id: number) => { Row().opacity(this.picked === id ? 1 : 0) })',
      ),
    );
    const set = vi.spyOn(host, 'set');
    instance.picked = 2;
    flush();
    expect(set.mock.calls.map(([, , args]) => args)).toEqual([[0], [1]]);
  });

  test('an object that is passed whole is followed into its properties', () => {
    const { screen, page: instance } = mount(page('@State gap: Margin = { top: 1 }', 'Row().margin(this.gap)'));
    instance.gap.top = 2;
    flush();
    expect(screen.allByType('Row')[0].attributes.margin).toEqual([{ top: 2 }]);
  });

  test('come from extensions, state styles and modifiers, and stay live', () => {
    const { screen, page: instance } = mount(`
      @Extend(Text) function sized(size: number, extra: number = 1) { .fontSize(size + extra) }
      class Faded { level: number = 1; applyNormalAttribute(it: TextAttribute) { it.opacity(this.level).height(1) } }
      ${page(
        '@State n: number = 10; @State faded: Faded = new Faded()',
        `Text('a').sized(this.n).stateStyles({ pressed: { .width(this.n) } }).attributeModifier(this.faded).height(2)`,
      )}`);
    instance.n = 20;
    instance.faded.level = 0;
    flush();
    expect(screen.allByType('Text')[0].attributes).toEqual({
      fontSize: [21],
      stateStyles: [{ pressed: { width: [20] } }],
      opacity: [0],
      height: [2],
    });
  });
});

describe('loops', () => {
  test.each([
    ['a swap', [0, 4, 2, 3, 1, 5], 2],
    ['first to last', [1, 2, 3, 4, 5, 0], 1],
    ['last to first, with an insertion and a removal', [5, 0, 9, 1, 3, 4], 1],
    ['a reversal', [5, 4, 3, 2, 1, 0], 5],
  ])('ForEach makes the fewest moves for %s', (_, order, moves) => {
    const {
      host,
      screen,
      page: instance,
    } = mount(
      page(
        '@State ids: number[] = [0, 1, 2, 3, 4, 5]',
        'ForEach(this.ids, (id: number) => { Text(`${id}`) }, (id: number) => `${id}`)',
      ),
    );
    const move = vi.spyOn(host, 'move');
    instance.ids = order;
    flush();
    expect([screen.texts(), move.mock.calls.length]).toEqual([order.map(String), moves]);
  });

  test('a binding in a branch that is going away does not run', () => {
    const screen = open(
      page(
        `@State user: Record<string, string> | undefined = { 'name': 'a' }`,
        `if (this.user) { Text(this.user.name) }\nButton('go').onClick(() => { this.user.name = 'b'; this.user = undefined })`,
      ),
    );
    screen.click('go');
    expect(screen.texts()).toEqual(['go']);
  });

  const LAZY = `
    class Source {
      items: string[] = ['a', 'b', 'c', 'd']; listener?: DataChangeListener
      totalCount() { return this.items.length } getData(index: number) { return this.items[index] }
      registerDataChangeListener(listener: DataChangeListener) { this.listener = listener }
      unregisterDataChangeListener() { this.listener = undefined }
    }
    export const source = new Source()
    ${page('', `List() { LazyForEach(source, (item: string) => { ListItem() { Text(item).onAppear(() => log(item)) } }, (item: string) => item) }`)}`;

  test.each([
    ['onDataAdd', [1], 'axbcd', 'x'],
    ['onDataAdded', [4], 'abcdx', 'x'],
    ['onDataDelete', [0], 'bcd', ''],
    ['onDataMove', [0, 3], 'dbca', ''],
    ['onDataChange', [2], 'abxd', 'x'],
    ['onDataReloaded', [], 'dxa', 'x'],
    [
      'onDatasetChange',
      [
        [
          { type: 'add', index: 1, count: 2 },
          { type: 'delete', index: 2 },
        ],
      ],
      'axybd',
      'xy',
    ],
    ['onDatasetChange', [[{ type: 'move', index: { from: 0, to: 2 } }]], 'bcad', ''],
    [
      'onDatasetChange',
      [
        [
          { type: 'exchange', index: { start: 0, end: 1 } },
          { type: 'change', index: 3 },
        ],
      ],
      'bacx',
      'x',
    ],
    ['onDatasetChange', [[{ type: 'reload' }]], 'cx', 'x'],
  ])('LazyForEach follows %s %j', (call, args, after, built) => {
    const screen = open(LAZY);
    const { source } = screen.exports;
    screen.taken();
    source.items = [...after];
    expect(screen.texts().join('')).toBe('abcd');
    source.listener[call](...args);
    expect([screen.texts().join(''), screen.taken().join('')]).toEqual([after, built]);
    screen.unmount();
    expect(source.listener).toBeUndefined();
  });
});

test('a struct can be rendered alone, with plain values for its links', () => {
  const { Dial } = load(
    `@Component export struct Dial { @Link n: number; build() { Button(\`\${this.n}\`).onClick(() => this.n++) } }`,
  ).exports;
  const screen = render(Dial, { n: 4 });
  screen.getByText('4').click();
  expect(screen.texts()).toEqual(['5']);
});
