import type * as TS from 'typescript';
import * as messages from '../../../catalogue/messages/rules.js';
import type { Context } from '../context.js';
import { decoratorsOf } from '../declarations.js';
import { FIELD_ROLES, STORAGE_DECORATORS, STRUCT_DECORATORS, V1_STATE, V2_STATE } from '../decorators.js';
import type { ArkDecorator, ClassModel, FileModel, StructModel } from '../model.js';

/** The sites that each group of decorators may stand on, and how to say so. */
const PLACES: readonly (readonly [names: Iterable<string>, site: RegExp, where: string])[] = [
  [STRUCT_DECORATORS, /^struct$/, 'a struct'],
  [['Observed', 'ObservedV2'], /^class$/, 'a class'],
  [['Sendable'], /^(class|function|other)$/, 'a class, a function or a type'],
  [['Concurrent'], /^function$/, 'a function'],
  [
    [...V1_STATE, ...V2_STATE, 'BuilderParam', 'Watch', 'Require', 'Once'],
    /^struct field$/,
    'an instance field of a struct',
  ],
  [['Track'], /^class (static )?field$/, 'a field of a class'],
  [['Trace', 'Type'], /^class (static )?field$/, 'a field of an @ObservedV2 class'],
  [['Monitor'], /^\w+ method$/, 'an instance method of a @ComponentV2 struct or an @ObservedV2 class'],
  [['Computed'], /getter$/, 'a getter of a @ComponentV2 struct or an @ObservedV2 class'],
  [['Builder'], /^function$|method$/, 'a function or a method'],
  [['LocalBuilder'], /^struct method$/, 'an instance method of a struct'],
  [['Styles'], /^(function|struct method)$/, 'a function, or an instance method of a struct'],
  [['Extend', 'AnimatableExtend'], /^function$/, 'a function outside any struct'],
];
const PLACE_OF = new Map(PLACES.flatMap(([names, ...place]) => [...names].map((name) => [name, place] as const)));

/** A declaration takes at most one of each group. */
const EXCLUSIVE: readonly ReadonlySet<string>[] = [
  FIELD_ROLES,
  new Set(['Component', 'ComponentV2']),
  new Set(['CustomDialog', 'ComponentV2']),
  new Set(['Reusable', 'ComponentV2']),
  new Set(['Observed', 'ObservedV2']),
  new Set(['Builder', 'LocalBuilder', 'Styles', 'Extend', 'AnimatableExtend', 'Monitor']),
];

/** What does a decorator's job in the other version of state management. */
const V1_FOR = new Map([
  ['Local', '@State'],
  ['Param', '@Prop'],
  ['Once', '@State'],
  ['Event', 'an undecorated field'],
  ['Provider', '@Provide'],
  ['Consumer', '@Consume'],
  ['Monitor', '@Watch'],
  ['Computed', 'a method'],
]);
const V2_FOR = new Map([
  ['State', '@Local'],
  ['Prop', '@Param'],
  ['Link', '@Param with an @Event'],
  ['ObjectLink', '@Param'],
  ['Provide', '@Provider'],
  ['Consume', '@Consumer'],
  ['Watch', '@Monitor'],
  ...[...STORAGE_DECORATORS].map((name) => [name, 'AppStorageV2'] as const),
]);

const ARGUMENTS = new Map<string, readonly [what: string, example: string]>([
  ['Watch', ['the name of a method', "'onChange'"]],
  ['Monitor', ['the paths to follow', "'user.name'"]],
  ['Type', ['a class', 'Address']],
  ['Extend', ['the component that it extends', 'Text']],
  ['AnimatableExtend', ['the component that it extends', 'Text']],
  ...[...STORAGE_DECORATORS].map((name) => [name, ['a key', "'key'"]] as const),
]);

/** Where each decorator stands, beside what, and with which arguments. */
export function checkDecorators(context: Context): void {
  const { file, report } = context;
  for (const decorator of file.decorators.values()) {
    const { name, node } = decorator;
    const holder = file.declarations.get(node.parent.parent);
    const owner = holder && 'fields' in holder ? holder : undefined;
    const [site, where] = PLACE_OF.get(name)!;
    if (!site.test(siteOf(file, node.parent, owner))) {
      report(messages.misplacedDecorator, node, name, where);
      continue;
    }
    if (owner) checkOwner(context, decorator, owner);
    checkCompany(context, decorator);
    checkArguments(context, decorator);
  }
}

function siteOf({ ts, declarations }: FileModel, node: TS.Node, owner: StructModel | ClassModel | undefined): string {
  if (ts.isClassLike(node)) return declarations.get(node)?.kind ?? 'other';
  if (ts.isFunctionDeclaration(node)) return 'function';
  if (!owner || !ts.isClassElement(node) || !node.name || ts.isComputedPropertyName(node.name)) return 'other';
  const prefix = ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Static ? `${owner.kind} static` : owner.kind;
  if (ts.isPropertyDeclaration(node)) return `${prefix} field`;
  if (ts.isGetAccessor(node)) return `${prefix} getter`;
  return ts.isMethodDeclaration(node) ? `${prefix} method` : 'other';
}

function checkOwner({ report }: Context, { name, node }: ArkDecorator, owner: StructModel | ClassModel): void {
  if (owner.kind === 'struct') {
    const instead = (owner.v2 ? V2_FOR : V1_FOR).get(name);
    if (instead)
      report(owner.v2 ? messages.v1DecoratorInV2 : messages.v2DecoratorInV1, node, name, owner.name, instead);
  } else if (owner.observed === 'v2') {
    if (name === 'Track') report(messages.conflictingDecorators, node, name, 'ObservedV2');
  } else if (['Trace', 'Type', 'Monitor', 'Computed'].includes(name)) {
    report(messages.needsObservedV2, node, name, owner.name);
  }
}

function checkCompany({ file, report }: Context, { name, node }: ArkDecorator): void {
  for (const modifier of (node.parent as TS.HasModifiers).modifiers ?? []) {
    if (modifier === node) break;
    const earlier = file.decorators.get(modifier)?.name;
    if (earlier === name) report(messages.repeatedDecorator, node, name);
    else if (earlier && EXCLUSIVE.some((group) => group.has(name) && group.has(earlier))) {
      report(messages.conflictingDecorators, node, name, earlier);
    }
  }
  const needs = (partners: Iterable<string>, description: string): void => {
    const present = decoratorsOf(file, node.parent);
    if (![...partners].some((partner) => present.has(partner))) {
      report(messages.decoratorNeedsAnother, node, name, description);
    }
  };
  if (name === 'Once') needs(['Param'], '@Param');
  if (name === 'ReusableV2') needs(['ComponentV2'], '@ComponentV2');
  if (name === 'Watch') needs([...V1_STATE, ...V2_STATE], 'a state decorator such as @State');
}

function checkArguments({ file, report }: Context, { name, node, args }: ArkDecorator): void {
  const wanted = ARGUMENTS.get(name);
  const isMissing = args.length === 0 || (name.endsWith('Extend') && !file.ts.isIdentifier(args[0]));
  if (wanted && isMissing) report(messages.decoratorArgument, node, name, ...wanted);
}
