import { createRequire } from 'node:module';
import type * as TS from 'typescript';

/** The compiler API. Passes take it as a parameter, because under ts-patch the nodes belong to the user's copy. */
export type TypeScript = typeof TS;

let loaded: TypeScript | undefined;

/** Our own TypeScript. `require` loads it in a third of the time that `import` takes, and only when it is needed. */
export function loadTypeScript(): TypeScript {
  return (loaded ??= withFastMembers(createRequire(import.meta.url)('typescript') as TypeScript));
}

/**
 * TypeScript's exports are thousands of getters in a hash table, and the passes use some at every node. This object
 * keeps those that are used as plain fields, which V8 can inline.
 */
function withFastMembers(ts: TypeScript): TypeScript {
  const onFirstUse = new Proxy(ts, {
    get(_, name, receiver: object) {
      const value: unknown = Reflect.get(ts, name);
      Object.defineProperty(receiver, name, { value });
      return value;
    },
  });
  const kinds = Object.defineProperties({}, Object.getOwnPropertyDescriptors(ts.SyntaxKind));
  return Object.create(onFirstUse, { SyntaxKind: { value: kinds } }) as TypeScript;
}
