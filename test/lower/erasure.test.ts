import ts from 'typescript';
import { describe, expect, test } from 'vitest';
import { compileModule } from '../../transforms/compile.js';
import { compiled, runModule } from './run-module.js';

const programs = {
  'numeric, string and computed enums': `
    enum A { X, Y = 5, Z, Same = 5, Minus = -1, Half = 0.5, Big = 1e21, 'two words' = 1 << 3, Mixed = Y | Z | ~A.X }
    enum S { A = 'a', B = \`b\`, C = A + 'c', N = 1 }
    enum C { Length = 'abc'.length, Twice = Length * 2, Other = A.Z, Call = [1].map((Length) => Length + 1)[0] }
    enum Odd { NotANumber = 0 / 0, Far = 1 / 0, toString = 1, Color = 2, Shade = Color + 1 }
    const base = 10; enum FromConstant { A = base, B }
    enum Empty {}
    log(...[A, S, C, Odd, FromConstant, Empty].map((each) => Object.entries(each)))`,
  'merged, nested and const enums': `
    log(Late.B)
    const enum Late { A, B }
    declare const enum Ambient { A = 7 }
    declare enum Absent { A }
    enum M { A = 1 } enum M { B = A + 1 }
    namespace M { export const all = () => [M.A, M.B] }
    enum Self { Self = 1, Next = [Self].length }
    function local() { enum M { Inner } { enum M { Deeper = 3 } log(M) } return M }
    switch (1) { case 1: enum InCase { A } log(InCase) }
    log(Ambient.A, M.all(), Self, local())`,
  namespaces: `
    namespace A.B.C { export const deep = 1 }
    namespace A {
      export let count = 0, unset: number
      export const { x, y: [first, , third = 3, ...others], ...rest } = { x: 1, y: [1, 2, undefined, 4], z: 5 }
      const hidden = 2
      export function step(by = hidden) { count += by; ({ count } = { count: count + 1 }); return { count, x } }
      export function shadow(count: number) { return count }
      export class K { static made = count; value = x }
      export enum E { One = 1 }
      export import Alias = B.C
      export interface OnlyType {}
      export declare const ambient: number
    }
    namespace A { export const later = step().count + new K().value + E.One + B.C.deep; const A = 'inner'; export const own = A }
    namespace Types { export type T = string; export namespace Deeper { export interface I {} } }
    import D = A.B.C
    import Unused = Types.Deeper
    function f() { return f.extra } namespace f { export const extra = 1 }
    class Merged { static own = 1 } namespace Merged { export const extra = Merged.own + 1 }
    log(Object.keys(A), A.count, A.shadow(9), A.first, A.third, A.others, A.rest, A.later, A.own, A.Alias, D, f(), Merged.extra)`,
  'fields are assigned, after parameter properties': `
    class Base { set watched(value: number) { log('set', value) } kept = 1; constructor(protected first = 0) { log('base', this.kept) } }
    class Sub extends Base {
      watched = 2; kept: number; declare declared: string; optional?: number; definite!: number
      sum = this.first + this.second; #secret = this.sum; #bare?: number; 'a b' = 1; 5 = 'five'
      arrow = () => this.#secret
      constructor(public readonly second: number, ...rest: number[]) { log('before'); super(rest[0]); log('after', this.sum, this.#bare) }
    }
    class NoConstructor extends Sub { more = this.arrow() }
    const object = new NoConstructor(1, 2)
    log(Object.keys(object), object.more)`,
  'computed and static fields': `
    let calls = 0
    const key = () => 'key' + ++calls
    class A { [key()] = 1; static first = ++calls; static { log(A.first) } static ['a' + 'b'] = this.first; static bare: number; static #own = 1; static own = A.#own }
    const make = (name: string) => class { [name] = name }
    const [One, Two] = [make('one'), make('two')]
    log({ ...new A() }, { ...new A() }, Object.entries(A), { ...new One() }, { ...new Two() })`,
  'auto-accessors': `
    class A { accessor x = 1; static accessor y = 2; accessor #z = this.x + 1; z() { return this.#z } }
    const a = new A(); a.x++; A.y++
    log(a.x, A.y, a.z(), Object.keys(a))`,
  'overloads, abstract members and signatures': `
    function f(a: string): string
    function f(this: void, a?: unknown, ...more: never[]) { return f.length }
    declare function ambient(): void
    declare class Ambient { x: number }
    declare const absent: number
    declare global { interface Array<T> { extra: T } }
    declare module 'elsewhere' { export const x: number }
    abstract class A<T extends object = {}> implements Iterable<T> {
      [key: string]: unknown
      abstract x: number; abstract m(): void; abstract get g(): number
      constructor(); constructor(a?: number) {}
      protected optional?(): void
      public async *both?<U>(): AsyncGenerator<U> {}
      private static get s(): number { return 1 };
      *[Symbol.iterator](): Iterator<T> {}
    }
    class B extends A<Date> { override m() {} }
    log(f('a'), Object.getOwnPropertyNames(A.prototype), Object.keys(new B()), A.s, typeof absent)`,
  'assertions keep precedence and line breaks': `
    const o: any = { a: { b() { return this === o.a } }, n: undefined, C: class {}, make: () => Date }
    let x!: number; (x as any) = 1; (<any>x)++; x!++; [(x as number)] = [x + 1]
    const id = <T,>(value: T): T => value, ofNumber = id<number>, object = () => <object>{ a: 1 }
    const tag = <T,>(parts: TemplateStringsArray) => parts.raw[0]
    function broken() { return (
      // a comment
      x as number
    ) }
    function guard(value: unknown): asserts value is string {}
    let threw = false
    try { (o.n?.a as any).b } catch (error: unknown) { threw = true }
    <any>function () { log('statement') }();
    if (x) interface Nothing {}
    log(x, (1 + 2 as number) * 3, (o.a.b as Function)(), o.a!.b!(), o.n?.a!.b, threw, new (o.make() as any)(0).getTime(),
      ofNumber(1), object(), tag<string>\`\\n\`, broken(), { a: 1 } satisfies object, [1] as const, (1 as number).toFixed(1), new Map<string, number>().size)`,
  'legacy decorators': `
    const mark = (name: string) => (log('made', name), (target: any, key?: any, detail?: any) => { log(name, typeof target, key, typeof detail === 'object' ? Object.keys(detail) : detail) })
    const double = (_: any, __: any, descriptor: PropertyDescriptor) => ({ ...descriptor, value() { return 2 * descriptor.value.call(this) } })
    const upper = (target: any, key: string) => { Object.defineProperty(target, key, { set(value) { this.stored = value.toUpperCase() } }) }
    const replace = (Base: any) => class extends Base { replaced = true }
    @mark('class') @replace
    export class A {
      @mark('static') static s = typeof A
      @mark('field') @upper text = 'a'
      @mark('bare') bare: number
      constructor(@mark('constructor') public given: number) {}
      @mark('outer') @double one(@mark('first') a?: number, @mark('second') b?: number) { return 1 }
      @mark('getter') get g() { return 1 }
      @mark('computed') ['a' + 'b']() {}
      static make() { return new A(1) }
    }
    namespace N { @replace export class B {} }
    @replace export default class {}
    log({ ...A.make() }, A.make().one(), A.s, { ...new N.B() })`,
};

