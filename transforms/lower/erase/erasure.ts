import type * as TS from 'typescript';
import type { FileModel } from '../../analyze/model.js';
import type { TypeScript } from '../../typescript.js';
import type { Builders } from '../builders.js';
import type { Lowering } from '../lowering.js';
import type { Names } from '../names.js';
import { byKind, isType, typeScriptFlag, type ByKind, type KindTable } from '../nodes.js';
import { Pass } from '../pass.js';
import { Containers, type Container } from './containers.js';

/** The enum or namespace whose body is being erased. */
export interface Frame {
  readonly node: Container;
  /** The name of its object inside that body. */
  readonly object: string;
}

export type Erasers = KindTable<Erasure, TS.VisitResult<TS.Node | undefined>>;

/** The keywords that have the flag are types, such as `string`, and modifiers, such as `private`. */
function isTypeSyntax(ts: TypeScript, node: TS.Node): boolean {
  const { FirstKeyword, LastKeyword } = ts.SyntaxKind;
  return isType(ts, node) || (node.kind >= FirstKeyword && node.kind <= LastKeyword && typeScriptFlag(node) !== 0);
}

/** The state of erasing one file. */
export class Erasure extends Pass {
  readonly b: Builders;
  readonly names: Names;
  readonly model: FileModel;
  readonly usedImports: Set<string>;
  readonly containers: Containers;
  /** Outermost first. */
  readonly frames: Frame[] = [];
  /** The values of the enum members so far, where they are constant. */
  readonly constants = new Map<TS.Node, string | number>();
  readonly #erasers: ByKind<Erasure, TS.VisitResult<TS.Node | undefined>>;

  constructor(lowering: Lowering, context: TS.TransformationContext, erasers: Erasers) {
    super(lowering.ts, context);
    this.b = lowering.b;
    this.names = lowering.names;
    this.model = lowering.model;
    this.usedImports = lowering.usedImports;
    this.containers = new Containers(lowering.ts);
    this.#erasers = byKind(lowering.ts, erasers);
  }

  protected visit(node: TS.Node): TS.VisitResult<TS.Node | undefined> {
    // Inside an enum or a namespace, any name may be one of its members.
    if (!typeScriptFlag(node) && this.frames.length === 0) return node;
    const eraser = this.#erasers[node.kind];
    if (eraser) return eraser(this, node);
    return isTypeSyntax(this.ts, node) ? undefined : this.children(node);
  }
}
