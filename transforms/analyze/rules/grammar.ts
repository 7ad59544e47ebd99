import type * as TS from 'typescript';
import * as messages from '../../../catalogue/messages/syntax.js';
import type { TypeScript } from '../../typescript.js';
import type { Context } from '../context.js';
import type { FileModel } from '../model.js';
import { isWritten, unwrap } from '../queries.js';
import { baseOf } from '../types.js';

/** What is wrong with a node, if anything. */
type Test<Node> = (node: Node, file: FileModel) => string | false | undefined;

const RESERVED = new Set(
  'implements interface let package private protected public static yield await eval arguments'.split(' '),
);

/**
 * JavaScript's early errors. TypeScript's parser leaves them to the type checker, which compiling does not run,
 * and each would make the emitted module fail to load.
 */
export function checkGrammar({ file, report }: Context): void {
  const { ts } = file;
  if (file.isDeclarationFile) return;
  const K = ts.SyntaxKind;
  const tests: Test<never>[] = [];
  const on = <Node>(kinds: TS.SyntaxKind[], test: Test<Node>): void => kinds.forEach((kind) => (tests[kind] = test));
  on([K.Identifier], reservedWord);
  on([K.PrivateIdentifier], privateName);
  on([K.VariableDeclarationList], variables);
  on([K.BinaryExpression], binary);
  on([K.PrefixUnaryExpression, K.PostfixUnaryExpression, K.DeleteExpression], unary);
  on([K.AwaitExpression, K.YieldExpression], suspension);
  on([K.ForInStatement, K.ForOfStatement], iteration);
  on([K.BreakStatement, K.ContinueStatement, K.ReturnStatement], jump);
  on([K.SuperKeyword], superUse);
  on([K.Parameter, K.BindingElement], parameter);
  on([K.GetAccessor, K.SetAccessor], accessor);
  on([K.ClassDeclaration, K.ClassExpression], classShape);
  on([K.ShorthandPropertyAssignment, K.MethodDeclaration], objectMember);
  on([K.RegularExpressionLiteral], pattern);
  on([K.Decorator], decorator);
  on([K.ExportKeyword, K.ImportDeclaration, K.ExportDeclaration, K.ExportAssignment], moduleItem);
  on([K.MissingDeclaration], () => 'A declaration must follow here.');
  on([K.WithStatement], () => "A module cannot use 'with'.");
  on<TS.ThrowStatement>(
    [K.ThrowStatement],
    (node) => node.expression.pos === node.expression.end && "The value must be on the line of 'throw'.",
  );
  on<TS.CaseBlock>(
    [K.CaseBlock],
    (node) => node.clauses.filter(ts.isDefaultClause).length > 1 && "A switch has one 'default'.",
  );
  on<TS.TaggedTemplateExpression>(
    [K.TaggedTemplateExpression],
    (node) => !!(node.flags & ts.NodeFlags.OptionalChain) && 'A template cannot follow an optional chain.',
  );
  on<TS.MetaProperty>(
    [K.MetaProperty],
    (node) => !/^(import\.(meta|defer)|new\.target)$/.test(node.getText()) && 'There is no such meta-property.',
  );
  on<TS.CallExpression>(
    [K.CallExpression],
    ({ expression, arguments: args }) =>
      expression.kind === K.ImportKeyword &&
      (args.length < 1 || args.length > 2) &&
      'import() takes a specifier and, optionally, options.',
  );

  const visit = (node: TS.Node): void => {
    const { kind } = node;
    if (kind === K.InterfaceDeclaration || (kind >= K.FirstTypeNode && kind <= K.LastTypeNode)) return;
    const fault = (tests[kind] as Test<TS.Node> | undefined)?.(node, file);
    if (fault && !isAmbient(ts, node)) report(messages.syntaxError, node, fault);
    if (kind > K.LastToken) ts.forEachChild(node, visit);
  };
  visit(file.sourceFile);
}

export function isAmbient(ts: TypeScript, node: TS.Node): boolean {
  const isDeclared = (at: TS.Node): boolean =>
    (at as TS.HasModifiers).modifiers?.some(({ kind }) => kind === ts.SyntaxKind.DeclareKeyword) ?? false;
  return ts.findAncestor(node, isDeclared) !== undefined;
}

