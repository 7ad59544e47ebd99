export const COUNTER = `@Entry
@Component
struct Clicks {
  @State count: number = 0;

  build() {
    Column() {
      Text(\`Count \${this.count}\`)
      Button('Add').onClick(() => this.count++)
    }
  }
}
`;

export const SUM_IN_DATABASE = `import { relationalStore } from '@kit.ArkData';
export async function sum(): Promise<number> {
  const store = await relationalStore.getRdbStore(getContext(), { name: 'a.db', securityLevel: 1 });
  const rows = await store.querySql('SELECT 2 + 3');
  rows.goToFirstRow();
  return rows.getLong(0);
}`;

export const DATABASE_PAGE = `${SUM_IN_DATABASE}
@Entry @Component struct Page {
  @State total: number = 0;
  async aboutToAppear() { this.total = await sum(); }
  build() { Text(\`Sum \${this.total}\`) }
}`;

const ETS = 'entry/src/main/ets';

export const INDEX = `${ETS}/pages/Index.ets`;
export const SECOND = `${ETS}/pages/Second.ets`;
export const STRINGS = 'entry/src/main/resources/base/element/string.json';

/** A DevEco project with an ability, two pages, resources, a CommonJS package and one that is not installed. */
export const APP = {
  'build-profile.json5': `{ modules: [{ name: 'entry', srcPath: './entry' }], signing: 'store-password' }`,
  'entry/oh-package.json5': `{ dependencies: { shout: '1.0.0', '@vendor/charts': '2.0.0' } }`,
  'entry/oh_modules/shout/oh-package.json5': `{ name: 'shout', main: 'index.js' }`,
  'entry/oh_modules/shout/index.js': 'exports.shout = (text) => text.toUpperCase();',
  'entry/src/main/module.json5': `{ module: { name: 'entry', type: 'entry', pages: '$profile:main_pages',
    abilities: [{ name: 'Main', srcEntry: './ets/Main.ts' }] } }`,
  'entry/src/main/resources/base/profile/main_pages.json': '{ "src": ["pages/Index", "pages/Second"] }',
  [STRINGS]: '{ "string": [{ "name": "mode", "value": "By day" }] }',
  'entry/src/main/resources/dark/element/string.json': '{ "string": [{ "name": "mode", "value": "By night" }] }',
  'entry/src/main/resources/base/media/dot.svg': '<svg xmlns="http://www.w3.org/2000/svg" width="7" height="7"/>',
  [`${ETS}/Main.ts`]: `import UIAbility from '@ohos.app.ability.UIAbility';
    export default class Main extends UIAbility {
      onWindowStageCreate(stage) { AppStorage.setOrCreate('who', 'ability'); stage.loadContent('pages/Index'); }
    }`,
  [INDEX]: `import { router } from '@kit.ArkUI';
    import { shout } from 'shout';
    import { Chart } from '@vendor/charts';
    @Entry @Component struct Index {
      @StorageProp('who') who: string = '';
      build() { Column() {
        Text(shout(this.who))
        Text($r('app.string.mode'))
        Image($r('app.media.dot')).width(20).height(20)
        Button('Next').onClick(() => router.pushUrl({ url: 'pages/Second', params: { from: 'Index' } }))
        Chart()
      } }
    }`,
  [SECOND]: `import { router } from '@kit.ArkUI';
    @Entry @Component struct Second {
      build() { Text(\`Second, from \${(router.getParams() as Record<string, string>)?.from}\`) }
    }`,
};
