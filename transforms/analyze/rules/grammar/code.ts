import type * as TS from 'typescript';
import type { TypeScript } from '../../../typescript.js';
import { isWritten, unwrap } from '../../queries.js';
import { baseOf } from '../../types.js';
import type { Test } from './test.js';

const RESERVED = new Set(
  'implements interface let package private protected public static yield await eval arguments'.split(' '),
);

/** The function, field or static block whose code a node is. */
function routineAround(ts: TypeScript, node: TS.Node, seesThroughArrows = false): TS.Node | undefined {
  for (let inner = node, at = node.parent; at; inner = at, at = at.parent) {
    if (ts.isComputedPropertyName(inner) || ts.isDecorator(inner)) continue;
    if (ts.isFunctionLike(at) && !(seesThroughArrows && ts.isArrowFunction(at))) return at;
    if (ts.isEnumMember(at)) return at;
    if (ts.isPropertyDeclaration(at) || ts.isClassStaticBlockDeclaration(at) || ts.isModuleBlock(at)) return at;
  }
  return undefined;
}

export const reservedWord: Test<TS.Identifier> = (node, { ts }) => {
  const word = node.escapedText as string;
  if (!RESERVED.has(word)) return undefined;
  const { parent } = node;
  const { name, propertyName } = parent as Partial<TS.BindingElement>;
  const isKey =
    ts.isPropertyAccessExpression(parent) ||
    ts.isClassElement(parent) ||
    ts.isPropertyAssignment(parent) ||
    ts.isEnumMember(parent);
  if ((isKey && name === node) || propertyName === node || ts.isExportSpecifier(parent)) return undefined;
  if (word !== 'eval' && word !== 'arguments') return `'${word}' is a reserved word.`;
  if (isWritten(ts, node) || (name === node && !ts.isShorthandPropertyAssignment(parent))) {
    return `'${word}' cannot be declared or assigned.`;
  }
  const routine = routineAround(ts, node, true);
  return word === 'arguments' && !(routine && ts.isFunctionLike(routine)) && "Only a function has 'arguments'.";
};

export const privateName: Test<TS.PrivateIdentifier> = (node, { ts }) => {
  const { parent, text } = node;
  const declares = (at: TS.Node): boolean =>
    ts.isClassLike(at) && at.members.some(({ name }) => name && ts.isPrivateIdentifier(name) && name.text === text);
  const isUse =
    (ts.isPropertyAccessExpression(parent) && parent.name === node) ||
    (ts.isBinaryExpression(parent) && parent.left === node && parent.operatorToken.kind === ts.SyntaxKind.InKeyword);
  const isMemberName = ts.isClassLike(parent.parent) && (parent as TS.NamedDeclaration).name === node;
  if (isMemberName && ts.getCombinedModifierFlags(parent as TS.ClassElement) & ts.ModifierFlags.Abstract) {
    return 'A private name cannot be abstract.';
  }
  if (!isUse) return !isMemberName && 'A private name cannot stand here.';
  return !ts.findAncestor(node, declares) && `No enclosing class declares '${text}'.`;
};

function isAssignable(ts: TypeScript, written: TS.Expression, allowsPattern: boolean): boolean {
  const isPart = (part: TS.Expression): boolean =>
    ts.isOmittedExpression(part) ||
    isAssignable(
      ts,
      ts.isSpreadElement(part)
        ? part.expression
        : ts.isBinaryExpression(part) && part.operatorToken.kind === ts.SyntaxKind.EqualsToken
          ? part.left
          : part,
      true,
    );
  if (allowsPattern && ts.isArrayLiteralExpression(written)) return written.elements.every(isPart);
  if (allowsPattern && ts.isObjectLiteralExpression(written)) {
    return written.properties.every((each) =>
      ts.isPropertyAssignment(each)
        ? isPart(each.initializer)
        : ts.isSpreadAssignment(each)
          ? isAssignable(ts, each.expression, false)
          : ts.isShorthandPropertyAssignment(each),
    );
  }
  const target = unwrap(ts, written);
  const isAccess = ts.isPropertyAccessExpression(target) || ts.isElementAccessExpression(target);
  return ts.isIdentifier(target) || (isAccess && !ts.isOptionalChain(target));
}

const NOT_ASSIGNABLE = 'Only a variable or a property can be assigned.';

