import { realpathSync, symlinkSync } from 'node:fs';
import { join, relative } from 'node:path';
import { describe, expect, test } from 'vitest';
import { findProject, wrongCaseWarning } from '../../src/tooling/project/index.js';
import { type Files, folderWith } from '../support/scratch.js';
import { MAIN, shop } from './shop.js';

function open(changes: Files = {}, path = '.') {
  const root = realpathSync(folderWith({ ...shop, ...changes }));
  const project = findProject(join(root, path));
  const short = (file?: string) => file && relative(root, file);
  const resolve = (specifier: string, importer = `${MAIN}/ets/pages/Index.ets`) =>
    short(project.resolveImport(specifier, join(root, importer))?.file);
  return { root, project, short, resolve };
}

describe('a DevEco project', () => {
  test('gives its pages, main ability, routes and identity', () => {
    const { project, short } = open();
    expect(project.pages.map((page) => page.name)).toEqual(['pages/Index', 'pages/Detail']);
    expect(short(project.ability?.file)).toBe(`${MAIN}/ets/abilities/Main.ets`);
    expect(project.routeMap.map((route) => [route.name, short(route.file), route.buildFunction])).toEqual([
      ['cart', 'libs/ui/src/main/ets/Cart.ets', 'cartBuilder'],
    ]);
    expect(project.app).toEqual({
      bundleName: 'org.example.shop',
      versionName: '2.1.0',
      versionCode: 21,
      moduleName: 'entry',
    });
    expect(project.warnings).toEqual([]);
  });

  test('is found from a page, from a library file and from a module folder', () => {
    for (const path of [`${MAIN}/ets/pages/Detail.ets`, 'libs/ui/Index.ets', 'entry']) {
      const { root, project } = open({}, path);
      expect([project.root, project.ability?.name]).toEqual([root, 'Main']);
    }
    expect(open({}, `${MAIN}/ets/pages/Detail.ets`).project.firstPage?.name).toBe('pages/Detail');
  });

  test('takes in a page that main_pages.json does not list', () => {
    const draft = `${MAIN}/ets/drafts/New.ets`;
    expect(open({ [draft]: '' }, draft).project.firstPage?.name).toBe('drafts/New');
  });

  test('warns of a listed page that is not there, at its line', () => {
    const { project } = open({
      [`${MAIN}/resources/base/profile/main_pages.json`]: '{ "src": [\n"pages/Index",\n"pages/Gone"] }',
    });
    expect(project.pages).toHaveLength(1);
    expect(project.warnings).toMatchObject([{ code: 'missing-listed-file', severity: 'warning', line: 3, column: 1 }]);
  });

  test('reads the older FA model', () => {
    const root = folderWith({
      'entry/src/main/config.json': JSON.stringify({
        app: { bundleName: 'org.example.old' },
        module: { js: [{ name: '.Main', mode: { syntax: 'ets' }, pages: ['pages/home'] }] },
      }),
      'entry/src/main/ets/Main/pages/home.ets': '',
    });
    const project = findProject(join(root, 'entry'));
    expect([project.firstPage?.name, project.app.bundleName]).toEqual(['pages/home', 'org.example.old']);
  });

  test("keeps apart the like-named pages of an FA module's abilities", () => {
    const js = ['Phone', 'Tv'].map((name) => ({ name, mode: { syntax: 'ets' }, pages: ['pages/home'] }));
    const [phone, tv] = ['Phone', 'Tv'].map((name) => `src/main/ets/${name}/pages/home.ets`);
    const root = realpathSync(
      folderWith({ 'src/main/config.json': JSON.stringify({ module: { js } }), [phone]: '', [tv]: '' }),
    );
    expect(findProject(root).pages).toEqual([{ name: 'pages/home', file: join(root, phone) }]);
    expect(findProject(join(root, tv)).pages).toEqual([{ name: 'pages/home', file: join(root, tv) }]);
  });

  test('says that a low-code page is not supported', () => {
    const { project } = open({ [`${MAIN}/supervisual/pages/Index.visual`]: '{}' });
    expect(project.warnings).toMatchObject([{ code: 'low-code-page' }]);
  });

  test('lists its sources without tests, build output, packages or build scripts', () => {
    const litter = ['entry/src/ohosTest/ets/A.ets', 'entry/build/B.ets', 'entry/hvigorfile.ts', `${MAIN}/ets/c.d.ts`];
    const { project, short } = open(
      { ...Object.fromEntries(litter.map((name) => [name, ''])), 'entry/build-profile.json5': '{}' },
      'entry',
    );
    expect(project.sourceFiles().map(short)).toEqual(
      ['abilities/Main', 'abilities/Other', 'pages/Detail', 'pages/Index'].map((name) => `${MAIN}/ets/${name}.ets`),
    );
  });

  test('names the place of a JSON5 mistake', () => {
    expect(() => open({ [`${MAIN}/module.json5`]: '{\r\n  module: {\r\n    name "entry" } }' })).toThrow(
      /module\.json5:3:10 - error invalid-json/,
    );
  });
});

