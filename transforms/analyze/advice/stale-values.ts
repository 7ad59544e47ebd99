import type * as TS from 'typescript';
import * as messages from '../../../catalogue/messages/advice.js';
import type { Context } from '../context.js';
import type { ClassModel, FieldModel, FileModel, UiStatement } from '../model.js';
import { fieldOf, isWritten, memberOfThis, ownerOf, unwrap, walk } from '../queries.js';
import { originOf, showPath, startsWith } from './paths.js';
import { ITEM, type Shapes } from './shapes.js';
import type { Reader, Usage, Use } from './usage.js';

const LINK_IT = 'Hold the inner object by @ObjectLink in a struct of its own, with its class marked @Observed.';
const LINK_THE_ITEM =
  "Draw the row in a struct that holds the item by @ObjectLink, with the item's class marked @Observed.";
const TRACE_IT = 'Mark the class @ObservedV2 and the field @Trace.';

/** Writes that a device's screen does not follow. */
export function adviseOnStaleValues(context: Context, usage: Usage, all: readonly Usage[]): void {
  const { file, report } = context;
  const { v2 } = usage.struct;
  const rendering = new Set(usage.readers.flatMap((reader) => reader.uses));
  const reported = new Set<unknown>();
  const isNew = (key: unknown): boolean => reported.size < reported.add(key).size;
  for (const write of usage.uses) {
    if (!write.isWrite || rendering.has(write) || usage.isObserved(write) !== false) continue;
    if (usage.isSetup(write.node) || isTeardown(file, write)) continue;
    const reload = reloadAfter(usage, write);
    if (reload) {
      if (isNew(reload)) report(messages.lazyReload, reload.node, write.path.at(-1));
      continue;
    }
    const { line } = file.placeOf(write.node);
    for (const { read } of staleReads(usage, write, all)) {
      if (read.row && write.path.length > 1) {
        const mend = v2 ? TRACE_IT : LINK_THE_ITEM;
        if (isNew(`${read.row.pos} ${showPath(write)}`)) {
          report(messages.forEachItemProperty, read.node, read.node.getText(), line, mend);
        }
      } else if (write.field.isState) {
        const place = [showPath(write), file.placeOf(read.node).line];
        if (isNew(write)) report(messages.unobservedNestedWrite, write.node, ...place, v2 ? TRACE_IT : LINK_IT);
      } else if (!write.field.role && write.path.length <= 1 && isNew(write.field)) {
        report(messages.plainFieldInUi, read.node, write.field.name, line, v2 ? 'Local' : 'State');
      }
    }
  }
}

function isTeardown({ ts }: FileModel, { routine }: Use): boolean {
  return ts.isMethodDeclaration(routine) && routine.name.getText() === 'aboutToDisappear';
}

/** The reads of what a write changes, here or in a struct of this file that is handed the same variable. */
function* staleReads(usage: Usage, write: Use, all: readonly Usage[]): Generator<{ read: Use; reader: Reader }> {
  const isMutation = write.path.at(-1) === ITEM;
  const shows = ({ path, isWrite }: Use): boolean =>
    !isWrite && startsWith(path, isMutation ? write.path.slice(0, -1) : write.path);
  const changed = usage.changedAlong(write);
  if (changed.has(write.field)) return;
  for (const [holder, field] of [[usage, write.field] as const, ...holdersOf(usage, write.field, all)]) {
    for (const reader of holder.showing(field)) {
      const { statement } = reader;
      const isLazy = ({ statement: at }: Reader): boolean => at.kind === 'loop' && at.name !== 'ForEach';
      // A data source tells its list of changes itself, and a struct may hold what it is given by @ObjectLink.
      if (isLazy(reader) || reader.guards.some(isLazy)) continue;
      const read = reader.uses.find((use) => use.field === field && shows(use));
      const isHandedOn = read && statement.kind === 'call' && !holder.shapeAt(field, read.path).isAtom;
      if (!read || isHandedOn || (isMutation && read.row && write.method)) continue;
      if (echoesInput(statement, write)) continue;
      const isStale = holder === usage ? usage.staysStale(reader, write) : changed.size === 0 && reader.isOnPage;
      if (isStale) yield { read, reader };
    }
  }
}

