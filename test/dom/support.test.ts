import { hasGlyph } from '../../catalogue/glyphs.js';
import { systemValue } from '../../src/state/resources/system-values.js';
import { expect, test } from 'vitest';
import { commonAttributes, components } from '../../catalogue/components.js';
import {
  domPartsFor,
  HINTS,
  sharedAttributes,
  supportedComponents,
  supportsAttribute,
  supportsComponent,
} from '../../catalogue/support.js';
import { runtimeGlobals } from '../../catalogue/globals.js';
import { ONLY_VALUES } from '../../catalogue/support-values.js';
import { words } from '../../catalogue/words.js';
import type { Component } from '../../src/hosts/dom/definition.js';
import * as parts from '../../src/hosts/dom/parts.js';

const FEATURES = ['animate', 'followColorMode', 'openLayer', 'windowRows'];
const entries = Object.entries(parts as Record<string, unknown>);
const withoutArguments = (names: Iterable<string>) => [...names].filter((name) => name !== 'args').sort();

test('the lists are what the DOM host implements', () => {
  const built = entries.filter(([, part]) => typeof part === 'object') as [string, Component][];
  const attributes = entries.filter(([name, part]) => typeof part === 'function' && !FEATURES.includes(name));
  // A component may take over a shared attribute without listing it.
  const own = (names: Iterable<string>) => withoutArguments(names).filter((name) => !sharedAttributes.has(name));
  expect(Object.fromEntries([...supportedComponents].map(([name, names]) => [name, own(names)]))).toEqual(
    Object.fromEntries(built.map(([name, component]) => [name, own(Object.keys(component.attributes ?? {}))])),
  );
  expect([...sharedAttributes].sort()).toEqual(attributes.map(([name]) => name).sort());
});

test('a build gets only the parts that exist', () => {
  const uses = { components: ['Text', 'Web'], attributes: ['width', 'fillColor', 'nonsense'] };
  expect(domPartsFor(uses)).toEqual(['Text', 'width']);
});

test('docs/support.md is current; `vitest -u` rewrites it', async () => {
  const list = (names: Iterable<string>) => withoutArguments(names).join(', ');
  const rows = [...components.values()]
    .filter(({ name }) => supportsComponent(name))
    .sort((one, other) => (one.name < other.name ? -1 : 1))
    .map(({ name, attributes }) => {
      const cell = (wanted: boolean) =>
        list([...attributes].filter((each) => supportsAttribute(name, each) === wanted));
      return `| ${name} | ${cell(true)} | ${cell(false)} |`;
    });
  const common = (wanted: boolean) =>
    list([...commonAttributes].filter((name) => supportsAttribute('Row', name) === wanted));
  await expect(`# Supported components and attributes

What the browser draws. This page is made from \`catalogue/support.ts\`; [browser.md](browser.md) says where the result differs from a device.

An unsupported component is a labelled box that still shows its children, and an unsupported attribute is ignored. Each is named once in the console, and in \`unsupported\` by \`arkgrain run --json\`.

## Components

| Component | Its own attributes and events | Ignored |
|---|---|---|
${rows.join('\n')}

Unsupported: ${list([...components.keys()].filter((name) => !supportsComponent(name) && !runtimeGlobals.has(name)))}.

## Common attributes and events

Supported: ${common(true)}.

Ignored: ${common(false)}; and overlay and background on an Image.

These are supported with one value, which is how the component is drawn anyway: ${Object.entries(ONLY_VALUES)
    .map(([name, value]) => `${name}(${value})`)
    .join(', ')}.

These are accepted and do nothing, which is their meaning in a browser: ${list(words(HINTS))}.
`).toMatchFileSnapshot('../../docs/support.md');
});

test('system symbols are known by their subject, and system colours by their mode', () => {
  expect(['bell_slash_fill', 'person_badge_plus', 'no_such'].map((name) => hasGlyph(`sys.symbol.${name}`))).toEqual([
    true,
    true,
    false,
  ]);
  const names = ['multi_color_08', 'ohos_id_color_palette_aux3', 'ohos_id_color_primary_dark', 'multi_color_12'];
  expect(names.map((name) => systemValue(`color.${name}`, () => false))).toEqual([
    '#FFE84026',
    '#FF92D6CC',
    '#FFFFFFFF',
    undefined,
  ]);
});
