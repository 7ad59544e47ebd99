import type * as TS from 'typescript';
import { words } from '../../../catalogue/words.js';
import type { TypeScript } from '../../typescript.js';
import type { FieldModel, FileModel } from '../model.js';
import { fieldOf, isFunctionLiteral, unwrap, withWrappers } from '../queries.js';
import { ITEM } from './shapes.js';

/** Array methods that call their function at once, with an item. */
const ITERATORS = new Set(words('forEach map filter find findIndex findLast some every flatMap sort reduce'));
const ITEM_GETTERS = new Set(words('find findLast at get getData'));
export const MUTATORS = new Set(
  words('push pop shift unshift splice sort reverse fill copyWithin set add delete clear'),
);
/** Methods of the built-in types that change nothing. */
export const READERS = new Set([
  ...ITERATORS,
  ...words('at get has keys values entries includes indexOf lastIndexOf join slice concat toString toFixed'),
]);

/** A place in what a field holds: `this.list[i].name` is `list`, then `[]` and `name`. */
export interface Origin {
  readonly field: FieldModel;
  readonly path: readonly string[];
  /** The loop row whose item the path starts from, if it does. */
  readonly row?: TS.Node | undefined;
}

/** Where a value comes from, followed through local constants, loop variables and row items. */
export function originOf(file: FileModel, written: TS.Expression, depth = 0): Origin | undefined {
  const { ts } = file;
  const expression = unwrap(ts, written);
  const field = fieldOf(file, expression);
  if (field) return { field, path: [] };
  const from = (source: TS.Expression | undefined, step?: string, row?: TS.Node): Origin | undefined => {
    const origin = source && depth < 20 ? originOf(file, source, depth + 1) : undefined;
    return origin && { ...origin, path: step ? [...origin.path, step] : origin.path, row: row ?? origin.row };
  };
  if (ts.isPropertyAccessExpression(expression)) return from(expression.expression, expression.name.text);
  if (ts.isElementAccessExpression(expression)) return from(expression.expression, ITEM);
  if (ts.isCallExpression(expression)) {
    const method = methodCalled(ts, expression);
    return method && ITEM_GETTERS.has(method.name.text) ? from(method.expression, ITEM) : undefined;
  }
  const declaration = ts.isIdentifier(expression) ? file.scope.resolve(expression) : undefined;
  if (declaration && ts.isVariableDeclaration(declaration)) {
    const loop = declaration.parent.parent;
    return ts.isForOfStatement(loop) ? from(loop.expression, ITEM) : from(declaration.initializer);
  }
  if (!declaration || !ts.isParameter(declaration) || declaration.parent.parameters[0] !== declaration)
    return undefined;
  const taker = declaration.parent.parent;
  if (!ts.isCallExpression(taker)) return undefined;
  if (isImmediate(ts, declaration.parent)) return from(methodCalled(ts, taker)?.expression, ITEM);
  const isRow = ts.isIdentifier(taker.expression) && /^(Lazy)?ForEach$/.test(taker.expression.text);
  return isRow ? from(taker.arguments[0], ITEM, declaration.parent) : undefined;
}

export function methodCalled(ts: TypeScript, call: TS.CallExpression): TS.PropertyAccessExpression | undefined {
  return ts.isPropertyAccessExpression(call.expression) ? call.expression : undefined;
}

/** The longest `a.b[c].d` that starts with a node. It stops before the name of a method that is called. */
export function wholeAccess(ts: TypeScript, start: TS.Expression): { access: TS.Expression; method?: string } {
  for (let access = start; ;) {
    const outer = withWrappers(ts, access);
    const { parent } = outer;
    const continues = ts.isPropertyAccessExpression(parent) || ts.isElementAccessExpression(parent);
    if (!continues || parent.expression !== outer) return { access };
    const isCalled = ts.isCallExpression(parent.parent) && parent.parent.expression === parent;
    if (isCalled && ts.isPropertyAccessExpression(parent)) return { access, method: parent.name.text };
    access = parent;
  }
}

/** Whether a function literal runs as part of the code around it, as the callback of `forEach` does. */
export function isImmediate(ts: TypeScript, node: TS.Node): boolean {
  const method = isFunctionLiteral(ts, node) && ts.isCallExpression(node.parent) && methodCalled(ts, node.parent);
  return !!method && ITERATORS.has(method.name.text);
}

/** The function, or the field, whose run includes a node. */
export function routineOf(ts: TypeScript, node: TS.Node): TS.Node {
  const isRoutine = (at: TS.Node): boolean =>
    ts.isFunctionLike(at) ? !isImmediate(ts, at) : ts.isPropertyDeclaration(at) || ts.isSourceFile(at);
  return ts.findAncestor(node.parent, isRoutine)!;
}

export function startsWith(path: readonly string[], prefix: readonly string[]): boolean {
  return prefix.length <= path.length && prefix.every((step, index) => path[index] === step);
}

export function showPath({ field, path }: Origin): string {
  return field.name + path.map((step) => (step === ITEM ? '[…]' : `.${step}`)).join('');
}
