import type * as TS from 'typescript';
import { isMultiLine } from '../nodes.js';
import type { Printer, Printers } from './printer.js';

function asWritten(printer: Printer, { pos, end }: TS.Node): void {
  printer.verbatim(printer.trivia.text.slice(printer.trivia.skip(pos), end));
}

const NEEDS_NO_ESCAPE = /^[^'\\\p{Cc}\p{Cs}\u2028\u2029]*$/u;

function quote(text: string): string {
  if (NEEDS_NO_ESCAPE.test(text)) return `'${text}'`;
  return JSON.stringify(text).replaceAll('\u2028', '\\u2028').replaceAll('\u2029', '\\u2029');
}

/** The inside of an array or an object. Items that shared a line in the source still do. */
function items(printer: Printer, node: TS.Node, nodes: readonly TS.Node[], open: string, close: string): void {
  const { ts, trivia } = printer;
  const endsInHole = nodes.length > 0 && ts.isOmittedExpression(nodes[nodes.length - 1]);
  if (nodes.length === 0) return printer.write(open.trim() + close.trim());
  if (!isMultiLine(node)) {
    printer.write(open);
    printer.commas(nodes);
    return printer.write(endsInHole ? `,${close}` : close);
  }
  printer.write(open.trim());
  printer.indented(() => {
    const sharesLine = (item: TS.Node | undefined): boolean =>
      !!item && node.pos >= 0 && item.pos >= 0 && !trivia.startsLine(item.pos);
    nodes.forEach((item, index) => {
      if (index === 0 || !sharesLine(item)) printer.newLine();
      if (sharesLine(nodes[index + 1])) printer.all(item, ', ');
      else printer.line(item, ',');
    });
  });
  printer.newLine();
  printer.write(close.trim());
}

function argumentList(printer: Printer, args: TS.NodeArray<TS.Expression> | undefined): void {
  printer.bracket('(', args?.pos ?? -1);
  if (args) printer.commas(args);
  printer.write(')');
}

function prefixed(keyword: string): (printer: Printer, node: { expression: TS.Node }) => void {
  return (printer, { expression }) => printer.all(keyword, expression);
}

export const expressions: Printers = {
  Identifier: (printer, node: TS.Identifier) => printer.write(node.text),
  PrivateIdentifier: (printer, node: TS.PrivateIdentifier) => printer.write(node.text),
  StringLiteral: (printer, node: TS.StringLiteral) =>
    node.pos < 0 ? printer.write(quote(node.text)) : asWritten(printer, node),
  NumericLiteral: (printer, node: TS.NumericLiteral) =>
    node.pos < 0 ? printer.write(node.text) : asWritten(printer, node),
  BigIntLiteral: asWritten,
  RegularExpressionLiteral: asWritten,
  NoSubstitutionTemplateLiteral: asWritten,
  TemplateHead: asWritten,
  TemplateMiddle: asWritten,
  TemplateTail: asWritten,
  TemplateExpression(printer, { head, templateSpans }: TS.TemplateExpression) {
    printer.node(head);
    for (const { expression, literal } of templateSpans) printer.all(expression, literal);
  },
  TaggedTemplateExpression: (printer, node: TS.TaggedTemplateExpression) => printer.all(node.tag, node.template),

  ArrayLiteralExpression: (printer, node: TS.ArrayLiteralExpression) => items(printer, node, node.elements, '[', ']'),
  ObjectLiteralExpression: (printer, node: TS.ObjectLiteralExpression) =>
    items(printer, node, node.properties, '{ ', ' }'),
  PropertyAssignment: (printer, node: TS.PropertyAssignment) => printer.all(node.name, ': ', node.initializer),
  ShorthandPropertyAssignment: (
    printer,
    { name, objectAssignmentInitializer: value }: TS.ShorthandPropertyAssignment,
  ) => printer.all(name, value && ' = ', value),
  ComputedPropertyName: (printer, node: TS.ComputedPropertyName) => printer.all('[', node.expression, ']'),
  SpreadAssignment: prefixed('...'),
  SpreadElement: prefixed('...'),
  OmittedExpression() {},
  ArrayBindingPattern: (printer, node: TS.ArrayBindingPattern) => items(printer, node, node.elements, '[', ']'),
  ObjectBindingPattern: (printer, node: TS.ObjectBindingPattern) => items(printer, node, node.elements, '{ ', ' }'),
  BindingElement: (printer, { dotDotDotToken, propertyName, name, initializer }: TS.BindingElement) =>
    printer.all(dotDotDotToken, propertyName, propertyName && ': ', name, initializer && ' = ', initializer),

  PropertyAccessExpression(printer, { expression, questionDotToken, name }: TS.PropertyAccessExpression) {
    printer.node(expression);
    // In `1.toString()` the dot would be part of the number.
    printer.write(questionDotToken ? '?.' : printer.ts.isNumericLiteral(expression) ? ' .' : '.');
    printer.node(name);
  },
  ElementAccessExpression(
    printer,
    { expression, questionDotToken, argumentExpression: key }: TS.ElementAccessExpression,
  ) {
    printer.all(expression, questionDotToken);
    printer.bracket('[', key.pos);
    printer.all(key, ']');
  },
  CallExpression(printer, node: TS.CallExpression) {
    printer.node(node.expression);
    if (node.questionDotToken) printer.node(node.questionDotToken);
    argumentList(printer, node.arguments);
  },
  NewExpression(printer, node: TS.NewExpression) {
    printer.all('new ', node.expression);
    argumentList(printer, node.arguments);
  },
  MetaProperty: (printer, node: TS.MetaProperty) =>
    printer.all(printer.ts.tokenToString(node.keywordToken), '.', node.name),
  ParenthesizedExpression: (printer, node: TS.ParenthesizedExpression) => printer.all('(', node.expression, ')'),
  ExpressionWithTypeArguments: (printer, node: TS.ExpressionWithTypeArguments) => printer.node(node.expression),

  DeleteExpression: prefixed('delete '),
  TypeOfExpression: prefixed('typeof '),
  VoidExpression: prefixed('void '),
  AwaitExpression: prefixed('await '),
  YieldExpression: (printer, { asteriskToken, expression }: TS.YieldExpression) =>
    printer.all('yield', asteriskToken, expression && ' ', expression),
  PrefixUnaryExpression(printer, { operator, operand }: TS.PrefixUnaryExpression) {
    const { ts } = printer;
    const text = ts.tokenToString(operator)!;
    // `- -x` is not `--x`.
    const wouldJoin =
      text !== '!' && ts.isPrefixUnaryExpression(operand) && ts.tokenToString(operand.operator)![0] === text;
    printer.all(text, wouldJoin && ' ', operand);
  },
  PostfixUnaryExpression: (printer, node: TS.PostfixUnaryExpression) =>
    printer.all(node.operand, printer.ts.tokenToString(node.operator)),
  BinaryExpression(printer, { left, operatorToken, right }: TS.BinaryExpression) {
    printer.node(left);
    printer.all(operatorToken.kind !== printer.ts.SyntaxKind.CommaToken && ' ', operatorToken, ' ');
    printer.node(right);
  },
  ConditionalExpression: (printer, node: TS.ConditionalExpression) =>
    printer.all(node.condition, ' ? ', node.whenTrue, ' : ', node.whenFalse),
};
