import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build, type Plugin } from 'esbuild';
import { type Browser, type BrowserContextOptions, chromium, type Page } from 'playwright-core';
import { afterAll, afterEach } from 'vitest';
import { compileModule } from '../../transforms/compile.js';
import { findChromium, QUIET_FLAGS } from './chromium.js';

const repository = fileURLToPath(new URL('../..', import.meta.url));
const ORIGIN = 'http://localhost';
/** Slows every page by this factor, to find tests that depend on the machine's speed. */
const SLOWDOWN = Number(process.env.ARKGRAIN_SLOWDOWN);

let launched: Promise<Browser> | undefined;

/** The test file's one Chromium. Its pages close after each test, and it closes after the file. */
export function browser(): Promise<Browser> {
  return (launched ??= findChromium().then((executablePath) => chromium.launch({ executablePath, args: QUIET_FLAGS })));
}

afterEach(async () => {
  for (const context of (await launched)?.contexts() ?? []) await context.close();
});
afterAll(async () => (await launched)?.close());

export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

export interface TestPage extends Page {
  /** The page's console output, once it has settled. */
  logs(): Promise<string[]>;
  /** The same, and forgets it. */
  takeLogs(): Promise<string[]>;
  /** Its uncaught errors and `console.error` calls, once it has settled. */
  errors(): Promise<string[]>;
  /** Stops the page's timers and event times, which then move only by `clock.runFor`. */
  stopClock(): Promise<void>;
  /** Waits two frames, after which layout has settled. */
  settle(): Promise<void>;
  /** Where the element with this `.id()` is, to a tenth of a pixel. */
  box(id: string): Promise<Box>;
  /** A computed style of the element with this `.id()`. */
  css(id: string, property: string): Promise<string>;
  /** The shown texts of Text, Span and Button, in document order. */
  texts(): Promise<string[]>;
}

/** An empty, phone-sized page: 360 by 720. */
export async function newPage(options: BrowserContextOptions = {}): Promise<TestPage> {
  const page = await (await browser()).newPage({ viewport: { width: 360, height: 720 }, ...options });
  page.setDefaultTimeout(20_000);
  const logs: string[] = [];
  const errors: string[] = [];
  page.on('console', (message) => (message.type() === 'error' ? errors : logs).push(message.text()));
  page.on('pageerror', (error) => errors.push(error.message));
  if (SLOWDOWN) {
    const session = await page.context().newCDPSession(page);
    await session.send('Emulation.setCPUThrottlingRate', { rate: SLOWDOWN });
  }
  // Kept from the start, because a stopped clock replaces requestAnimationFrame.
  await page.addInitScript('globalThis.realFrame = requestAnimationFrame.bind(globalThis)');
  const settle = () => page.evaluate<void>('new Promise((done) => realFrame(() => realFrame(() => done())))');
  // A console message can arrive after the answer to the click that caused it, but not after that of a later script.
  const settled = (read: () => string[]) => () => settle().then(read);
  const stopClock = async () => {
    await page.clock.install({ time: 0 });
    await page.clock.pauseAt(3_600_000);
  };
  const box = async (id: string) => {
    await settle();
    return page.locator(`#${id}`).evaluate((element) => {
      const { x, y, width, height } = element.getBoundingClientRect();
      const round = (value: number) => Math.round(value * 10) / 10 + 0;
      return { x: round(x), y: round(y), width: round(width), height: round(height) };
    });
  };
  const css = (id: string, property: string) =>
    page.locator(`#${id}`).evaluate((element, name) => getComputedStyle(element).getPropertyValue(name), property);
  const texts = () =>
    page.$$eval('.ark-Text, .ark-Span, .ark-Button', (elements) =>
      elements
        .filter((element) => element.checkVisibility() && element.firstChild instanceof Text)
        .map((element) => element.firstChild!.nodeValue!)
        .filter(Boolean),
    );
  return Object.assign(page, {
    logs: settled(() => [...logs]),
    takeLogs: settled(() => logs.splice(0)),
    errors: settled(() => [...errors]),
    stopClock,
    settle,
    box,
    css,
    texts,
  });
}

/** Resolves the package's own name to its sources, and `page` to the compiled page. */
function sources(code: string): Plugin {
  const { exports: entries } = JSON.parse(readFileSync(join(repository, 'package.json'), 'utf8'));
  return {
    name: 'sources',
    setup(bundler) {
      bundler.onResolve({ filter: /^page$/ }, () => ({ path: 'page', namespace: 'page' }));
      bundler.onLoad({ filter: /^page$/, namespace: 'page' }, () => ({ contents: code, resolveDir: repository }));
      bundler.onResolve({ filter: /^arkgrain\// }, ({ path }) => {
        const [, kit] = /^arkgrain\/internal\/kits\/(.*)/.exec(path) ?? [];
        const built: string = entries[kit ? './internal/kits/*' : path.replace('arkgrain', '.')].default;
        return { path: join(repository, built.replace('dist/', '').replace('*', kit).replace(/\.js$/, '.ts')) };
      });
    },
  };
}

export interface OpenOptions extends BrowserContextOptions {
  /** Module code that runs before the page mounts. Its imports are relative to the repository. */
  before?: string;
  /** Files to serve beside the page, by name. */
  files?: Record<string, string>;
}

/**
 * Compiles an .ets page and mounts its `@Entry` in a new page. In the browser, `mounted` is what `mount` returned,
 * and `mountAgain(element, props)` mounts another.
 */
export async function openPage(source: string, { before = '', files = {}, ...options }: OpenOptions = {}) {
  const { code, diagnostics } = compileModule(source, { fileName: 'Page.ets' });
  const faults = diagnostics.filter(({ severity }) => severity === 'error');
  if (faults.length) throw new Error(faults.map(({ line, message }) => `Page.ets:${line} ${message}`).join('\n'));
  const contents = `import { mount } from 'arkgrain/dom'; import { $entry } from 'page'; ${before}
    globalThis.mountAgain = (element, props) => mount($entry, element, props);
    globalThis.mounted = mountAgain(document.body);`;
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: repository },
    bundle: true,
    write: false,
    format: 'esm',
    plugins: [sources(code)],
  });
  const served: Record<string, string> = {
    'index.html': '<!doctype html><body style="margin:0;height:100vh"><script type="module" src="page.js"></script>',
    'page.js': outputFiles[0].text,
    ...files,
  };
  const types: Record<string, string> = { html: 'text/html', js: 'text/javascript', svg: 'image/svg+xml' };
  const page = await newPage(options);
  await page.route('**/*', (route) => {
    const name = route
      .request()
      .url()
      .slice(ORIGIN.length + 1);
    const contentType = `${types[name.split('.').pop()!] ?? 'text/plain'};charset=utf-8`;
    return route.fulfill(name in served ? { body: served[name], contentType } : { status: 404 });
  });
  await page.goto(`${ORIGIN}/index.html`);
  await page.settle();
  return page;
}

/** {@link openPage} for the body of `build()`, with `members` in the struct. */
export function openUi(body: string, members = '', options?: OpenOptions): Promise<TestPage> {
  return openPage(`@Entry @Component struct Page {\n${members}\nbuild() {\n${body}\n}\n}`, options);
}
