import { createRequire } from 'node:module';
import type * as TS from 'typescript';

/** The compiler API. Passes take it as a parameter, because under ts-patch the nodes belong to the user's copy. */
export type TypeScript = typeof TS;

/** Our own TypeScript. `require` loads it in a third of the time that `import` takes, and only when it is needed. */
export function loadTypeScript(): TypeScript {
  return createRequire(import.meta.url)('typescript') as TypeScript;
}
