import type * as TS from 'typescript';
import type { FieldModel, StructModel, UiAttribute, UiBody, UiStatement } from '../model.js';
import { fieldOf, isWritten, memberOfThis, ownerOf, walk, withWrappers } from '../queries.js';
import { isImmediate, MUTATORS, originOf, READERS, routineOf, wholeAccess, type Origin } from './paths.js';
import { ITEM, type Shape, type Shapes } from './shapes.js';

/** One mention of a field, or of a part of what it holds. */
export interface Use extends Origin {
  /** The whole `this.a.b[i]`. */
  readonly node: TS.Expression;
  /** `this.a`, or the local name that stands for a part of it. */
  readonly root: TS.Expression;
  /** The method that is called on it. */
  readonly method: string | undefined;
  /** It is assigned or mutated. For a mutation the path ends in {@link ITEM}. */
  readonly isWrite: boolean;
  readonly routine: TS.Node;
}

/** What a device re-runs as one: an element with its attributes, a call's arguments, a condition, a loop's source. */
export interface Reader {
  readonly statement: UiStatement;
  /** All that it touches as it runs, also in the methods that it calls. */
  readonly uses: readonly Use[];
  /** The conditions and loops that it is inside. */
  readonly guards: readonly Reader[];
  /** False in a builder that is only handed on, to be drawn when a dialog or a menu opens. */
  readonly isOnPage: boolean;
}

/** How one struct uses its fields. */
export class Usage {
  readonly uses: Use[] = [];
  readonly readers: Reader[] = [];
  /** The struct hands `this` out, so that other code may do anything with its fields. */
  escapes = false;
  readonly #useAt = new Map<TS.Node, Use>();
  readonly #usesOf = new Map<FieldModel, Use[]>();
  readonly #showing = new Map<FieldModel, Reader[]>();
  readonly #readersOf = new Map<FieldModel, Reader[]>();
  /** Each `this.method` of the struct, by the member that it names. */
  readonly #references = new Map<TS.Node, TS.Node[]>();
  readonly #bodies: UiBody[] = [];
  readonly #firstAwait = new Map<TS.Node, number>();
  readonly #changes = new Map<TS.Node, ReadonlySet<FieldModel>>();

