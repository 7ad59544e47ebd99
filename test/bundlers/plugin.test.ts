import { join } from 'node:path';
import { rolldown } from 'rolldown';
import { expect, test } from 'vitest';
import arkgrain from '../../src/tooling/bundlers/rolldown.js';
import { unlinkTypes } from '../../src/tooling/bundlers/type-exports.js';
import { folderWith } from '../support/scratch.js';

test('files that use nothing of ours reach the next plugin as they were written', async () => {
  const files = {
    'main.ts': `import './store';\nimport './Button';\nconst  struct: number = 1; // @State\nconsole.log(struct === 1);\n`,
    'store.ts': `import { Observed } from './mine';\n@Observed export class Store { a = 1 }\n`,
    'mine.ts': 'export const Observed = (value: unknown) => value;\n',
    'Button.tsx': 'export const a = 1;\n',
  };
  const folder = folderWith({ ...files, 'Button.ets': 'this would not compile' });
  const seen: Record<string, string> = {};
  const spy = { name: 'spy', transform: (code: string, id: string) => void (seen[id.slice(folder.length + 1)] = code) };
  await (await rolldown({ input: join(folder, 'main.ts'), plugins: [arkgrain(), spy] })).generate();
  expect(seen).toMatchObject(files);
});

test('a wrong option is refused by name', () => {
  expect(() => arkgrain({ semantics: 'phone' as never })).toThrow(`must be 'fine' or 'device', not "phone"`);
  expect(() => arkgrain({ semantic: 'device' } as never)).toThrow('`semantic` is not an option');
});

test('only names that are types alone are unlinked, and no position moves', () => {
  const folder = folderWith({
    'a.ts': `export interface Both {}\nexport const Both = 1;\ninterface Local {}\nexport { Local as Renamed };
      export default interface Main {}\nexport * from './a';\nexport type { Klass } from './b';`,
  });
  const code = `export { Both, Renamed as R, default as Main, Klass } from './a'; run();`;
  const unlinked = unlinkTypes(code, 'index.ets', () => join(folder, 'a.ts'), new Set(['./a']));
  expect(unlinked.split('\n')[0].replace(/ +/g, ' ')).toBe(`export { Both, } from './a'; run();`);
  expect(unlinked.indexOf('run()')).toBe(code.indexOf('run()'));
  expect(unlinked.match(/(?<= as )\w+/g)).toEqual(['R', 'Main', 'Klass']);
});
