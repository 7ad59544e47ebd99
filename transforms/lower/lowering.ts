import type * as TS from 'typescript';
import type { FileModel, StructModel, StyleModel } from '../analyze/model.js';
import { Builders, type Value } from './builders.js';
import { LeanFactory } from './lean-factory.js';
import { Names } from './names.js';
import { byKind, isType, type ByKind, type KindTable } from './nodes.js';
import { Pass } from './pass.js';

export type Semantics = 'fine' | 'device';

export interface LoweringOptions {
  readonly semantics?: Semantics;
  /** The file as places show it. The default is its base name. */
  readonly placeName?: string;
  /** `false` leaves places out. */
  readonly places?: boolean;
  /** Maps a platform module to the specifier that replaces it. */
  readonly modules?: Readonly<Record<string, string>>;
  /** TypeScript's own transformers do not follow, so every class, and the user's decorators, are lowered here. */
  readonly standalone?: boolean;
}

export type Visitors = KindTable<Lowering, TS.VisitResult<TS.Node | undefined>>;

/** The state of lowering one file, which every visitor receives. */
export class Lowering extends Pass {
  readonly b: Builders;
  readonly names: Names;
  readonly isEts: boolean;

  readonly uses = {
    components: new Set<string>(),
    attributes: new Set<string>(),
    globals: new Set<string>(),
    modules: new Set<string>(),
  };
  /** The imported names that are used as values. */
  readonly usedImports = new Set<string>();
  /** The specifiers of the `import()` calls that remain. */
  readonly dynamicImports = new Set<string>();
  /** The names of the parameters that hold cells. */
  readonly cells = new Map<string, Set<TS.Node>>();
  /** The templates of the current top-level statement, outermost first. */
  readonly templates: TS.Statement[] = [];
  readonly styleNames = new Map<StyleModel, string>();
  readonly reassigned = new Map<StructModel, ReadonlySet<string>>();
  /** The one template of all bodies that are a lone slot. */
  slotTemplate: string | undefined;
  /** The name of the helpers' namespace, once something has used it. */
  helpers: string | undefined;

  readonly #placeName: string;
  readonly #visitors: ByKind<Lowering, TS.VisitResult<TS.Node | undefined>>;
  /** Nothing is mapped to the `ark.name` of a call, so one node serves for all. */
  readonly #callees = new Map<string, TS.Expression>();

  constructor(
    readonly model: FileModel,
    readonly options: LoweringOptions,
    context: TS.TransformationContext,
    visitors: Visitors,
  ) {
    super(model.ts, context);
    const { ts, factory } = this;
    this.b = new Builders(ts, factory, options.standalone ? new LeanFactory(ts, factory) : factory);
    this.names = new Names(model);
    this.#visitors = byKind(ts, visitors);
    this.isEts = !/\.[cm]?[jt]sx?$/i.test(model.fileName);
    this.#placeName = options.placeName ?? model.fileName.replace(/^.*[\\/]/, '');
  }

  protected visit(node: TS.Node): TS.VisitResult<TS.Node | undefined> {
    const visitor = this.#visitors[node.kind];
    if (visitor) return visitor(this, node);
    return node.kind < this.ts.SyntaxKind.FirstNode || isType(this.ts, node) ? node : this.children(node);
  }

  /** `ark.name` */
  helper(name: string): TS.Expression {
    return this.b.member(this.b.id((this.helpers ??= this.names.fresh('ark'))), name);
  }

  /** `ark.name(...args)` */
  ark(name: string, ...args: Value[]): TS.Expression {
    let callee = this.#callees.get(name);
    if (!callee) this.#callees.set(name, (callee = this.helper(name)));
    return this.b.call(callee, args);
  }

  place(node: TS.Node): string | undefined {
    if (this.options.places === false) return undefined;
    const { line, column } = this.model.placeOf(node);
    return `${this.#placeName}:${line}:${column}`;
  }

  /** The visited modifiers of a declaration, without ArkUI's decorators. */
  modifiers(node: TS.HasModifiers): TS.ModifierLike[] | undefined {
    const visited = node.modifiers?.map((modifier) => this.visitor(modifier) as TS.ModifierLike | undefined);
    return visited?.filter((modifier) => modifier !== undefined);
  }
}
