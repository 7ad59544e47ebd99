import { describe, expect, onTestFinished, test } from 'vitest';
import { onWarning } from '../../src/reactive/faults.js';
import { buttons, page, type open } from './program.js';

const UI_UTILS = `import { UIUtils } from '@kit.ArkUI'`;
const pageV2 = (members: string, body: string) => page(members, body, '@ComponentV2');

/** What holds under both semantics. One module cannot load both, so each has a file that calls this. */
export function describeSharedRules(show: (source: string) => ReturnType<typeof open>): void {
  describe('arguments', () => {
    test('reach the fields in the order of their declaration', () => {
      const screen = show(`
        @Component struct Child {
          @Prop @Watch('heard') a: number; @Prop @Watch('heard') b: number
          heard(name: string) { log(name + this.a + this.b) }
          build() {}
        }
        ${page('@State n: number = 0', `Child({ b: this.n, a: this.n })\n${buttons({ add: 'this.n++' })}`)}`);
      expect(screen.click('add')).toEqual(['a10', 'b11']);
    });

    test('a new value calls the watcher of a @Prop that a local edit has made equal to it', () => {
      const screen = show(`
        @Component struct Child {
          @Prop @Watch('heard') n: number
          heard() { log(this.n) }
          build() { ${buttons({ edit: 'this.n++' })} }
        }
        ${page('@State n: number = 0', `Child({ n: this.n })\n${buttons({ add: 'this.n++' })}`)}`);
      expect(['edit', 'add'].map(screen.click)).toEqual([[1], [1]]);
    });

    test('one that reads an undecorated field runs with an argument that is only an initial value', () => {
      const screen = show(`
        @Component struct Child { @Prop n: number; first: number = 0; build() { Text(String(this.n)) } }
        ${page(
          'n: number = 0; @State tick: number = 0',
          `Child({ n: this.n, first: this.tick })\n${buttons({ add: 'this.n++; this.tick++' })}`,
        )}`);
      screen.click('add');
      expect(screen.texts()[0]).toBe('1');
    });

    test("a @Prop follows a builder's by-reference parameter that it is given whole", () => {
      const screen = show(`
        interface Seat { row: number }
        @Component struct Ticket { @Prop seat: Seat; build() { Text('row ' + this.seat.row) } }
        @Builder function ticket(seat: Seat) { Ticket({ seat }) }
        ${page('@State row: number = 1', `ticket({ row: this.row })\n${buttons({ move: 'this.row++' })}`)}`);
      screen.click('move');
      expect(screen.texts()[0]).toBe('row 2');
    });
  });

  test('the children that an update creates appear after the rest of their parent has run', () => {
    const screen = show(`
      @Component struct Child { name: string = ''; made = log('fields'); aboutToAppear() { log(this.name) } build() {} }
      ${page(
        '@State on: boolean = false',
        `if (this.on) { Child({ name: 'first' }) }
         if (this.on) { Child({ name: 'second' }) }
         Text(probe('text', String(this.on)))
         ${buttons({ open: 'this.on = true' })}`,
      )}`);
    expect(screen.click('open')).toEqual(['fields', 'fields', 'text', 'first', 'second']);
  });

  describe('assigning the same object', () => {
    test('is a change for a plain object, and none for what a variable gave out', () => {
      const screen = show(`
        class Song { title: string = '' }
        @Observed class Album { title: string = '' }
        const song = new Song(), album = new Album()
        ${page(
          `@State @Watch('heard') song: Song = song; @State @Watch('heard') album: Album = album
           heard(name: string) { log(name + this.song.title) }`,
          buttons({ plain: 'this.song = song; this.album = album', held: 'const held = this.song; this.song = held' }),
        )}`);
      expect(['plain', 'held', 'plain'].map(screen.click)).toEqual([['song'], [], ['song']]);
    });

    test('from its own watcher ends', () => {
      const screen = show(`
        class Draft { text: string = '' }
        ${page(
          `@State @Watch('undo') draft: Draft = new Draft(); saved: Draft = this.draft
           undo() { this.draft = this.saved }`,
          `Text(this.draft.text)\n${buttons({ edit: `const next = new Draft(); next.text = 'x'; this.draft = next` })}`,
        )}`);
      screen.click('edit');
      expect(screen.texts()[0]).toBe('');
    });

    test.each([
      ['@Component', '@State', '@Prop'],
      ['@ComponentV2', '@Local', '@Param'],
    ])('shows what was pushed to a raw array, under %s', (struct, own, given) => {
      const screen = show(`
        const stored = ['a']
        ${struct} struct Child { ${given} items: string[] = []; build() { Text(this.items.join()) } }
        ${page(
          `${own} items: string[] = stored`,
          `Text(this.items.join())
           Child({ items: this.items })
           ${buttons({ load: `stored.push('b'); this.items = stored` })}`,
          struct,
        )}`);
      screen.click('load');
      expect(screen.texts()).toEqual(['a,b', 'a,b', 'load']);
    });

    test('by splice makes a loop compute its keys again', () => {
      const screen = show(`
        class Task { title: string = 'old' }
        @Component struct Label { text: string = ''; build() { Text(this.text) } }
        ${page(
          '@State tasks: Task[] = [new Task()]',
          `ForEach(this.tasks, (task: Task) => { Label({ text: task.title }) })
           ${buttons({ edit: `const task = this.tasks[0]; task.title = 'new'; this.tasks.splice(0, 1, task)` })}`,
        )}`);
      screen.click('edit');
      expect(screen.texts()[0]).toBe('new');
    });
  });

  describe('a write while the UI is evaluated settles', () => {
    test('in a variable', () => {
      const warnings = new Set();
      onTestFinished(onWarning(({ code }) => warnings.add(code)));
      const screen = show(page('@State n: number = 0', 'Text(String(this.n++))\nText(String(this.n++))'));
      expect(warnings).toEqual(new Set(['write-while-rendering']));
      expect(screen.texts()).toEqual(['0', '1']);
    });

    test('in a scratch object that two bindings share', () => {
      const screen = show(`
        class Calendar { date: Date = new Date(2024, 0, 1); day(n: number) { this.date.setDate(n); return this.date.getDate() } }
        ${page(
          '@State calendar: Calendar = new Calendar(); @State first: number = 1',
          `Text(String(this.calendar.day(this.first)))
           Text(String(this.calendar.day(this.first + 1)))
           ${buttons({ next: 'this.first += 7' })}`,
        )}`);
      screen.click('next');
      expect(screen.texts()).toEqual(['8', '9', 'next']);
    });

    test("in a loop's source", () => {
      const screen = show(
        page(`@State items: string[] = ['a', 'b']`, 'ForEach(this.items.reverse(), (item: string) => { Text(item) })'),
      );
      expect(screen.texts()).toEqual(['b', 'a']);
    });
  });

  describe('V2', () => {
    test('of two monitors with the same paths in one class, the last counts', () => {
      const screen = show(
        pageV2(
          `@Local a: number = 0; @Local b: number = 0
           @Monitor('a') first() { log('first') } @Monitor("a") last() { log('last') } @Monitor('a', 'b') other() { log('other') }`,
          buttons({ add: 'this.a++' }),
        ),
      );
      expect(screen.click('add')).toEqual(['last', 'other']);
    });

    test("a subclass may trace a field that its base's constructor assigns", () => {
      const screen = show(`
        class Base { a: number = 1; b: number = 1 }
        @ObservedV2 class Traced extends Base { @Trace a: number = 5; @Trace b: number }
        ${pageV2('item: Traced = new Traced()', `Text(this.item.a + ' ' + this.item.b)\n${buttons({ a: 'this.item.a++', b: 'this.item.b++' })}`)}`);
      expect(['a', 'b'].map((label) => (screen.click(label), screen.texts()[0]))).toEqual(['6 1', '6 2']);
    });

    test('makeObserved gives back what a V1 variable holds', () => {
      const members = '@State a: Tally = new Tally(); @State b: Tally = UIUtils.makeObserved(this.a)';
      const screen = show(`${UI_UTILS}
        class Tally { n: number = 0 }
        ${page(members, `Text(String(this.a.n))\n${buttons({ add: 'this.b.n++' })}`)}`);
      screen.click('add');
      expect(screen.texts()[0]).toBe('1');
    });

    test('a monitor hears of V1 data only through enableV2Compatibility', () => {
      const screen = show(`${UI_UTILS}
        @Observed class Tally { n: number = 0 }
        @ComponentV2 struct Child { @Require @Param tally: Tally; @Monitor('tally.n') heard() { log('heard') } build() {} }
        ${page(
          '@State open: Tally = new Tally(); @State shut: Tally = new Tally()',
          `Child({ tally: UIUtils.enableV2Compatibility(this.open) })
           Child({ tally: this.shut })
           ${buttons({ open: 'this.open.n++', shut: 'this.shut.n++' })}`,
        )}`);
      expect(['open', 'shut'].map(screen.click)).toEqual([['heard'], []]);
    });
  });
}
