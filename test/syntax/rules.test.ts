import { describe, expect, test } from 'vitest';
import * as messages from '../../catalogue/messages/rules.js';
import { checkRules, checkStrictRules } from '../../transforms/analyze/index.js';
import { expectMarked, lookupIn, modelOf } from './front.js';

const PROGRAMS = {
  structs: `
    @Entry @Component struct A { build() { Row() } }
    @Entry // ^ second-entry
    @Component struct B { build() { Row() } }
    @Component struct C { } // ^ missing-build
    @Component struct D extends A { build() { } } // ^ struct-inheritance
    class E extends A { } // ^ struct-inheritance
    @Component struct Badge { build() { } } // ^ struct-named-like-built-in
    struct F { build() { } } // ^ missing-component-decorator
    @Component struct G { build(size: number) { } } // ^ build-signature
    @Component struct H { constructor() { super() } build() { } } // ^ struct-constructor
    @Entry @Component declare struct I { } // ^ second-entry`,
  decorators: `
    @Component @ComponentV2 struct A { build() { } } // ^ conflicting-decorators
    @ObservedV2 @Component struct B { build() { } } // ^ misplaced-decorator
    @ReusableV2 @Component struct C { build() { } } // ^ decorator-needs-another
    @Component class D { } // ^ misplaced-decorator
    @Observed @ObservedV2 class E { } // ^ conflicting-decorators
    @LocalBuilder function f() { } // ^ misplaced-decorator
    @Styles function g(size: number) { .width(size) } // ^ styles-with-parameter
    @Extend(Text) export function h() { .width(1) } // ^ exported-style
    @Extend function i() { .width(1) } // ^ missing-decorator-argument
    @Observed class J {
      @State a: number = 1 // ^ misplaced-decorator
      @Trace b = 1 // ^ needs-observed-v2
      @Type(J) c?: J // ^ needs-observed-v2
      @Monitor('b') d() { } // ^ needs-observed-v2
      @Computed get e() { return 1 } // ^ needs-observed-v2
      @Track @Track f = 1 // ^ repeated-decorator
    }
    @ObservedV2 class K {
      @Track a = 1 // ^ conflicting-decorators
      @Trace static b = 1
      @Computed c() { } // ^ misplaced-decorator
      @Computed get d() { return 1 }
      set d(value) { } // ^ computed-setter
    }`,
  'V1 fields': `
    class Plain { }
    @Observed class Seen { }
    @ObservedV2 class Traced { }
    enum Kind { A }
    function plain() { }
    @Builder function drawn() { }
    @Component struct A {
      @State a: number // ^ missing-initialiser
      @Provide b: number // ^ missing-initialiser
      @StorageLink('c') c: number // ^ missing-initialiser
      @Require @State d: number
      @Link e: number = 1 // ^ forbidden-initialiser
      @ObjectLink f: Seen = new Seen() // ^ forbidden-initialiser
      @ObjectLink g: Kind // ^ object-link-primitive
      @ObjectLink h: Plain // ^ object-link-unobserved
      @ObjectLink i: Seen | undefined
      @State j = 1 // ^ state-without-type
      @State @Link k: number = 1 // ^ conflicting-decorators
      @Watch('changed') l: number = 1 // ^ decorator-needs-another
      @Prop @Watch('l') m: number // ^ unknown-watch-method
      @Consume @Watch('changed') n: number
      @LocalStorageProp o: number = 1 // ^ missing-decorator-argument
      @State p: Traced | null = null // ^ v2-class-in-v1-state
      @State q: () => void = () => { } // ^ function-in-state
      @Param r: number = 1 // ^ v2-decorator-in-v1
      @Trace s: number = 1 // ^ misplaced-decorator
      @BuilderParam t: () => void = plain // ^ builder-param-default
      @BuilderParam u: () => void = this.changed // ^ builder-param-default
      @BuilderParam v: () => void = () => { plain() } // ^ builder-param-default
      @BuilderParam w: () => void = () => { } // ^ empty-builder-param-default
      @BuilderParam x: () => void = drawn
      @Monitor('a') y() { } // ^ v2-decorator-in-v1
      @Extend(Text) z() { .width(1) } // ^ misplaced-decorator
      changed() { }
      build() { }
    }`,
  'V2 fields': `
    @ComponentV2 struct A {
      @Prop a: number = 1 // ^ v1-decorator-in-v2
      @Local @Watch('m') b = 1 // ^ v1-decorator-in-v2
      @Local c: number // ^ starts-undefined
      @Local cc: number | undefined
      @Local d?: number
      @Param e: number // ^ param-without-value
      @Require @Param f: number[]
      @Once g = 1 // ^ decorator-needs-another
      @Once @Param h = 1
      @Local @Provider() i = 1 // ^ conflicting-decorators
      @Computed get j() { return 1 }
      m() {
        this.h = this.f[0] = 1
        this.e++; // ^ param-assigned
        [this.f] = [] // ^ param-assigned
      }
      build() { Slider({ value: this.j!! }) } // ^ computed-two-way
    }`,
  'UI descriptions': `
    import { Card, ui } from './card'
    function plain() { }
    @Styles function style() {
      .width(1)
      if (1) { .height(1) } // ^ style-statement
    }
    @Builder async function late() { } // ^ async-ui
    @Builder function many(content: () => void) { Row(); content(); Card(); ui.Card(); Unheard() { } }
    @Component struct A {
      build() {
        Column() {
          let a = 1 // ^ ui-statement
          switch (a) { } // ^ ui-statement
          for (;;) { Text() } // ^ ui-statement
          { } // ^ ui-statement
          this.n++ // ^ ui-statement
          this.n ? Text() : Row() // ^ ui-statement
          return; // ^ ui-statement
          console.log('a') // ^ non-builder-call
          plain() // ^ non-builder-call
          this.helper() // ^ non-builder-call
          this.items.forEach(() => { }) // ^ non-builder-call
          this.builders.get('a')?.builder(1)
          Text();
          .width(1) // ^ attribute-without-component
          ForEach([]) // ^ incomplete-loop
          Repeat([]).key(() => '') // ^ incomplete-loop
          ForEach([], () => {
            const b = 1 // ^ ui-statement
          })
          Text(Row() { }) // ^ ui-outside-builder
        }
      }
      helper() {
        Text('a').width(1) // ^ ui-outside-builder
      }
      pageTransition() { PageTransitionEnter({}).opacity(0) }
    }
    @Component struct B { build() { Row(); Row() } } // ^ several-roots
    @Component struct C { build() { ForEach([], () => { }) } } // ^ loop-as-root`,
  'struct calls': `
    @Component struct Linked { @Link a: number; build() { } }
    @Component struct Closed { @Consume a: number; @StorageProp('b') b: number = 1; build() { } }
    @Component struct Slot { @Require @BuilderParam a: () => void; build() { } }
    @Component struct Slots { @BuilderParam a: () => void; @BuilderParam b: () => void; build() { } }
    @Component struct Cell { @BuilderParam a: (n: number) => void; build() { } }
    @Reusable @Component struct Old { build() { } }
    @ReusableV2 @ComponentV2 struct New { @Local a = 1; b = 1; @Param c = 1; @Event $c: () => void; build() { } }
    @Component struct A {
      @State s: number = 1
      p: number = 1
      build() {
        Row() {
          Linked({ a: this.s }); Linked({ a: $s }); Linked({ ...this.p })
          Linked() // ^ missing-argument
          Linked({ a: this.p }) // ^ link-source
          Linked({ a: 1 }) // ^ link-source
          Linked({ a: this.s.part }) // ^ link-to-non-variable
          Closed({
            a: 1, // ^ forbidden-argument
            b: 1, // ^ forbidden-argument
          })
          Slot() { }
          Slot() // ^ missing-argument
          Slots() { } // ^ trailing-closure
          Old() { } // ^ trailing-closure
          Cell() { } // ^ trailing-closure-parameters
          New() // ^ reusable-parent
        }
      }
    }
    @ComponentV2 struct B {
      @Local s = 1
      build() {
        Row() {
          Linked({ a: this.s }) // ^ link-from-v2
          Old() // ^ reusable-parent
          New({ a: 1, b: 1, c: this.s!! }) // ^ forbidden-argument forbidden-argument
          New({ c: this.s!!, $c: () => { } }) // ^ two-way-with-event
          Repeat([]).each(() => { New() }).template('t', () => {
            New() // ^ reusable-in-template
          })
        }
      }
    }`,
  "what only the device's toolchain refuses": `
    class A { constructor(private a: number) { } } // ^ parameter-property
    @Entry @Component struct B { build() { Image('a') } } // ^ entry-root`,
  "a user's decorators of the same names": `
    import { Component, Prop as State } from 'elsewhere'
    function Trace(...args) { }
    @Component({}) class A { @State a; @Trace b }`,
  "ArkUI's decorators, imported or beside data of the same name": `
    import { Observed as Seen } from 'arkgrain/runtime'
    import { Type } from '@kit.ArkUI'
    enum State { On }
    @Seen class A { @Type(A) a } // ^ needs-observed-v2
    @Component struct B { @State a: State; build() { } } // ^ missing-initialiser`,
};

