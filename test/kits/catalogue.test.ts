import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import {
  isPlatformModule,
  kitExports,
  MODULE_FILES,
  platformName,
  resolvePlatformImport,
} from '../../catalogue/modules.js';

test('the catalogue lists exactly the modules that exist, and each has a default export', async () => {
  const files = readdirSync(new URL('../../src/kits/modules', import.meta.url)).map((name) => name.replace('.ts', ''));
  expect([...new Set(Object.values(MODULE_FILES))].sort()).toEqual(files.sort());
  for (const file of files) expect((await import(`../../src/kits/modules/${file}.ts`)).default, file).toBeDefined();
});

test('the docs name every module', () => {
  const page = readFileSync(new URL('../../docs/kits.md', import.meta.url), 'utf8');
  expect(Object.keys(MODULE_FILES).filter((name) => !page.includes(`\`${name.replace('@ohos.', '')}\``))).toEqual([]);
});

test.each([
  ['@ohos.router', 'default', '@ohos.router', 'router'],
  ['@ohos.router', '*', '@ohos.router', 'router'],
  ['@ohos.router', 'RouterMode', '@ohos.router.RouterMode', 'router'],
  ['@kit.ArkUI', 'router', '@ohos.router', 'router'],
  ['@kit.ArkUI', 'Prompt', '@system.prompt', 'system-prompt'],
  ['@kit.ArkUI', 'UIUtils', '@ohos.arkui.StateManagement.UIUtils', 'state-management'],
  ['@kit.SensorServiceKit', 'sensor', '@ohos.sensor', undefined],
  ['@kit.Unheard', 'constructor', '@kit.Unheard.constructor', undefined],
])('%s gives %s from %s', (specifier, name, origin, file) => {
  const resolved = resolvePlatformImport(specifier, name);
  expect([platformName(resolved), resolved.file]).toEqual([origin, file]);
});

test('packages are not platform modules', () => {
  expect(['@ohos.x', '@hms.y', 'libentry.so', '@ohos/hypium', './lib.so', 'library'].map(isPlatformModule)).toEqual([
    true,
    true,
    true,
    false,
    false,
    false,
  ]);
  expect(kitExports('@ohos.router').size).toBe(0);
});
