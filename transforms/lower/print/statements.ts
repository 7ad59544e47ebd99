import type * as TS from 'typescript';
import { isMultiLine } from '../nodes.js';
import type { Printer, Printers } from './printer.js';

/** Statements, members or clauses, each on a line of its own. `isApart` asks for a blank line that the source lacks. */
export function lines<T extends TS.Node>(
  printer: Printer,
  nodes: readonly T[],
  isApart?: (previous: T, node: T) => boolean,
): void {
  const { ts, trivia } = printer;
  nodes.forEach((node, index) => {
    if (!printer.code.isEmpty) printer.newLine();
    if (index > 0) {
      const { pos } = ts.getCommentRange(node);
      if ((pos >= 0 && trivia.startsWithBlankLine(pos)) || isApart?.(nodes[index - 1], node)) printer.newLine();
    }
    printer.line(node);
  });
}

export function braces<T extends TS.Node>(
  printer: Printer,
  nodes: TS.NodeArray<T>,
  isApart?: (previous: T, node: T) => boolean,
): void {
  const hasClosingComment = nodes.end >= 0 && printer.trivia.above(nodes.end).length > 0;
  if (nodes.length === 0 && !hasClosingComment) return printer.write('{}');
  printer.write('{');
  printer.indented(() => {
    lines(printer, nodes, isApart);
    printer.newLine();
    if (hasClosingComment) printer.commentsAbove(nodes.end);
  });
  printer.write('}');
}

function block(printer: Printer, node: TS.Block): void {
  const { ts } = printer;
  const { statements } = node;
  const isSimple = (statement: TS.Node): boolean =>
    ts.isExpressionStatement(statement) || ts.isReturnStatement(statement);
  if (isMultiLine(node) || statements.length === 0 || statements.length > 2 || !statements.every(isSimple))
    return braces(printer, statements);
  printer.all('{ ', statements[0], statements[1] && ' ', statements[1], ' }');
}

function jump(keyword: string): (printer: Printer, node: { label?: TS.Node; expression?: TS.Node }) => void {
  return (printer, { expression, label = expression }) => printer.all(keyword, label && ' ', label, ';');
}

function clause(printer: Printer, { statements }: TS.CaseOrDefaultClause): void {
  if (statements.length === 1 && printer.ts.isBlock(statements[0])) printer.all(' ', statements[0]);
  else printer.indented(() => lines(printer, statements));
}

export const statements: Printers = {
  Block: block,
  EmptyStatement: (printer) => printer.write(';'),
  ExpressionStatement: (printer, node: TS.ExpressionStatement) => printer.all(node.expression, ';'),
  IfStatement(printer, { expression, thenStatement, elseStatement }: TS.IfStatement) {
    printer.all('if (', expression, ') ', thenStatement);
    if (!elseStatement) return;
    if (printer.ts.isBlock(thenStatement)) printer.write(' ');
    else printer.newLine();
    printer.write('else ');
    printer.node(elseStatement);
  },
  DoStatement: (printer, node: TS.DoStatement) => printer.all('do ', node.statement, ' while (', node.expression, ');'),
  WhileStatement: (printer, node: TS.WhileStatement) => printer.all('while (', node.expression, ') ', node.statement),
  ForStatement: (printer, { initializer, condition, incrementor, statement }: TS.ForStatement) =>
    printer.all(
      'for (',
      initializer,
      ';',
      condition && ' ',
      condition,
      ';',
      incrementor && ' ',
      incrementor,
      ') ',
      statement,
    ),
  ForInStatement: (printer, node: TS.ForInStatement) =>
    printer.all('for (', node.initializer, ' in ', node.expression, ') ', node.statement),
  ForOfStatement: (printer, node: TS.ForOfStatement) =>
    printer.all(
      node.awaitModifier ? 'for await (' : 'for (',
      node.initializer,
      ' of ',
      node.expression,
      ') ',
      node.statement,
    ),
  BreakStatement: jump('break'),
  ContinueStatement: jump('continue'),
  ReturnStatement: jump('return'),
  ThrowStatement: jump('throw'),
  DebuggerStatement: jump('debugger'),
  LabeledStatement: (printer, node: TS.LabeledStatement) => printer.all(node.label, ': ', node.statement),
  SwitchStatement(printer, node: TS.SwitchStatement) {
    printer.all('switch (', node.expression, ') ');
    braces(printer, node.caseBlock.clauses);
  },
  CaseClause(printer, node: TS.CaseClause) {
    printer.all('case ', node.expression, ':');
    clause(printer, node);
  },
  DefaultClause(printer, node: TS.DefaultClause) {
    printer.write('default:');
    clause(printer, node);
  },
  TryStatement: (printer, { tryBlock, catchClause, finallyBlock }: TS.TryStatement) =>
    printer.all('try ', tryBlock, catchClause && ' ', catchClause, finallyBlock && ' finally ', finallyBlock),
  CatchClause: (printer, { variableDeclaration: error, block }: TS.CatchClause) =>
    printer.all('catch ', error && '(', error, error && ') ', block),
};