describe('all of a file is reported at once', () => {
  test.each(Object.entries(PROGRAMS))('%s', (_, source) => {
    const model = modelOf(source);
    expectMarked(source, [...checkRules(model), ...checkStrictRules(model)]);
  });

  test('the programs above cover every rule', () => {
    const all = Object.values(PROGRAMS).join();
    expect(Object.values(messages).filter(({ code }) => !all.includes(` ${code}`))).toEqual([]);
  });
});

test('compiling tolerates the strict rules', () => {
  expect(checkRules(modelOf(PROGRAMS["what only the device's toolchain refuses"]))).toEqual([]);
});

test('with a lookup, the rules follow imports and re-exports', () => {
  const lookup = lookupIn({
    './lamp': '@Component export default struct Lamp { @Link lit: boolean; build() { } }',
    './data': '@ObservedV2 class Room { }\nexport { Room as Hall }',
    './index': "export { default as Lamp } from './lamp'\nexport * from './data'",
  });
  const source = `
    import Direct from './lamp'
    import { Lamp, Hall, Unknown } from './index'
    import * as all from './index'
    @Component struct A {
      @State hall: Hall = new Hall() // ^ v2-class-in-v1-state
      build() {
        Row() {
          Direct() // ^ missing-argument
          Lamp({ lit: true }) // ^ link-source
          all.Lamp() // ^ missing-argument
          Hall() // ^ non-builder-call
          Unknown()
        }
      }
    }`;
  expectMarked(source, checkRules(modelOf(source), lookup));
  expect(checkRules(modelOf(source))).toEqual([]);
});

