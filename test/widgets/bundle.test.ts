import { build } from 'esbuild';
import { expect, test } from 'vitest';

async function modulesIn(contents: string): Promise<string[]> {
  const { metafile } = await build({
    stdin: { contents, resolveDir: process.cwd() },
    bundle: true,
    minify: true,
    write: false,
    metafile: true,
    format: 'esm',
  });
  const [{ inputs }] = Object.values(metafile.outputs);
  return Object.keys(inputs)
    .filter((path) => inputs[path].bytesInOutput > 0 && /hosts\/(shared|dom\/widgets)\//.test(path))
    .map((path) => path.replace(/^.*hosts\/(dom\/)?|\.ts$/g, ''))
    .toSorted();
}

test('a bundle holds only the components and controllers that it names', async () => {
  const from = (names: string) =>
    modulesIn(
      `export { ${names} } from './src/hosts/dom/parts.js'; export { Indicator } from './src/hosts/shared/globals.js';`,
    );
  // Text reads one flag of styled-string.
  expect(await from('Text')).toEqual(['shared/styled-string', 'shared/styles']);
  expect(await from('Toggle')).toEqual([
    'shared/choices',
    'shared/controller',
    'shared/model',
    'shared/styles',
    'widgets/choices',
    'widgets/theme',
    'widgets/widget',
  ]);
});
