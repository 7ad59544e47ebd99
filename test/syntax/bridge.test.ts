import { readdirSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { formatDiagnostic } from '../../transforms/diagnostics.js';
import { LIMITS } from '../../transforms/limits.js';
import { bridge } from '../../transforms/syntax/bridge.js';
import { parse } from '../../transforms/syntax/parse.js';
import { ts } from './front.js';

const parsed = (source) => parse(ts, source, 'Page.ets');
const faults = (source) => parsed(source).diagnostics.map(({ line, column, code }) => `${line}:${column} ${code}`);
const inBuild = (ui) => `struct A { build() { ${ui} } }`;
const open = '.$children((() => {';

describe('ArkTS becomes TypeScript', () => {
  test.each([
    [inBuild('Row() { Text() }.width(1)'), `Row() ${open} Text() })()).width(1)`],
    [inBuild('Row()\n{ }'), `Row()\n${open} })())`],
    [inBuild('Row().width(1) { }'), `Row().width(1) ${open}`],
    [inBuild('card<string>({})\n{ }'), `card<string>({})\n${open}`],
    [inBuild('Row() { } Text()'), '})()); Text()'],
    [inBuild('if (a) { Card()\n{ } }'), `if (a) { Card()\n${open}`],
    [inBuild('ForEach(a, (b): void => { Card()\n{ } })'), `Card()\n${open}`],
    [inBuild('ForEach(a, function (b) { Card()\n{ } })'), `function (b) { Card()\n${open}`],
    [inBuild('ForEach(a, (b) => Row() { })'), `=> Row() ${open}`],
    [inBuild('Text().stateStyles({ pressed: { .width(1) } })'), 'pressed: () => { $element.width(1) }'],
    [inBuild('TextInput({ text: $$this.name })'), 'text:   this.name'],
    ['struct A { slot = () => { return Row()\n{ } } }', `return Row()\n${open}`],
    ['struct A<T extends { a: 1 }> { m() { } }', 'class  A<T extends { a: 1 }> { m() { } }'],
    ['export default struct 页面 { }', 'export default class  页面 { }'],
    ['@Extend(Text) function f() { .width(1); .height(2) }', '{ $element.width(1); $element.height(2) }'],
    ['class A { @Builder static b() { Row() { } } }', `Row() ${open}`],
    ["import lazy { a } from 'a'; import lazy b from 'b'", "import      { a } from 'a'; import      b from 'b'"],
  ])('%s', (source, expected) => {
    const { bridged, diagnostics } = parsed(source);
    expect(diagnostics).toEqual([]);
    expect(bridged.text).toContain(expected);
  });

  test('a call and then a block in a handler stay two statements', () => {
    const handler = 'Button().onClick(() => { Save()\n{ let a } })';
    expect(parsed(inBuild(handler)).bridged.text).toContain(handler);
  });
});

test("a class inside a struct has no build() of ArkUI's", () => {
  expect(parsed('struct A { m() { class B { build() { save()\n{ } } } } }').bridged.edits).toHaveLength(1);
});

describe('valid TypeScript is left alone', () => {
  const name = fc.constantFrom('struct', 'lazy', 'build', 'Row', 'a', 'of', 'as', '变量', 'type');
  const key = fc.oneof(name, fc.constantFrom('class', 'function', 'if', 'case', 'default', 'catch'));
  const bait = fc.constantFrom('struct A {', '} .width(1)', 'Row() {', '@Builder', '（', '$$this', ')');
  const fill = (...forms) =>
    fc.oneof(...forms.map(([text, ...parts]) => fc.tuple(...parts).map((p) => text.replace(/#(\d)/g, (_, i) => p[i]))));
  const { statement } = fc.letrec((tie) => {
    const [e, s] = [tie('expression'), tie('statement')];
    const atom = fill(
      ['#0', name],
      ["'#0'", bait],
      ['/[#0/]\\/"/g', bait],
      ['.5'],
      ['a /* #0 */', bait],
      ['a++'],
      ['a!'],
    );
    const expression = fill(
      ['`#0${#1}#0`', bait, e],
      ['#0 / #1 / 2', e, e],
      ['#0(#1)', name, e],
      ['(#0)\n.#1()', e, key],
      ['(#0 ? { #1() { #2 } } : [#0])', e, key, s],
      ['({ #0: #1, get #0() { #2 }, async *#0<T>() { #2 } })', key, e, s],
      ['((a): void => { #0 })', s],
      ['(function (a): { b: 1 } { #0 })', s],
      ['(<Array<T>>{ #0() { } })', key],
      ['(class extends mix(#0) { #1() { #2 } })', e, key, s],
      ['(struct as { a: 1 })'],
      ['f(function () { #0 }.bind(this), async function* g() { }\n.name)', s],
      ['(class { }.name, { a: function (): void { #0 }.call(a) }.a)', s],
    );
    const statement = fill(
      ['let #0 = #1;', name, e],
      ['if (#0) { #1 } else { #1 }', e, s],
      ['if (a) /[#0]/.test(a);', bait],
      ['for (const struct of [#0]) { #1 }', e, s],
      ['for await (const a of b) { #0 }', s],
      ['switch (#0) { case f(): { #1 } default: { #1 } }', e, s],
      ['try { #0 } catch (e) { #0 } finally { #0 }', s],
      ['save()\n{ #0 }', s],
      ['function #0<T>(a): Promise<T> { #1 }', name, s],
      ['class B { a: () => void\n #0()\n{ #1 } static { } }', key, s],
      ['do { #0 } while (a);', s],
    );
    return {
      expression: fc.oneof({ maxDepth: 3 }, atom, expression),
      statement: fc.oneof({ maxDepth: 3 }, fill(['#0;', atom], ['// #0\n', bait]), statement),
    };
  });
  const options = { seed: 1, numRuns: Number(process.env.ARKGRAIN_RUNS ?? 500) };

  test('generated programs', () => {
    const check = (statements) => {
      expect(parsed(statements.join('\n'))).toMatchObject({ bridged: { edits: [] }, diagnostics: [] });
    };
    fc.assert(fc.property(fc.array(statement, { maxLength: 4 }), check), options);
  });

  test("generated code in a struct's methods and handlers", () => {
    const check = (code) => {
      const source = `struct A { m() { ${code} } build() { Row() { Text().onClick(() => { ${code} }) } } }`;
      const { edits, diagnostics } = bridge(ts, source, 'Page.ets');
      expect(diagnostics).toEqual([]);
      expect(edits.map(({ kind }) => kind)).toEqual(['struct', 'children-open', 'children-close']);
    };
    fc.assert(fc.property(statement, check), options);
  });

  test("this project's sources", () => {
    const root = new URL('../../transforms/', import.meta.url);
    for (const file of readdirSync(root, { recursive: true }).filter((path) => path.endsWith('.ts'))) {
      expect(bridge(ts, readFileSync(new URL(file, root), 'utf8'), file)).toMatchObject({ edits: [], diagnostics: [] });
    }
  });

  test.each([
    "import lazy from 'a'",
    'a = { class<T>() { if (a) /struct A {/.test(a) } }',
    "import lazy, { a } from 'a'",
    'const $$this = 1',
    'let f: (struct) => struct is {}',
  ])('%s', (source) => expect(parsed(source)).toMatchObject({ bridged: { text: source }, diagnostics: [] }));
});

describe('syntax errors', () => {
  test('have the same place with a byte order mark or CRLF, and after inserted text', () => {
    const source = 'struct A { build() { Row() { Text(1 2) }\n Row() { Text(3 4) } } }';
    for (const variant of [source, `\ufeff${source}`, source.replace('\n', '\r\n'), source.replace('\n', '\r')]) {
      expect(faults(variant)).toEqual(['1:37 syntax-error', '2:17 syntax-error']);
    }
  });

  test.each([
    ['Text（1)', '（ is a full-width bracket'],
    ['Text(“你好，世界”)', '“ is a full-width quote'],
    ["Text('你好’)", '’ is a full-width quote'],
    ['f(1，2)', '， is a full-width comma'],
    ['a = 1；', '； is a full-width semicolon'],
    ['a。b', '。 is a full-width full stop'],
  ])('%s names the character', (source, expected) => {
    expect(parsed(source).diagnostics.map(({ message }) => message.split(',')[0])).toEqual([expected]);
  });

  test('an unclosed bracket is found by its indentation', () => {
    expect(faults('struct A {\n  build() {\n    Row() {\n      Text()\n  }\n}\n')).toEqual(['3:11 unclosed-bracket']);
    expect(faults('struct A {\n  build() {\n    Text(1\n  }\n}\n')).toEqual(['3:9 unclosed-bracket']);
    expect(faults('f(1))')).toEqual(['1:5 unopened-bracket']);
    expect(faults("struct A {\n  build() { Text('a) }\n}")).toEqual(['2:23 syntax-error']);
  });

  test('common slips are named', () => {
    expect(faults('struct A { @Extend(Text) function f() { } }')).toEqual(['1:26 function-in-struct']);
    expect(faults('struct A { build() { Row { } } }')).toEqual(['1:22 missing-parentheses']);
    expect(faults('export @interface Tag { }')).toEqual(['1:18 annotation']);
    expect(faults('function f() { Row() { } }')).toEqual(['1:22 unexpected-block']);
  });

  test('are shown with a frame and the fix, and controls stay text', () => {
    const source = "let a\n\tf('名\x1b[2J'）\nlet b";
    expect(formatDiagnostic(parsed(source).diagnostics[0], source).split('\n')).toEqual([
      'Page.ets:2:11 - error full-width-punctuation: ） is a full-width bracket, which only strings and comments can hold.',
      '  1 | let a',
      "  2 |   f('名\\u001b[2J'）",
      '    |                  ^',
      '  3 | let b',
      '  Type ) instead, with the input method set to English punctuation.',
    ]);
  });
});

describe('limits', () => {
  test.each([
    ['file-too-large', ' '.repeat(LIMITS.characters + 1)],
    ['file-too-large', ';'.repeat(LIMITS.tokens + 1)],
    ['nested-too-deeply', '('.repeat(100_000)],
    ['nested-too-deeply', inBuild('Row() {'.repeat(LIMITS.brackets))],
    ['nested-too-deeply', '`${'.repeat(100_000)],
    ['nested-too-deeply', 'async('.repeat(40)],
    ['nested-too-deeply', 'a < (b = '.repeat(40)],
    ['chain-too-long', `a${'.b()'.repeat(100_000)}`],
    ['chain-too-long', `a${' + a'.repeat(100_000)}`],
    ['chain-too-long', `${'!'.repeat(100_000)}a`],
    ['chain-too-long', `${'if (a) b; else '.repeat(50_000)};`],
  ])('%s, and the next file is unharmed', (code, source) => {
    expect(parsed(source).diagnostics.map((diagnostic) => diagnostic.code)).toEqual([code]);
    expect(faults('let a')).toEqual([]);
  });

  test('a file of nothing but mistakes gives a bounded list', () => {
    expect(faults('let = = 1\n'.repeat(500))).toHaveLength(LIMITS.syntaxErrors);
    expect(faults('（\n'.repeat(500))).toHaveLength(LIMITS.syntaxErrors);
  });
});
