import { describe, expect, test } from 'vitest';
import { checked, places } from './checked.js';

const CARD = `@Component export struct Card {
  @Prop title: string;
  @Link count: number;
  @Consume theme: string;
  build() { Text(this.title) }
}
@Component export struct Bare { build() {} }`;

/** Each line of UI, with `^` before the place of its one error, and what the message must say. */
const MISTAKES: [ui: string, message: string][] = [
  [`Card({ ^title: 1, count: $n })`, `Type 'number' is not assignable to type 'string'`],
  [`Card({ ^count: $s })`, `Type 'string' is not assignable to type 'number'`],
  [`Card({ count: this.n, ^titel: 'a' })`, `Did you mean to write 'title'?`],
  [`^Card({ title: 'a' })`, `missing-argument: 'Card' needs a value for its @Link field 'count'`],
  [`Card({ count: $n, ^theme: 'a' })`, 'forbidden-argument'],
  [`Bare({ ^size: 1 })`, `'size' does not exist in type 'NoFields'`],
  [`Bare().^fontSize(1)`, `does not exist on type 'CommonAttribute'`],
  [`^Colum() { Text('a') }`, `Did you mean 'Column'?`],
  [`^Txet('a')`, `Did you mean 'Text'?`],
  [`Row() { Row() { Text('a') }.^widht(1) }`, `on type 'RowAttribute'. Did you mean 'width'?`],
  [`Web({ src: 'a' }).^javaScriptAcess(true)`, `Did you mean 'javaScriptAccess'?`],
  [`Text('中文').fontColor(Color.^Rde)`, `Did you mean 'Red'?`],
  [`Text('a').fontSize(^true)`, `not assignable to parameter of type 'Length | null | undefined'`],
  [`Row() {}.alignItems(^HorizontalAlign.Start)`, `'VerticalAlign | null | undefined'`],
  [`Row({ ^spcae: 1 })`, `Did you mean to write 'space'?`],
  [`TextInput({ ^text: $$this.n })`, `Type 'number' is not assignable`],
  [`Text('a').sized(^'big')`, `type 'string' is not assignable to parameter of type 'number'`],
  [`Button('a').^sized(1)`, `does not exist on type 'ButtonAttribute'`],
  [`Button('a').stateStyles({ pressed: { .^nope(1) } })`, `does not exist on type 'ButtonAttribute'`],
  [`Gauge({ ^valu: 1 })`, `Did you mean to write 'value'?`],
  [`Swiper() {}.onGestureSwipe(^(index: string) => {})`, `'(index: string) => void' is not assignable`],
  [`Text(^this.n > 0 ? 1 : null)`, `Argument of type '1 | null' is not assignable`],
  [`Row().onClick(() => { const a: string | null = JSON.parse('1'); ^a.trim(); })`, `'a' is possibly 'null'`],
  [`this.row(^'a')`, `type 'string' is not assignable to parameter of type 'number'`],
  [`ForEach([1], (item) => { Text(item.^name) })`, `does not exist on type 'number'`],
  [`Text(AppStorage.get<string>(^1))`, `not assignable to parameter of type 'string'`],
  [`Button('a').onClick(() => router.^pushUrll({ url: 'a' }))`, `Did you mean 'pushUrl'?`],
];

describe('a mistake is reported once, where it was written', () => {
  const head = `import { Bare, Card } from './index'; import { router } from '@kit.ArkUI';
@Extend(Text) function sized(size: number) { .fontSize(size) }
@Entry @Component struct Page { @State n: number = 0; @State s: string = ''; @Builder row(n: number) {}
build() { Column() {`;
  const page = `${head}\n${MISTAKES.map(([ui]) => ui.replace('^', '')).join('\n')}\n} } }`;
  const found = checked({ 'Card.ets': CARD, 'index.ets': `export * from './Card';`, 'Page.ets': page });

  test.each(MISTAKES.map((mistake, index) => [...mistake, index + 5] as const))('%s', (ui, message, line) => {
    const own = found.filter((text) => text.startsWith(`Page.ets:${line}:`));
    expect(own).toEqual([expect.stringContaining(message)]);
    expect(own[0].split(' ')[0]).toBe(`Page.ets:${line}:${ui.indexOf('^') + 1}`);
  });

  test('and nothing else is, nor any generated name', () => {
    expect(found).toHaveLength(MISTAKES.length);
    expect(found.filter((text) => /ArkUI\.|\$(applying|element|children)/.test(text))).toEqual([]);
  });
});

test('a missing module is one warning, unless the config replaces it or switches the warning off', () => {
  const source = `import sensor from '@ohos.sensor';
import { router, contact } from '@kit.ContactsKit';
import { describe } from '@ohos/hypium';
import { a } from './Other';
// arkgrain-ignore missing-module
import wifi from '@ohos.wifi';
import window from '@ohos.window'; import { Configuration } from '@kit.AbilityKit';
import { SensorId } from '@ohos.sensor';
window.getLastWindw();
const title = (own: window.Window) => [own.setUIContent('a'), own.setWindowProperties(), window.AvoidAreaType];`;
  const files = {
    'a.ets': source,
    'other.ets': 'export const a = 1;',
    'oh-package.json5': `{ devDependencies: { '@ohos/hypium': '1' } }`,
  };
  const others = [
    'a.ets:2:33 missing-module',
    'a.ets:3:26 package-not-installed',
    'a.ets:4:19 import-wrong-case',
    'a.ets:9:8 unknown-platform-member',
  ];
  expect(places(files, 'warning')).toEqual(['a.ets:1:20 missing-module', ...others]);
  const config = `{ modules: { '@ohos.sensor': './other' }, rules: { 'unknown-platform-member': 'off' } }`;
  expect(places({ ...files, 'arkgrain.config.json5': config }, 'warning')).toEqual(others.slice(0, 3));
});

