import { formatTree } from '../../hosts/headless/tree.js';
import type { Rerun } from '../../inspect/index.js';
import type { Action, Miss, StepReport } from '../run/protocol.js';
import { counted, quoted } from './terminal.js';
import { byLikeness } from './usage.js';

const MAX_REMOVED_LINES = 20;
const MAX_LISTED_TARGETS = 12;

export function titleOf(action: Action | undefined): string {
  if (!action) return 'first render';
  return `${action.kind} ${action.kind === 'wait' ? `${action.value} ms` : quoted(action.value)}`;
}

const indented = (text: string, prefix: string): string[] => text.split('\n').map((line) => prefix + line);

function rerunLines(reruns: readonly Rerun[]): string[] {
  const counts = new Map<string, number>();
  for (const { place, binding, component } of reruns) {
    const line = `  re-ran ${place ?? ''}  ${binding} in ${component}`;
    counts.set(line, (counts.get(line) ?? 0) + 1);
  }
  return [...counts].map(([line, count]) => (count > 1 ? `${line} ×${count}` : line));
}

/** The lines of `lines` that have no partner in `others`. */
function without(lines: readonly string[], others: readonly string[]): string[] {
  const partners = new Map<string, number>();
  for (const line of others) partners.set(line, (partners.get(line) ?? 0) + 1);
  return lines.filter((line) => partners.set(line, (partners.get(line) ?? 0) - 1).get(line)! < 0);
}

function changeLines(before: readonly string[], after: readonly string[]): string[] {
  const [removed, added] = [without(before, after), without(after, before)];
  if (!removed.length && !added.length) {
    const moved = (line: string, index: number): boolean => line !== before[index];
    return after.slice(after.findIndex(moved), after.findLastIndex(moved) + 1).map((line) => `  ~ ${line}`);
  }
  const unlisted = removed.length - MAX_REMOVED_LINES;
  return [
    ...removed.slice(0, MAX_REMOVED_LINES).map((line) => `  - ${line}`),
    ...(unlisted > 0 ? [`  - (${counted(unlisted, 'more line')})`] : []),
    ...added.map((line) => `  + ${line}`),
  ];
}

/** The first step as a tree, and each later one as the bindings that re-ran and the lines of the tree that changed. */
export function formatSteps(steps: readonly StepReport[], actions: readonly Action[]): string[] {
  const trees = steps.map(({ tree }) => formatTree(tree).split('\n'));
  return steps.map(({ evaluations, reruns, logs }, index) =>
    [
      `${titleOf(actions[index - 1])}: ${counted(evaluations, 'evaluation')}`,
      ...rerunLines(reruns),
      ...logs.flatMap((log) => indented(log, '  log: ')),
      ...(index ? changeLines(trees[index - 1], trees[index]) : trees[0].map((line) => `  ${line}`)),
    ].join('\n'),
  );
}

export function formatMiss({ target, refusal, targets }: Miss, action: Action): string {
  const lead = `Cannot ${titleOf(action)}:`;
  if (refusal) return `${lead} ${refusal}`;
  const name = target.replace(/@\d+$/, '');
  const matches = targets.filter((other) => other === name).length;
  if (matches)
    return `${lead} there is no target ${quoted(target)}; ${quoted(name)} matches ${counted(matches, 'time')}, counted from 1.`;
  const near = byLikeness(name, targets);
  const more = near.length > MAX_LISTED_TARGETS ? `, and ${near.length - MAX_LISTED_TARGETS} more` : '';
  const listed = near.slice(0, MAX_LISTED_TARGETS).map(quoted).join(', ') + more;
  return `${lead} there is no target ${quoted(target)}.\n${listed ? `On the screen, nearest first: ${listed}` : 'The screen has no text or id.'}`;
}