describe("JavaScript's early errors", () => {
  const codes = (source) => checkRules(modelOf(source)).map(({ code }) => code);

  test.each([
    'const a',
    'let [a]',
    'if (a) const b = 1',
    'f() = 1',
    'a?.b = 1',
    '1++',
    '[1] = a',
    'a ?? b || c',
    'delete a',
    'function f() { await a }',
    'function f() { yield a }',
    'break',
    'a: { for (;;) continue a }',
    'return',
    'class A { m() { super() } }',
    'class A { m() { this.#a } }',
    'class A { get a(b) { } }',
    'class A extends B, C { }',
    'function f(...a, b) { }',
    'let private',
    'let a = { b = 1 }',
    'let a = /(/',
    'function f() { export const a = 1 }',
    '@mine function f() { }',
    'class A { @arguments a }',
    'class A { accessor m() { } }',
    'class A { [] }',
    'enum A { B = await 1 }',
    'namespace A { export = 1 }',
    'class A { [1, 2] = 1 }',
    'abstract class A { abstract #a }',
    '({ ...{} } = a)',
    'class A { #a; b = #a }',
    'class A { a = new super() }',
    'class A { @mine(await a) b }',
    '@mine static class A { }',
  ])('%s', (source) => expect(codes(source)).toEqual(['syntax-error']));

  test.each([
    ['let a; var a', 'duplicate-name'],
    ['namespace A { export const a = 1 } class A { }', 'duplicate-name'],
    ['@Builder async function f() { Text(await 1) }', 'async-ui'],
    ['class A extends import<A> { }', 'syntax-error'],
    ['const a = import<string>', 'syntax-error'],
    ["import { a } from 'a'; class a { }", 'duplicate-name'],
    ['function f(a) { const a = 1 }', 'duplicate-name'],
    ['class A { a = 1; a() { } }', 'duplicate-name'],
    ['export default 1; export default 2', 'duplicate-export'],
    ['export { a }', 'unknown-export'],
  ])('%s', (source, code) => expect(codes(source)).toEqual([code]));

  test.each([
    'declare const a: number; var b; var b; function f(): void; function f(c?) { var c }',
    'enum A { B } enum A { C = 1 } namespace A { export const d = 1 } interface E { } const E = 1',
    'await a; for await (const b of a) { } ({ c = 1, d: [e, ...f] } = a); a.static = { public: 1 }',
    'class A extends B { #a; get b() { return #a in this } set b(c) { } constructor() { (() => super())() } }',
    '@Extend(Text) function big() { .fontSize(9) } @Extend(Button) function big() { .width(9) }',
    'const f = function f() { let f }; type T = 1; export { T }',
  ])('accepts %s', (source) => expect(codes(source)).toEqual([]));
});
