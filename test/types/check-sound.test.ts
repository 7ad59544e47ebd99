import { expect, test } from 'vitest';
import { checked } from './checked.js';

// Programs that a device accepts. One program holds many files, as each costs a parse of the libraries.
test('the language raises no error', () => {
  const files = {
    'Narrowing.ets': `
      @Component struct Badge_ {
        @State user?: { name: string } = undefined;
        build() { Column() { if (this.user) { Row() { Stack() { Text(this.user.name) } } } } }
      }`,
    'BesideDom.ets': `
      @Component struct Photo {
        timer: number = setTimeout(() => console.info('late'), 1);
        build() { Row() { Text('a'); Image($r('app.media.a')).onTouch((event: TouchEvent) => event.touches[0].x) } }
      }`,
    'dom.ts': `
      export const node: Text = new Text('a');
      export const picture: HTMLImageElement = new Image();
      export const event: Event = new Event('a');
      export const colour: ResourceColor = Color.Red;`,
    'Styles.ets': `
      @Styles function boxed() { .padding(4).borderRadius(2) }
      @Extend(Text) function sized(size: number) { .fontSize(size).boxed() }
      @Extend(Text) function heading() { .sized(20).stateStyles({ pressed: { .fontColor(Color.Red) } }) }
      @Component struct Styled {
        @State wide: boolean = true;
        @Styles own() { .width(this.wide ? 9 : 1) }
        build() { Text('a').heading().own().maxLines(1).stateStyles({ normal: this.own, pressed: { .own() } }) }
      }`,
    'Frame.ets': `
      @Component export default struct Frame {
        @BuilderParam @Require content: () => void;
        @Link count: number;
        @Consume theme: string;
        @Prop private label: string;
        @State twice: number = this.count * 2;
        private aboutToAppear() {}
        build() { Column() { this.content() } }
      }
      @ComponentV2 export struct Pick<T> {
        @Param @Require value: T;
        @Event $value: (value: T) => void;
        build() {}
      }`,
    'Page.ets': `
      import Frame, { Pick as Chooser } from './Frame';
      import lazy { shown } from './builders.ets';
      @CustomDialog struct Ask { controller: CustomDialogController; @Link text: string; build() { Text(this.text) } }
      @Entry(new LocalStorage()) @Component struct Page {
        dialog: CustomDialogController = new CustomDialogController({ builder: Ask({ text: this.text }) });
        @State count: number = 0;
        @State text: string = '';
        @State things: Object[] = [];
        @StorageLink('weight') weight: number = FontWeight.Bold;
        @Builder tab(index: number) { Text(\`\${index}\`) }
        build() {
          Tabs() {
            TabContent() { Frame({ count: $count, label: 'a' }) { TextInput({ text: $$this.text }) }.width(1) }.tabBar(this.tab(0))
            TabContent() { Chooser({ value: 1 }) }.bindMenu(wrapBuilder(shown).builder('a'))
            ForEach(this.things, (thing) => { Text(thing.name) })
            ForEach([1], (claimed: string) => { Text(claimed).marqueeOptions({ start: true }) })
          }
        }
      }`,
    'builders.ets': `@Builder export function shown(text: string) { Text(text + this.suffix) }`,
    'page.test.ts': `import Page from './Page'; export const page: object = Page;`,
    'Shadowing.ets': `
      namespace ArkUI { export const a = 1; }
      class Position { row = ArkUI.a; }
      @Component struct Board { at: Position = new Position(); build() { Row() { Text(\`\${this.at.row}\`) } } }`,
    'Twin.ets': `import { one } from './Twin'; export const two: number = one + 1;`,
    'Twin.ts': `export const one = 1;`,
    'twins.ts': `import { two } from './Twin'; export const three = two + 1;`,
    'model.ts': `
      @Observed export class Card { @Track title: string; }
      @ObservedV2 export class Deck { @Trace size: number; @Computed get half() { return this.size / 2; } }`,
    'Loose.ets': `
      import sensor from '@ohos.sensor';
      import { FormExtensionAbility } from '@kit.FormKit';
      import { window } from '@kit.ArkUI';
      interface Wide extends sensor.Options { own: number }
      export const wide: Wide = { own: 1, interval: 2 };
      export class Form extends FormExtensionAbility { run(a: sensor, b: sensor.Response) { this.context.go(a, b); } }
      new Form(1).other();
      export let kind: window.WindowType = window.WindowType.TYPE_APP;`,
    'Platform.ets': `
      import deviceInfo from '@ohos.deviceInfo';
      import resourceManager from '@ohos.resourceManager';
      import { anything } from './barrel';
      export const { marketName } = deviceInfo;
      export const phone = resourceManager.DeviceType.DEVICE_TYPE_PHONE;
      export function lengthOf(text?: string) { if (!text) text = anything.read(); return text.length; }`,
    'Links.ets': `
      import { Chart } from '@ohos.chart';
      class Pet { name: string = '' }
      class Dog extends Pet { tricks: number = 0 }
      class Bars extends Chart {}
      export const bars = new Bars(Math.max(1, 2), 3), want: Want = { uri: 'a' };
      @Extend(Text) function tone(colour: string) { .fontColor(colour) }
      @Builder function label(tone: string) { Text('a').tone(tone) }
      @Component struct Kennel { @Link dog: Dog; build() {} }
      @Component struct Home { @State pet: Pet = new Dog(); build() { Kennel({ dog: $pet }) } }`,
    'Sheet.ets': `
      @Component struct Gallery {
        @State shown: Boolean = false;
        pictures: string[] | Resource[] = [];
        build() { Row() { ForEach(this.pictures, (picture) => { Image(picture) }) }.bindSheet($$this.shown, undefined) }
      }`,
    'inferred.ts': `
      export function listOf(item) { const list = []; let last = null; list.push(item); last = 1; return [list[0], last, {}['a']]; }`,
    'lazy.ts': `import lazy { one } from './Twin.ts'; export const lazily = one;`,
    'barrel.ets': `export * from '@ohos.sensor';`,
    'env.d.ts': 'declare const VERSION: string;',
    'web.ts': `import './style.css'; export const version: string = VERSION;`,
  };
  expect(checked(files)).toEqual([]);
});

