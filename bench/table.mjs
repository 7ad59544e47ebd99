// The nine keyed-table operations of js-framework-benchmark, in Chromium.
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromium } from 'playwright-core';
import { buildOurs, buildPeer } from './bundle.mjs';
import { figure, interleave, mapValues, median, printTable, quick, scratch, summary } from './harness.mjs';

const cell = (row, column) => `#rows > :nth-child(${row}) > :nth-child(${column})`;
/** What to click first, what to time, and for how many rounds. */
const OPERATIONS = {
  'create 1,000': [['#clear'], '#run', 25],
  'replace 1,000': [['#run'], '#run', 25],
  'update every 10th': [['#run'], '#update', 25],
  select: [['#run', cell(5, 2)], cell(2, 2), 25],
  swap: [['#run'], '#swap', 25],
  remove: [['#run'], cell(4, 3), 25],
  'create 10,000': [['#clear'], '#runlots', 9],
  'append 1,000': [['#run'], '#add', 25],
  'clear 1,000': [['#run'], '#clear', 25],
};
const PEERS = { Solid: 'table/solid.jsx', Svelte: 'table/svelte.js', 'by hand': 'table/by-hand.js' };

const finder = join(scratch, 'chromium.mjs');
createRequire(import.meta.url)('esbuild').buildSync({
  entryPoints: [join(import.meta.dirname, '../test/support/chromium.ts')],
  outfile: finder,
});
const { findChromium, QUIET_FLAGS } = await import(pathToFileURL(finder));
const browser = await chromium.launch({
  executablePath: await findChromium(),
  args: [...QUIET_FLAGS, '--js-flags=--expose-gc'],
});

async function open(files) {
  const page = await browser.newPage({ viewport: { width: 800, height: 720 } });
  page.on('pageerror', (error) => {
    throw error;
  });
  // An isolated page has a clock that ticks every 5 µs instead of every 100.
  const headers = { 'cross-origin-opener-policy': 'same-origin', 'cross-origin-embedder-policy': 'require-corp' };
  await page.route('**/*', (route) => {
    const name = new URL(route.request().url()).pathname.slice(1);
    const type = { html: 'html', css: 'css', js: 'javascript' }[name.split('.').pop()];
    return route.fulfill({ body: files[name] ?? '', contentType: `text/${type};charset=utf-8`, headers });
  });
  await page.goto('http://localhost/index.html');
  return page;
}

/** Clicks at the start of a frame. Script time ends with the microtasks, total time once that frame is painted. */
function click(page, selector) {
  return page.evaluate(async (target) => {
    const element = document.querySelector(target);
    await new Promise(requestAnimationFrame);
    const start = performance.now();
    element.click();
    for (let turn = 0; turn < 4; turn++) await undefined;
    const script = performance.now() - start;
    const { port1, port2 } = new MessageChannel();
    await new Promise((resolve) => {
      port1.onmessage = resolve;
      port2.postMessage(0);
    });
    return { script, total: performance.now() - start };
  }, selector);
}

/** A hash of every row's elements, attributes and text, and the height of them all. */
function shown(page) {
  return page.evaluate(() => {
    const body = document.getElementById('rows');
    let hash = 0;
    for (const element of body.querySelectorAll('*')) {
      const attributes = [...element.attributes].filter(({ value }) => value).map(({ name, value }) => name + value);
      for (const char of element.tagName + attributes.sort() + element.textContent)
        hash = (hash * 31 + char.codePointAt(0)) | 0;
    }
    return [body.children.length, hash, body.scrollHeight];
  });
}

