import type * as TS from 'typescript';
import type { TypeScript } from '../typescript.js';

/** One rewriting of a file's tree. */
export abstract class Pass {
  readonly factory: TS.NodeFactory;
  abstract readonly visitor: TS.Visitor;

  constructor(
    readonly ts: TypeScript,
    readonly context: TS.TransformationContext,
  ) {
    this.factory = context.factory;
  }

  expression(node: TS.Expression): TS.Expression;
  expression(node: TS.Expression | undefined): TS.Expression | undefined;
  expression(node: TS.Expression | undefined): TS.Expression | undefined {
    return node && (this.visitor(node) as TS.Expression);
  }

  children<T extends TS.Node>(node: T): T {
    return this.ts.visitEachChild(node, this.visitor, this.context);
  }
}
