import type * as TS from 'typescript';
import { FIELD_ROLES } from './decorators.js';
import type {
  ArkDecorator,
  BuilderModel,
  ClassModel,
  Decorators,
  FieldModel,
  FileModel,
  MethodModel,
  StructModel,
  StyleModel,
} from './model.js';

const NO_DECORATORS: Decorators = new Map();

export function readClass(file: FileModel, node: TS.ClassLikeDeclaration): StructModel | ClassModel {
  const { ts } = file;
  const isStruct = ts.isClassDeclaration(node) && wasStruct(file, node);
  const fields: FieldModel[] = [];
  const methods: MethodModel[] = [];
  for (const member of node.members) {
    if (!member.name || ts.isComputedPropertyName(member.name) || isInserted(file, member)) continue;
    const name = member.name.text;
    const decorators = decoratorsOf(file, member);
    const isStatic = (ts.getCombinedModifierFlags(member) & ts.ModifierFlags.Static) !== 0;
    if (ts.isPropertyDeclaration(member)) {
      const role = [...decorators.values()].find((decorator) => FIELD_ROLES.has(decorator.name));
      const isState = isStruct && role !== undefined && role.name !== 'BuilderParam';
      fields.push({ name, node: member, isStatic, decorators, role, isState });
    } else if (ts.isMethodDeclaration(member) || ts.isAccessor(member)) {
      methods.push({ name, node: member, isStatic, decorators });
    }
  }
  const decorators = decoratorsOf(file, node);
  const methodsByName = byName(methods, (method) => ts.isSetAccessor(method.node));
  const name = node.name?.text ?? 'default';
  const members = { file, name, decorators, fields, methods, fieldsByName: byName(fields), methodsByName };
  if (isStruct) {
    const method = methodsByName.get('build')?.node;
    const build = method && ts.isMethodDeclaration(method) ? method : undefined;
    return { kind: 'struct', node, v2: decorators.has('ComponentV2'), build, ...members };
  }
  const isV1 = decorators.has('Observed') || fields.some((field) => field.decorators.has('Track'));
  return { kind: 'class', node, observed: decorators.has('ObservedV2') ? 'v2' : isV1 ? 'v1' : undefined, ...members };
}

/** A style's attributes are read later, once all styles are known. */
export function readCallable(
  file: FileModel,
  node: TS.FunctionDeclaration | TS.MethodDeclaration,
  owner: StructModel | ClassModel | undefined,
): BuilderModel | StyleModel | undefined {
  const { ts } = file;
  if (node.name && ts.isComputedPropertyName(node.name)) return undefined;
  for (const decorator of decoratorsOf(file, node).values()) {
    const callable = { file, name: node.name?.text ?? 'default', node, decorator, owner };
    const [argument] = decorator.args;
    switch (decorator.name) {
      case 'Builder':
      case 'LocalBuilder':
        return { ...callable, kind: 'builder' };
      case 'Styles':
        return { ...callable, kind: 'style', component: undefined, attributes: [] };
      case 'Extend':
      case 'AnimatableExtend': {
        const component = argument && ts.isIdentifier(argument) ? argument.text : undefined;
        return { ...callable, kind: 'extension', component, attributes: [] };
      }
    }
  }
  return undefined;
}

/** Whether a tool added the node whole, as the type checker adds declarations. */
export function isInserted(file: FileModel, node: TS.Node): boolean {
  return file.bridged.isInserted(node.end - 1) && file.bridged.isInserted(node.getStart(file.sourceFile));
}

export function decoratorsOf(file: FileModel, node: TS.Node): Decorators {
  let found: Map<string, ArkDecorator> | undefined;
  // Not ts.getDecorators, which hides those on a function.
  for (const modifier of (node as TS.HasModifiers).modifiers ?? []) {
    const decorator = file.decorators.get(modifier);
    if (decorator) (found ??= new Map()).set(decorator.name, decorator);
  }
  return found ?? NO_DECORATORS;
}

function wasStruct({ bridged }: FileModel, node: TS.ClassDeclaration): boolean {
  return node.name !== undefined && bridged.source.startsWith('struct', bridged.toSource(node.name.pos - 1));
}

function byName<Member extends FieldModel | MethodModel>(
  members: readonly Member[],
  yields: (member: Member) => boolean = () => false,
): Map<string, Member> {
  const map = new Map<string, Member>();
  for (const member of members) {
    if (!member.isStatic && !(yields(member) && map.has(member.name))) map.set(member.name, member);
  }
  return map;
}