test('a DevEco project is as strict as DevEco: not in .ts files, and not before API 10', () => {
  const app = (api: number) => ({
    'build-profile.json5': `{ app: { products: [{ compatibleSdkVersion: ${api} }] } }`,
    'a.ets': 'export const a: string = null;\nclass Fault extends Error { private cause = 1 }',
    'b.ts': 'export const b: string = null;\ndocument.title;',
  });
  const codes = (api: number) => checked(app(api)).map((text) => text.split(': ')[0]);
  expect(codes(12)).toEqual(['a.ets:1:14 TS2322', 'b.ts:2:1 TS2584']);
  expect(codes(9)).toEqual(['b.ts:2:1 TS2584']);
});

test('what TypeScript refuses and ArkTS lets through is a warning', () => {
  const files = {
    'a.ets': `
      export const text = 'a' + Date.now() ?? '';
      export const buffer: ArrayBuffer = new Uint8Array(1);
      export const isTall = (area: Area) => area.height > 9;
      let late: string; export const read = () => late;
      @Builder function cell(wide: boolean, gap: number | null) { GridItem().rowStart(wide ? 4 : null).margin({ top: gap }).width(own(gap)) }
      enum Size { Small } export const none: Size = -1;
      const own = (size: number) => size; own(null);
      Promise.resolve().then(() => own(null));
      import http from '@ohos.net.http';
      const send = (body: string | null) => http.createHttp().request('a', { extraData: body });
      export const twice = { [Size.Small]: 1, [Size.Small]: 2 };`,
  };
  expect(checked(files, 'warning').map((text) => /TS\d+/.exec(text)![0])).toEqual([
    'TS2869',
    'TS2322',
    'TS2365',
    'TS2454',
    'TS2322',
    'TS2345',
    'TS2322',
    'TS2769',
    'TS1117',
  ]);
  expect(checked(files)).toEqual([8, 9].map((line) => expect.stringMatching(`^a.ets:${line}:\\d+ TS2345`)));
});

test('long chains, deep nesting and many branches are checked to their end, or refused by name', () => {
  const struct = (ui: string) => `@Component struct A { @Prop text?: string; build() { Column() { ${ui} } } }`;
  const files = {
    'branches.ets': struct(`${'if (this.text) { Divider() }\n'.repeat(300)}Text(1)`),
    'overflow.ets': struct('if (this.text) {}\n'.repeat(9000)),
    'chain.ets': struct(`Text(1)${'.width(1)'.repeat(200)}`),
    'nesting.ets': struct(`${'Row() {'.repeat(60)}Text(1)${'}'.repeat(60)}`),
  };
  expect(checked(files).map((text) => / (\S+):/.exec(text)![1])).toEqual([
    'TS2345',
    'TS2345',
    'TS2345',
    'too-deep-to-check',
  ]);
});
