import type * as TS from 'typescript';
import { fieldOf } from '../../analyze/queries.js';
import type { Lowering } from '../lowering.js';
import { isNoArray } from './declared-types.js';

const SEARCHES = new Set(['indexOf', 'lastIndexOf', 'includes']);

/**
 * `rows.indexOf(row)` becomes `ark.search(rows, 'indexOf', row)` if `row` may be an array, which `rows` may hold raw
 * when it is given as its Proxy. The array of a state variable sees to that itself.
 */
export function lowerSearch(lowering: Lowering, node: TS.CallExpression): TS.Expression | undefined {
  const { ts, b, model } = lowering;
  const { expression: callee, arguments: args } = node;
  if (!ts.isPropertyAccessExpression(callee) || !SEARCHES.has(callee.name.text)) return undefined;
  const list = callee.expression;
  if (!node.parent || args.length === 0 || ts.isOptionalChain(node) || list.kind === ts.SyntaxKind.SuperKeyword)
    return undefined;
  if (isNoArray(model, args[0]) || isNoArray(model, list) || fieldOf(model, list)?.isState) return undefined;
  const values = args.map((argument) => lowering.expression(argument));
  return b.replacing(node, lowering.ark('search', lowering.expression(list), callee.name.text, ...values));
}
