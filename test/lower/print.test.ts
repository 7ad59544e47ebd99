import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { parse } from 'acorn';
import { expect, test } from 'vitest';
import { compiled } from './run-module.js';

function tree(code: string): unknown {
  const withoutPlaces = (key, value) =>
    key === 'start' || key === 'end' ? undefined : typeof value === 'bigint' ? `${value}n` : value;
  return JSON.parse(JSON.stringify(parse(code, { ecmaVersion: 'latest', sourceType: 'module' }), withoutPlaces));
}

/** Without the one rewrite that plain loops and spreads get. */
const printed = (source: string) => compiled(source).replace(/import \* as ark .*|ark\.listed\(([\w.]+)\)/g, '$1');

test('every form of JavaScript comes out as it went in', () => {
  const source = String.raw`#!/usr/bin/env node
    import first, * as all from 'a' with { type: 'json' }
    import { a as b, 'a b' as c, default as d } from "b"
    export * from 'c'; export * as e from 'c'; export { f as 'g h', default } from 'c'; export {}
    export async function* generate(x = 1, { y, z: [, w = 2, , ...v], ...u }, ...t) { yield; yield* await x; for await (const s of y); }
    export class A extends (first, all) { static #p = 1; static { new.target }; static async *[b]() {} get 'c'() { return super.c } set 1(v) {} has(o) { return #p in o } }
    let holes = [, 1, , ], n = 1_0.5e3 + 0xF + 1 .toFixed() + 1.5.toFixed(), big = 10n, pattern = /[/'"]\/(?<x>.)/giu, text = 'a\
    b' + "\u{1F600}"
    n = - -n + + +n - -(--n) + +(++n) - - --n + ~~n + !!n + (-n) ** 2 + typeof void 0; n **= n-- - --n; n ??= (c || d) ?? (c && d)
    n = n ? (1, 2) : n?.[0]?.(1)?.a.b; (n?.a).b; new (c())(); new (c.d().e); (new c).d; new new c()(); (() => {})(); (async x => x)()
    ;({ n, text = 1, ...holes } = { get a() { return 1 }, async *b() {}, [n]: 1, ...n, 1: () => ({}) }); (function () {})(); (class {})
    outer: for (var i = ('a' in n), j; ; ) { for (const k in n) continue outer; do break; while (0) while (0) ; break outer }
    if (n) { if (c) debugger } else if (d) throw n; else for (;;) ;
    switch (n) { case 1: case 2: { break } default: n++; break }
    try { import.meta.url } catch { } finally { await import('d') } try { } catch ({ message }) { }
  `.concat('c`a${`b${n /* c */}`}\n  d\\n`');
  expect(tree(printed(source))).toEqual(tree(source));
});

test('so does a real library, but for its equality tests, searches and deletes', () => {
  const library = readFileSync(
    createRequire(import.meta.url)
      .resolve('acorn')
      .replace(/js$/, 'mjs'),
    'utf8',
  );
  const source = library
    .replace(/ [!=]==? /g, ' <= ')
    .replaceAll('delete ', 'void ')
    .replace(/\.(indexOf|lastIndexOf|includes)\(/g, '.find(');
  expect(tree(printed(source))).toEqual(tree(source));
});

test('comments and blank lines stay', () => {
  const source = `/*
 * Licence
 */

import { make } from 'a'; // why

/**
 * Documented.
 */
export function run() {
  // first
  const made = /* @__PURE__ */ make({
    // above
    a: 1, // beside
    b: 2, c: 3,
  });

  switch (made) {
    case 1:
      return import(/* @vite-ignore */ made); // late
  }
  // last
}
`;
  expect(compiled(source)).toBe(source);
});

test('CRLF and a byte order mark change nothing', () => {
  const source = '/* a\n b */\n\n// c\nlet a = `x\ny` // d\n\nlet b = [\n  1,\n]\n';
  expect(compiled(`\ufeff${source.replaceAll('\n', '\r\n')}`)).toBe(compiled(source));
});

test('a .tsx file keeps its JSX, and the import that JSX needs', () => {
  const source = `import React from 'react';\n\nconst view = <><a.B c="d" e={1 as number} {...f} g:h /> // text <i>{/* none */}</i></>;\n`;
  expect(compiled(source, { fileName: 'a.tsx' })).toBe(source.replace(' as number', '').replace('/* none */', ''));
});
