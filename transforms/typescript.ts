import { createRequire } from 'node:module';
import type * as TS from 'typescript';

/** The compiler API. Passes take it as a parameter, because under ts-patch the nodes belong to the user's copy. */
export type TypeScript = typeof TS;

let loaded: TypeScript | undefined;

/** Our own TypeScript. `require` loads it in a third of the time that `import` takes, and only when it is needed. */
export function loadTypeScript(): TypeScript {
  return (loaded ??= withFastMembers(createRequire(import.meta.url)('typescript') as TypeScript));
}

/** What the passes use at nearly every node, besides the `is…` tests. */
const HOT_MEMBERS: readonly (keyof TypeScript)[] = [
  'ModifierFlags',
  'NodeFlags',
  'escapeLeadingUnderscores',
  'findAncestor',
  'forEachChild',
  'getCombinedModifierFlags',
  'getCommentRange',
  'getOriginalNode',
  'getSourceMapRange',
  'setCommentRange',
  'setSourceMapRange',
  'setTextRange',
  'tokenToString',
  'visitEachChild',
];

/**
 * TypeScript's exports are thousands of getters in a hash table. This object has the busy ones as plain fields, which
 * V8 can inline as long as its shape never changes and it has under 1,020 of them. It inherits the rest.
 */
function withFastMembers(ts: TypeScript): TypeScript {
  const tests = (Object.keys(ts) as (keyof TypeScript)[]).filter((name) => /^is[A-Z]/.test(name));
  const members = Object.fromEntries([...HOT_MEMBERS, ...tests].map((name) => [name, { value: ts[name] }]));
  const kinds = Object.defineProperties({}, Object.getOwnPropertyDescriptors(ts.SyntaxKind));
  return Object.create(ts, { SyntaxKind: { value: kinds }, ...members }) as TypeScript;
}
