import { transformSync } from 'esbuild';
import * as internal from '../../src/internal.js';
import { compileModule } from '../../transforms/compile.js';

export function compiled(source: string, options = {}): string {
  const { code, diagnostics } = compileModule(source, { fileName: 'Page.ets', ...options });
  const errors = diagnostics.filter(({ severity }) => severity === 'error');
  if (errors.length > 0) throw new Error(errors.map(({ line, message }) => `${line}: ${message}`).join('\n'));
  return code;
}

/** Runs ES module or CommonJS code, which may call `log(…)` and import the helpers or any of `modules`. */
export function runModule(code: string, modules: Record<string, object> = {}) {
  const logs: unknown[] = [];
  const module = { exports: {} };
  const require = (name: string) => {
    const found = name === 'arkgrain/internal' ? internal : modules[name];
    if (!found) throw new Error(`${name} was imported`);
    return { __esModule: true, ...found };
  };
  const body = transformSync(code, { format: 'cjs', target: 'node20' }).code;
  const run = new Function('module', 'exports', 'require', 'log', `'use strict';${body}`);
  run(module, module.exports, require, (...values) => void logs.push(structuredClone(values)));
  return { exports: module.exports, logs };
}
