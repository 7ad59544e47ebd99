import { transformSync } from 'esbuild';
import * as internal from '../../src/internal.js';
import stateManagement from '../../src/kits/modules/state-management.js';
import { render } from '../../src/testing/index.js';
import { compile } from '../../transforms/index.js';

/**
 * Compiles and runs a module. In it, `log(text)` adds to `logs`, and `probe(tag, value)` logs the tag and gives the
 * value. `runtime` is what it gets for its helpers.
 */
export function load(source: string, runtime: object = internal, semantics: 'fine' | 'device' = 'fine') {
  const { code, diagnostics } = compile(source, { fileName: 'Page.ets', semantics });
  const errors = diagnostics.filter(({ severity }) => severity === 'error');
  if (errors.length > 0) throw new Error(errors.map(({ line, message }) => `${line}: ${message}`).join('\n'));
  const logs: unknown[] = [];
  const log = (text) => void logs.push(text);
  const probe = (tag, value) => (log(tag), value);
  const module = { exports: {} };
  const require = (name) => (name.includes('/kits/') ? stateManagement : runtime);
  const body = transformSync(code, { format: 'cjs' }).code;
  new Function('module', 'require', 'log', 'probe', `'use strict';${body}`)(module, require, log, probe);
  return { exports: module.exports, logs };
}

/** Renders a module's `@Entry`. `click` returns what was logged during it. */
export function open(source: string, runtime?: object, semantics?: 'fine' | 'device') {
  const { exports, logs } = load(source, runtime, semantics);
  const screen = render(exports.$entry, undefined, { freshStorage: true });
  const taken = () => logs.splice(0);
  const click = (text: string) => {
    taken();
    screen.getByText(text).click();
    return taken();
  };
  return { ...screen, exports, taken, click };
}

/** The source of a page with these members, whose Column holds `body`. */
export function page(members: string, body: string, decorator = '@Component'): string {
  return `@Entry ${decorator} struct Page {\n${members}\nbuild() { Column() {\n${body}\n} } }`;
}

/** One button for each label, which runs its action. */
export function buttons(actions: Record<string, string>): string {
  return Object.entries(actions)
    .map(([label, action]) => `Button('${label}').onClick(() => { ${action} })`)
    .join('\n');
}

export const runs = (quick: number): number => Number(process.env.ARKGRAIN_RUNS ?? quick);
