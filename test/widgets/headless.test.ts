import { afterEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { onUnsupported } from '../../src/reactive/faults.js';
import { pressBack } from '../../src/view/routes.js';
import { open, page } from '../runtime/program.js';

const run = (members: string, body: string) => open(page(members, body));

afterEach(() => vi.useRealTimers());

describe('inputs', () => {
  test('typing is filtered, written back, reported and submitted', () => {
    const screen = run(
      `@State text: string = 'a'`,
      `TextInput({ text: $$this.text, placeholder: 'Name' }).maxLength(3).type(InputType.NUMBER_DECIMAL)
        .onChange((text) => log(text + '=' + this.text)).onSubmit(() => log('submit'))
      Button('set').onClick(() => this.text = '7')`,
    );
    screen.getByText('Name').input('1.x.234\n');
    expect(screen.taken()).toEqual(['1.2=1.2', 'submit']);
    expect(screen.click('set')).toEqual(['7=7']);
  });

  test('a click on a choice stays with it, and its group follows', () => {
    const screen = run(
      '@State all: boolean = false',
      `Column() {
        Toggle({ type: ToggleType.Button }) { Text('bold') }.onChange((on) => log(on))
        CheckboxGroup({ group: 'g' }).selectAll($$this.all).id('all')
        ForEach(['a', 'b'], (name: string) => { Checkbox({ group: 'g', name }).id(name).onChange((on) => log(name + on)) })
        ForEach(['x', 'y'], (value: string) => { Radio({ group: 'r', value }).id(value).checked(value === 'x').onChange((on) => log(value + on)) })
        Text('all ' + this.all)
      }.onClick(() => log('outer'))`,
    );
    expect(screen.taken()).toEqual([]);
    expect(screen.click('bold')).toEqual([true]);
    for (const id of ['all', 'a', 'y', 'y']) screen.getById(id).click();
    expect(screen.taken()).toEqual(['atrue', 'btrue', 'afalse', 'xfalse', 'ytrue']);
    expect(screen.texts()).toEqual(['bold', 'all false']);
  });

  test.each([
    ['Slider({ step: 5 }).onChange((value, mode) => mode === SliderChangeMode.End && log(value))', '33', 35, 'many'],
    ['Rating().onChange((value) => log(value))', '9', 5, ''],
    [`Select([{ value: 'a' }, { value: 'b' }]).onSelect((index) => log(index))`, 'b', 1, 'c'],
    [`TextPicker({ range: ['a', 'b'] }).onChange((value, index) => log(value + index))`, 'b', 'b1', 'c'],
    [
      'DatePicker({ end: new Date(2020, 4, 5) }).onDateChange((date) => log(date.toDateString()))',
      '2024-01-02',
      'Tue May 05 2020',
      '2023-02-30',
    ],
    ['TimePicker().onChange((time) => log(time.hour * 60 + time.minute))', '18:30', 1110, '25:00'],
  ])('%s', (component, text, expected, wrong) => {
    const screen = run('', `${component}.id('it')`);
    screen.getById('it').input(text);
    expect(screen.taken()).toEqual([expected]);
    expect(() => screen.getById('it').input(wrong)).toThrow(expect.objectContaining({ code: 'bad-input' }));
  });

  test('a Select, a Counter, a swipe action and a tap gesture answer clicks', () => {
    const screen = run(
      `@Builder remove() { Button('remove').onClick(() => log('removed')) }`,
      `Select([{ value: 'a' }, { value: 'b' }]).value('pick')
      Counter() { Text('tap').gesture(TapGesture().onAction(() => log('tapped'))) }.onInc(() => log('more'))
      List() { ListItem().id('row').swipeAction({ end: this.remove }) }`,
    );
    screen.click('pick');
    screen.click('b');
    screen.getById('row').input('end');
    expect(screen.texts()).toEqual(['b', '-', 'tap', '+', 'remove']);
    expect(['+', 'tap', 'remove'].flatMap(screen.click)).toEqual(['more', 'tapped', 'removed']);
  });

  test('picker dialogs give what was chosen, or what they opened with', () => {
    const screen = run(
      '',
      `Button('date').onClick(() => DatePickerDialog.show({ selected: new Date(2024, 0, 1), onDateAccept: (date) => log(date.toDateString()) }))
      Button('text').onClick(() => this.getUIContext().showTextPickerDialog({ range: ['a', 'b'], selected: 1, onAccept: (result) => log(result) }))`,
    );
    screen.click('date');
    screen.getAllByType('DatePicker')[0].input('2024-03-04');
    expect(screen.click('OK')).toEqual(['Mon Mar 04 2024']);
    screen.click('text');
    expect(screen.click('OK')).toEqual([{ value: 'b', index: 1 }]);
    expect(screen.texts()).toEqual(['date', 'text']);
  });
});

test('Tabs show their bar and one tab', () => {
  const screen = run(
    `tabs: TabsController = new TabsController(); @State names: string[] = ['b', 'c']; @Builder bar() { Text('A') }`,
    `Tabs({ controller: this.tabs, barPosition: BarPosition.End }) {
      TabContent() { Button('go').onClick(() => { this.names.push('d'); this.tabs.changeIndex(3) }) }.tabBar(this.bar)
      ForEach(this.names, (name: string) => { TabContent() { Text(probe(name, 'in ' + name)) }.tabBar(new BottomTabBarStyle('icon.png', name)) })
    }.onChange((index) => log(index))`,
  );
  expect(screen.texts()).toEqual(['go', 'A', 'b', 'c']);
  expect(screen.click('c')).toEqual(['c', 2]);
  screen.click('A');
  expect(screen.click('go')).toEqual(['d', 3]);
  expect(screen.texts()).toEqual(['in d', 'A', 'b', 'c', 'd']);
});

test('sheets, popups and menus appear and go', () => {
  const screen = run(
    `@State sheet: boolean = false; @State tip: boolean = false;
    @Builder body() { Text('body') } @Builder menu() { Menu() { MenuItem({ content: 'tip' }).onClick(() => this.tip = true) } }`,
    `Text('sheet ' + this.sheet).onClick(() => this.sheet = true).bindSheet($$this.sheet, this.body(), { title: { title: 'title' } })
    Text('menu').bindMenu(this.menu).bindPopup($$this.tip, { message: 'hint', primaryButton: { value: 'ok', action: () => log('ok') } })`,
  );
  screen.click('sheet false');
  expect(screen.texts()).toEqual(['sheet true', 'menu', 'title', 'body']);
  expect(pressBack()).toBe(true);
  screen.click('menu');
  screen.click('tip');
  expect(screen.texts()).toEqual(['sheet false', 'menu', 'hint', 'ok']);
  expect(screen.click('ok')).toEqual(['ok']);
  screen.click('sheet false');
  screen.unmount();
  expect(pressBack()).toBe(false);
});

test('a context menu opens on request, and ContextMenu closes it', () => {
  const screen = run(
    `@Builder menu() { Text('close').onClick(() => ContextMenu.close()) }`,
    `Text('owner').bindContextMenu(this.menu, ResponseType.LongPress)`,
  );
  screen.getByText('owner').fire('contextMenu');
  expect(screen.texts()).toEqual(['owner', 'close']);
  screen.click('close');
  expect(screen.texts()).toEqual(['owner']);
});

test('a controller passed through @Prop and @State still drives its component', () => {
  const screen = open(`@Component struct Child { @Prop stack: NavPathStack;
      build() { Button('push').onClick(() => this.stack.pushPathByName('a', this)) } }
    ${page(
      `@State stack: NavPathStack = new NavPathStack(); @Builder pages() { NavDestination() { Text('there') } }`,
      `Text('depth ' + this.stack.size()); Navigation(this.stack) { Child({ stack: this.stack }) }.navDestination(this.pages)`,
    )}`);
  screen.click('push');
  expect(screen.texts()).toEqual(['depth 1', 'there']);
  screen.unmount();
});

test('a Canvas is ready with a context that takes every call', () => {
  const screen = run(
    'context: CanvasRenderingContext2D = new CanvasRenderingContext2D()',
    `Canvas(this.context).width('50%').height(40).onReady(() => {
      const context = this.context;
      context.font = '10vp sans-serif';
      context.save();
      context.font = '20vp serif';
      context.fillStyle = context.createLinearGradient(0, 0, 1, 1);
      context.fillStyle.addColorStop(0, '#fff');
      context.fill(new Path2D('M0 0'));
      context.drawImage(new OffscreenCanvas(1, 1).transferToImageBitmap(), 0, 0);
      context.restore();
      log([context.width, context.height, context.measureText('ab中').width, new Matrix2D().translate(2, 0).scale(3, 3).invert().translateX]);
    })`,
  );
  expect(screen.taken()).toEqual([[180, 40, 20, -2]]);
});

test('timers follow the clock and their controllers, and end with the page', () => {
  vi.useFakeTimers({ now: Date.UTC(2024, 4, 6, 7, 8, 9) });
  const screen = run(
    'timer: TextTimerController = new TextTimerController()',
    `TextClock({ timeZoneOffset: -8 }).format('yyyy/M/dd HH:mm:ss')
    TextTimer({ isCountDown: true, count: 3000, controller: this.timer }).format('mm:ss').onTimer((utc, elapsed) => log(elapsed))
    Swiper() { Column(); Column() }.autoPlay(true).interval(4000).onChange((index) => log('page' + index))
    Button('start').onClick(() => this.timer.start())`,
  );
  expect(screen.texts()).toEqual(['2024/5/06 15:08:09', '00:03', 'start']);
  screen.click('start');
  vi.advanceTimersByTime(5000);
  expect(screen.texts()).toEqual(['2024/5/06 15:08:14', '00:00', 'start']);
  expect(screen.taken()).toEqual([1, 2, 3, 'page1']);
  screen.unmount();
  expect(vi.getTimerCount()).toBe(0);
});

test('a styled string shows as spans, a SaveButton succeeds, and a value that is not drawn is named', () => {
  const named: string[] = [];
  onTestFinished(onUnsupported((name) => named.push(name)));
  const screen = open(
    page(
      'text: TextController = new TextController();',
      `Text(undefined, { controller: this.text }).ellipsisMode(EllipsisMode.START)
      List().chainAnimation(false)
      SaveButton().id('save').onClick((_, result) => this.text.setStyledString(new StyledString(\`Result \${result}\`)))`,
    ),
  );
  screen.getById('save').click();
  expect([screen.texts(), named]).toEqual([['Result 0'], ['Text.ellipsisMode']]);
});
