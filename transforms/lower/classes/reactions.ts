import type * as TS from 'typescript';
import type { ClassModel, Decorators, StructModel } from '../../analyze/model.js';
import type { Lowering } from '../lowering.js';
import type { ClassParts } from './class.js';

/** Starts the `@Computed` getters and then the `@Monitor` methods, once the fields have their values. */
export function startReactions(lowering: Lowering, parts: ClassParts, model: ClassModel | StructModel): void {
  const { b } = lowering;
  const statics: TS.Expression[] = [];
  // Of two monitors with one list of paths, a device keeps the last.
  const lastMonitors = new Map(model.methods.map((each) => [pathListOf(each.decorators, each.isStatic), each.node]));
  for (const decorator of ['Computed', 'Monitor']) {
    for (const { name, node, isStatic, decorators } of model.methods) {
      const paths = decorators.get(decorator)?.args.map((path) => lowering.expression(path));
      if (!paths || (decorator === 'Monitor' && lastMonitors.get(pathListOf(decorators, isStatic)) !== node)) continue;
      const owner = (): TS.Expression => (isStatic ? parts.staticSelf() : b.this());
      // A method that a subclass overrides still runs, so it is not looked up on the instance.
      const method = (): TS.Expression => b.member(isStatic ? owner() : b.member(parts.self(), 'prototype'), name);
      const start =
        decorator === 'Computed'
          ? lowering.ark('computed', owner(), name)
          : lowering.ark('monitor', owner(), method(), b.array(paths));
      if (isStatic) statics.push(b.at(node.name, start));
      else parts.initialisers.push(b.at(node.name, b.statement(start)));
    }
  }
  // A struct lists its own builders in its description.
  const builders = model.methods.filter(
    ({ isStatic, decorators }) => decorators.has('Builder') && (isStatic || model.kind === 'class'),
  );
  const functions = builders.map(({ name, isStatic }) =>
    b.member(isStatic ? parts.staticSelf() : b.member(parts.staticSelf(), 'prototype'), name),
  );
  if (functions.length > 0) statics.push(b.call(lowering.helper('builders'), functions));
  if (statics.length > 0) parts.members.push(b.staticBlock(statics));
}

function pathListOf(decorators: Decorators, isStatic: boolean): string {
  const paths = decorators.get('Monitor')?.args.map((path) => path.getText().replace(/['"`]/g, ''));
  return JSON.stringify([isStatic, paths]);
}
