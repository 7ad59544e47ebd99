import type * as TS from 'typescript';
import type { Lowering } from '../lowering.js';
import { entryExport } from './entry.js';
import { endOfDirectives, endOfImports, withoutUnusedNames } from './imports.js';
import { PlatformImports } from './platform.js';

/** Lowers each top-level statement, and puts around them the imports, templates and exports that they need. */
export function lowerModule(lowering: Lowering, sourceFile: TS.SourceFile): TS.SourceFile {
  const { ts, factory, b, model } = lowering;
  const body = lowerStatements(lowering, sourceFile);

  // JSX calls React without naming it.
  if (sourceFile.languageVariant === ts.LanguageVariant.JSX) lowering.usedImports.add('React');

  // Only now is it known which imported names are values.
  const platform = new PlatformImports(lowering, sourceFile);
  const statements = body.flatMap((statement) => platform.lower(statement) ?? withoutCompiledAway(lowering, statement));
  const builders = model.builders.flatMap(({ node, name }) =>
    node.parent === model.sourceFile && node.name && node.body ? b.id(name) : [],
  );
  const preamble = [...platform.constants];
  if (builders.length > 0) preamble.push(b.statement(b.call(lowering.helper('builders'), builders)));
  if (lowering.slotTemplate)
    preamble.push(b.declare('const', lowering.slotTemplate, lowering.ark('template', b.array(['slot']))));

  statements.splice(endOfImports(ts, statements), 0, ...preamble);
  statements.splice(endOfDirectives(ts, statements), 0, ...platform.imports);
  if (lowering.helpers) {
    const specifier = lowering.options.semantics === 'device' ? 'arkgrain/internal/device' : 'arkgrain/internal';
    statements.splice(endOfDirectives(ts, statements), 0, b.importAll(lowering.helpers, specifier));
  }
  statements.push(...entryExport(lowering));

  const lowered = factory.updateSourceFile(
    sourceFile,
    ts.setTextRange(factory.createNodeArray(statements), sourceFile.statements),
  );
  // A file without imports was a script. It has one now, which tsc only converts in a module.
  if (lowering.helpers) (lowered as { externalModuleIndicator?: unknown }).externalModuleIndicator ??= true;
  return lowered;
}

/** A template stands before the statement that uses it. */
function lowerStatements(lowering: Lowering, sourceFile: TS.SourceFile): TS.Statement[] {
  const { ts, context } = lowering;
  const groups: TS.Statement[][] = [];
  // A function can be called before its declaration, so its templates go ahead of the first statement that runs.
  let firstToRun: TS.Statement[] | undefined;
  context.startLexicalEnvironment();
  for (const statement of sourceFile.statements) {
    const lowered = [lowering.visitor(statement) ?? []].flat() as TS.Statement[];
    const templates = lowering.templates.splice(0);
    if (firstToRun && ts.isFunctionDeclaration(statement)) firstToRun.push(...templates.splice(0));
    groups.push(templates, lowered);
    if (ts.isExpressionStatement(statement) || ts.isVariableStatement(statement)) {
      if (!firstToRun && callsSomething(lowering, statement)) firstToRun = templates;
    }
  }
  return [...groups.flat(), ...(context.endLexicalEnvironment() ?? [])];
}

function callsSomething({ ts }: Lowering, statement: TS.ExpressionStatement | TS.VariableStatement): boolean {
  if (ts.isExpressionStatement(statement)) return !ts.isStringLiteral(statement.expression);
  return statement.declarationList.declarations.some(
    ({ initializer }) => initializer && (ts.isCallExpression(initializer) || ts.isAwaitExpression(initializer)),
  );
}

/** Decorators and components may be imported from `arkgrain/runtime` for their types, but have no value there. */
function withoutCompiledAway(lowering: Lowering, statement: TS.Statement): TS.Statement | [] {
  const { ts } = lowering;
  if (
    !ts.isImportDeclaration(statement) ||
    (statement.moduleSpecifier as TS.StringLiteral).text !== 'arkgrain/runtime'
  ) {
    return statement;
  }
  return withoutUnusedNames(lowering, statement) ?? [];
}
