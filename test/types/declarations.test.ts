import { join, resolve } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { commonAttributes, components } from '../../catalogue/components.js';
import { enums, missingGlobals, runtimeGlobals } from '../../catalogue/globals.js';
import { loadDeclarations } from '../../src/tooling/check/declarations.js';
import { ARK_DECORATORS } from '../../transforms/analyze/decorators.js';
import { declarationsFromCatalogue, typesFolder } from './from-catalogue.js';

const catalogueFile = join(typesFolder, 'catalogue.d.ts');
const fromCatalogue = declarationsFromCatalogue();
const options = { strict: true, lib: ['lib.es2020.d.ts'], types: [] };
const host = ts.createCompilerHost(options);
// The file on disk is stale during the run that updates it.
host.readFile = (name) => (resolve(name) === catalogueFile ? fromCatalogue : ts.sys.readFile(name));
const program = ts.createProgram([join(typesFolder, 'index.d.ts')], options, host);

test('types/catalogue.d.ts is made from the catalogue', async () => {
  await expect(fromCatalogue).toMatchFileSnapshot(catalogueFile);
});

test('the declarations have no error of their own', () => {
  const ours = program.getSourceFiles().filter((file) => !program.isSourceFileDefaultLibrary(file));
  const errors = ours.flatMap((file) => [
    ...program.getSyntacticDiagnostics(file),
    ...program.getSemanticDiagnostics(file),
  ]);
  expect(errors.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, ' '))).toEqual([]);
});

test('every name that the compiler knows is declared', () => {
  const known = [...components.keys(), ...enums.keys(), ...runtimeGlobals, ...missingGlobals, ...ARK_DECORATORS];
  // @Type is imported from a module.
  expect(known.filter((name) => !loadDeclarations(ts).names.has(name))).toEqual(['Type']);
});

test('each component is typed with the attributes that the catalogue gives it, and no others', () => {
  const checker = program.getTypeChecker();
  const namespace = checker.resolveName('ArkUI', undefined, ts.SymbolFlags.Namespace, false)!;
  for (const { name, attributes, common } of components.values()) {
    const type = checker.getDeclaredTypeOfSymbol(checker.tryGetMemberInModuleExports(`${name}Attribute`, namespace)!);
    const expected = new Set([...attributes, ...(common ? commonAttributes : [])]);
    expect(new Set(type.getProperties().map((property) => property.name)), name).toEqual(expected);
  }
});