/** An input already shows the value that its own change handler stores. */
function echoesInput(statement: UiStatement, { routine }: Use): boolean {
  return (
    statement.kind === 'element' &&
    statement.attributes.some(({ name, args }) => /^on\w*Change$/.test(name) && args[0] === routine)
  );
}

function holdersOf(usage: Usage, field: FieldModel, all: readonly Usage[]): (readonly [Usage, FieldModel])[] {
  const { ts } = usage.struct.file;
  return usage.readersOf(field).flatMap(({ statement, uses }) => {
    const child = statement.kind === 'call' && all.find(({ struct }) => struct === statement.target);
    return uses.flatMap(({ field: passed, path, node: { parent } }) => {
      if (!child || passed !== field || path.length > 0 || !ts.isPropertyAssignment(parent)) return [];
      const receiver = child.struct.fieldsByName.get(parent.name.getText());
      return receiver?.isState && child !== usage ? [[child, receiver] as const] : [];
    });
  });
}

/** The call that reloads a LazyForEach's source in the same function as a write to one of its items. */
function reloadAfter(usage: Usage, write: Use): Use | undefined {
  const { file } = usage.struct;
  if (write.path.length < 2 || !write.path.slice(0, -1).includes(ITEM)) return undefined;
  const isSource = usage
    .readersOf(write.field)
    .some(
      ({ statement: at }) =>
        at.kind === 'loop' && at.name === 'LazyForEach' && fieldOf(file, at.args[0]) === write.field,
    );
  if (!isSource) return undefined;
  const model = usage.shapeAt(write.field).class;
  const body = (write.routine as TS.FunctionLikeDeclaration).body ?? write.routine;
  return usage.usesFrom([body]).find(({ field, path, method }) => {
    if (field !== write.field || path.length > 0 || !method) return false;
    return model ? reloads(usage.shapes, model, method) : /reload/i.test(method);
  });
}

function reloads(shapes: Shapes, model: ClassModel, method: string): boolean {
  const { ts } = model.file;
  const names = new Set([method]);
  for (const name of names) {
    const found = shapes.methodOf(model, name);
    if (!found) continue;
    walk(ts, found.node, (node) => {
      if (!ts.isPropertyAccessExpression(node)) return;
      if (node.name.text === 'onDataReloaded' || memberOfThis(ts, node)) names.add(node.name.text);
    });
  }
  return names.has('onDataReloaded');
}

/** Plain arrays stored where an @Observed array class is declared, and no state variable wraps them. */
export function adviseOnArrays({ file, report }: Context, shapes: Shapes): void {
  const { ts } = file;
  const check = (
    holder: FileModel,
    field: FieldModel,
    path: readonly string[],
    value: TS.Expression,
    at: TS.Node,
  ): void => {
    if ((field.isState || field.role?.name === 'Trace') && path.length === 0) return;
    const shape = shapes.follow(shapes.ofField(holder, field), path);
    if (shape.item && shape.class?.decorators.has('Observed') && isPlainArray(file, value)) {
      report(messages.unobservedArray, at, showPath({ field, path }), shape.class.name);
    }
  };
  for (const { node: root, fields } of [...file.classes, ...file.structs]) {
    // A struct's own default is only a stand-in for what its parent passes.
    for (const field of ownerOf(file, root.members[0] ?? root)?.kind === 'class' ? fields : []) {
      if (field.node.initializer) check(file, field, [], field.node.initializer, field.node.name);
    }
    walk(ts, root, (node) => {
      if (!ts.isBinaryExpression(node) || !isWritten(ts, node.left) || ts.isIdentifier(node.left)) return;
      const origin = originOf(file, node.left);
      if (origin) check(file, origin.field, origin.path, node.right, node.left);
    });
  }
}

function isPlainArray({ ts, scope }: FileModel, written: TS.Expression): boolean {
  let value = unwrap(ts, written);
  const declaration = ts.isIdentifier(value) ? scope.resolve(value) : undefined;
  if (declaration && ts.isVariableDeclaration(declaration) && declaration.initializer) {
    value = unwrap(ts, declaration.initializer);
  }
  const isMade = ts.isNewExpression(value) || ts.isCallExpression(value);
  return (
    ts.isArrayLiteralExpression(value) ||
    (isMade && /^Array(\.from|\.of)?$/.test((value as TS.CallExpression).expression.getText()))
  );
}
