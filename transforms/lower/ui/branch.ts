import type { UiIf } from '../../analyze/model.js';
import type { Value } from '../builders.js';
import type { Body } from './body.js';

/** A whole `if … else if … else` is one binding, which picks a body by its index. */
export function lowerBranch(body: Body, { node, branches }: UiIf): void {
  const { lowering } = body;
  const { b } = lowering;
  const slot = body.slot();
  const choice = branches.reduceRight<Value>(
    (otherwise, { condition }, index) =>
      condition ? b.conditional(lowering.expression(condition), index, otherwise) : index,
    -1,
  );
  const bodies = branches.map((branch) => body.inner(branch.body, branch.condition ? 'If' : 'Else'));
  body.add(
    node,
    lowering.ark('branch', slot, b.thunk(choice), b.array(bodies, bodies.length > 1), lowering.place(node)),
  );
}