/** The peers get our page's frame and style sheet, and our rows' attributes, so that only the script differs. */
async function peerSites(ours) {
  const page = await open(ours);
  await click(page, '#run');
  const { attributes, css, frame } = await page.evaluate(() => {
    const row = document.querySelector('#rows > *');
    const spell = (element) =>
      [...element.attributes].filter(({ value }) => value).map(({ name, value }) => `${name}="${value}"`);
    const sheets = [...document.styleSheets, ...document.adoptedStyleSheets];
    const found = [row, ...row.children].map((element) => spell(element).join(' '));
    row.parentNode.replaceChildren();
    return {
      attributes: found,
      css: sheets.flatMap((sheet) => [...sheet.cssRules].map((rule) => rule.cssText)).join('\n'),
      frame: document.body.outerHTML.replace(/<script[^]*?<\/script>/g, ''),
    };
  });
  await page.close();
  const html = `<!doctype html><style>${css}</style><script type="module" src="app.js"></script>${frame}`;
  const sites = {};
  for (const [name, entry] of Object.entries(PEERS)) {
    const script = await buildPeer(entry, (source) => source.replace(/data-as="(\d)"/g, (_, at) => attributes[at]));
    sites[name] = { 'index.html': html, 'app.js': script };
  }
  return sites;
}

async function heapWithRows(files) {
  const page = await open(files);
  const session = await page.context().newCDPSession(page);
  const kilobytes = async () => {
    for (let pass = 0; pass < 2; pass++) await session.send('HeapProfiler.collectGarbage');
    return (await session.send('Runtime.getHeapUsage')).usedSize / 1024;
  };
  const empty = await kilobytes();
  await click(page, '#run');
  const full = await kilobytes();
  await page.close();
  return { 'in all': full, 'before the rows': empty, 'added by the rows': full - empty };
}

const ours = buildOurs('table/Table.ets');
const sites = { arkgrain: ours, ...(await peerSites(ours)) };
const names = Object.keys(sites);
const pages = {};
for (const name of names) pages[name] = await open(sites[name]);

const only = process.argv.find((word) => word.startsWith('--only='))?.slice('--only='.length);
const results = {};
for (const [title, [preparation, target, rounds]] of Object.entries(OPERATIONS)) {
  if (only && !new RegExp(only).test(title)) continue;
  const contenders = mapValues(pages, (page) => async () => {
    for (const selector of preparation) await click(page, selector);
    // Lets the collector and the compositor finish, so that neither runs into the measurement.
    await page.evaluate(() => (globalThis.gc(), new Promise((resolve) => setTimeout(resolve, 30))));
    return { ...(await click(page, target)), result: await shown(page) };
  });
  results[title] = await interleave(contenders, rounds, rounds > 9 ? 5 : 2);
}

for (const measure of ['script', 'total']) {
  const medians = Object.values(results).map((samples) => mapValues(samples[measure], median));
  const ratios = (times) => [figure(times.arkgrain / times.Solid), figure(times.arkgrain / times.Svelte)];
  const means = mapValues(pages, (_, name) =>
    Math.exp(medians.reduce((sum, times) => sum + Math.log(times[name]), 0) / medians.length),
  );
  const rows = Object.entries(results).map(([title, samples], index) => [
    title,
    ...names.map((name) => summary(samples[measure][name])),
    ...ratios(medians[index]),
  ]);
  rows.push(['geometric mean', ...names.map((name) => figure(means[name])), ...ratios(means)]);
  printTable(
    `Keyed table, ${measure} time in ms, Chromium ${browser.version()}`,
    ['', ...names, '÷ Solid', '÷ Svelte'],
    rows,
  );
}

const heaps = await interleave(
  mapValues(sites, (files) => () => heapWithRows(files)),
  quick ? 1 : 3,
  0,
);
printTable(
  'JavaScript heap with 1,000 rows, KB',
  ['', ...names, '÷ Solid', '÷ Svelte'],
  Object.entries(heaps).map(([part, heap]) => [
    part,
    ...names.map((name) => summary(heap[name])),
    ...['Solid', 'Svelte'].map((peer) => figure(median(heap.arkgrain) / median(heap[peer]))),
  ]),
);
await browser.close();
