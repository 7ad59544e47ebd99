// node scripts/compare-hosts.mjs FOLDER
// Runs each page in FOLDER headless and as a built site in Chromium, and compares the texts after every step.
// NAME.json beside NAME.ets may list the clicks: { "steps": [{}, { "click": "Add" }] }. Build first.
import { execFile } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { isDeepStrictEqual, promisify } from 'node:util';
import { chromium } from 'playwright-core';
import { runnerImport } from 'vite';

const inCheckout = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));
const LABELS = '.ark-Text, .ark-Span, .ark-Button';

async function arkgrain(...args) {
  const command = [inCheckout('dist/src/tooling/cli/main.js'), ...args];
  return (await promisify(execFile)(process.execPath, command, { maxBuffer: 2 ** 28 })).stdout;
}

function clicksOf(file) {
  const steps = file.replace(/\.ets$/, '.json');
  return existsSync(steps) ? JSON.parse(readFileSync(steps, 'utf8')).steps.flatMap((step) => step.click ?? []) : [];
}

async function textsOf(page) {
  await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
  return page.$$eval(LABELS, (elements) =>
    elements.map((element) =>
      element.checkVisibility() && element.firstChild instanceof Text ? element.firstChild.data : '',
    ),
  );
}

/** The click goes straight to the element, as it does headless, even if another covers it. */
async function click(page, target) {
  const texts = await textsOf(page);
  if (target.startsWith('#') && !texts.includes(target))
    return page.dispatchEvent(`[id="${target.slice(1)}"]`, 'click');
  const [, text, nth] = (!texts.includes(target) && /^(.*)@(\d+)$/s.exec(target)) || [target, target, 1];
  const index = texts.flatMap((each, at) => (each === text ? [at] : []))[nth - 1];
  if (index === undefined) throw new Error(`Chromium shows no ${JSON.stringify(target)}`);
  return page.locator(LABELS).nth(index).dispatchEvent('click');
}

async function inChromium(page, file, clicks, site) {
  await arkgrain('build', file, '-o', site);
  await page.goto(pathToFileURL(join(site, 'index.html')).href);
  const steps = [await textsOf(page)];
  for (const target of clicks) {
    await click(page, target);
    steps.push(await textsOf(page));
  }
  return steps;
}

/** Whether `shown` is `all` without one stretch: the lazy rows that are out of view. */
function lacksOneStretch(shown, all) {
  const start = shown.findIndex((text, index) => text !== all[index]);
  if (shown.length === 0 || shown.length >= all.length) return false;
  return start < 0 || isDeepStrictEqual(shown.slice(start), all.slice(start - shown.length));
}

async function compare(page, file, site) {
  const clicks = clicksOf(file);
  const [printed, drawn] = await Promise.all([
    arkgrain('run', file, '--json', ...clicks.flatMap((target) => ['--click', target])),
    inChromium(page, file, clicks, site),
  ]);
  const isLazy = /\b(LazyForEach|virtualScroll)\b/.test(readFileSync(file, 'utf8'));
  let outOfView = false;
  for (const [index, step] of JSON.parse(printed).steps.entries()) {
    const [headless, browser] = [step.texts, drawn[index]].map((texts) => texts.filter(Boolean));
    if (isDeepStrictEqual(browser, headless)) continue;
    outOfView = isLazy && lacksOneStretch(browser, headless);
    if (!outOfView)
      throw new Error(`step ${index}\n  headless ${JSON.stringify(headless)}\n  Chromium ${JSON.stringify(browser)}`);
  }
  return outOfView ? ' (lazy rows out of view aside)' : '';
}

const folder = process.argv[2];
if (!folder) throw new Error('Usage: node scripts/compare-hosts.mjs FOLDER');
const names = readdirSync(folder).filter((name) => name.endsWith('.ets'));
const { findChromium, QUIET_FLAGS } = (await runnerImport(inCheckout('test/support/chromium.ts'))).module;
const browser = await chromium.launch({ executablePath: await findChromium(), args: QUIET_FLAGS });
const sites = mkdtempSync(join(tmpdir(), 'arkgrain-hosts-'));
let same = 0;
try {
  for (const name of names) {
    const page = await browser.newPage({ viewport: { width: 360, height: 780 } });
    try {
      console.log(`same ${name}${await compare(page, join(folder, name), join(sites, name))}`);
      same++;
    } catch (error) {
      console.log(`FAIL ${name}: ${error.message}`);
    }
    await page.close();
  }
} finally {
  await browser.close();
  rmSync(sites, { recursive: true, force: true });
}
console.log(`${same} of ${names.length} pages show the same texts in Chromium as headless`);
process.exitCode = same > 0 && same === names.length ? 0 : 1;
