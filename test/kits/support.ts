import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { HeadlessHost, Screen } from '../../src/hosts/headless/index.js';
import { startApp, type AppDescription } from '../../src/kits/app.js';
import { settled } from '../../src/kits/pending.js';
import { compile } from '../../transforms/index.js';
import { folderWith } from '../support/scratch.js';

/** What the programs of these tests have passed to `log`. */
export const logs: string[] = [];
Object.assign(globalThis, { log: (entry: unknown) => logs.push(String(entry)) });

export function loaderOf(source: string) {
  const { code, diagnostics } = compile(source, { fileName: 'Page.ets' });
  const error = diagnostics.find(({ severity }) => severity === 'error');
  if (error) throw new Error(`${error.line}: ${error.message}`);
  const file = join(folderWith({ 'module.mjs': code }), 'module.mjs');
  return () => import(file);
}

/** Starts an app whose pages, and whose `ability` if it has one, are given as source. */
export async function launch({ ability, ...pages }: Record<string, string>, more: Partial<AppDescription> = {}) {
  logs.length = 0;
  const host = new HeadlessHost();
  const screen = new Screen(host);
  const app = await startApp(host, {
    pages: Object.fromEntries(Object.entries(pages).map(([name, source]) => [name, loaderOf(source)])),
    ability: ability ? loaderOf(ability) : undefined,
    ...more,
  });
  onTestFinished(() => app.dispose());
  await settled();
  return {
    app,
    screen,
    texts: () => screen.texts(),
    async click(target: string) {
      screen.find(target)!.click();
      await settled();
    },
    async back() {
      const handled = app.back();
      await settled();
      return handled;
    },
  };
}

/** A page with a button for each action, after the given members and below the given top-level code. */
export function page(actions: Record<string, string>, members = '', top = ''): string {
  const buttons = Object.entries(actions).map(([label, code]) => `Button('${label}').onClick(async () => { ${code} })`);
  return `
    import { router, promptAction } from '@kit.ArkUI'
    ${top}
    @Entry @Component struct Page {
      ${members}
      build() { Column() { ${buttons.join('\n')} } }
    }`;
}