test('a file that cannot be read or parsed has its own error, and causes none elsewhere', () => {
  const gbk = Buffer.from([...Buffer.from('// '), 0xc4, 0xe3, 0xba, 0xc3]);
  const files = {
    'Broken.ets': '@Component export struct Broken { build() { Text( } }',
    'old.ts': gbk,
    'Page.ets': `import { Broken } from './Broken'; import { a } from './old'; import { b } from './gone';
@Component struct Page { build() { Broken({ a, b }) } }`,
  };
  expect(places(files)).toEqual([
    expect.stringMatching(/^Broken.ets:1:/),
    'Page.ets:1:81 TS2307',
    'old.ts:1:4 legacy-encoding',
  ]);
});

test('a byte-order mark, CRLF and UTF-16 leave positions as they are', () => {
  const text = `@Component struct A {\r\n  build() { Row() { Text(1) } }\r\n}`;
  const script = `// 你好\r\nexport const a: string = 1;`;
  const files = {
    'bom.ets': `\ufeff${text}`,
    'wide.ets': Buffer.from(`\ufeff${text}`, 'utf16le'),
    'wider.ts': Buffer.from(script, 'utf16le'),
  };
  expect(places(files)).toEqual(['bom.ets:2:26 TS2345', 'wide.ets:2:26 TS2345', 'wider.ts:2:14 TS2322']);
});

test('a decorator of the user’s excuses nothing, whatever its name', () => {
  const source = `const Prop = (...args: unknown[]) => {};\nexport class A { @Prop title: string; }`;
  expect(places({ 'a.ts': source })).toEqual(['a.ts:2:24 TS2564']);
});

const PATHS = `{ "compilerOptions": { "paths": { "@ui/*": ["./ui/*"] } } }`;

test.each([
  { 'tsconfig.json': PATHS },
  { 'tsconfig.json': `{ "files": [], "references": [{ "path": "./app.json" }] }`, 'app.json': PATHS },
])('the paths of a tsconfig.json are followed: %#', (configs) => {
  const page = `import { Card } from '@ui/Card';\n@Component struct Page { build() { Card() } }`;
  expect(places({ ...configs, 'ui/Card.ets': CARD, 'Page.ets': page })).toEqual(['Page.ets:2:36 missing-argument']);
});

test('the builder of a dialog is held to the rules for a struct’s arguments', () => {
  const dialog = (args: string) => `new CustomDialogController({ builder: Card(${args}) }),`;
  const page = `import { Card } from './Card';
@Component struct Page { @State n: number = 0; build() {} dialogs = [
${['', '{ count: 1 }', '{ count: $n, title: 1 }', '{ count: this.n }'].map(dialog).join('\n')}
] }`;
  expect(places({ 'Card.ets': CARD, 'Page.ets': page })).toEqual([
    'Page.ets:3:39 missing-argument',
    'Page.ets:4:53 link-source',
    'Page.ets:5:57 TS2322',
  ]);
});

test('a loop item that is declared as what the array cannot hold is a warning', () => {
  const page = `interface Pet { name: string }\ninterface Dog extends Pet { bark(): void }
@Component struct Page { pets: Pet[] = []; mixed: (string | number)[] = []; build() { Column() {
ForEach([1], (item: string) => { Text(item) })
ForEach(this.pets, (dog: Dog) => { Text(dog.name) })
ForEach(this.mixed, (item: string) => { Text(item) })
} } }`;
  expect(checked({ 'Page.ets': page }, 'warning').filter((text) => text.includes('item-type'))).toEqual([
    'Page.ets:4:21 wrong-item-type: This item is declared as `string`, but the array holds `number`.',
  ]);
});

test('an ohpm package of JavaScript is checked against its declarations', () => {
  const files = {
    'oh_modules/pills/oh-package.json5': `{ main: 'Index.js' }`,
    'oh_modules/pills/Index.js': '',
    'oh_modules/pills/Index.d.ets': `@Component export declare struct Pill { @Prop label: string; build(): void; }`,
    'oh_modules/sums/oh-package.json5': `{ main: 'index.js' }`,
    'oh_modules/sums/index.js': '',
    'oh_modules/sums/index.d.ts': 'export const total: number;',
    'Page.ets': `import { Pill } from 'pills'; import { total } from 'sums';
@Component struct Page { build() { Pill({ label: total }) } }`,
  };
  expect(places(files)).toEqual(['Page.ets:2:43 TS2322']);
});

test('advice comes with the errors', () => {
  const page = `@Entry @Component struct Page { @State title: string = 'a'; build() { Row() { Text(this.title) } } }`;
  expect(places({ 'Page.ets': page }, 'warning')).toEqual([expect.stringContaining('state-never-changed')]);
});