export const binary: Test<TS.BinaryExpression> = ({ left, operatorToken: { kind }, right }, { ts }) => {
  const K = ts.SyntaxKind;
  if (kind >= K.FirstAssignment && kind <= K.LastAssignment) {
    return !isAssignable(ts, left, kind === K.EqualsToken) && NOT_ASSIGNABLE;
  }
  if (kind === K.CommaToken)
    return ts.isComputedPropertyName(left.parent.parent) && 'A computed name is one expression.';
  const isLogical = (operator: TS.SyntaxKind): boolean =>
    operator === K.BarBarToken || operator === K.AmpersandAmpersandToken;
  const clashes = (side: TS.Expression): boolean =>
    ts.isBinaryExpression(side) &&
    (kind === K.QuestionQuestionToken
      ? isLogical(side.operatorToken.kind)
      : isLogical(kind) && side.operatorToken.kind === K.QuestionQuestionToken);
  return (clashes(left) || clashes(right)) && "'??' needs parentheses to be mixed with '||' or '&&'.";
};

export const unary: Test<TS.PrefixUnaryExpression | TS.PostfixUnaryExpression | TS.DeleteExpression> = (
  node,
  { ts },
) => {
  if (!ts.isDeleteExpression(node))
    return isWritten(ts, node.operand) && !isAssignable(ts, node.operand, false) && NOT_ASSIGNABLE;
  const target = unwrap(ts, node.expression);
  const isPrivate = ts.isPropertyAccessExpression(target) && ts.isPrivateIdentifier(target.name);
  return (ts.isIdentifier(target) || isPrivate) && 'Only a public property can be deleted.';
};

export const suspension: Test<TS.Node> = (node, { ts }) => {
  const routine = routineAround(ts, node) as TS.FunctionLikeDeclaration | undefined;
  if (ts.findAncestor(node, (at) => at === routine || ts.isDecorator(at)) !== routine)
    return 'A decorator cannot wait.';
  const isInBody = !!routine?.body && node.pos >= routine.body.pos;
  if (ts.isYieldExpression(node)) return !(isInBody && routine.asteriskToken) && "Only a generator can use 'yield'.";
  const isAsync = !routine || (isInBody && ts.getCombinedModifierFlags(routine) & ts.ModifierFlags.Async);
  return !isAsync && "Only an async function can use 'await'.";
};

export const iteration: Test<TS.ForInStatement | TS.ForOfStatement> = (node, file) => {
  const { ts } = file;
  if (!ts.isVariableDeclarationList(node.initializer) && !isAssignable(ts, node.initializer, true))
    return NOT_ASSIGNABLE;
  return ts.isForOfStatement(node) && node.awaitModifier && suspension(node, file);
};

export const jump: Test<TS.BreakOrContinueStatement | TS.ReturnStatement> = (node, { ts }) => {
  const routine = routineAround(ts, node);
  if (ts.isReturnStatement(node))
    return !(routine && ts.isFunctionLike(routine)) && "Only a function can use 'return'.";
  const isBreak = ts.isBreakStatement(node);
  for (let at = node.parent; at && at !== routine; at = at.parent) {
    const isLoop = ts.isIterationStatement(at, true);
    const isTarget = node.label
      ? ts.isLabeledStatement(at) && at.label.text === node.label.text && (isBreak || isLoop)
      : ts.isIterationStatement(at, false) || (isBreak && ts.isSwitchStatement(at));
    if (isTarget) return undefined;
  }
  return `There is nothing here for '${isBreak ? 'break' : 'continue'}' to leave.`;
};

export const superUse: Test<TS.Node> = (node, { ts, declarations }) => {
  const routine = routineAround(ts, node, true);
  if (ts.isCallExpression(node.parent) && node.parent.expression === node) {
    const isDerived =
      routine &&
      ts.isConstructorDeclaration(routine) &&
      (baseOf(ts, routine.parent) || declarations.get(routine.parent)?.kind === 'struct');
    return !isDerived && "Only a derived class's constructor can call super().";
  }
  if (ts.isNewExpression(node.parent)) return "'new' cannot be applied to 'super'.";
  return !(routine && ts.isClassElement(routine)) && "Only a class's members can use 'super'.";
};

export const pattern: Test<TS.RegularExpressionLiteral> = ({ text }) => {
  const end = text.lastIndexOf('/');
  try {
    RegExp(text.slice(1, end), text.slice(end + 1));
    return undefined;
  } catch (error) {
    return `${(error as SyntaxError).message}.`;
  }
};
