import { join } from 'node:path';
import { expect, test } from 'vitest';
import { checkout, run } from '../support/scratch.js';
import { arkgrain, build, openSite } from './helpers.js';

test('the examples pass check without a warning', async () => {
  for (const example of ['examples/sprout', 'examples/counter']) {
    expect(await arkgrain(checkout, 'check', example, '--json')).toMatchObject({ status: 0, stdout: '[]\n' });
  }
});

test('`npm run example` shows the source, the emitted code and the one binding that a click re-ran', async () => {
  const { status, stdout } = await run(checkout, process.execPath, 'scripts/example.mjs');
  const [, source, emitted, click] = stdout.split(/^── .*$/m);
  expect(status).toBe(0);
  expect(source).toContain('struct Greeting');
  expect(emitted).toContain('class Greeting');
  expect(click.match(/Counter\.ets:\d+/g)).toEqual(['Counter.ets:15']);
});

test('Sprout: water a plant, open another, add one, and turn the lights off', async () => {
  const page = await openSite(await build(join(checkout, 'examples/sprout')), { locale: 'en-US' });
  const shown = (text: string) => page.getByText(text, { exact: true }).filter({ visible: true });
  await page.getByRole('button', { name: 'Water Pilea' }).click();
  await shown('1 to water').waitFor();

  await shown('Fiddle-leaf fig').click();
  await shown('Water now').click();
  await shown('In 7 days').waitFor();
  await page.getByRole('button', { name: 'Back' }).click();
  await shown('All watered').waitFor();

  await shown('Garden').click();
  await page.getByRole('button', { name: 'Add a plant' }).click();
  await page.getByPlaceholder('Name').fill('Fern');
  await shown('Save').click();
  await shown('Fern').waitFor();

  await shown('Settings').click();
  await page.locator('#dark').click();
  await expect
    .poll(() => shown('Dark mode').evaluate((text) => getComputedStyle(text).color))
    .toBe('rgb(236, 243, 236)');
  expect([...(await page.errors()), ...(await page.logs())]).toEqual([]);
});
