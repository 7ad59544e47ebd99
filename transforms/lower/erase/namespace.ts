import type * as TS from 'typescript';
import { hasModifier, isReference, modifiersOf } from '../nodes.js';
import { declaredNames, isExported, statementsOf, type Container } from './containers.js';
import type { Erasure, Frame } from './erasure.js';
import { eraseStatement, eraseStatements } from './statements.js';

export function eraseNamespace(erasure: Erasure, node: TS.ModuleDeclaration): TS.Statement[] {
  return fillObject(erasure, node, () => eraseStatements(erasure, statementsOf(erasure.ts, node), eraseMember));
}

/** `var A; (function (A) { … })(A ||= {});` */
export function fillObject(erasure: Erasure, node: Container, fill: (frame: Frame) => TS.Statement[]): TS.Statement[] {
  const { ts, factory, b, names, frames, containers } = erasure;
  const name = node.name.text;
  const original = ts.getOriginalNode(node) as Container;
  const outer = isExported(ts, node) ? frames.at(-1) : undefined;
  const declarations = containers.declarationsOf(node);
  const siblings = declarations.filter(({ parent }) => parent === original.parent);

  const frame = {
    node: original,
    object: names.isRedeclared(name, declarations.length) ? names.fresh(`${name}Object`) : name,
  };
  frames.push(frame);
  const body = b.block(fill(frame), true);
  frames.pop();

  const orNew = (target: TS.Expression): TS.Expression =>
    b.binary(target, ts.SyntaxKind.BarBarEqualsToken, b.object({}));
  const isFirst = siblings[0] === original && !siblings.some(ts.isFunctionDeclaration);
  const object = outer && isFirst ? b.assign(b.id(name), orNew(b.member(b.id(outer.object), name))) : orNew(b.id(name));
  const filler = factory.createFunctionExpression(
    undefined,
    undefined,
    undefined,
    undefined,
    b.parameters([frame.object]),
    undefined,
    body,
  );
  const call = b.statement(b.call(factory.createParenthesizedExpression(filler), [object]));
  if (!isFirst) return [b.replacing(node, call)];
  const variable = b.declare(ts.isSourceFile(original.parent) ? 'var' : 'let', name);
  return [b.replacing(node, exportedIf(erasure, !outer && isExported(ts, node), variable)), b.at(node, call)];
}

export function exportedIf({ ts, factory }: Erasure, isWanted: boolean, node: TS.VariableStatement): TS.Statement {
  return isWanted ? factory.replaceModifiers(node, ts.ModifierFlags.Export) : node;
}

/** A statement of a namespace. An exported variable lives on the object alone; anything else is copied there. */
function eraseMember(erasure: Erasure, node: TS.Statement): TS.Statement[] {
  const { ts, factory, b } = erasure;
  const { object } = erasure.frames.at(-1)!;
  const publish = (name: string, local = name): TS.Statement =>
    b.statement(b.assign(b.member(b.id(object), name), b.id(local)));
  return eraseStatement(erasure, node).flatMap((erased): TS.Statement[] => {
    if (ts.isExportDeclaration(erased) && erased.exportClause && ts.isNamedExports(erased.exportClause)) {
      return erased.exportClause.elements.map(({ name, propertyName = name }) => publish(name.text, propertyName.text));
    }
    if (!hasModifier(erased, ts.SyntaxKind.ExportKeyword)) return [erased];
    if (ts.isVariableStatement(node) && ts.isVariableStatement(erased)) {
      return erased.declarationList.declarations.flatMap(({ name, initializer }) =>
        initializer ? b.at(name, b.statement(b.assign(patternOn(erasure, object, name), initializer))) : [],
      );
    }
    const modifiers = modifiersOf(erased).filter(({ kind }) => kind !== ts.SyntaxKind.ExportKeyword);
    const local = factory.replaceModifiers(erased as TS.FunctionDeclaration, modifiers as TS.Modifier[]);
    return [local, ...declaredNames(ts, erased).map((name) => publish(name))];
  });
}

/** `{ a, b: [c] }` as the assignment target `{ a: A.a, b: [A.c] }`. */
function patternOn(erasure: Erasure, object: string, pattern: TS.BindingName): TS.Expression {
  const { ts, factory, b } = erasure;
  if (ts.isIdentifier(pattern)) return b.member(b.id(object), pattern.text);
  const targetOf = ({ name, initializer }: TS.BindingElement): TS.Expression =>
    initializer ? b.assign(patternOn(erasure, object, name), initializer) : patternOn(erasure, object, name);
  if (ts.isArrayBindingPattern(pattern)) {
    return b.array(
      pattern.elements.map((element) => {
        if (ts.isOmittedExpression(element)) return element;
        return element.dotDotDotToken ? factory.createSpreadElement(targetOf(element)) : targetOf(element);
      }),
    );
  }
  return factory.createObjectLiteralExpression(
    pattern.elements.map((element) =>
      element.dotDotDotToken
        ? factory.createSpreadAssignment(targetOf(element))
        : factory.createPropertyAssignment(
            element.propertyName ?? (element.name as TS.Identifier).text,
            targetOf(element),
          ),
    ),
  );
}

/** The enum or namespace around a name whose object holds what the name means, if one does. */
export function holderOf({ ts, model, frames, containers }: Erasure, name: TS.Identifier): Frame | undefined {
  if (frames.length === 0 || !isReference(ts, name)) return undefined;
  const declaration = model.scope.resolve(name);
  for (const frame of frames.toReversed()) {
    const members = containers.membersOf(frame.node).get(name.text);
    if (!declaration || !ts.findAncestor(declaration.parent, (node) => node === frame.node)) {
      if (members) return frame;
      continue;
    }
    const root = ts.isBindingElement(declaration) ? ts.walkUpBindingElementsAndPatterns(declaration) : declaration;
    const livesOnObject =
      ts.isEnumMember(root) || (ts.isVariableDeclaration(root) && members?.includes(root.parent.parent));
    return livesOnObject ? frame : undefined;
  }
  return undefined;
}

/** `x` becomes `A.x` where it is a member of the enum or namespace `A`. */
export function qualify(erasure: Erasure, name: TS.Identifier): TS.Expression {
  const { b } = erasure;
  const frame = holderOf(erasure, name);
  return frame ? b.replacing(name, b.member(b.id(frame.object), name.text)) : name;
}
