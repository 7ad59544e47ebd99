import { afterEach, describe, expect, test } from 'vitest';
import { NavPathStack } from '../../src/hosts/shared/globals.js';
import { onWarning } from '../../src/reactive/index.js';
import { pressBack, setPageRouter, setRouteMap } from '../../src/view/routes.js';
import { load, open, page } from '../runtime/program.js';

const EVENTS = 'WillAppear Appear WillShow Shown Active WillHide Inactive Hidden WillDisappear DisAppear'.split(' ');

let mounted;
afterEach(() => {
  mounted?.unmount();
  setRouteMap([]);
  setPageRouter(undefined);
});

function openApp() {
  mounted = open(`export const stack = new NavPathStack();
    @Component struct Screen { name: string = ''; @State param: Object = 'unset';
      build() { NavDestination() { Text(this.name + ' ' + this.param) }.mode(this.name === 'dialog' ? NavDestinationMode.DIALOG : NavDestinationMode.STANDARD)
        .onReady((context) => this.param = context.pathInfo.param).onBackPressed(() => this.name === 'stubborn')
        .onResult((result) => log('result ' + result))${EVENTS.map((event) => `.on${event}(() => log(this.name + '.${event}'))`).join('')} } }
    @Entry @Component struct Page {
      @Builder destinations(name: string) { if (name !== 'unknown') { Screen({ name }) } }
      build() { Navigation(stack) { Text('home') }.title('Title').navDestination(this.destinations) } }`);
  return { ...mounted, stack: mounted.exports.stack as NavPathStack };
}

describe('Navigation', () => {
  test('runs the lifecycle of a push and a pop', () => {
    const { stack, texts, taken, getById } = openApp();
    stack.pushPathByName('a', 1);
    expect(texts()).toEqual(['a 1']);
    taken();
    stack.pushPath({ name: 'b', param: 2 });
    expect(texts()).toEqual(['b 2']);
    expect(taken().join(' ')).toBe('b.WillAppear a.WillHide b.WillShow a.Inactive a.Hidden b.Appear b.Shown b.Active');
    getById('back').click();
    expect(taken().join(' ')).toBe(
      'b.WillHide b.WillDisappear a.WillShow b.Inactive b.Hidden b.DisAppear a.Shown a.Active',
    );
    stack.clear();
    expect(texts()).toEqual(['Title', 'home']);
  });

  test('a dialog leaves the page in view, and a result reaches both listeners', () => {
    const { stack, texts, taken } = openApp();
    const results: unknown[] = [];
    stack.pushPathByName('a', 1);
    stack.pushPathByName('dialog', 2, ({ info, result }) => results.push(info.name, result));
    expect(texts()).toEqual(['a 1', 'dialog 2']);
    stack.pop('yes');
    expect(texts()).toEqual(['a 1']);
    expect(results).toEqual(['dialog', 'yes']);
    expect(taken()).toContain('result yes');
  });

  test('the Back key pops, unless onBackPressed takes it', () => {
    const { stack, texts } = openApp();
    expect(pressBack()).toBe(false);
    stack.setPathStack([{ name: 'stubborn', param: 1 }, { name: 'b' }]);
    for (let press = 0; press < 2; press++) expect(texts() && pressBack()).toBe(true);
    expect(texts()).toEqual(['stubborn 1']);
  });

  test('an interception can redirect', () => {
    const { stack, texts } = openApp();
    stack.setInterception({
      willShow: (from, to) => from === 'navBar' && to.pathStack.replacePathByName('login', to.pathInfo.name),
    });
    stack.pushPathByName('account', 1);
    expect(texts()).toEqual(['login account']);
  });

  test('a name without a destination is named, and pushDestination rejects', async () => {
    const { stack, texts } = openApp();
    const codes: string[] = [];
    const restore = onWarning(({ code }) => codes.push(code));
    await expect(stack.pushDestinationByName('unknown', 1)).rejects.toMatchObject({ code: 100006 });
    restore();
    expect([codes, texts()]).toEqual([['no-destination'], ['Title', 'home']]);
  });

  test('the route map loads a destination when it is needed', async () => {
    const { exports } = load(
      `@Builder export function entry(name: string, param: Object) { NavDestination() { Text(name + param) } }`,
    );
    setRouteMap([{ name: 'mapped', pageSourceFile: 'Mapped.ets', buildFunction: 'entry', load: async () => exports }]);
    const { stack, texts } = openApp();
    await stack.pushDestination({ name: 'mapped', param: 7 });
    expect(texts()).toEqual(['mapped7']);
  });
});

test('NavPathStack edits its paths as documented', () => {
  const stack = new NavPathStack();
  const names = () => stack.getAllPathName().join('');
  [...'abcbd'].forEach((name, index) => stack.pushPathByName(name, index));
  expect([stack.getIndexByName('b'), stack.getParamByName('b'), stack.getParamByIndex(9)]).toEqual([
    [1, 3],
    [1, 3],
    undefined,
  ]);
  expect([stack.moveToTop('a'), stack.moveToTop('z'), names()]).toEqual([0, -1, 'bcbda']);
  stack.pushPath({ name: 'c', param: 'new' }, { launchMode: 1 });
  expect([names(), stack.getParamByName('c')]).toEqual(['bbdac', ['new']]);
  stack.pushPath({ name: 'd' }, { launchMode: 2 });
  expect([names(), stack.removeByName('b'), stack.popToName('z'), stack.pop(false)?.name, stack.pop()]).toEqual([
    'bbd',
    2,
    -1,
    'd',
    undefined,
  ]);
});

test('Navigator asks the router, and NavRouter shows its own destination', () => {
  const calls: unknown[] = [];
  const note = (kind) => (url, params) => calls.push([kind, url, params]);
  mounted = open(
    page(
      '',
      `Navigator({ target: 'pages/B', type: NavigationType.Replace }) { Text('go') }.params({ id: 1 })
      Navigation() { NavRouter() { Text('row'); NavDestination() { Text('detail') } }.onStateChange((on) => log(on)) }`,
    ),
  );
  setPageRouter({ push: note('push'), replace: note('replace'), back: note('back') });
  mounted.click('go');
  expect(calls).toEqual([['replace', 'pages/B', { id: 1 }]]);
  expect([mounted.click('row'), mounted.texts()]).toEqual([[true], ['go', 'detail']]);
  pressBack();
  expect(mounted.texts()).toEqual(['go', 'row']);
});

test('with its own content hidden, a Navigation does not go back from its first destination', () => {
  mounted = open(
    page(
      `stack: NavPathStack = new NavPathStack();
      aboutToAppear() { this.stack.pushPath({ name: 'first' }); this.stack.pushPath({ name: 'second' }) }
      @Builder screen(name: string) { NavDestination() { Text(name) } }`,
      'Navigation(this.stack).hideNavBar(true).navDestination(this.screen)',
    ),
  );
  expect(pressBack()).toBe(true);
  expect(mounted.texts()).toEqual(['first']);
  expect(pressBack()).toBe(false);
});
