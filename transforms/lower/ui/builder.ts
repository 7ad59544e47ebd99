import type * as TS from 'typescript';
import type { UiBody } from '../../analyze/model.js';
import type { Lowering } from '../lowering.js';
import { plainKey } from '../nodes.js';
import { lowerBody } from './body.js';
import { isForwarding, lowerForwarding } from './forwarding.js';
import { cellParameters } from './parameters.js';
import { lowerStyle, styleName } from './styles.js';

type FunctionNode = TS.ArrowFunction | TS.FunctionExpression | TS.FunctionDeclaration | TS.MethodDeclaration;

/** `build()`, builders, styles and function literals that hold UI. Any other function stays as it is. */
export function lowerFunction(lowering: Lowering, visited: FunctionNode): TS.VisitResult<TS.Node> {
  const { ts, model } = lowering;
  const node = ts.getOriginalNode(visited) as FunctionNode;
  if (!node.body) return visited;
  if (model.ui.has(node) || model.declarations.has(node)) return lowerUiFunction(lowering, node);
  if (isForwarding(lowering, node)) return lowerForwarding(lowering, node);
  return ts.visitEachChild(visited, lowering.visitor, lowering.context);
}

function lowerUiFunction(lowering: Lowering, node: FunctionNode): TS.VisitResult<TS.Node> {
  const { ts, b, model } = lowering;
  const declared = model.declarations.get(node);
  if (declared?.kind === 'style' || declared?.kind === 'extension') {
    const { names, statements } = lowerStyle(lowering, declared);
    return rebuild(lowering, node, names, statements, styleName(lowering, declared));
  }

  const ui = model.ui.get(node)!;
  const owner = model.declarations.get(node.parent);
  if (owner?.kind === 'struct' && owner.build === node)
    return rebuild(lowering, node, [], lowerBody(lowering, ui, owner.name));

  const args = lowering.names.shared('args');
  const drawing = b.at(node.name ?? node, lowering.ark('builder', b.this(), b.id(args), drawer(lowering, node, ui)));
  if (ts.isArrowFunction(node)) {
    const arrow = b.arrow([`...${args}`], drawing);
    return b.replacing(node, node.parameters.length > 0 ? lowering.ark('forwarding', arrow) : arrow);
  }
  const lowered = rebuild(lowering, node, [`...${args}`], [b.return(drawing)]);
  const isNested = declared && ts.isFunctionDeclaration(node) && !ts.isSourceFile(node.parent);
  return isNested ? [lowered, b.statement(lowering.ark('builders', b.id(declared.name)))] : lowered;
}

/** The builder's own code, whose parameters are cells. */
function drawer(lowering: Lowering, node: FunctionNode, ui: UiBody): TS.Expression {
  const { ts, b } = lowering;
  const { name } = ts.isPropertyAssignment(node.parent) || ts.isPropertyDeclaration(node.parent) ? node.parent : node;
  const title = (name && plainKey(ts, name)) || 'content';
  const { names, statements } = cellParameters(lowering, node);
  return b.arrow(names, [...statements, ...lowerBody(lowering, ui, title)]);
}

function rebuild(
  lowering: Lowering,
  node: FunctionNode,
  names: string[],
  statements: TS.Statement[],
  newName?: string,
): TS.Node {
  const { ts, factory, b } = lowering;
  const modifiers = lowering.modifiers(node);
  const parameters = b.parameters(names);
  const body = b.block(statements);
  if (ts.isMethodDeclaration(node)) {
    const name = lowering.visitor(node.name) as TS.PropertyName;
    return factory.updateMethodDeclaration(
      node,
      modifiers,
      undefined,
      name,
      undefined,
      undefined,
      parameters,
      undefined,
      body,
    );
  }
  if (ts.isFunctionDeclaration(node)) {
    const name = newName && newName !== node.name?.text ? b.id(newName) : node.name;
    return factory.updateFunctionDeclaration(node, modifiers, undefined, name, undefined, parameters, undefined, body);
  }
  return b.replacing(
    node,
    factory.createFunctionExpression(undefined, undefined, node.name, undefined, parameters, undefined, body),
  );
}
