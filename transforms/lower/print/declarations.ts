import type * as TS from 'typescript';
import { modifiersOf } from '../nodes.js';
import type { Printer, Printers } from './printer.js';
import { braces } from './statements.js';

function modifiers(printer: Printer, node: TS.Node): void {
  for (const modifier of modifiersOf(node)) printer.all(modifier, ' ');
}

function signature(printer: Printer, { parameters, body }: TS.FunctionLikeDeclaration, joiner = ' '): void {
  printer.write('(');
  printer.commas(parameters);
  printer.write(`)${joiner}`);
  printer.node(body!);
}

function printFunction(printer: Printer, node: TS.FunctionDeclaration | TS.FunctionExpression): void {
  modifiers(printer, node);
  printer.all('function', node.asteriskToken, ' ', node.name);
  signature(printer, node);
}

function method(keyword?: string): (printer: Printer, node: TS.FunctionLikeDeclaration) => void {
  return (printer, node) => {
    modifiers(printer, node);
    printer.all(keyword, node.asteriskToken, node.name);
    signature(printer, node);
  };
}

function printClass(printer: Printer, node: TS.ClassLikeDeclaration): void {
  const { ts } = printer;
  const base = node.heritageClauses?.[0]?.types[0];
  modifiers(printer, node);
  printer.all('class ', node.name, node.name && ' ', base && 'extends ', base, base && ' ');
  // Fields stand together, and so does a field with its getter and setter.
  braces(printer, node.members, (previous, member) =>
    ts.isPropertyDeclaration(previous)
      ? !ts.isPropertyDeclaration(member) && !ts.isGetAccessor(member)
      : !(ts.isGetAccessor(previous) && ts.isSetAccessor(member)),
  );
}

function withValue(printer: Printer, { name, initializer }: { name: TS.Node; initializer?: TS.Node }): void {
  printer.all(name, initializer && ' = ', initializer);
}

function specifiers(printer: Printer, { elements }: TS.NamedImports | TS.NamedExports): void {
  if (elements.length === 0) return printer.write('{}');
  printer.write('{ ');
  printer.commas(elements);
  printer.write(' }');
}

function specifier(printer: Printer, { propertyName, name }: TS.ImportSpecifier | TS.ExportSpecifier): void {
  printer.all(propertyName, propertyName && ' as ', name);
}

export const declarations: Printers = {
  VariableStatement(printer, node: TS.VariableStatement) {
    modifiers(printer, node);
    printer.all(node.declarationList, ';');
  },
  VariableDeclarationList(printer, node: TS.VariableDeclarationList) {
    const { BlockScoped, Let, Const, Using, None } = printer.ts.NodeFlags;
    const kind: TS.NodeFlags = node.flags & BlockScoped;
    printer.write(
      kind === Const
        ? 'const '
        : kind === Let
          ? 'let '
          : kind === None
            ? 'var '
            : kind === Using
              ? 'using '
              : 'await using ',
    );
    printer.commas(node.declarations);
  },
  VariableDeclaration: withValue,

  FunctionDeclaration: printFunction,
  FunctionExpression: printFunction,
  ArrowFunction(printer, node: TS.ArrowFunction) {
    modifiers(printer, node);
    signature(printer, node, ' => ');
  },
  Parameter(printer, node: TS.ParameterDeclaration) {
    printer.all(node.dotDotDotToken);
    withValue(printer, node);
  },

  ClassDeclaration: printClass,
  ClassExpression: printClass,
  Constructor: method('constructor'),
  MethodDeclaration: method(),
  GetAccessor: method('get '),
  SetAccessor: method('set '),
  PropertyDeclaration(printer, node: TS.PropertyDeclaration) {
    modifiers(printer, node);
    withValue(printer, node);
    printer.write(';');
  },
  SemicolonClassElement: (printer) => printer.write(';'),
  ClassStaticBlockDeclaration: (printer, node: TS.ClassStaticBlockDeclaration) => printer.all('static ', node.body),

  ImportDeclaration: (printer, { importClause: clause, moduleSpecifier, attributes }: TS.ImportDeclaration) =>
    printer.all('import ', clause, clause && ' from ', moduleSpecifier, attributes, ';'),
  ImportClause: (printer, { name, namedBindings }: TS.ImportClause) =>
    printer.all(name, name && namedBindings && ', ', namedBindings),
  NamespaceImport: (printer, node: TS.NamespaceImport) => printer.all('* as ', node.name),
  NamedImports: specifiers,
  ImportSpecifier: specifier,
  ImportAttributes(printer, node: TS.ImportAttributes) {
    printer.write(' with { ');
    printer.commas(node.elements);
    printer.write(' }');
  },
  ImportAttribute: (printer, node: TS.ImportAttribute) => printer.all(node.name, ': ', node.value),
  ExportDeclaration: (printer, { exportClause, moduleSpecifier: from, attributes }: TS.ExportDeclaration) =>
    printer.all('export ', exportClause ?? '*', from && ' from ', from, attributes, ';'),
  NamespaceExport: (printer, node: TS.NamespaceExport) => printer.all('* as ', node.name),
  NamedExports: specifiers,
  ExportSpecifier: specifier,
  ExportAssignment: (printer, node: TS.ExportAssignment) => printer.all('export default ', node.expression, ';'),
};
