import { expect } from 'vitest';
import { analyze, exportedModel } from '../../transforms/analyze/index.js';
import { parse } from '../../transforms/syntax/parse.js';
import { loadTypeScript } from '../../transforms/typescript.js';

export const ts = loadTypeScript();

export function modelOf(source: string, fileName = 'Page.ets') {
  const { sourceFile, bridged, diagnostics } = parse(ts, source, fileName);
  expect(diagnostics).toEqual([]);
  return analyze(ts, sourceFile, bridged);
}

/** A lookup over sources, by specifier. */
export function lookupIn(sources: Record<string, string>) {
  const models = new Map(Object.entries(sources).map(([specifier, source]) => [specifier, modelOf(source)]));
  const lookup = ({ specifier, name }) => {
    const found = models.has(specifier) ? exportedModel(models.get(specifier), name) : undefined;
    return Array.isArray(found) ? found.map(lookup).find(Boolean) : found;
  };
  return lookup;
}

/** Compares diagnostics with the `// ^ code code` marks that end the source's lines. */
export function expectMarked(source: string, diagnostics) {
  const marked = source
    .split('\n')
    .flatMap((text, index) => (/\/\/ \^ (.*)/.exec(text)?.[1].split(' ') ?? []).map((code) => `${index + 1} ${code}`));
  expect(diagnostics.map(({ line, code }) => `${line} ${code}`).sort()).toEqual(marked.sort());
  expect(diagnostics.filter(({ message }) => /undefined\b(?!')|\{\d\}/.test(message))).toEqual([]);
}
