import { compileFunction } from 'node:vm';
import { eachMapping, originalPositionFor, TraceMap } from '@jridgewell/trace-mapping';
import { expect, test } from 'vitest';
import * as internal from '../../src/internal.js';
import { render } from '../../src/testing/index.js';
import { compile } from '../../transforms/index.js';
import { fixtures } from './fixtures.js';

/** Where the map puts the top frame of what a page throws while it is drawn and its button is clicked. */
function placeOfThrow(source: string): string {
  const { code, map } = compile(source, { fileName: 'Page.ets' });
  // Lines and columns stay as they are.
  const script = code.replace(/^import .*/m, '').replace(/^export \{ (\S+) as \$entry.*/m, 'return $1');
  try {
    const page = compileFunction(script, ['ark'], { filename: 'emitted.js' })(internal);
    render(page).getAllByType('Button')[0].click();
  } catch (error) {
    const [, line, column] = /emitted\.js:(\d+):(\d+)/.exec(error.stack)!.map(Number);
    const place = originalPositionFor(new TraceMap(map), { line, column: column - 1 });
    return `${place.line}:${place.column! + 1}`;
  }
  throw new Error('nothing was thrown');
}

const page = (members: string, body: string, top = '') =>
  `${top}\n@Entry @Component struct Page {\n  @State none?: object = undefined\n  ${members}\n  build() { Column() { Row() { ${body} } } }\n}`;

// The engine names the place after ‸.
const cases = {
  'a binding, after child blocks on its line': page('', 'Text(this.none.‸name)'),
  'an attribute after a child block': page('', "Row() { Text('中文') }.width(this.none.‸width)"),
  'a handler': page('', "Button('a').onClick(() => { throw ‸new Error('no') })"),
  'a field initialiser': page('size: number = this.none!.‸size', ''),
  'a default of a @Prop': page('@Prop size: number = (this.none as Box).‸size', ''),
  'a row': page('', 'ForEach([{}], (item: Item) => { Text(item.a.‸b) })'),
  'a builder': page('@Builder row({ a }: Item) { Text(`x ${a‸[0]}`) }', 'this.row({})'),
  'a style': page('', "Text('a').wide(undefined)", '@Extend(Text) function wide(box: Box) { .width(box.‸width) }'),
  'a two-way binding': page('', 'TextInput({ text: $$this.none.‸text })'),
  'a condition': page('', 'if (this.none.‸shown) { Text() }'),
  'a call of a name': page('', 'Text(‸absent(1))'),
  'an observed class, below a template and a comment': page(
    'box: Box = new Box()',
    '',
    '/* a\n b */ const text = `a\n\nb`\n@Observed class Box { a = 1; b = this.a.b.‸c }',
  ),
  'a namespace': page(
    '',
    'Text(N.read())',
    'namespace N { export let none: Box; export const read = (): string => none.‸text }',
  ),
};

test.each(Object.entries(cases))('a throw in %s maps to its line and column', (_, marked) => {
  const before = marked.slice(0, marked.indexOf('‸')).split('\n');
  const expected = `${before.length}:${before.at(-1)!.length + 1}`;
  const source = marked.replace('‸', '');
  expect(placeOfThrow(source)).toBe(expected);
  expect(placeOfThrow(`\ufeff${source.replaceAll('\n', '\r\n')}`)).toBe(expected);
});

test.each(fixtures('fine').filter(({ name }) => !name.startsWith('error-')))(
  'every mapping of $name starts a token on both sides',
  ({ source }) => {
    const { code, map } = compile(source, { fileName: 'input.ets' });
    expect(map).toMatchObject({ version: 3, sources: ['input.ets'], sourcesContent: [source] });
    const [written, emitted] = [source.split('\n'), code.split('\n')];
    const startsToken = (line: string, column: number) =>
      /\S/.test(line[column] ?? '') && !/^\w\w/.test(line.slice(column - 1, column + 1));
    const astray: string[] = [];
    let count = 0;
    eachMapping(new TraceMap(map), ({ generatedLine, generatedColumn, originalLine, originalColumn }) => {
      count++;
      const isRight =
        startsToken(emitted[generatedLine - 1], generatedColumn) &&
        startsToken(written[originalLine! - 1], originalColumn!);
      if (!isRight) astray.push(`${generatedLine}:${generatedColumn} from ${originalLine}:${originalColumn}`);
    });
    expect(astray).toEqual([]);
    expect(count).toBeGreaterThan(written.length);
  },
);
