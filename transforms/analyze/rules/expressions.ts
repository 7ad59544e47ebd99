import type * as TS from 'typescript';
import { components } from '../../../catalogue/components.js';
import * as messages from '../../../catalogue/messages/rules.js';
import { CHILDREN, ELEMENT } from '../../syntax/bridge.js';
import type { Context } from '../context.js';
import type { FileModel, UiAttribute } from '../model.js';
import { fieldOf, isWritten, memberOfThis, ownerOf, twoWayTarget, walkUi, withWrappers } from '../queries.js';
import { LOOPS } from '../ui.js';

/** What may be wrong anywhere in the code: UI outside a description, and writes to what is read-only. */
export function checkExpressions(context: Context): void {
  const { file } = context;
  const { ts } = file;
  const K = ts.SyntaxKind;
  const understood = understoodNodes(file);
  const strays = new Set(file.strays);
  const hasV2 = file.structs.some((struct) => struct.v2);
  if (file.structs.length + file.builders.length + file.styles.length + file.bridged.edits.length === 0) return;
  for (const node of file.nodes) {
    const { kind } = node;
    if (kind !== K.PropertyAccessExpression && kind !== K.ExpressionStatement) continue;
    if (strays.size > 0 && ts.findAncestor(node.parent, (outer) => strays.has(outer))) continue;
    if (kind === K.PropertyAccessExpression) {
      const access = node as TS.PropertyAccessExpression;
      checkBridged(context, access, understood);
      if (hasV2 && access.expression.kind === K.ThisKeyword) checkReadOnly(context, access);
    } else {
      checkLooseComponent(context, headOf(file, (node as TS.ExpressionStatement).expression), understood);
    }
  }
}

/** The heads of all UI statements, and the names of all attributes. */
function understoodNodes(file: FileModel): Set<TS.Node> {
  const nodes = new Set<TS.Node>();
  const addAttribute = ({ nameNode, states }: UiAttribute): void => {
    nodes.add(nameNode);
    for (const state of states ?? []) state.attributes.forEach(addAttribute);
  };
  for (const style of file.styles) style.attributes.forEach(addAttribute);
  for (const body of file.ui.values()) {
    walkUi(body, (statement) => {
      if (statement.kind === 'if') return;
      nodes.add(statement.node);
      statement.attributes.forEach(addAttribute);
    });
  }
  return nodes;
}

/** The innermost call of a chain, or the first one on the way that passes a test. */
function headOf({ ts }: FileModel, expression: TS.Expression, stops?: ReadonlySet<TS.Node>): TS.Expression {
  let head = expression;
  while (!stops?.has(head) && ts.isCallExpression(head) && ts.isPropertyAccessExpression(head.expression)) {
    if (!ts.isCallExpression(head.expression.expression)) break;
    head = head.expression.expression;
  }
  return head;
}

function checkBridged({ file, report }: Context, access: TS.PropertyAccessExpression, understood: Set<TS.Node>): void {
  const { ts, bridged } = file;
  const { name, expression } = access;
  if (name.escapedText === CHILDREN && bridged.isInserted(name.pos)) {
    const head = headOf(file, expression, understood);
    if (!understood.has(head)) report(messages.uiOutsideBuilder, head);
  } else if (ts.isIdentifier(expression) && expression.escapedText === ELEMENT) {
    if (bridged.isInserted(expression.end - 1) && !understood.has(name))
      report(messages.attributeWithoutComponent, access);
  }
}

function checkLooseComponent({ file, report }: Context, head: TS.Expression, understood: Set<TS.Node>): void {
  const { ts } = file;
  if (!ts.isCallExpression(head) || !ts.isIdentifier(head.expression) || understood.has(head)) return;
  const { text } = head.expression;
  // These two belong in pageTransition(), which describes no UI.
  if (text === 'PageTransitionEnter' || text === 'PageTransitionExit') return;
  if ((components.has(text) || LOOPS.has(text)) && file.scope.globalName(head.expression)) {
    report(messages.uiOutsideBuilder, head);
  }
}

function checkReadOnly({ file, report }: Context, access: TS.PropertyAccessExpression): void {
  const { ts } = file;
  const name = memberOfThis(ts, access)!;
  if (isWritten(ts, access)) {
    const field = fieldOf(file, access);
    if (field?.role?.name === 'Param' && !field.decorators.has('Once')) report(messages.paramAssigned, access, name);
  } else if (twoWayTarget(file, withWrappers(ts, access) as TS.Expression) === access) {
    const isWhole = !ts.isPropertyAccessExpression(withWrappers(ts, access).parent);
    if (isWhole && ownerOf(file, access)?.methodsByName.get(name)?.decorators.has('Computed')) {
      report(messages.computedTwoWay, access, name);
    }
  }
}
