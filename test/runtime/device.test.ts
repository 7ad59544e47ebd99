import { expect, test } from 'vitest';
import * as device from '../../src/device/internal.js';
import { buttons, load, open, page } from './program.js';
import { describeSharedRules } from './shared-rules.js';

const onDevice = (source) => open(source, device, 'device');

describeSharedRules(onDevice);

test('an element runs whole, for any first-level change, and never for a deeper one', () => {
  const screen = onDevice(`
    class Inner { n: number = 0 }
    class Outer { a: number = 0; b: number = 0; inner: Inner = new Inner() }
    ${page(
      '@State outer: Outer = new Outer()',
      `Text(probe('text', \`\${this.outer.a} \${this.outer.inner.n}\`)).width(probe('width', 1))
       ${buttons({ deep: 'this.outer.inner.n++', sibling: 'this.outer.b++' })}`,
    )}`);
  expect([screen.click('deep'), screen.texts()[0]]).toEqual([[], '0 0']);
  expect([screen.click('sibling'), screen.texts()[0]]).toEqual([['text', 'width'], '0 1']);
});

test('a variable is not its plain object, whose own writes go unseen until it is assigned again', () => {
  const screen = onDevice(`
    class Box { n: number = 0 }
    const raw = new Box()
    ${page('@State box: Box = raw', `Text(\`\${this.box.n}\`)\n${buttons({ write: 'raw.n++; log(this.box === raw)', assign: 'this.box = raw' })}`)}`);
  expect([screen.click('write'), screen.texts()[0]]).toEqual([[false], '0']);
  screen.click('assign');
  expect(screen.texts()[0]).toBe('1');
});

test('an arrow field of an @Observed class writes to the raw object', () => {
  const screen = onDevice(`
    @Observed class Tally { n: number = 0; arrow = () => { this.n++ }; method() { this.n++ } }
    ${page('@State tally: Tally = new Tally()', `Text(\`\${this.tally.n}\`)\n${buttons({ arrow: 'this.tally.arrow()', method: 'this.tally.method()' })}`)}`);
  screen.click('arrow');
  expect(screen.texts()[0]).toBe('0');
  screen.click('method');
  expect(screen.texts()[0]).toBe('2');
});

test('@Track refreshes its own readers, and only through a variable that holds the object', () => {
  const screen = onDevice(`
    class Pair { @Track a: number = 0; @Track b: number = 0 }
    const pair = new Pair()
    ${page(
      '@State pair: Pair = pair; @State list: Pair[] = [pair]',
      `Text(probe('a', \`\${this.pair.a}\`))\nText(probe('b', \`\${this.pair.b}\`))\nText(probe('nested', \`\${this.list[0].a}\`))
       ${buttons({ go: 'this.pair.a++' })}`,
    )}`);
  expect(screen.click('go')).toEqual(['a']);
});

test('loop items and builder arguments are frozen, but those of an extension are live', () => {
  const screen = onDevice(`
    @Builder function label(n: number) { Text(\`builder \${n}\`) }
    @Extend(Text) function sized(n: number) { .fontSize(n) }
    ${page(
      '@State n: number = 1',
      `label(this.n)\nForEach([this.n], (n: number) => { Text(\`row \${n}\`) }, () => 'key')\nText('x').sized(this.n)\n${buttons({ go: 'this.n++' })}`,
    )}`);
  screen.click('go');
  expect(screen.texts().slice(0, 2)).toEqual(['builder 1', 'row 1']);
  expect(screen.getByText('x').attributes.fontSize).toEqual([2]);
});

test('V2 sees marked fields only, and JSON shows their stored names', () => {
  const screen = onDevice(`
    @ObservedV2 class Pet { @Trace name: string = 'a'; age: number = 1 }
    ${page(
      `@Local pet: Pet = new Pet(); @Local plain: Record<string, number> = { 'n': 0 }`,
      `Text(\`\${this.pet.age} \${this.plain.n}\`)\n${buttons({ go: 'this.pet.age++; this.plain.n++; log(JSON.stringify(this.pet))' })}`,
      '@ComponentV2',
    )}`);
  expect([screen.click('go'), screen.texts()[0]]).toEqual([['{"__ob_name":"a","age":2}'], '1 0']);
});

test('enableV2Compatibility shows V1 data to a V2 child', () => {
  const screen = onDevice(`
    import { UIUtils } from '@kit.ArkUI'
    @Observed class Box { n: number = 0 }
    @ComponentV2 struct Child { @Require @Param box: Box; build() { Text(\`\${this.box.n}\`) } }
    ${page('@State box: Box = new Box()', `Child({ box: UIUtils.enableV2Compatibility(this.box) })\n${buttons({ go: 'this.box.n++' })}`)}`);
  screen.click('go');
  expect(screen.texts()[0]).toBe('1');
});

test('code for the other semantics is refused', () => {
  expect(() => load(page('', ''))).toThrow(/mixes code compiled with 'fine' and with 'device'/);
});

test('a ForEach depends on a variable that its key function reads', () => {
  const screen = onDevice(
    page(
      '@State round: number = 0',
      `ForEach(['a'], (item: string) => { Text(probe('row', item)) }, (item: string) => item + this.round)
       ${buttons({ next: 'this.round++' })}`,
    ),
  );
  expect(screen.click('next')).toEqual(['row']);
});

test('a @Prop copies a nested plain object again whenever its element runs', () => {
  const screen = onDevice(`
    class Inner { n: number = 0 }
    @Component struct Child { @Prop inner: Inner; build() { Text(\`\${this.inner.n}\`) } }
    ${page(
      '@State list: Inner[] = [new Inner()]',
      `Child({ inner: this.list[0] })\n${buttons({ grow: 'this.list[0].n++; this.list.push(new Inner())' })}`,
    )}`);
  screen.click('grow');
  expect(screen.texts()[0]).toBe('1');
});