/** The function, field or static block whose code a node is. */
function routineAround(ts: TypeScript, node: TS.Node, seesThroughArrows = false): TS.Node | undefined {
  for (let inner = node, at = node.parent; at; inner = at, at = at.parent) {
    if (ts.isComputedPropertyName(inner) || ts.isDecorator(inner)) continue;
    if (ts.isFunctionLike(at) && !(seesThroughArrows && ts.isArrowFunction(at))) return at;
    if (ts.isPropertyDeclaration(at) || ts.isClassStaticBlockDeclaration(at) || ts.isModuleBlock(at)) return at;
  }
  return undefined;
}

const reservedWord: Test<TS.Identifier> = (node, { ts }) => {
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
  return word === 'arguments' && !!routine && !ts.isFunctionLike(routine) && "Only a function has 'arguments'.";
};

const privateName: Test<TS.PrivateIdentifier> = (node, { ts }) => {
  const { parent, text } = node;
  const declares = (at: TS.Node): boolean =>
    ts.isClassLike(at) && at.members.some(({ name }) => name && ts.isPrivateIdentifier(name) && name.text === text);
  const isUse =
    ts.isPropertyAccessExpression(parent) ||
    (ts.isBinaryExpression(parent) && parent.left === node && parent.operatorToken.kind === ts.SyntaxKind.InKeyword);
  if (!isUse) return !ts.isClassLike(parent.parent) && 'A private name cannot stand here.';
  return !ts.findAncestor(node, declares) && `No enclosing class declares '${text}'.`;
};

const variables: Test<TS.VariableDeclarationList> = (list, { ts }) => {
  const { parent, declarations, flags } = list;
  if (declarations.length === 0 || declarations.hasTrailingComma) return 'A variable name is missing.';
  if (ts.isForOfStatement(parent) || ts.isForInStatement(parent)) {
    return (
      (declarations.length > 1 || !!declarations[0].initializer) && 'This loop declares one variable, without a value.'
    );
  }
  if (flags & ts.NodeFlags.BlockScoped && ts.isVariableStatement(parent) && !('statements' in parent.parent)) {
    return 'This declaration must be inside a block.';
  }
  const needsValue = ({ name }: TS.VariableDeclaration): boolean =>
    !!(flags & ts.NodeFlags.Constant) || !ts.isIdentifier(name);
  return declarations.some((each) => !each.initializer && needsValue(each)) && 'This declaration needs a value.';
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
        : ts.isSpreadAssignment(each) || ts.isShorthandPropertyAssignment(each),
    );
  }
  const target = unwrap(ts, written);
  const isAccess = ts.isPropertyAccessExpression(target) || ts.isElementAccessExpression(target);
  return ts.isIdentifier(target) || (isAccess && !ts.isOptionalChain(target));
}

const NOT_ASSIGNABLE = 'Only a variable or a property can be assigned.';

const binary: Test<TS.BinaryExpression> = ({ left, operatorToken: { kind }, right }, { ts }) => {
  const K = ts.SyntaxKind;
  if (kind >= K.FirstAssignment && kind <= K.LastAssignment) {
    return !isAssignable(ts, left, kind === K.EqualsToken) && NOT_ASSIGNABLE;
  }
  const isLogical = (operator: TS.SyntaxKind): boolean =>
    operator === K.BarBarToken || operator === K.AmpersandAmpersandToken;
  const clashes = (side: TS.Expression): boolean =>
    ts.isBinaryExpression(side) &&
    (kind === K.QuestionQuestionToken
      ? isLogical(side.operatorToken.kind)
      : isLogical(kind) && side.operatorToken.kind === K.QuestionQuestionToken);
  return (clashes(left) || clashes(right)) && "'??' needs parentheses to be mixed with '||' or '&&'.";
};

const unary: Test<TS.PrefixUnaryExpression | TS.PostfixUnaryExpression | TS.DeleteExpression> = (node, { ts }) => {
  if (!ts.isDeleteExpression(node))
    return isWritten(ts, node.operand) && !isAssignable(ts, node.operand, false) && NOT_ASSIGNABLE;
  const target = unwrap(ts, node.expression);
  const isPrivate = ts.isPropertyAccessExpression(target) && ts.isPrivateIdentifier(target.name);
  return (ts.isIdentifier(target) || isPrivate) && 'Only a public property can be deleted.';
};

const suspension: Test<TS.Node> = (node, { ts }) => {
  const routine = routineAround(ts, node) as TS.FunctionLikeDeclaration | undefined;
  const isInBody = !!routine?.body && node.pos >= routine.body.pos;
  if (ts.isYieldExpression(node)) return !(isInBody && routine.asteriskToken) && "Only a generator can use 'yield'.";
  const isAsync = !routine || (isInBody && ts.getCombinedModifierFlags(routine) & ts.ModifierFlags.Async);
  return !isAsync && "Only an async function can use 'await'.";
};

