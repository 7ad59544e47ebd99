import type * as TS from 'typescript';
import { packageNotInstalled } from '../../../catalogue/messages/project.js';
import { missingModule } from '../../../catalogue/messages/types.js';
import { isPlatformModule, platformName, resolvePlatformImport } from '../../../catalogue/modules.js';
import type { FileModel } from '../../../transforms/analyze/model.js';
import { walk } from '../../../transforms/analyze/queries.js';
import { type Diagnostic, createDiagnostic } from '../../../transforms/diagnostics.js';
import { buildProfileFile } from '../project/build-profile.js';
import { isOhpmDependency, wrongCaseWarning } from '../project/index.js';
import { loadDeclarations } from './declarations.js';
import type { ArkProgram } from './program.js';
import { specifierOf } from './syntax-tree.js';

/** Whether TypeScript's complaints about an import are beside the point. What it cannot find is typed loosely. */
export function isLooseImport(
  { setup, resolve, importedFile }: ArkProgram,
  specifier: string,
  importer: string,
): boolean {
  // A file that does not parse has errors of its own, and should not cause more.
  if (resolve(specifier, importer)) return !!importedFile(specifier, importer)?.problems.length;
  return (
    isPlatformModule(specifier) ||
    Object.hasOwn(setup.modules, specifier) ||
    buildProfileFile(specifier, importer) !== undefined ||
    isOhpmDependency(specifier, importer)
  );
}

/** Whether the imported file has `export *` from a loose module, so that it may export any name. */
export function passesOnLooseImport(
  ark: ArkProgram,
  specifier: string,
  importer: string,
  seen = new Set<FileModel>(),
): boolean {
  const model = ark.importedFile(specifier, importer)?.model;
  if (!model || seen.has(model)) return false;
  seen.add(model);
  const name = ark.setup.sources.programName(model.fileName);
  return model.sourceFile.statements.some((statement) => {
    const from = model.ts.isExportDeclaration(statement) && !statement.exportClause && specifierOf(model.ts, statement);
    return from && (isLooseImport(ark, from.text, name) || passesOnLooseImport(ark, from.text, name, seen));
  });
}

/** A warning for each module that a file imports and that will be missing, and for each import in the wrong case. */
export function importWarnings(ark: ArkProgram, file: FileModel): Diagnostic[] {
  const { ts, setup } = ark;
  const importer = setup.sources.programName(file.fileName);
  const isReplaced = (module: string): boolean => Object.hasOwn(setup.modules, module);
  const warnings = new Map<string, Diagnostic>();

  walk(ts, file.sourceFile, (node) => {
    const literal = specifierOf(ts, node);
    if (!literal || isReplaced(literal.text)) return;
    const specifier = literal.text;
    const warn = (key: string, warning: Diagnostic): unknown => warnings.has(key) || warnings.set(key, warning);
    if (isPlatformModule(specifier)) {
      const missing = importedNames(file, node)
        .map((name) => resolvePlatformImport(specifier, name))
        .filter(
          (origin) => !origin.file && !isReplaced(origin.module) && !loadDeclarations(ts).modules.has(origin.module),
        )
        .map((origin) => (origin.module.startsWith('@kit.') ? platformName(origin) : origin.module));
      const names = [...new Set(missing)].join('`, `');
      if (names) warn(names, createDiagnostic(missingModule, file.placeOf(literal), names));
    } else if (!ark.resolve(specifier, importer) && isOhpmDependency(specifier, importer)) {
      warn(specifier, createDiagnostic(packageNotInstalled, file.placeOf(literal), specifier));
    } else {
      const found = setup.project.resolveImport(specifier, file.fileName);
      if (found?.wrongCase) warn(specifier, wrongCaseWarning(specifier, file.fileName, found.file));
    }
  });
  return [...warnings.values()];
}

/** `default`, `*` or the names as the module exports them. */
function importedNames({ ts }: FileModel, node: TS.Node): string[] {
  const clause = ts.isImportDeclaration(node) ? node.importClause : undefined;
  const list = ts.isExportDeclaration(node) ? node.exportClause : clause?.namedBindings;
  const first = clause?.name ? ['default'] : [];
  if (!list || !('elements' in list)) return first.length > 0 ? first : ['*'];
  return [...first, ...list.elements.map((element) => (element.propertyName ?? element.name).text)];
}
