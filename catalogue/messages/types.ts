import type { Message } from './message.js';

export const missingModule: Message = {
  code: 'missing-module',
  severity: 'warning',
  text: 'arkgrain does not have `{0}`. It is typed loosely, and a call into it throws error 801.',
  fix: 'To run this code, supply the module with the `modules` option.',
};

export const unknownPlatformMember: Message = {
  code: 'unknown-platform-member',
  severity: 'warning',
  text: 'arkgrain has no type for `{0}`, so it is typed loosely.',
  fix: 'Did you mean `{1}`?',
};

export const wrongItemType: Message = {
  code: 'wrong-item-type',
  severity: 'warning',
  text: 'This item is declared as `{0}`, but the array holds `{1}`.',
  fix: 'Correct the annotation: the row is checked against it, not against the array.',
};

export const missingTransformProgram: Message = {
  code: 'missing-transform-program',
  text: 'arkgrain/tsc is a program transformer, and its plugin entry does not say so.',
  fix: 'In tsconfig.json, write "plugins": [{ "transform": "arkgrain/tsc", "transformProgram": true }].',
};

export const unsupportedTypeScript: Message = {
  code: 'unsupported-typescript',
  text: 'arkgrain/tsc works with TypeScript 5.9 and 6, and this is {0}.',
  fix: 'Run `npm install -D typescript@6 ts-patch@3.3`, or use a bundler plugin or `arkgrain compile`, which bring their own TypeScript.',
};

export const invalidPluginOption: Message = {
  code: 'invalid-plugin-option',
  text: 'In the plugin entry for arkgrain/tsc, `{0}` {1}.',
};

export const outFileUnsupported: Message = {
  code: 'out-file-unsupported',
  text: '.ets files are modules, and cannot be joined with `outFile`.',
  fix: 'Use `outDir`, and a bundler if you need one file.',
};

export const targetTooOld: Message = {
  code: 'target-too-old',
  text: 'Structs and observed classes need native classes, which `"target": "ES5"` does not have.',
  fix: 'Set `target` to ES2015 or later; ES2022 gives the fastest code.',
};

export const tooDeepToCheck: Message = {
  code: 'too-deep-to-check',
  text: 'TypeScript ran out of stack while it checked the types of this file.',
  fix: 'Split its longest function or chain of calls.',
};
