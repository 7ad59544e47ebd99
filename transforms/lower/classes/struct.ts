import type * as TS from 'typescript';
import type { FieldModel, StructModel } from '../../analyze/model.js';
import type { Value } from '../builders.js';
import { holdsPrimitive } from '../expressions/declared-types.js';
import type { Lowering } from '../lowering.js';
import { variableName } from '../names.js';
import { someNode } from '../nodes.js';
import type { ClassParts } from './class.js';

/** What a decorator's helper takes after `this` and the field's name. A default is a value that is evaluated on demand. */
const HELPER_ARGUMENTS: Readonly<Record<string, readonly ('value' | 'default' | 'argument')[]>> = {
  State: ['value'],
  Prop: ['default'],
  Link: [],
  ObjectLink: [],
  Provide: ['value', 'argument'],
  Consume: ['argument', 'default'],
  StorageLink: ['argument', 'value'],
  StorageProp: ['argument', 'value'],
  LocalStorageLink: ['argument', 'value'],
  LocalStorageProp: ['argument', 'value'],
  Local: ['default'],
  Param: ['default'],
  Once: ['default'],
  Event: ['default'],
  Provider: ['default', 'argument'],
  Consumer: ['default', 'argument'],
};

/** Makes a struct a subclass of `ark.Component` whose state fields read and write a variable each. */
export function describeStruct(lowering: Lowering, parts: ClassParts, struct: StructModel): void {
  const { b } = lowering;
  parts.base = lowering.helper('Component');
  for (const field of struct.fields) {
    if (field.isState && !field.isStatic) addVariable(lowering, parts, field);
  }
  for (const { name, decorators } of struct.methods) {
    if (decorators.has('LocalBuilder')) parts.setup.push(b.statement(lowering.ark('localBuilder', b.this(), name)));
  }
  parts.members.push(b.staticBlock([lowering.ark('component', b.this(), description(lowering, struct))], true));
}

function addVariable(lowering: Lowering, parts: ClassParts, { name, node, role, decorators }: FieldModel): void {
  const { b } = lowering;
  const storage = parts.privateNames.fresh(`#${variableName(name)}`);
  const variable = (): TS.Expression => b.private(b.this(), storage);
  const get = b.return(b.call(b.member(variable(), 'get')));
  const set = b.statement(b.call(b.member(variable(), 'set'), [b.id('value')]));
  parts.members.push(
    b.privateField(storage),
    ...b.accessors(b.key(name), [get], [set]).map((accessor) => b.at(node.name, accessor)),
  );

  parts.variables.set(node, () => {
    const decorator = decorators.has('Once') ? 'Once' : role!.name;
    const value = lowering.expression(node.initializer);
    const args = HELPER_ARGUMENTS[decorator].map((kind): Value => {
      if (kind === 'argument') return lowering.expression(role!.args[0]);
      return kind === 'default' && value ? b.thunk(value) : value;
    });
    // A page whose state is all primitive does not carry the code that observes objects.
    const helper =
      decorator === 'State' && holdsPrimitive(lowering.model, node) ? 'primitiveState' : variableName(decorator);
    const created = lowering.ark(helper, b.this(), name, ...args);
    const watcher = decorators.get('Watch')?.args[0];
    return b.assign(variable(), watcher ? lowering.ark('watch', created, lowering.expression(watcher)) : created);
  });
}

function description(lowering: Lowering, struct: StructModel): TS.Expression {
  const { ts, b } = lowering;
  const { decorators, fields, methods } = struct;
  const namesOf = (members: readonly { name: string }[]): Value =>
    members.length > 0 ? b.array(members.map(({ name }) => name)) : undefined;
  const entry = decorators.get('Entry');
  const isController = (node: TS.Node): boolean => ts.isIdentifier(node) && node.text === 'CustomDialogController';
  const controllers = fields.filter(({ node }) => node.type && someNode(ts, node.type, isController));
  // One that has an initialiser may be for another dialog, which this one opens.
  const controller =
    controllers.find(({ name }) => name === 'controller') ??
    controllers.findLast(({ node }) => !node.initializer) ??
    controllers.at(-1);
  return b.object({
    name: struct.name,
    place: lowering.place(struct.node.name ?? struct.node),
    v2: struct.v2 || undefined,
    entry: entry && (entry.args.length === 0 || b.thunk(lowering.expression(entry.args[0]))),
    reusable: decorators.has('Reusable') || decorators.has('ReusableV2') ? lowering.helper('recycling') : undefined,
    dialog: decorators.has('CustomDialog') ? (controller?.name ?? true) : undefined,
    builders: namesOf(
      methods.filter(
        (method) => !method.isStatic && (method.decorators.has('Builder') || method.decorators.has('LocalBuilder')),
      ),
    ),
    builderParams: namesOf(fields.filter((field) => field.decorators.has('BuilderParam'))),
  });
}
