import type * as TS from 'typescript';
import * as messages from '../../../catalogue/messages/advice.js';
import type { Context } from '../context.js';
import type { FieldModel, FileModel } from '../model.js';
import { fieldOf, walk, withWrappers } from '../queries.js';
import type { Usage, Use } from './usage.js';

/** Code that touches state more often than it needs to, or at the wrong time. */
export function adviseOnSlowCode(context: Context, usage: Usage): void {
  const { file, report } = context;
  const uses = usage.uses.filter((use) => use.field.isState && fieldOf(file, use.root));
  readsInLoops(context, usage, uses);
  repeatedWrites(context, usage, uses);
  for (const use of new Set(usage.readers.flatMap((reader) => reader.uses))) {
    if (use.isWrite && use.field.isState && usage.isObserved(use)) {
      report(messages.stateWriteInBuild, use.node, use.field.name);
    }
  }
}

function readsInLoops({ file, report }: Context, usage: Usage, uses: readonly Use[]): void {
  const judged = new Map<TS.Node, Set<FieldModel>>();
  for (const use of uses) {
    const loop = loopAround(file, use.root);
    if (!loop || judged.get(loop)?.has(use.field)) continue;
    judged.set(loop, (judged.get(loop) ?? new Set()).add(use.field));
    const isChanged = usage.usesFrom([loop]).some(({ field, isWrite }) => field === use.field && isWrite);
    if (!isChanged && !pauses(file, loop)) report(messages.stateReadInLoop, use.root, use.field.name);
  }
}

function repeatedWrites({ file, report }: Context, usage: Usage, uses: readonly Use[]): void {
  const { ts } = file;
  const lastIn = new Map<TS.Node, Map<FieldModel, TS.Node | 'reported'>>();
  for (const use of uses) {
    const assignment = withWrappers(ts, use.node).parent;
    const statement = assignment.parent;
    if (!use.isWrite || use.path.length > 0 || !ts.isExpressionStatement(statement)) continue;
    const block = statement.parent;
    const last = lastIn.get(block) ?? new Map<FieldModel, TS.Node | 'reported'>();
    const earlier = last.get(use.field);
    if (earlier === 'reported') continue;
    lastIn.set(block, last.set(use.field, statement));
    const isPlain = ts.isBinaryExpression(assignment) && assignment.operatorToken.kind === ts.SyntaxKind.EqualsToken;
    const isItself = ({ root }: Use): boolean => fieldOf(file, root) === use.field;
    if (isPlain && !usage.usesFrom([assignment.right]).some(isItself)) continue;
    const loop = loopAround(file, statement);
    const between =
      earlier && ts.isBlock(block) && block.statements.filter((s) => s.pos >= earlier.end && s.end <= statement.end);
    const span = between || (loop && [loop]);
    if (!span || span.some((node) => pauses(file, node))) continue;
    if (loop && lastIn.get(loop)?.get(use.field) === 'reported') continue;
    if (loop) lastIn.set(loop, (lastIn.get(loop) ?? new Map()).set(use.field, 'reported'));
    report(messages.repeatedStateWrite, use.node, use.field.name);
    last.set(use.field, 'reported');
  }
}

/** The innermost loop of the same function that runs a node again and again. */
function loopAround({ ts }: FileModel, node: TS.Node): TS.IterationStatement | undefined {
  for (let inner = node, at = node.parent; !ts.isFunctionLike(at) && at.parent; inner = at, at = at.parent) {
    const last = ts.isBlock(at) ? at.statements.at(-1) : at;
    if (last && (ts.isBreakStatement(last) || ts.isReturnStatement(last) || ts.isThrowStatement(last)))
      return undefined;
    if (!ts.isIterationStatement(at, false)) continue;
    const once = ts.isForStatement(at)
      ? at.initializer
      : ts.isForOfStatement(at) || ts.isForInStatement(at)
        ? at.expression
        : undefined;
    if (inner !== once) return at;
  }
  return undefined;
}

/** Whether the screen can be drawn, or other code run, in the middle of a node. */
function pauses({ ts }: FileModel, root: TS.Node): boolean {
  let found = false;
  walk(ts, root, (node) => {
    const animates = ts.isIdentifier(node) && node.text.startsWith('animateTo');
    found ||= animates || ts.isAwaitExpression(node) || ts.isYieldExpression(node);
  });
  return found;
}
