import { ARGUMENTS } from '../view/host.js';
import { CHILDREN, type CapturedStep, type Source, type SourcedTree } from './capture.js';
import { mendRedundant, mendStale } from './mends.js';
import type { Write } from './recorder.js';

/** Something that the device shows otherwise. */
export interface StaleValue {
  /** `Text`, `Text.opacity`, or the `if` or loop whose content differs. */
  readonly binding: string;
  readonly place?: string;
  readonly fine: unknown[];
  readonly device: unknown[];
  /** The write that the device did not see. */
  readonly write?: Write;
  readonly mend: string;
}

/** Elements from one place that the device evaluated beyond need. */
export interface RedundantWork {
  readonly element: string;
  readonly place?: string;
  /** How many elements, and how many of their evaluations were not needed. */
  elements: number;
  evaluations: number;
  readonly write?: Write;
  readonly mend: string;
}

export interface ComparedStep {
  readonly evaluations: { readonly fine: number; readonly device: number };
  readonly stale: StaleValue[];
  readonly redundant: RedundantWork[];
}

export interface Comparison {
  /** The screens differed after some step, in a text or an attribute. */
  readonly differs: boolean;
  readonly steps: ComparedStep[];
}

const equal = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);

function argumentsOf({ text, arguments: others = [] }: SourcedTree): unknown[] {
  return text === undefined ? others : [text, ...others];
}

/** What a person would recognise a part of the screen by. */
function summary(tree: SourcedTree): string[] {
  const texts = tree.text === undefined ? tree.children.flatMap(summary) : [tree.text];
  return texts.length > 0 ? texts : [`${tree.type}()`];
}

function* differences(fine: SourcedTree, device: SourcedTree): Generator<StaleValue> {
  const stale = (key: string, label: string, ours: unknown[] = [], theirs: unknown[] = []): StaleValue => {
    const source: Partial<Source> = fine.sources?.[key] ?? {};
    const { binding = label, place, write } = source;
    return { binding, place, fine: ours, device: theirs, write, mend: mendStale(source) };
  };
  if (fine.type !== device.type) return yield stale(CHILDREN, fine.type, summary(fine), summary(device));
  if (!equal(argumentsOf(fine), argumentsOf(device)))
    yield stale(ARGUMENTS, fine.type, argumentsOf(fine), argumentsOf(device));
  for (const name of new Set([...Object.keys(fine.attributes), ...Object.keys(device.attributes)])) {
    const [ours, theirs] = [fine.attributes[name], device.attributes[name]];
    if (!equal(ours, theirs)) yield stale(name, `${fine.type}.${name}`, ours, theirs);
  }
  const types = ({ children }: SourcedTree): string[] => children.map(({ type }) => type);
  if (equal(types(fine), types(device))) {
    for (const [index, child] of fine.children.entries()) yield* differences(child, device.children[index]);
    return;
  }
  const [ours, theirs] = [[...fine.children], [...device.children]];
  const alike = (at: number): boolean =>
    ours.length > 0 && theirs.length > 0 && differences(ours.at(at)!, theirs.at(at)!).next().done === true;
  while (alike(0)) for (const list of [ours, theirs]) list.shift();
  while (alike(-1)) for (const list of [ours, theirs]) list.pop();
  yield stale(CHILDREN, `${fine.type}'s children`, ours.flatMap(summary), theirs.flatMap(summary));
}

function redundantWork(fine: CapturedStep, device: CapturedStep): RedundantWork[] {
  const needed = new Map<string | undefined, number>();
  for (const { place } of fine.reruns) needed.set(place, (needed.get(place) ?? 0) + 1);
  const take = (place: string | undefined): boolean =>
    (needed.get(place) ?? 0) > 0 && !!needed.set(place, needed.get(place)! - 1);
  const found = new Map<string, RedundantWork>();
  for (const { binding: element, place, evaluations, parts, write } of device.elements) {
    const useful = parts.filter(take).length;
    if (evaluations <= useful) continue;
    const mend = mendRedundant(write, useful > 0);
    const key = JSON.stringify([element, place, write, mend]);
    const work =
      found.get(key) ?? found.set(key, { element, place, elements: 0, evaluations: 0, write, mend }).get(key)!;
    work.elements++;
    work.evaluations += evaluations - useful;
  }
  return [...found.values()];
}

/** Compares the steps that both runs took. */
export function compareRuns(fine: readonly CapturedStep[], device: readonly CapturedStep[]): Comparison {
  const steps = fine.slice(0, device.length).map((ours, index) => ({
    evaluations: { fine: ours.evaluations, device: device[index].evaluations },
    stale: [...differences(ours.tree, device[index].tree)],
    redundant: redundantWork(ours, device[index]),
  }));
  return { differs: fine.length !== device.length || steps.some(({ stale }) => stale.length > 0), steps };
}
