import type * as TS from 'typescript';
import { expect, test } from 'vitest';
import { LeanFactory, type CommonFactory } from '../../transforms/lower/lean-factory.js';
import { typeScriptFlag } from '../../transforms/lower/nodes.js';
import { loadTypeScript } from '../../transforms/typescript.js';

const ts = loadTypeScript();
const shape = (node: TS.Node) => {
  const parts: unknown[] = [ts.SyntaxKind[node.kind], typeScriptFlag(node)];
  ts.forEachChild(node, (child) => void parts.push(shape(child)));
  return parts;
};
const uses = (factory: CommonFactory, value: TS.Expression) => [
  factory.createPropertyAccessExpression(value, factory.createIdentifier('name')),
  factory.createCallExpression(value, undefined, []),
  factory.createCallExpression(factory.createThis(), undefined, [value]),
  factory.createArrayLiteralExpression([value], false),
  factory.createObjectLiteralExpression(
    [factory.createPropertyAssignment(factory.createStringLiteral('key', true), value)],
    false,
  ),
  factory.createArrowFunction(undefined, undefined, [], undefined, undefined, value).body,
  factory.createBlock([factory.createExpressionStatement(value), factory.createReturnStatement(value)], true),
];

test.each([
  'a.b().c',
  'a, b',
  'a + b',
  'a?.b.c',
  'a<B>().c',
  'a<B>',
  'a as B',
  'new A',
  '{}.a',
  'function () {}()',
  '() => a',
  'a ? b : c',
])("%s gets the parentheses and the flag that TypeScript's factory gives it", (text) => {
  const [statement] = ts.createSourceFile('a.ts', `(${text})`, ts.ScriptTarget.Latest).statements;
  const { expression } = (statement as TS.ExpressionStatement).expression as TS.ParenthesizedExpression;
  expect(uses(new LeanFactory(ts, ts.factory), expression).map(shape)).toEqual(uses(ts.factory, expression).map(shape));
});