describe('behaves as TypeScript’s own output does', () => {
  const compilerOptions = {
    target: ts.ScriptTarget.ES2021,
    module: ts.ModuleKind.ESNext,
    useDefineForClassFields: false,
    experimentalDecorators: true,
  };
  test.each(Object.entries(programs))('%s', (name, source) => {
    // Compiled alone, TypeScript does not inline const enums as it does in a program.
    const reference = source.replace(/log\(Late\.B\)/, 'log(1)').replace('declare const enum', 'enum');
    const expected = runModule(ts.transpileModule(reference, { compilerOptions }).outputText);
    const actual = runModule(compiled(source));
    expect(expected.logs).not.toEqual([]);
    expect(actual.logs).toEqual(expected.logs);
    expect(Object.keys(actual.exports).sort()).toEqual(Object.keys(expected.exports).sort());
  });
});

test('signs that an assertion kept apart stay apart', () => {
  expect(runModule(compiled('let x = 1; log(-<number>-x, +<number>++x)')).logs).toEqual([[1, 2]]);
});

test('an index signature without a type is erased too', () => {
  expect(compiled('class A { [key: string] }')).toBe('class A {}\n');
});

describe('fields', () => {
  test('an initialiser does not see the constructor’s variables', () => {
    const source = `const a = 'outer', b = 'outer'
      class A { x = [a, { b }]; y = this.p; constructor(a: string, public p = 1) { const b = 'inner' } }
      log({ ...new A('inner') })`;
    expect(runModule(compiled(source)).logs).toEqual([[{ p: 1, x: ['outer', { b: 'outer' }], y: 1 }]]);
  });

  test('are assigned wherever super() stands', () => {
    const source = `class A { constructor(public n: number) {} }
      class B extends A { x = this.n + 1; constructor(public flag: boolean) { if (flag) super(1); else { super(2) } } }
      log({ ...new B(true) }, new B(false).x)`;
    expect(runModule(compiled(source)).logs).toEqual([[{ n: 1, flag: true, x: 2 }, 3]]);
  });
});

describe('imports and exports', () => {
  test('only what is used as a value is imported', () => {
    const { imports } = compileModule(
      `import Default, { Type, value, shadowed } from 'mixed'
       import { OnlyType, InTypeof, Implemented } from 'types'
       import * as unused from 'unused'
       import { hidden } from 'hidden'
       import { passed } from 'passed'
       import { Base } from 'base'
       import { short } from 'short'
       import required = require('required')
       import 'effect'
       class A extends Base<OnlyType> implements Implemented { x: typeof InTypeof = value as Type }
       const f = (hidden: unused.T) => [hidden, { short }, required, import('dynamic')]
       export { passed }`,
      { fileName: 'a.ets' },
    );
    expect(imports).toEqual(['mixed', 'passed', 'base', 'short', 'required', 'effect', 'dynamic']);
  });

  test('every exported type leaves an export, so that re-exporting it links', () => {
    const { exports } = runModule(
      compiled(`import type { Imported } from 'types'
        import { type Want } from '@kit.AbilityKit'
        interface Local {}
        export interface Shape {}
        export type Alias = string
        export namespace Types { export type T = 1 }
        export declare class Ambient {}
        export interface Both {}
        export const Both = 1
        export { Local, Local as Renamed, Imported, Want }
        export type { Passed } from 'types'
        export { type Inline } from 'types'
        export default interface Main {}`),
    );
    const types = [
      'Shape',
      'Alias',
      'Types',
      'Ambient',
      'Local',
      'Renamed',
      'Imported',
      'Want',
      'Passed',
      'Inline',
      'default',
    ];
    expect({ ...exports }).toStrictEqual({ Both: 1, ...Object.fromEntries(types.map((name) => [name, undefined])) });
  });

  test('a declaration file gives its enums and placeholders', () => {
    const source =
      'export const add: (a: number) => number\nexport enum Mode { On }\ndeclare const all: object\nexport default all';
    const { exports } = runModule(compiled(source, { fileName: 'index.d.ts' }));
    expect({ ...exports }).toStrictEqual({ add: undefined, Mode: { On: 0, 0: 'On' }, default: undefined });
  });
});
