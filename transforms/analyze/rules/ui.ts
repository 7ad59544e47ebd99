import type * as TS from 'typescript';
import * as messages from '../../../catalogue/messages/rules.js';
import { excerpt, type Context } from '../context.js';
import type { FileModel, UiCall, UiLoop } from '../model.js';
import { declarationOf, isFunctionLiteral, memberOfThis, ownerOf, unwrap, walkUi } from '../queries.js';
import { checkStructCall } from './struct-calls.js';

/** Methods of arrays and loggers: called on anything, they are not builders. */
const PLAIN_METHODS = new Set(
  'forEach map filter push pop shift unshift splice sort reverse log info debug warn error'.split(' '),
);

/** What UI descriptions and styles hold. */
export function checkUi(context: Context): void {
  const { file, report } = context;
  const { ts } = file;
  for (const stray of file.strays) reportStray(context, stray);
  for (const { build } of file.structs) {
    const roots = (build && file.ui.get(build)) ?? [];
    if (roots.length > 1) report(messages.severalRoots, build!.name, roots.length);
    else if (roots[0]?.kind === 'loop') report(messages.loopRoot, roots[0].node, roots[0].name);
  }
  for (const node of [...file.ui.keys(), ...file.styles.map((style) => style.node)] as TS.FunctionLikeDeclaration[]) {
    if (node.asteriskToken || ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Async) {
      report(messages.asyncUi, node.name ?? node);
    }
  }
  for (const body of file.ui.values()) {
    walkUi(body, (statement) => {
      if (statement.kind === 'call') checkCall(context, statement);
      else if (statement.kind === 'loop') checkLoop(context, statement);
    });
  }
}

function reportStray({ file, report }: Context, node: TS.Node): void {
  const { ts, bridged, sourceFile } = file;
  const holder = ts.findAncestor(node.parent, ts.isFunctionLike)!;
  const kind = file.declarations.get(holder)?.kind;
  const isStateBlock = ts.isPropertyAssignment(holder.parent) && bridged.isInserted(holder.getStart(sourceFile));
  if (kind === 'style' || kind === 'extension' || isStateBlock) report(messages.styleStatement, node);
  else if (bridged.isInserted(node.getStart(sourceFile))) report(messages.attributeWithoutComponent, node);
  else report(messages.uiStatement, node, ...describeStray(file, node));
}

function describeStray({ ts }: FileModel, node: TS.Node): [what: string, fix: string] {
  if (ts.isSwitchStatement(node)) return ['a switch', 'Use if and else if.'];
  if (ts.isIterationStatement(node, true)) return ['a loop statement', 'Use ForEach.'];
  if (ts.isBlock(node)) return ['a bare block', 'Remove the braces, or put a container before them.'];
  if (ts.isReturnStatement(node)) return ['a return', 'Put what is conditional inside an if.'];
  if (ts.isVariableStatement(node) || ts.isDeclarationStatement(node)) {
    return ['a declaration', 'Compute the value in a method, or pass it to a builder.'];
  }
  const expression = ts.isExpressionStatement(node) ? node.expression : node;
  if (ts.isConditionalExpression(expression)) return ['a conditional expression', 'Use if and else.'];
  return ['this statement', 'Only components, builders, if and ForEach go here; move it to a handler or a method.'];
}

function checkLoop({ report }: Context, { name, node, args, attributes }: UiLoop): void {
  const hasRow = name === 'Repeat' ? attributes.some((each) => each.name === 'each' && each.args[0]) : args.length > 1;
  if (args.length > 0 && hasRow) return;
  const shape = name === 'Repeat' ? 'Repeat(items).each((row) => { … })' : `${name}(items, (item) => { … })`;
  report(messages.incompleteLoop, node, name, shape);
}

function checkCall(context: Context, call: UiCall): void {
  const { file, lookup, report } = context;
  const callee = unwrap(file.ts, call.node.expression);
  const target = call.target ?? declarationOf(file, callee, lookup);
  if (target?.kind === 'struct') checkStructCall(context, target, call);
  else if (target ? target.kind !== 'builder' : cannotBeBuilder(file, callee)) {
    report(messages.nonBuilderCall, call.node, excerpt(file, callee));
  }
}

/** True only where the file shows it; a parameter or an import may be anything. */
function cannotBeBuilder(file: FileModel, callee: TS.Expression): boolean {
  const { ts, scope } = file;
  if (ts.isIdentifier(callee)) {
    const declaration = scope.resolve(callee);
    if (!declaration || ts.isFunctionDeclaration(declaration)) return true;
    const value = ts.isVariableDeclaration(declaration) && declaration.initializer;
    return !!value && isFunctionLiteral(ts, value) && !file.ui.has(value);
  }
  if (!ts.isPropertyAccessExpression(callee)) return !ts.isElementAccessExpression(callee);
  const member = memberOfThis(ts, callee);
  if (member !== undefined) {
    const owner = ownerOf(file, callee);
    if (owner?.kind !== 'struct') return owner?.methodsByName.has(member) ?? false;
    return owner.fieldsByName.get(member)?.role?.name !== 'BuilderParam';
  }
  if (callee.name.text === 'builder') return false;
  if (PLAIN_METHODS.has(callee.name.text)) return true;
  if (!ts.isIdentifier(callee.expression)) return false;
  const holder = declarationOf(file, callee.expression);
  const isStaticMethod = holder && 'methods' in holder && holder.methods.some(({ name }) => name === callee.name.text);
  return isStaticMethod || !scope.resolve(callee.expression);
}
