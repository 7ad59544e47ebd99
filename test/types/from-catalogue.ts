import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { commonAttributes, components, type Family } from '../../catalogue/components.js';
import { families } from '../../catalogue/components/families.js';
import { enums } from '../../catalogue/globals.js';
import { words } from '../../catalogue/words.js';

export const typesFolder = join(import.meta.dirname, '../../types');

/** Strings on a device, but numbers to its type checker: programs keep them in fields of type `number`. */
const TYPED_AS_NUMBERS = new Set(
  words(`BarMode CancelButtonStyle Color Curve Direction FontWeight PlayMode PlaybackSpeed ProgressStatus RepeatMode
    TextContentStyle TextInputStyle TitleHeight TransitionType`),
);

const BASES: Record<Family, string | undefined> = {
  bare: undefined,
  common: 'CommonMethod',
  shape: 'CommonShapeMethod',
  scrollable: 'ScrollableCommonMethod',
  span: 'BaseSpan',
  security: 'SecurityComponentMethod',
};

function wrapped(head: string, items: string[], separator: string, tail: string): string {
  const line = `  ${head}${items.join(separator)}${tail}`;
  if (line.length <= 120) return line;
  const lines = [''];
  for (const [index, item] of items.entries()) {
    if (lines.at(-1)!.length + item.length > 112) lines.push('');
    lines[lines.length - 1] += item + (index < items.length - 1 ? separator : '');
  }
  return `  ${head.trimEnd()}\n${lines.map((text) => `    ${text.trimEnd()}\n`).join('')}  ${tail.trimStart()}`;
}

/** What the hand-written files declare: each name, with its members. */
function typedByHand(): Map<string, Set<string>> {
  const roots = readdirSync(typesFolder, { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.d.ts') && !/^(index|catalogue)\./.test(name))
    .map((name) => join(typesFolder, name));
  const program = ts.createProgram(roots, { lib: ['lib.es2022.d.ts'], types: [] });
  const checker = program.getTypeChecker();
  const namespace = checker.resolveName('ArkUI', undefined, ts.SymbolFlags.Namespace, false)!;
  const membersOf = (symbol: ts.Symbol) => checker.getDeclaredTypeOfSymbol(symbol).getProperties();
  return new Map(
    checker.getExportsOfModule(namespace).map((symbol) => [symbol.name, new Set(membersOf(symbol).map((m) => m.name))]),
  );
}

/** The text of types/catalogue.d.ts: every enum, and each component and attribute that has no exact type. */
export function declarationsFromCatalogue(): string {
  const typed = typedByHand();
  const lines: string[] = [];

  for (const [name, members] of [...enums].toSorted(([a], [b]) => (a < b ? -1 : 1))) {
    const keepsText = !TYPED_AS_NUMBERS.has(name);
    const list = Object.entries(members).map(([member, value]) =>
      typeof value === 'string' && keepsText ? `${member} = '${value}'` : member,
    );
    lines.push(wrapped(`enum ${name} { `, list, ', ', ' }'));
  }

  const untyped = (owner: string | undefined) => (attribute: string) => !(owner && typed.get(owner)?.has(attribute));

  function addAttributes(name: string, self: string, base: string | undefined, attributes: string[]): void {
    const loose = attributes.filter(untyped(name.replace('<Self>', ''))).filter(untyped(base));
    const bases = base ? [`${base}<${self}>`] : [];
    const head = `interface ${name} extends ${[...bases, `LooseSetters<${self}, `].join(', ')}`;
    const quoted = loose.map((attribute) => `'${attribute}'`);
    if (loose.length > 0) lines.push(wrapped(head, quoted, ' | ', '> {}'));
    else lines.push(`  interface ${name} ${base ? `extends ${bases[0]} ` : ''}{}`);
  }

  for (const [family, name] of Object.entries(BASES)) {
    const base = family === 'common' || family === 'security' ? undefined : BASES.common;
    const members = [...components.values()].filter((component) => component.family === family);
    const needed = (attribute: string) => members.some((member) => untyped(`${member.name}Attribute`)(attribute));
    if (name) addAttributes(`${name}<Self>`, 'Self', base, words(families[family as Family]).filter(needed));
  }
  for (const { name, family, common, attributes } of components.values()) {
    const inherited = new Set([...words(families[family]), ...(common ? commonAttributes : [])]);
    const own = [...attributes].filter((attribute) => !inherited.has(attribute));
    addAttributes(`${name}Attribute`, `${name}Attribute`, BASES[family], own);
    if (!typed.has(name)) lines.push(`  function ${name}(...args: Loose[]): ${name}Attribute;`);
  }

  return `// Made from catalogue/ by test/types/from-catalogue.ts. To update: npx vitest run test/types/declarations -u
declare namespace ArkUI {
${lines.join('\n')}
}
`;
}
