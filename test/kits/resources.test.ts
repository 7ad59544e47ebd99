import { beforeEach, expect, test } from 'vitest';
import { getContext } from '../../src/kits/globals.js';
import { effect, flush } from '../../src/reactive/index.js';
import { $r, $rawfile, isResource, resolveResource, setResources } from '../../src/state/resources.js';
import { setSystem } from '../../src/state/system.js';
import { codeOf, freshRuntime } from '../storage/support.js';

const reports = freshRuntime();
const value = (name: string, ...args: unknown[]) => resolveResource($r(name, ...args));

beforeEach(() =>
  setResources({
    values: {
      base: {
        'string.hello': 'Hello',
        'string.score': '%s has %d (%.1f%%)',
        'string.swap': '%2$s, %1$s',
        'string.loop': '$string:loop',
        'color.page': '#FFF',
        'color.card': '$color:page',
        'float.gap': '8vp',
        'integer.count': 3,
        'boolean.on': true,
        'strarray.words': ['$string:hello', 'there'],
        'plural.apples': { one: '%d apple', other: '%d apples' },
        'media.icon': 'icon.png',
      },
      dark: { 'color.page': '#000000' },
      zh_CN: { 'string.hello': '你好', 'string.only': '仅' },
      zh_TW: { 'string.hello': '妳好' },
      tablet: { 'float.gap': '16vp' },
    },
    rawfiles: { 'data/a.txt': 'a.txt', 'top.txt': 'top.txt' },
    read: (url) => new TextEncoder().encode(`in ${url}`),
  }),
);

test('values, references and format arguments', () => {
  expect(value('app.string.score', $r('app.string.hello'), 2.9, 12.34)).toBe('Hello has 2 (12.3%)');
  expect(value('app.string.swap', 'a', 'b')).toBe('b, a');
  expect([value('app.plural.apples', 1, 1), value('app.plural.apples', 2)]).toEqual(['1 apple', '2 apples']);
  expect([value('app.strarray.words'), value('[library].float.gap'), value('app.color.card')]).toEqual([
    ['Hello', 'there'],
    '8vp',
    '#FFF',
  ]);
  expect([resolveResource($rawfile('data/a.txt')), resolveResource('plain')]).toEqual(['a.txt', 'plain']);
});

test.each([
  ['fr-FR', 'Hello'],
  ['zh-Hans-CN', '你好'],
  ['zh-TW', '妳好'],
  ['zh', '你好'],
])('the locale %s picks its folder', (locale, text) => {
  setSystem({ locale });
  expect([value('app.string.hello'), value('app.string.only')]).toEqual([text, '仅']);
});

test('readers follow the colour mode, which the app may force', () => {
  const seen = [];
  const stop = effect(() => seen.push([value('app.color.card'), value('sys.color.ohos_id_color_text_primary')]));
  setSystem({ dark: true });
  flush();
  stop();
  expect(seen).toEqual([
    ['#FFF', '#E5000000'],
    ['#000000', '#E5FFFFFF'],
  ]);
  getContext().getApplicationContext().setColorMode(1);
  expect(value('app.color.page')).toBe('#FFF');
  getContext().getApplicationContext().setColorMode(-1);
  expect([value('app.color.page'), resolveResource($r('app.color.page'), false)]).toEqual(['#000000', '#FFF']);
});

test('system sizes', () => {
  expect(
    ['corner_radius_level8', 'Body_L', 'ohos_id_alpha_disabled'].map((name) => value(`sys.float.${name}`)),
  ).toEqual(['16vp', '16fp', 0.4]);
});

test('what is missing is reported once', () => {
  expect([value('app.string.loop'), value('app.string.loop'), value('sys.color.unheard')]).toEqual([
    'app.string.loop',
    'app.string.loop',
    undefined,
  ]);
  expect([resolveResource($rawfile('../secret')), resolveResource($rawfile('constructor'))]).toEqual([
    undefined,
    undefined,
  ]);
  expect([reports.warnings.length, reports.unsupported]).toEqual([3, ['sys.color.unheard']]);
});

test('a resource survives JSON', () => {
  const copy = JSON.parse(JSON.stringify($r('app.string.hello')));
  expect([isResource(copy), resolveResource(copy), isResource(null), isResource({ type: 1 })]).toEqual([
    true,
    'Hello',
    false,
    false,
  ]);
});

test('resourceManager', async () => {
  const manager = getContext().resourceManager;
  expect(manager.getStringSync($r('app.string.swap').id, 'a', 'b')).toBe('b, a');
  expect(await manager.getStringValue($r('app.string.hello'))).toBe('Hello');
  expect([
    manager.getNumber($r('app.float.gap')),
    manager.getNumberByName('count'),
    manager.getBooleanByName('on'),
  ]).toEqual([24, 3, true]);
  expect([manager.getColorByNameSync('card'), manager.getPluralStringByNameSync('apples', 4)]).toEqual([
    0xffffffff,
    '4 apples',
  ]);
  expect(new TextDecoder().decode(await manager.getRawFileContent('data/a.txt'))).toBe('in a.txt');
  expect(manager.getRawFileListSync('')).toEqual(['data', 'top.txt']);
  expect(manager.getMediaBase64ByNameSync('icon')).toBe(`data:image/png;base64,${btoa('in icon.png')}`);
  expect(
    [
      () => manager.getStringSync(5),
      () => manager.getStringByNameSync('x'),
      () => manager.getRawFileContentSync('x'),
    ].map(codeOf),
  ).toEqual([9001001, 9001003, 9001005]);
});