describe('imports', () => {
  test.each([
    ['./Detail', `${MAIN}/ets/pages/Detail.ets`],
    ['./Detail.ets', `${MAIN}/ets/pages/Detail.ets`],
    ['./Detail.js', `${MAIN}/ets/pages/Detail.ets`],
    ['../../../../../libs/ui', 'libs/ui/Index.ets'],
    ['@shop/ui', 'libs/ui/Index.ets'],
    ['@shop/ui/src/main/ets/Cart', 'libs/ui/src/main/ets/Cart.ets'],
    ['entry/ets/pages/Detail', `${MAIN}/ets/pages/Detail.ets`],
    ['money', 'oh_modules/money/lib/money.js'],
    ['@ohos.router', undefined],
    ['left-pad', undefined],
    ['./Nothing', undefined],
  ])('%s', (specifier, file) => expect(open().resolve(specifier)).toBe(file));

  test('a native library, which has declarations alone, is left to the platform', () => {
    const { resolve } = open({
      'entry/oh-package.json5': "{ dependencies: { 'libfast.so': 'file:./cpp' } }",
      'entry/cpp/oh-package.json5': "{ main: 'index.d.ts' }",
      'entry/cpp/index.d.ts': '',
    });
    expect(resolve('libfast.so')).toBeUndefined();
  });

  test('the wrong letter case resolves, with a warning at the import', () => {
    const page = `${MAIN}/ets/pages/Index.ets`;
    const { root, project, short } = open({ [page]: "\nimport { a } from '../Pages/detail';" });
    const found = project.resolveImport('../Pages/detail', join(root, page))!;
    expect([short(found.file), found.wrongCase]).toEqual([`${MAIN}/ets/pages/Detail.ets`, true]);
    expect(wrongCaseWarning('../Pages/detail', join(root, page), found.file)).toMatchObject({ line: 2, column: 19 });
  });
});

describe('resources', () => {
  test('merge by qualifier, the app over the module over its libraries', () => {
    const { project, short } = open();
    expect(project.resources((file) => short(file)!)).toEqual({
      values: {
        base: {
          'string.name': 'Shop',
          'string.title': 'Goods',
          'string.badge': 'New',
          'strarray.sizes': ['S', 'M'],
          'plural.items': { one: '%d item', other: '%d items' },
          'color.ink': '#111111',
          'media./common/old.png': `${MAIN}/ets/common/old.png`,
          'media.logo': `${MAIN}/resources/base/media/logo.svg`,
        },
        dark: { 'color.ink': '#eeeeee' },
        zh_CN: { 'string.title': '商品' },
      },
      rawfiles: { 'notes/hello.txt': `${MAIN}/resources/rawfile/notes/hello.txt` },
    });
  });

  test('leave out links that lead outside the project, and survive a cycle of links', () => {
    const { root, project } = open();
    const outside = folderWith({ 'private.txt': 'private' });
    const resources = join(root, MAIN, 'resources');
    symlinkSync(outside, join(resources, 'rawfile/folder'));
    symlinkSync(join(outside, 'private.txt'), join(resources, 'base/media/leak.png'));
    symlinkSync(join(resources, 'rawfile'), join(resources, 'rawfile/again'));
    const table = project.resources((file) => file);
    expect(Object.keys(table.rawfiles)).toEqual(['notes/hello.txt']);
    expect(table.values.base).not.toHaveProperty(['media.leak']);
    expect(project.warnings.map(({ code }) => code)).toEqual(['resource-outside-project', 'resource-outside-project']);
  });

  test('are left out when the whole folder is a link to the outside', () => {
    const root = folderWith({ 'Index.ets': '@Entry' });
    symlinkSync(folderWith({ 'rawfile/private.txt': 'private' }), join(root, 'resources'));
    expect(findProject(root).resources((file) => file).rawfiles).toEqual({});
  });
});

describe('arkgrain.config.json5', () => {
  const configured = (text: string) => open({ 'arkgrain.config.json5': text, 'mocks/sensor.ts': '' }, 'entry');

  test('sets semantics, modules and rules', () => {
    const { root, project } = configured(
      "{ semantics: 'device', modules: { '@ohos.sensor': './mocks/sensor', a: 'b' }, rules: { 'lazy-reload': 'off' } }",
    );
    expect(project.config).toEqual({
      semantics: 'device',
      modules: { '@ohos.sensor': join(root, 'mocks/sensor.ts'), a: 'b' },
      rules: { 'lazy-reload': 'off' },
    });
  });

  test.each([
    ["{\n semantic: 'fine' }", /:2:2 - error unknown-config-key/],
    ["{ semantics: 'phone' }", /'fine' or 'device'/],
    ["{ modules: { a: './gone' } }", /`.\/gone` does not/],
    ['{ rules: { a: 1 } }', /'off', 'warning' or 'error'/],
    ['[]', /must be an object/],
  ])('refuses %j', (text, message) => expect(() => configured(text)).toThrow(message));
});

test('a plain folder has the pages that say @Entry, Index first', () => {
  const root = folderWith({
    'pages/About.ets': '@Entry',
    'pages/Index.ets': '\ufeff@Entry',
    'Card.ets': '// no @Entry',
  });
  for (const path of ['.', 'pages/About.ets']) {
    expect(findProject(join(root, path)).pages.map((page) => page.name)).toEqual(['pages/Index', 'pages/About']);
  }
});
