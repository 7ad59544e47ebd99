import type * as TS from 'typescript';
import { unwrap } from '../../analyze/queries.js';
import { plainKey } from '../nodes.js';
import { isExported } from './containers.js';
import type { Erasure } from './erasure.js';
import { exportedIf, fillObject, holderOf } from './namespace.js';

type Constant = string | number;

/** Whether an enum that has been evaluated can be one object literal. */
export function isLiteralEnum({ containers, constants, ts }: Erasure, node: TS.EnumDeclaration): boolean {
  return (
    containers.declarationsOf(node).length === 1 &&
    node.members.every((member) => constants.has(ts.getOriginalNode(member)))
  );
}

export function eraseEnum(erasure: Erasure, node: TS.EnumDeclaration): TS.Statement[] {
  const { ts, b, constants, frames } = erasure;
  const original = ts.getOriginalNode(node) as TS.EnumDeclaration;
  frames.push({ node: original, object: node.name.text });
  let previous: Constant | undefined = -1;
  for (const member of original.members) {
    previous = member.initializer
      ? evaluate(erasure, member.initializer)
      : typeof previous === 'number'
        ? previous + 1
        : undefined;
    if (previous !== undefined) constants.set(member, previous);
  }
  frames.pop();
  const members = node.members.map((member) => ({
    member,
    name: plainKey(ts, member.name) ?? '',
    value: constants.get(ts.getOriginalNode(member)),
  }));

  if (isLiteralEnum(erasure, node)) {
    const entries = members.flatMap(({ name, value }): [string, Constant][] =>
      typeof value === 'number'
        ? [
            [name, value],
            [String(value), name],
          ]
        : [[name, value!]],
    );
    const declaration = b.declare('const', node.name.text, b.entries(new Map(entries), entries.length > 6));
    return [b.replacing(node, exportedIf(erasure, isExported(ts, node), declaration))];
  }
  return fillObject(erasure, node, ({ object }) =>
    members.flatMap(({ member, name, value }, index) => {
      const slot = (key = name): TS.Expression => b.member(b.id(object), key);
      const following = (): TS.Expression => b.binary(slot(members[index - 1].name), ts.SyntaxKind.PlusToken, 1);
      const assignment = b.assign(slot(), value ?? erasure.expression(member.initializer) ?? following());
      const reverse = (key: TS.Expression): TS.Statement => b.statement(b.assign(b.index(b.id(object), key), name));
      if (value !== undefined)
        return b.replacing(member, typeof value === 'string' ? b.statement(assignment) : reverse(assignment));
      // Only numbers map back to their names, and a value from another file may be either.
      const isNumber = b.binary(
        erasure.factory.createTypeOfExpression(slot()),
        ts.SyntaxKind.ExclamationEqualsEqualsToken,
        'string',
      );
      return [b.replacing(member, b.statement(assignment)), b.if(isNumber, reverse(slot()))];
    }),
  );
}

const OPERATORS: Readonly<Record<string, (a: number, b: number) => number>> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
  '%': (a, b) => a % b,
  '**': (a, b) => a ** b,
  '|': (a, b) => a | b,
  '&': (a, b) => a & b,
  '^': (a, b) => a ^ b,
  '<<': (a, b) => a << b,
  '>>': (a, b) => a >> b,
  '>>>': (a, b) => a >>> b,
};

/** The value of a member that is made of literals and earlier members. Strings are joined at run time. */
function evaluate(erasure: Erasure, expression: TS.Expression): Constant | undefined {
  const { ts, model, containers, constants } = erasure;
  const node = unwrap(ts, expression);
  if (ts.isNumericLiteral(node)) return Number(node.text);
  if (ts.isStringLiteralLike(node)) return node.text;
  if (ts.isPrefixUnaryExpression(node)) {
    const operand = evaluate(erasure, node.operand);
    if (typeof operand !== 'number') return undefined;
    return { '+': operand, '-': -operand, '~': ~operand }[ts.tokenToString(node.operator) as '+'];
  }
  if (ts.isBinaryExpression(node)) {
    const [left, right] = [evaluate(erasure, node.left), evaluate(erasure, node.right)];
    if (typeof left !== 'number' || typeof right !== 'number') return undefined;
    return OPERATORS[ts.tokenToString(node.operatorToken.kind)!]?.(left, right);
  }
  const isQualified = ts.isPropertyAccessExpression(node) && ts.isIdentifier(node.expression);
  const holder = isQualified
    ? model.scope.resolve(node.expression as TS.Identifier)
    : ts.isIdentifier(node) && holderOf(erasure, node)?.node;
  if (!holder || !ts.isEnumDeclaration(holder)) return undefined;
  const [member] = containers.membersOf(holder).get((isQualified ? node.name : (node as TS.Identifier)).text) ?? [];
  return member && constants.get(member);
}
