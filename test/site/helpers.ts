import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { BrowserContextOptions } from 'playwright-core';
import { onTestFinished } from 'vitest';
import { newPage } from '../support/browser.js';
import { checkout, folderWith, mustRun, run } from '../support/scratch.js';

const CLI = join(checkout, 'dist/src/tooling/cli/main.js');

export const arkgrain = (cwd: string, ...args: string[]) => run(cwd, process.execPath, CLI, ...args);

/** Builds into a new folder, which it returns. */
export async function build(path: string, ...flags: string[]): Promise<string> {
  const site = folderWith({});
  await mustRun(checkout, process.execPath, CLI, 'build', path, '-o', site, ...flags);
  return site;
}

export async function openSite(site: string, options?: BrowserContextOptions) {
  const page = await newPage(options);
  await page.goto(pathToFileURL(join(site, 'index.html')).href);
  return page;
}

/** Runs `arkgrain dev` until the test ends. */
export async function startDev(path: string, ...flags: string[]) {
  const child = spawn(process.execPath, [CLI, 'dev', path, '--port', '0', ...flags]);
  const exited = once(child, 'exit');
  onTestFinished(async () => void (child.kill() && (await exited)));
  let output = '';
  const url = await new Promise<string>((resolve, reject) => {
    for (const stream of [child.stdout, child.stderr]) {
      stream.on('data', (chunk) => {
        const found = /http:\S+/.exec((output += chunk));
        if (found) resolve(found[0]);
      });
    }
    void exited.then(() => reject(new Error(output)));
  });
  return { url, output: () => output };
}

export async function openDev(path: string, ...flags: string[]) {
  const server = await startDev(path, ...flags);
  const page = await newPage({ viewport: { width: 1280, height: 900 } });
  page.setDefaultTimeout(60_000);
  await page.goto(server.url);
  return { ...server, page, app: page.frameLocator('iframe'), overlay: page.getByRole('alert') };
}
