import { join } from 'node:path';
import { type Files, type Outcome, checkout, folderWith, run } from '../support/scratch.js';

export const BIN = join(checkout, 'dist/src/tooling/cli/main.js');

export const arkgrain = (folder: string, ...args: string[]): Promise<Outcome> =>
  run(folder, process.execPath, BIN, ...args);

/** An entry page. `members` start on line 2 and, if they are one line, `ui` on line 4. */
export const page = (members: string, ui: string, after = ''): string =>
  `@Entry @Component struct Page {\n${members}\nbuild() { Column() {\n${ui}\n} } }\n${after}`;

export const counter = page(
  '@State count: number = 0;',
  "Text(`Count ${this.count}`).fontSize(20)\nButton('Add').onClick(() => this.count++)",
);

/** Runs `Page.ets` with --json. */
export async function runJson(source: string | Files, ...args: string[]) {
  return jsonOf(
    await arkgrain(
      folderWith(typeof source === 'string' ? { 'Page.ets': source } : source),
      'run',
      'Page.ets',
      '--json',
      ...args,
    ),
  );
}

export function jsonOf(outcome: Outcome) {
  const json = outcome.stdout ? JSON.parse(outcome.stdout) : { steps: [] };
  const each = (key: string) => json.steps.map((step: Record<string, unknown>) => step[key]);
  return { ...outcome, json, texts: each('texts'), logs: each('logs') };
}
