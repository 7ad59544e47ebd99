import type { HeadlessNode } from '../hosts/headless/node.js';
import type { Screen } from '../hosts/headless/screen.js';
import type { Tree } from '../hosts/headless/tree.js';
import { readThroughVariable } from '../state/unmarked.js';
import { RegionBinding } from '../view/region.js';
import type { Recorder, Rerun, StepRecord } from './recorder.js';

/** The key under which a node lists the branch or loop that last changed its children. */
export const CHILDREN = '#children';

/** A binding, with the write behind its latest rerun. */
export interface Source extends Rerun {
  readonly inV2: boolean;
  /** It read what was written straight from a V1 variable, so the write was not too deep for a device. */
  readonly isHeld: boolean;
}

export interface SourcedTree extends Tree {
  /** For `args`, each bound attribute and {@link CHILDREN}. */
  sources?: Record<string, Source>;
  children: SourcedTree[];
}

/** One step of one of the two runs of a comparison. It is plain data. */
export interface CapturedStep extends StepRecord {
  readonly tree: SourcedTree;
}

/** Ends a step of a recorder that follows writes. */
export function captureStep(recorder: Recorder, screen: Screen): CapturedStep {
  const step = recorder.step();
  const write = recorder.writeNamer();
  const sources = new Map<object, Record<string, Source>>();
  for (const [binding, { cause, reader }] of recorder.bindings) {
    const { kind, name, node } = binding.label();
    const isRegion = binding instanceof RegionBinding;
    const owner = isRegion ? (binding.marker as HeadlessNode).parent : kind === 'attribute' ? node : undefined;
    if (!owner) continue;
    const known = sources.get(owner) ?? sources.set(owner, {}).get(owner)!;
    const key = isRegion ? CHILDREN : name;
    if (isRegion && !cause && known[key]) continue;
    const inV2 = binding.block.view.description.v2 === true;
    const isHeld = cause?.written.owner !== undefined && readThroughVariable(reader, cause.written.owner);
    known[key] = { ...recorder.describe(binding), ...write(cause), inV2, isHeld };
  }
  const tree = screen.tree((node, subtree: SourcedTree) => void (subtree.sources = sources.get(node)));
  return { ...step, tree };
}
