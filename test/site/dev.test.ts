import { readdirSync, symlinkSync } from 'node:fs';
import { get } from 'node:http';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folderWith, writeFiles } from '../support/scratch.js';
import { openDev } from './helpers.js';
import { APP, COUNTER, DATABASE_PAGE, SECOND, STRINGS } from './projects.js';

async function openCounter(source = COUNTER, others = {}) {
  const folder = folderWith({ '页 面/Counter.ets': source, ...others });
  const save = (text: string) => writeFiles(folder, { '页 面/Counter.ets': text });
  return { ...(await openDev(join(folder, '页 面/Counter.ets'))), folder, save };
}

test('an edit keeps state, unless the fields change', async () => {
  const { page, app, save, folder } = await openCounter();
  await app.getByText('Add').click();
  expect((await page.locator('iframe').boundingBox())!.width).toBe(360);
  save(COUNTER.replace('Count $', 'Total $'));
  await app.getByText('Total 1').waitFor();
  await app.getByText('Add').click();
  await app.getByText('Total 2').waitFor();
  save(COUNTER.replace('@State', '@State extra: string = "";\n@State'));
  await app.getByText('Count 0').waitFor();
  expect(await page.errors()).toEqual([]);
  expect(readdirSync(join(folder, '页 面'))).toEqual(['Counter.ets']);
});

test('a compile error shows at its line, and state outlasts it', async () => {
  const { app, overlay, save, output } = await openCounter();
  await app.getByText('Add').click();
  save(COUNTER.replace(`Button('Add')`, `Button('<img src=x>' +)`));
  await overlay.getByText('Counter.ets:9:29').waitFor();
  expect(await overlay.locator('.faulty').textContent()).toContain('<img src=x>');
  expect(await overlay.locator('img').count()).toBe(0);
  expect(output()).toContain('Counter.ets:9:29 - error');
  save(COUNTER.replace('Count $', 'Mended $'));
  await app.getByText('Mended 1').waitFor();
  expect(await overlay.count()).toBe(0);
});

test('an app that starts with a missing file runs once the file is made, and follows edits to it', async () => {
  const { app, overlay, folder } = await openCounter(
    `import { label } from './label';\n${COUNTER.replace(`'Add'`, 'label')}`,
  );
  await overlay.getByText('Counter.ets:1:23').waitFor();
  writeFiles(folder, { '页 面/label.ts': `export const label: string = 'One';` });
  await app.getByText('One').click();
  writeFiles(folder, { '页 面/label.ts': `export const label: string = 'Two';` });
  await app.getByText('Two').waitFor();
  await app.getByText('Count 1').waitFor();
  writeFiles(folder, { '页 面/label.ts': `export const renamed: string = 'Two';` });
  await overlay.getByText('has no export named `label`').waitFor();
  writeFiles(folder, { '页 面/Counter.ets': DATABASE_PAGE });
  await app.getByText('Sum 5').waitFor();
});

test('a throw shows at its line and column, as text, and the app goes on', async () => {
  const source = COUNTER.replace('this.count++', `{ this.count++; throw new Error('<b>bold</b>'); }`);
  const { app, overlay, save } = await openCounter(source);
  await app.getByText('Add').click();
  await overlay.getByText('Counter.ets:9:57').waitFor();
  expect(await overlay.locator('.message').textContent()).toContain('Error: <b>bold</b> (in Clicks)');
  await app.getByText('Count 1').waitFor();
  save(`const broken: string[] = JSON.parse('null');\nconsole.log(broken.length);\n${COUNTER}`);
  await overlay.getByText(/Counter\.ets:2:/).waitFor();
  save(COUNTER.replace('Count $', 'Mended $'));
  await app.getByText('Mended 1').waitFor();
});

test('the inspector lists readers with places and counts, and updated elements flash', async () => {
  const { page, app } = await openCounter();
  const panel = page.getByLabel('Inspector');
  const row = panel.locator('section', { hasText: 'Clicks.count' }).locator('li');
  await row.getByText('1 run').waitFor();
  const flashed = app.locator('body').evaluate(
    (body) =>
      new Promise((seen) =>
        new MutationObserver(([{ addedNodes }]) => seen((addedNodes[0] as Element).className)).observe(body, {
          childList: true,
        }),
      ),
  );
  await app.getByText('Add').click();
  expect(await flashed).toBe('arkgrain-flash');
  await row.getByText('2 runs').waitFor();
  expect(await row.locator('span').allTextContents()).toEqual(['Text', 'Counter.ets:8:7', '2 runs']);
  await panel.getByText('1 binding re-ran').waitFor();
});

test('a project: routes survive an edit, and pages, resources and the dark mode can be changed', async () => {
  const folder = folderWith(APP);
  const { page, app } = await openDev(folder);
  await app.getByText('ABILITY').waitFor();
  await expect.poll(() => app.locator('img').evaluate((image: HTMLImageElement) => image.naturalWidth)).toBe(7);
  writeFiles(folder, { [STRINGS]: APP[STRINGS].replace('By day', 'At noon') });
  await app.getByText('At noon').waitFor();
  await page.getByRole('button', { name: 'Dark' }).click();
  await app.getByText('By night').waitFor();

  await app.getByText('Next').click();
  await app.getByText('Second, from Index').waitFor();
  expect(await page.getByLabel('Page').inputValue()).toBe('pages/Second');
  writeFiles(folder, { [SECOND]: APP[SECOND].replace('Second,', 'Edited,') });
  await app.getByText('Edited, from Index').waitFor();
  await page.getByRole('button', { name: 'Back' }).click();
  await app.getByText('ABILITY').waitFor();
  await page.getByLabel('Page').selectOption('pages/Second');
  await app.getByText('Edited, from undefined').waitFor();
  expect(await page.errors()).toEqual([]);
});

test('it serves on loopback, and no file that the app does not import', async () => {
  const parent = folderWith({ 'secret.txt': 'private-text', 'secret.ets': `export const a = 'private-text';` });
  const folder = folderWith(APP, parent);
  symlinkSync(join(parent, 'secret.txt'), join(folder, 'link.txt'));
  const { url, app } = await openDev(folder);
  await app.getByText('ABILITY').waitFor();
  expect(new URL(url).hostname).toBe('127.0.0.1');

  const fetchRaw = (path: string, headers = {}) =>
    new Promise<string>((resolve, reject) => {
      get(url, { path, headers }, async (response) =>
        resolve(`${response.statusCode} ${(await response.toArray()).join('')}`),
      ).on('error', reject);
    });
  expect(await fetchRaw(`/@fs${join(folder, 'entry/src/main/ets/Main.ts')}`)).toMatch(/^200 [^]*loadContent/);
  const files = [
    join(parent, 'secret.txt'),
    join(parent, 'secret.ets'),
    join(folder, 'link.txt'),
    join(folder, 'build-profile.json5'),
  ];
  for (const file of files) {
    for (const prefix of ['/@fs', '/@id/', '', '/../../../../../../../..', '/@media/../../../../../../../..']) {
      for (const query of ['', '?raw', '?import', '?import&raw']) {
        expect(await fetchRaw(prefix + file + query), prefix + file + query).not.toMatch(/private-text|store-password/);
      }
    }
  }
  expect(await fetchRaw('/', { host: 'elsewhere.example' })).toMatch(/^403/);
});
