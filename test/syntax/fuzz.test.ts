import { readdirSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import { parseSync } from 'rolldown/utils';
import { expect, test } from 'vitest';
import { compilerFault } from '../../catalogue/messages/lower.js';
import { advise } from '../../transforms/analyze/advice/index.js';
import { analyze, checkStrictRules } from '../../transforms/analyze/index.js';
import { hasErrors } from '../../transforms/diagnostics.js';
import { compile } from '../../transforms/index.js';
import { parse } from '../../transforms/syntax/parse.js';
import { ts } from './front.js';

const root = new URL('../../fixtures/', import.meta.url);
const fixtures = readdirSync(root, { recursive: true })
  .filter((path) => /input\.e?ts$/.test(path))
  .map((path) => readFileSync(new URL(path, root), 'utf8').match(/\s+|[\w$]+|'[^'\n]*'|=>|[^]/g));

const WORDS = `async await yield static export default import const let var function class new super this return break
  get set delete void in of enum declare abstract private #a ... ?. ?? ** ++ = ! !! ? : , ; . @ * / \` < > => as extends
  namespace type constructor arguments accessor struct $$this $a ( ) { } () {} [] 08 \\ （ else @State @Builder @Styles
  @Trace @Observed @mine`.split(/\s+/);

const mutation = fc.record({
  at: fc.nat(),
  remove: fc.nat(3),
  insert: fc.oneof(fc.constant(''), fc.constantFrom(...WORDS), fc.constantFrom(...new Set(fixtures.flat()))),
});

// ARKGRAIN_RUNS=100000 gives the long run.
test('a mutated fixture gives diagnostics or a valid module', { timeout: 0 }, () => {
  const check = (index, mutations) => {
    const tokens = [...fixtures[index % fixtures.length]];
    for (const { at, remove, insert } of mutations) tokens.splice(at % tokens.length, remove, ` ${insert} `);
    const source = tokens.join('');
    const { code, diagnostics } = compile(source, { fileName: 'Page.ets' });
    expect(
      diagnostics.filter((found) => found.code === compilerFault.code),
      source,
    ).toEqual([]);
    if (!hasErrors(diagnostics)) {
      expect(parseSync('Page.mjs', code, { showSemanticErrors: true }).errors, source).toEqual([]);
    }
    const parsed = parse(ts, source, 'Page.ets');
    if (parsed.diagnostics.length > 0) return;
    const model = analyze(ts, parsed.sourceFile, parsed.bridged);
    for (const { line } of [...checkStrictRules(model), ...advise(model)]) expect(line).toBeGreaterThan(0);
  };
  const mutations = fc.array(mutation, { minLength: 1, maxLength: 2 });
  const numRuns = Number(process.env.ARKGRAIN_RUNS ?? 1000);
  fc.assert(fc.property(fc.nat(), mutations, check), { seed: 1, numRuns, unbiased: true, endOnFailure: true });
});
