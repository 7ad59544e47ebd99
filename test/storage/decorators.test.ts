import { expect, test } from 'vitest';
import { AppStorage } from '../../src/state/storage/globals.js';
import { launch, logs } from '../kits/support.js';
import { freshRuntime } from './support.js';

freshRuntime();

const app = (kind: string, top: string, entry: string) => `
  ${top}
  @Component struct Copy {
    @${kind}Prop('n') n: number = -1
    build() { Button('copy ' + this.n).id('copy').onClick(() => this.n += 10) }
  }
  @Entry${entry} @Component struct Page {
    @${kind}Link('n') @Watch('changed') n: number = -1
    @${kind}Link('fresh') fresh: string = 'default'
    changed() { log(this.n + ' ' + store.get('n') + ' ' + store.get('fresh')) }
    build() { Column() { Button('link ' + this.n).id('link').onClick(() => this.n++); Copy() } }
  }`;

test.each([
  ['Storage', `const store = AppStorage; store.setOrCreate('n', 1)`, ''],
  ['LocalStorage', `const store = new LocalStorage({ n: 1 })`, '(store)'],
  ['LocalStorage', `const store = new LocalStorage({ n: 1 })`, '({ storage: store })'],
])('@%sLink is two-way and Prop one-way (%#)', async (kind, top, entry) => {
  const { click, texts } = await launch({ main: app(kind, top, entry) });
  await click('#copy');
  expect(texts()).toEqual(['link 1', 'copy 11']);
  await click('#link');
  expect([texts(), logs]).toEqual([['link 2', 'copy 2'], ['2 2 default']]);
});

test('a key cannot be deleted until its component has gone', async () => {
  const { app: running } = await launch({ main: app('Storage', 'const store = AppStorage', '') });
  expect(AppStorage.delete('n')).toBe(false);
  running.dispose();
  expect(AppStorage.delete('n')).toBe(true);
});

test('components of a page that was given no LocalStorage still share one', async () => {
  const { click, texts } = await launch({
    main: `
      @Component struct Tally {
        @LocalStorageLink('n') n: number = 0
        build() { Button('n ' + this.n).onClick(() => this.n++) }
      }
      @Entry @Component struct Page { build() { Column() { Tally(); Tally() } } }`,
  });
  await click('n 0');
  expect(texts()).toEqual(['n 1', 'n 1']);
});
