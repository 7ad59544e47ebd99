export const MAIN = 'entry/src/main';

const strings = (values: Record<string, string>): string =>
  JSON.stringify({ string: Object.entries(values).map(([name, value]) => ({ name, value })) });

/** A DevEco project with an entry module, a library and an installed package. */
export const shop: Record<string, string> = {
  'build-profile.json5': `{
    // JSON5, as DevEco writes it
    modules: [{ name: 'entry', srcPath: './entry' }, { name: 'ui', srcPath: './libs/ui' },],
  }`,
  'AppScope/app.json5': "{ app: { bundleName: 'org.example.shop', versionName: '2.1.0', versionCode: 21 } }",
  'AppScope/resources/base/element/string.json': strings({ name: 'Shop' }),
  'oh_modules/money/oh-package.json5': "{ name: 'money', main: 'lib/money.js' }",
  'oh_modules/money/lib/money.js': "exports.euros = (cents) => (cents / 100).toFixed(2) + ' EUR';",

  'entry/oh-package.json5':
    "{ name: 'entry', main: '', dependencies: { '@shop/ui': 'file:../libs/ui', charts: '^1.0.0' } }",
  [`${MAIN}/module.json5`]: `{ module: {
    name: 'entry', type: 'entry', mainElement: 'Main', pages: '$profile:main_pages',
    abilities: [{ name: 'Other', srcEntry: './ets/abilities/Other.ets' }, { name: 'Main', srcEntry: './ets/abilities/Main.ets' }],
  } }`,
  [`${MAIN}/resources/base/profile/main_pages.json`]: '{ "src": ["pages/Index", "pages/Detail"] }',
  [`${MAIN}/resources/base/element/string.json`]: strings({ name: 'Hidden by the app', title: 'Goods' }),
  [`${MAIN}/resources/base/element/more.json`]: `{
    strarray: [{ name: 'sizes', value: [{ value: 'S' }, { value: 'M' }] }],
    plural: [{ name: 'items', value: [{ quantity: 'one', value: '%d item' }, { quantity: 'other', value: '%d items' }] }],
    color: [{ name: 'ink', value: '#111111' }],
  }`,
  [`${MAIN}/resources/dark/element/color.json`]: '{ "color": [{ "name": "ink", "value": "#eeeeee" }] }',
  [`${MAIN}/resources/zh_CN/element/string.json`]: strings({ title: '商品' }),
  [`${MAIN}/resources/base/media/logo.svg`]: '<svg xmlns="http://www.w3.org/2000/svg"/>',
  [`${MAIN}/ets/common/old.png`]: '',
  [`${MAIN}/resources/rawfile/notes/hello.txt`]: 'hello',
  [`${MAIN}/ets/abilities/Other.ets`]: 'export default class Other {}',
  [`${MAIN}/ets/abilities/Main.ets`]: `import { UIAbility } from '@kit.AbilityKit';
import { window } from '@kit.ArkUI';

export default class Main extends UIAbility {
  onCreate() {
    AppStorage.setOrCreate('user', 'Ada');
  }
  onWindowStageCreate(stage: window.WindowStage) {
    stage.loadContent('pages/Index');
  }
}
`,
  [`${MAIN}/ets/pages/Index.ets`]: `import { router } from '@kit.ArkUI';
import { Tag, TagOptions } from '@shop/ui';
import { euros } from 'money';

const options: TagOptions = { wide: true };

@Entry
@Component
struct Index {
  build() {
    Column() {
      Text($r('app.string.title'))
      Tag()
      Button(euros(250)).onClick(() => router.pushUrl({ url: 'pages/Detail', params: { id: 7 } }))
    }
  }
}
`,
  [`${MAIN}/ets/pages/Detail.ets`]: `import { router } from '@kit.ArkUI';

@Entry
@Component
struct Detail {
  @StorageProp('user') user: string = 'nobody';
  item: number = (router.getParams() as Record<string, number>).id ?? 0;
  build() {
    Text(\`Item \${this.item} for \${this.user}\`)
  }
}
`,

  'libs/ui/oh-package.json5': "{ name: '@shop/ui', main: 'Index.ets' }",
  'libs/ui/Index.ets': "export { Tag, TagOptions } from './src/main/ets/Tag';",
  'libs/ui/src/main/module.json5': "{ module: { name: 'ui', type: 'har', routerMap: '$profile:routes' } }",
  'libs/ui/src/main/resources/base/profile/routes.json':
    '{ "routerMap": [{ "name": "cart", "pageSourceFile": "src/main/ets/Cart.ets", "buildFunction": "cartBuilder" }] }',
  'libs/ui/src/main/resources/base/element/string.json': strings({ title: 'Hidden by the entry', badge: 'New' }),
  'libs/ui/src/main/ets/Cart.ets': "@Builder export function cartBuilder() { NavDestination() { Text('Cart') } }",
  'libs/ui/src/main/ets/Tag.ets': `export interface TagOptions { wide: boolean }

@Component
export struct Tag {
  build() {
    Text($r('app.string.badge'))
  }
}
`,
};