  constructor(
    readonly struct: StructModel,
    readonly shapes: Shapes,
  ) {
    const { file } = struct;
    walk(file.ts, struct.node, (node) => this.#note(node));
    this.#findReaders();
  }

  usesOf(field: FieldModel): readonly Use[] {
    return this.#usesOf.get(field) ?? [];
  }

  /** The readers of a field, and those of a loop's items that come from it. */
  showing(field: FieldModel): readonly Reader[] {
    return this.#showing.get(field) ?? [];
  }

  /** The readers that depend on the field itself. */
  readersOf(field: FieldModel): readonly Reader[] {
    return this.#readersOf.get(field) ?? [];
  }

  shapeAt(field: FieldModel, path: readonly string[] = []): Shape {
    return this.shapes.follow(this.shapes.ofField(this.struct.file, field), path);
  }

  /** The uses in some code and in the methods that it mentions; `enters` says which function literals count. */
  usesFrom(roots: readonly TS.Node[], enters = (node: TS.Node) => isImmediate(this.struct.file.ts, node)): Use[] {
    const { ts } = this.struct.file;
    const found: Use[] = [];
    const pending = new Set(roots);
    for (const root of pending) {
      walk(ts, root, (node) => {
        if (ts.isArrowFunction(node) || ts.isFunctionExpression(node)) return enters(node);
        const use = this.#useAt.get(node);
        if (use) found.push(use);
        const method = this.#methodRunBy(node);
        if (method?.body) pending.add(method.body);
        return true;
      });
    }
    return found;
  }

  /** Whether a node only runs before the first render. */
  isSetup(node: TS.Node, seen = new Set<TS.Node>()): boolean {
    const { ts } = this.struct.file;
    const routine = routineOf(ts, node);
    if (ts.isPropertyDeclaration(routine)) return true;
    if (!ts.isMethodDeclaration(routine) || seen.has(node) || seen.size > 100) return false;
    if ((this.#firstAwait.get(routine) ?? Infinity) < withWrappers(ts, node).parent.end) return false;
    if (routine.name.getText() === 'aboutToAppear') return true;
    const references = this.#references.get(routine) ?? [];
    seen.add(node);
    return references.length > 0 && references.every((at) => ts.isCallExpression(at.parent) && this.isSetup(at, seen));
  }

  /** The state variables that may visibly change in the same turn as a write: in its function, and around its calls. */
  changedAlong({ routine }: Use): ReadonlySet<FieldModel> {
    let changed = this.#changes.get(routine);
    if (!changed) {
      const { ts } = this.struct.file;
      const callers = (this.#references.get(routine) ?? []).map((at) => routineOf(ts, at));
      const uses = this.usesFrom([routine, ...callers], () => true);
      changed = new Set(
        uses.filter((use) => (use.isWrite ? this.isObserved(use) : this.#mayMutate(use))).map((use) => use.field),
      );
      this.#changes.set(routine, changed);
    }
    return changed;
  }

  /** Whether a device notices a write. Undefined if that depends on a class that cannot be found. */
  isObserved({ field, path }: Origin): boolean | undefined {
    const last = path.findLastIndex((step) => step !== ITEM && step !== 'length');
    const holder = last < 0 ? undefined : this.shapeAt(field, path.slice(0, last)).class;
    const traced =
      holder &&
      this.shapes
        .fieldsOf(holder)
        .find(({ name }) => name === path[last])
        ?.decorators.has('Trace');
    if (traced) return true;
    if (!this.struct.v2) return field.isState && path.length <= 1;
    if (last < 0) return field.isState;
    // UIUtils.makeObserved watches plain classes too.
    return holder && !this.struct.file.bridged.source.includes('makeObserved') ? false : undefined;
  }

  /** Whether a reader shows its old value after a write that it does not hear of. */
  staysStale(reader: Reader, write: Use): boolean {
    const changed = this.changedAlong(write);
    const isRefreshed = reader.uses.some(({ field, row }) => !row && changed.has(field));
    const isRebuilt = reader.guards.some(({ statement, uses }) =>
      uses.some(({ field }) => changed.has(field) || (statement.kind === 'if' && field.isState)),
    );
    return reader.isOnPage && !isRefreshed && !isRebuilt;
  }

  #note(node: TS.Node): void {
    const { struct } = this;
    const { file } = struct;
    const { ts } = file;
    if (node.kind === ts.SyntaxKind.ThisKeyword) {
      const { parent } = withWrappers(ts, node);
      const isHarmless = ts.isCallExpression(parent) && /(^getContext|\.bind)$/.test(parent.expression.getText());
      this.escapes ||= ownerOf(file, node) !== struct || !(ts.isPropertyAccessExpression(parent) || isHarmless);
    }
    const body = file.ui.get(node);
    if (body) this.#bodies.push(body);
    const waiting = ts.isAwaitExpression(node) ? routineOf(ts, node) : undefined;
    if (waiting && !this.#firstAwait.has(waiting)) this.#firstAwait.set(waiting, node.pos);
    const member = ts.isPropertyAccessExpression(node) ? memberOfThis(ts, node) : undefined;
    const method = member === undefined ? undefined : struct.methodsByName.get(member);
    if (method) append(this.#references, method.node, node);
    const isName =
      ts.isIdentifier(node) &&
      ((node.parent as TS.NamedDeclaration).name !== node || ts.isShorthandPropertyAssignment(node.parent));
    if (member === undefined && !isName) return;
    const root = node as TS.Expression;
    let { access, method: called } = wholeAccess(ts, root);
    // `list.find(…).done = true` is a use of `list` too.
    if (called && originOf(file, withWrappers(ts, access).parent.parent as TS.Expression)) {
      ({ access, method: called } = wholeAccess(ts, withWrappers(ts, access).parent.parent as TS.Expression));
    }
    const origin = originOf(file, access);
    if (!origin || struct.fieldsByName.get(origin.field.name) !== origin.field) return;
    const mutates = called !== undefined && MUTATORS.has(called) && this.#isCollection(origin);
    // Assigning a local name changes nothing that it stood for.
    const isAssigned = isWritten(ts, access) && (access !== root || fieldOf(file, root) !== undefined);
    const path = mutates ? [...origin.path, ITEM] : origin.path;
    const routine = routineOf(ts, node);
    const use = { ...origin, path, node: access, root, method: called, isWrite: mutates || isAssigned, routine };
    this.uses.push(use);
    this.#useAt.set(node, use);
    append(this.#usesOf, use.field, use);
  }

  /** A method of the object that a variable holds may assign its properties. */
  #mayMutate({ field, path, method }: Use): boolean {
    const isCalled = field.isState && path.length === 0 && method !== undefined && !READERS.has(method);
    return isCalled && !this.shapeAt(field).isAtom;
  }

  #isCollection({ field, path }: Origin): boolean {
    const shape = this.shapeAt(field, path);
    return shape.item !== undefined || (!shape.class && (field.isState || path.length > 0));
  }

  /** The method or getter, other than a builder, that a `this.name` runs. */
  #methodRunBy(node: TS.Node): TS.MethodDeclaration | TS.AccessorDeclaration | undefined {
    const { ts, declarations } = this.struct.file;
    const name = ts.isPropertyAccessExpression(node) ? memberOfThis(ts, node) : undefined;
    const method = name === undefined ? undefined : this.struct.methodsByName.get(name)?.node;
    const isCalled = ts.isCallExpression(node.parent) && node.parent.expression === node;
    return method && !declarations.has(method) && (isCalled || ts.isGetAccessor(method)) ? method : undefined;
  }

  #findReaders(): void {
    const { file, build } = this.struct;
    const seen = new Set<UiBody>();
    const visit = (body: UiBody | undefined, guards: readonly Reader[], isOnPage: boolean): void => {
      if (!body || seen.has(body)) return;
      seen.add(body);
      for (const statement of body) {
        const reader = { statement, uses: this.usesFrom(expressionsOf(statement)), guards, isOnPage };
        this.readers.push(reader);
        for (const field of new Set(reader.uses.map((use) => use.field))) {
          append(this.#showing, field, reader);
          if (reader.uses.some((use) => use.field === field && !use.row)) append(this.#readersOf, field, reader);
        }
        const inner = [...guards, reader];
        if (statement.kind === 'if') for (const branch of statement.branches) visit(branch.body, inner, isOnPage);
        else if (statement.kind === 'loop') for (const row of statement.rows) visit(file.ui.get(row), inner, isOnPage);
        else visit(statement.children, guards, isOnPage);
        const target = statement.kind === 'call' ? statement.target : undefined;
        if (target?.kind === 'builder' && target.owner === this.struct)
          visit(file.ui.get(target.node), guards, isOnPage);
      }
    };
    visit(build && file.ui.get(build), [], true);
    for (const body of this.#bodies) visit(body, [], false);
  }
}

function expressionsOf(statement: UiStatement): TS.Node[] {
  if (statement.kind === 'if') return statement.branches.flatMap(({ condition }) => condition ?? []);
  const seen = new Set<UiAttribute>();
  const ofAttribute = (attribute: UiAttribute): TS.Node[] => {
    if (seen.has(attribute)) return [];
    seen.add(attribute);
    const inner = attribute.style?.attributes ?? attribute.states?.flatMap((state) => state.attributes) ?? [];
    return [...attribute.args, ...inner.flatMap(ofAttribute)];
  };
  return [statement.node, ...statement.attributes.flatMap(ofAttribute)];
}

function append<Key, Value>(map: Map<Key, Value[]>, key: Key, value: Value): void {
  const values = map.get(key);
  if (values) values.push(value);
  else map.set(key, [value]);
}