const iteration: Test<TS.ForInStatement | TS.ForOfStatement> = (node, file) => {
  const { ts } = file;
  if (!ts.isVariableDeclarationList(node.initializer) && !isAssignable(ts, node.initializer, true))
    return NOT_ASSIGNABLE;
  return ts.isForOfStatement(node) && node.awaitModifier && suspension(node, file);
};

const jump: Test<TS.BreakOrContinueStatement | TS.ReturnStatement> = (node, { ts }) => {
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

const superUse: Test<TS.Node> = (node, { ts, declarations }) => {
  const routine = routineAround(ts, node, true);
  if (ts.isCallExpression(node.parent) && node.parent.expression === node) {
    const isDerived =
      routine &&
      ts.isConstructorDeclaration(routine) &&
      (baseOf(ts, routine.parent) || declarations.get(routine.parent)?.kind === 'struct');
    return !isDerived && "Only a derived class's constructor can call super().";
  }
  return !(routine && ts.isClassElement(routine)) && "Only a class's members can use 'super'.";
};

const parameter: Test<TS.ParameterDeclaration | TS.BindingElement> = (node, { ts }) => {
  if (!node.dotDotDotToken) return undefined;
  const siblings = ts.isParameter(node) ? node.parent.parameters : node.parent.elements;
  const isLast = siblings.at(-1) === node && !siblings.hasTrailingComma;
  return (!isLast || !!node.initializer) && 'A rest element comes last, and has no default.';
};

const accessor: Test<TS.AccessorDeclaration> = (node, file) => {
  const { ts } = file;
  if (ts.isGetAccessor(node) && node.parameters.length > 0) return 'A getter takes no parameters.';
  const takesOne = node.parameters.length === 1 && !node.parameters[0].dotDotDotToken;
  return ts.isSetAccessor(node) && !takesOne ? 'A setter takes one parameter.' : objectMember(node, file);
};

const classShape: Test<TS.ClassLikeDeclaration> = (node, { ts }) => {
  const bases = node.heritageClauses?.filter(({ token }) => token === ts.SyntaxKind.ExtendsKeyword) ?? [];
  if (bases.length > 1 || bases.some(({ types }) => types.length !== 1)) return 'A class extends exactly one class.';
  if (node.members.filter((member) => ts.isConstructorDeclaration(member) && member.body).length > 1) {
    return 'A class has one constructor with a body.';
  }
  if (ts.isClassExpression(node)) return undefined;
  if (!('statements' in node.parent)) return 'This declaration must be inside a block.';
  return !node.name && !(ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Default) && 'This class needs a name.';
};

const objectMember: Test<TS.ObjectLiteralElementLike> = (node, { ts }) => {
  if (!ts.isObjectLiteralExpression(node.parent)) return undefined;
  if (!ts.isShorthandPropertyAssignment(node))
    return !(node as TS.MethodDeclaration).body && 'This method needs a body.';
  return (
    !!node.objectAssignmentInitializer &&
    !isWritten(ts, node.parent) &&
    "A property takes its value after ':', not '='."
  );
};

const pattern: Test<TS.RegularExpressionLiteral> = ({ text }) => {
  const end = text.lastIndexOf('/');
  try {
    RegExp(text.slice(1, end), text.slice(end + 1));
    return undefined;
  } catch (error) {
    return `${(error as SyntaxError).message}.`;
  }
};

const decorator: Test<TS.Decorator> = (node, { ts, decorators }) => {
  const target = ts.isParameter(node.parent) ? node.parent.parent : node.parent;
  const isMember = ts.isClassLike(target.parent) && (target !== node.parent || !ts.isConstructorDeclaration(target));
  const isPlaced = decorators.has(node) || ts.isClassLike(target) || isMember;
  return (
    !isPlaced &&
    `${node.getText().split('(')[0]} is not ArkUI's, so it can only decorate a class, a member or a parameter.`
  );
};

const moduleItem: Test<TS.Node> = (node, { ts }) => {
  const { parent } = node.kind === ts.SyntaxKind.ExportKeyword ? node.parent : node;
  if (!ts.isSourceFile(parent) && !ts.isModuleBlock(parent)) return 'Imports and exports belong at the top level.';
  const from = (node as TS.ExportDeclaration).moduleSpecifier;
  return from && !ts.isStringLiteral(from) && 'The name of a module is a string.';
};
