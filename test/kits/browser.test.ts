import { expect, test } from 'vitest';
import { openPage } from '../support/browser.js';

test('localStorage keeps values over a reload, and a full quota is reported', async () => {
  const page = await openPage(`
    import { preferences } from '@kit.ArkData'
    PersistentStorage.persistProp('seen', new Set<number>())
    const settings = preferences.getPreferencesSync(getContext(), { name: 'settings' })
    @Entry @Component struct Page {
      @StorageLink('seen') seen: Set<number> = new Set()
      build() {
        Column() {
          Text(this.seen.size + ' ' + settings.getSync('name', 'none'))
          Button('save').onClick(() => { this.seen.add(1); settings.putSync('name', 'Ann'); settings.flush() })
          Button('flood').onClick(() => AppStorage.set('seen', 'x'.repeat(12_000_000)))
        }
      }
    }`);
  await page.getByText('save').click();
  await page.getByText('flood').click();
  expect((await page.logs()).join()).toContain('storage-full');
  await page.reload();
  expect((await page.texts())[0]).toBe('1 Ann');
  expect(await page.evaluate(() => localStorage.getItem('arkgrain:/:preferences:settings/name'))).toBe(
    '{"format":"arkgrain","version":1,"value":"Ann"}',
  );
});

test("Environment follows the browser's language, colour scheme and direction", async () => {
  const page = await openPage(
    `Environment.envProps(['languageCode', 'colorMode', 'layoutDirection'].map((key) => ({ key, defaultValue: '' })))
    @Entry @Component struct Page {
      @StorageProp('languageCode') language: string = ''
      @StorageProp('colorMode') mode: number = -1
      @StorageProp('layoutDirection') flow: number = -1
      build() { Column() { Text([this.language, this.mode === ColorMode.DARK, this.flow === LayoutDirection.RTL].join()) } }
    }`,
    { locale: 'zh-CN' },
  );
  expect(await page.texts()).toEqual(['zh,false,false']);
  await page.emulateMedia({ colorScheme: 'dark' });
  await page.evaluate(() => (document.dir = 'rtl'));
  await expect.poll(() => page.texts()).toEqual(['zh,true,true']);
});

test('an alert is centred and answers; sizes, focus and raw files are real', async () => {
  const page = await openPage(
    `import { MeasureText } from '@kit.ArkUI'
    @Entry @Component struct Page {
      report() {
        const ui = this.getUIContext()
        const { size, windowOffset } = ui.getComponentUtils().getRectangleById('word')
        const measured = MeasureText.measureText({ textContent: 'Measure', fontSize: 20 })
        const bytes = getContext().resourceManager.getRawFileContentSync('a.txt')
        console.log([Math.abs(measured - size.width) <= 3, px2vp(windowOffset.y), focusControl.requestFocus('field'), bytes].join(' '))
      }
      build() {
        Column() {
          Text('Measure').id('word').fontSize(20).margin({ top: 30 })
          TextInput().id('field')
          Button('ask').onClick(() => AlertDialog.show({ message: 'Sure?', confirm: { value: 'Yes', action: () => this.report() } }))
        }
      }
    }`,
    {
      before: `import { setResources } from 'arkgrain/internal'; setResources({ values: {}, rawfiles: { 'a.txt': 'a.txt' } });`,
      files: { 'a.txt': 'é' },
    },
  );
  await page.getByText('ask').click();
  const { x, width } = (await page.getByText('Sure?').boundingBox())!;
  expect(x + width / 2).toBeCloseTo(180, 0);
  await page.getByText('Yes').click();
  await expect.poll(page.logs).toEqual(['true 30 true 195,169']);
  expect(await page.errors()).toEqual([]);
});
