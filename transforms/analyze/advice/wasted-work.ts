import type * as TS from 'typescript';
import * as messages from '../../../catalogue/messages/advice.js';
import type { Context } from '../context.js';
import type { FieldModel, FileModel, UiStatement } from '../model.js';
import { fieldOf, isWritten, memberOfThis, walk, withWrappers } from '../queries.js';
import { routineOf } from './paths.js';
import { ITEM } from './shapes.js';
import type { Usage, Use } from './usage.js';

const READER_LIMIT = 20;
/** Fewer idle re-runs than this are not worth a change. */
const IDLE_READER_LIMIT = 3;
/** Attributes that look the same on a container as on each of its children. */
const LIFTABLE = new Set(['translate', 'offset', 'opacity', 'visibility', 'enabled']);
/** A write whose only point is that the value differs. */
const TOGGLE = /\+\+|--|[-+^]=|= *(!|true|false|\d|\(?this\.\w+ *[-+?]|Date\.now|new Date|Math\.random)/;

/** Elements that a device re-runs for nothing. */
export function adviseOnWastedWork(context: Context, usage: Usage, all: readonly Usage[]): void {
  for (const field of usage.struct.fields) {
    if (!field.isState) continue;
    forcedRefresh(context, usage, field);
    tooManyReaders(context, usage, field);
    if (!usage.struct.v2) coarseObject(context, usage, field, all);
  }
  sharedAttributes(context, usage);
  if (!usage.struct.v2) parallelArrays(context, usage);
}

function forcedRefresh({ file, report }: Context, usage: Usage, field: FieldModel): void {
  const isIdle = usage.readersOf(field).some(({ statement, uses }) => {
    const reads = uses.filter((use) => use.field === field && !use.isWrite);
    return reads.length > 0 && (hasEqualBranches(statement) || reads.every((use) => isDiscarded(file, usage, use)));
  });
  const isToggle = ({ isWrite, path, node }: Use): boolean =>
    isWrite && path.length === 0 && TOGGLE.test(node.parent.getText());
  if (isIdle && usage.usesOf(field).some(isToggle)) report(messages.forcedRefresh, field.node.name, field.name);
}

function hasEqualBranches(statement: UiStatement): boolean {
  if (statement.kind !== 'if' || !statement.node.elseStatement) return false;
  return plainText(statement.node.thenStatement) === plainText(statement.node.elseStatement);
}

function isDiscarded(file: FileModel, usage: Usage, use: Use): boolean {
  const { ts } = file;
  const value = withWrappers(ts, use.node);
  const { parent } = value;
  if (use.method || use.path.length > 0) return false;
  if (ts.isExpressionStatement(parent) || ts.isVoidExpression(parent)) return true;
  if (ts.isConditionalExpression(parent)) {
    return parent.condition === value && plainText(parent.whenTrue) === plainText(parent.whenFalse);
  }
  if (ts.isVariableDeclaration(parent)) return isUnused(file, parent, use.routine);
  if (!ts.isCallExpression(parent)) return false;
  const method = usage.struct.methodsByName.get(memberOfThis(ts, parent.expression) ?? '')?.node;
  const parameter = method?.parameters[parent.arguments.indexOf(value as TS.Expression)];
  return !!parameter && !file.declarations.has(method) && isUnused(file, parameter, method);
}

function isUnused({ ts }: FileModel, { name }: TS.NamedDeclaration, within: TS.Node): boolean {
  if (!name || !ts.isIdentifier(name)) return false;
  let isUsed = false;
  walk(ts, within, (node) => void (isUsed ||= node !== name && ts.isIdentifier(node) && node.text === name.text));
  return !isUsed;
}

function isTracked(usage: Usage, field: FieldModel): boolean {
  const model = usage.shapeAt(field).class;
  return !!model && usage.shapes.fieldsOf(model).some(({ role }) => role !== undefined);
}

function tooManyReaders({ report }: Context, usage: Usage, field: FieldModel): void {
  const byProperty = usage.struct.v2 || isTracked(usage, field);
  const counts = new Map<string, number>();
  for (const { uses } of usage.readersOf(field)) {
    const paths = uses.filter((use) => use.field === field).map(({ path }) => (byProperty ? path.slice(0, 1) : []));
    for (const name of new Set(paths.map((path) => [field.name, ...path].join('.')))) {
      counts.set(name, (counts.get(name) ?? 0) + 1);
    }
  }
  for (const [name, count] of counts) {
    if (count >= READER_LIMIT) report(messages.tooManyReaders, field.node.name, name, count);
  }
}

function coarseObject({ report }: Context, usage: Usage, field: FieldModel, all: readonly Usage[]): void {
  const model = usage.shapeAt(field).class;
  if (!model || isTracked(usage, field) || usage.readersOf(field).length < IDLE_READER_LIMIT) return;
  const isShared = ['Link', 'ObjectLink', 'Consume'].includes(field.role!.name);
  const changes = new Map<TS.Node, Set<string | undefined>>();
  for (const writer of isShared ? all : [usage]) {
    for (const use of writer.uses) {
      const isSame = writer === usage ? use.field === field : writer.shapeAt(use.field).class === model;
      const written = isSame ? propertiesWritten(writer, use) : [];
      if (written.length === 0 || writer.isSetup(use.node)) continue;
      changes.set(use.routine, new Set([...(changes.get(use.routine) ?? []), ...written]));
    }
  }
  const properties = new Set(usage.shapes.fieldsOf(model).map(({ name }) => name));
  const judged = new Set<string>();
  let worst: { property: string | undefined; idle: number } = { property: undefined, idle: 0 };
  for (const written of changes.values()) {
    if (written.has(undefined)) continue;
    const isOther = (use: Use): boolean => properties.has(use.path[0]) && !written.has(use.path[0]);
    const key = [...written].sort().join();
    if (judged.has(key)) continue;
    judged.add(key);
    const idle = usage.readersOf(field).filter(({ uses }) => uses.every((use) => use.field !== field || isOther(use)));
    if (idle.length > worst.idle) worst = { property: [...written][0], idle: idle.length };
  }
  if (worst.idle >= IDLE_READER_LIMIT) {
    report(messages.coarseObject, field.node.name, field.name, worst.property, worst.idle, model.name);
  }
}

/** The first-level properties that a use assigns, itself or in a method of the object; undefined for the whole. */
function propertiesWritten(usage: Usage, { field, path, isWrite, method }: Use): (string | undefined)[] {
  const { ts } = usage.struct.file;
  if (isWrite) return path.length <= 1 ? [path[0]] : [];
  const model = method && path.length === 0 ? usage.shapeAt(field).class : undefined;
  const called = model && usage.shapes.methodOf(model, method!);
  const names: (string | undefined)[] = [];
  if (called) {
    walk(ts, called.node, (node) => {
      const name = ts.isPropertyAccessExpression(node) && isWritten(ts, node) ? memberOfThis(ts, node) : undefined;
      if (name) names.push(name);
    });
  }
  return names;
}

function sharedAttributes({ report }: Context, usage: Usage): void {
  for (const { statement: parent } of usage.readers) {
    const siblings = (parent.kind === 'element' && parent.children) || [];
    const first = siblings.find((statement) => statement.kind === 'element');
    for (const { name, nameNode, args } of first?.attributes ?? []) {
      const field = LIFTABLE.has(name) && usage.usesFrom(args).find((use) => use.field.isState && !use.row)?.field;
      if (!field) continue;
      const text = args.map(plainText).join();
      const alike = siblings.filter(
        (sibling) =>
          sibling.kind !== 'if' &&
          sibling.attributes.some((other) => other.name === name && other.args.map(plainText).join() === text),
      );
      // A struct that is given the variable may well apply the attribute itself.
      const given = siblings.filter((s) => s.kind === 'call' && usage.usesFrom(s.args).some((u) => u.field === field));
      if (alike.length >= 2 && new Set([...alike, ...given]).size === siblings.length) {
        report(messages.sharedAttribute, nameNode, alike.length, name, field.name);
      }
    }
  }
}

function parallelArrays({ file, report }: Context, usage: Usage): void {
  const { ts, scope } = file;
  const byRow = new Map<TS.Node, Map<FieldModel, Use>>();
  for (const use of usage.readers.flatMap((reader) => reader.uses)) {
    const access = use.root.parent;
    if (!use.field.isState || use.row || use.path[0] !== ITEM || !ts.isElementAccessExpression(access)) continue;
    let index: TS.Declaration | undefined;
    walk(
      ts,
      access.argumentExpression,
      (node) => void (index ??= ts.isIdentifier(node) ? scope.resolve(node) : undefined),
    );
    const row = index && ts.isParameter(index) && index.parent.parameters[1] === index ? index.parent : undefined;
    if (!row || !file.ui.has(row) || !ts.isCallExpression(row.parent)) continue;
    const arrays = byRow.get(row) ?? new Map<FieldModel, Use>();
    byRow.set(row, arrays.has(use.field) ? arrays : arrays.set(use.field, use));
  }
  for (const [row, arrays] of byRow) {
    const source = fieldOf(file, (row.parent as TS.CallExpression).arguments[0]);
    const names = [...new Set([...(source ? [source] : []), ...arrays.keys()])].map(({ name }) => `'${name}'`);
    const isPoked = (use: Use): boolean =>
      use.isWrite && !use.method && use.path.length === 1 && !usage.isSetup(use.node) && !isInLoop(file, use.node);
    const read = [...arrays.values()].find(({ field }) => usage.usesOf(field).some(isPoked));
    if (read && names.length >= 2) report(messages.parallelArrays, read.node, read.field.name, names.join(', '));
  }
}

function isInLoop({ ts }: FileModel, node: TS.Node): boolean {
  const routine = routineOf(ts, node);
  const isRepeated = (at: TS.Node): boolean => ts.isIterationStatement(at, false) || ts.isFunctionLike(at);
  return ts.findAncestor(node, isRepeated) !== routine;
}

/** Code without its comments and layout, for comparing. */
function plainText(node: TS.Node): string {
  return node.getText().replace(/(['"`]).*?\1|\/\/.*|\/\*[^]*?\*\/|\s+/g, (match, quote) => (quote ? match : ''));
}
