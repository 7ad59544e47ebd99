import { expect, test } from 'vitest';
import { components, hasAttribute } from '../../catalogue/components.js';
import { enums, globalKind, runtimeGlobals } from '../../catalogue/globals.js';
import { overlaps } from '../../catalogue/overlaps.js';
import * as internal from '../../src/internal.js';
import * as runtime from '../../src/runtime.js';

test('the globals that the compiler expects are the ones that the runtime exports', () => {
  const expected = ['effect', 'flush', ...enums.keys(), ...runtimeGlobals];
  expect(Object.keys(runtime).toSorted()).toEqual(expected.toSorted());
  expect([...enums.keys(), ...runtimeGlobals].filter((name) => !(name in internal))).toEqual([]);
});

test('a free name is an enum, a runtime global, a missing one, or not ArkUI’s', () => {
  const names = ['Color', 'AppStorage', 'CustomSpan', 'setTimeout', 'constructor'];
  expect(names.map(globalKind)).toEqual(['enum', 'runtime', 'missing', undefined, undefined]);
});

test('enums have the values that a device gives', () => {
  const { Color, FontWeight, FlexAlign, PanDirection } = runtime;
  expect([Color.Red, FontWeight.Bold, FlexAlign.Start]).toEqual(['#ffff0000', 'bold', 1]);
  expect(PanDirection.Left | PanDirection.Right).toBe(PanDirection.Horizontal);
});

test('a component has its own attributes, its family’s and the common ones', () => {
  expect(['lanes', 'scrollBar', 'width', 'fontSize'].map((name) => hasAttribute('List', name))).toEqual([
    true,
    true,
    true,
    false,
  ]);
  expect(hasAttribute('ContentSlot', 'width')).toBe(false);
  expect(['Image', 'Scroll', 'Column'].map((name) => components.get(name)?.children)).toEqual(['none', 'one', 'many']);
});

test.each([
  ['width', 'width', true],
  ['size', 'height', true],
  ['borderRadius', 'border', true],
  ['font', 'fontSize', true],
  ['clip', 'clipShape', true],
  ['width', 'height', false],
  ['font', 'fontColor', false],
  ['borderWidth', 'borderColor', false],
  ['border', 'borderImage', false],
])('%s and %s overlap: %s', (a, b, expected) => {
  expect([overlaps(a, b), overlaps(b, a)]).toEqual([expected, expected]);
});
