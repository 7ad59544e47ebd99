import type * as TS from 'typescript';
import type { TypeScript } from '../typescript.js';

/** One rewriting of a file's tree. */
export abstract class Pass {
  readonly factory: TS.NodeFactory;
  /** Bound, because V8 puts a function literal that is assigned to a property, and the tree with it, in its old generation. */
  readonly visitor: TS.Visitor = this.visit.bind(this);

  constructor(
    readonly ts: TypeScript,
    readonly context: TS.TransformationContext,
  ) {
    this.factory = context.factory;
  }

  protected abstract visit(node: TS.Node): TS.VisitResult<TS.Node | undefined>;

  expression(node: TS.Expression): TS.Expression;
  expression(node: TS.Expression | undefined): TS.Expression | undefined;
  expression(node: TS.Expression | undefined): TS.Expression | undefined {
    return node && (this.visit(node) as TS.Expression);
  }

  children<T extends TS.Node>(node: T): T {
    return this.ts.visitEachChild(node, this.visitor, this.context);
  }
}
