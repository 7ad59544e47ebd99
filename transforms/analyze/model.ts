import type * as TS from 'typescript';
import type { Place } from '../diagnostics.js';
import type { EditedText } from '../syntax/edits.js';
import type { TypeScript } from '../typescript.js';

/** What a file declares, in ArkUI's terms. Lowering, the rules and the advice all read this. */
export interface FileModel {
  readonly ts: TypeScript;
  readonly fileName: string;
  readonly sourceFile: TS.SourceFile;
  /** Every node outside types, parents first and in source order. A loop over them is cheaper than a walk. */
  readonly nodes: readonly TS.Node[];
  /** A `.d.ts` or `.d.ets` file. */
  readonly isDeclarationFile: boolean;
  readonly bridged: EditedText;
  readonly scope: Scope;
  /** These four are in source order, and include nested declarations. */
  readonly structs: readonly StructModel[];
  readonly classes: readonly ClassModel[];
  /** Functions and methods. */
  readonly builders: readonly BuilderModel[];
  readonly styles: readonly StyleModel[];
  /** The body of each `build()`, builder, loop row, and other function literal that holds UI, by its function. */
  readonly ui: ReadonlyMap<TS.Node, UiBody>;
  /** The statements in UI bodies and styles that do not belong there, and so are not in the model. */
  readonly strays: readonly TS.Node[];
  /** The struct, class, builder or style that a node declares. */
  readonly declarations: ReadonlyMap<TS.Node, DeclarationModel>;
  /** Every decorator that is ArkUI's. Lowering removes these; all others are the user's. */
  readonly decorators: ReadonlyMap<TS.Node, ArkDecorator>;
  /** Where a node starts in the source as written. */
  placeOf(node: TS.Node): Place;
}

export interface Scope {
  /**
   * The declaration in this file that a name refers to where it stands: a variable, parameter, binding element,
   * function, class, enum, namespace or import. Undefined for a global, ArkUI's or JavaScript's.
   */
  resolve(name: TS.Identifier): TS.Declaration | undefined;
  /** The same for a name in a type, which also finds interfaces, aliases and type parameters. */
  resolveType(name: TS.Identifier): TS.Declaration | undefined;
  /** Each value that is declared in a scope which already has its name, after the declaration that it meets. */
  readonly redeclarations: readonly (readonly [TS.NamedDeclaration, TS.NamedDeclaration])[];
  /** What a name imports, if it does. */
  importOf(name: TS.Identifier): ImportedName | undefined;
  /** ArkUI's name for it if the file leaves it undeclared or imports it from `arkgrain/runtime`, else undefined. */
  globalName(name: TS.Identifier): string | undefined;
}

export interface ImportedName {
  readonly specifier: string;
  /** As exported: `default` and `*` included. */
  readonly name: string;
}

export interface ArkDecorator {
  /** Without the `@`. */
  readonly name: string;
  readonly node: TS.Decorator;
  /** Empty for `@Name` and `@Name()` alike. */
  readonly args: readonly TS.Expression[];
}

/** ArkUI's decorators on one declaration, by name, in source order. */
export type Decorators = ReadonlyMap<string, ArkDecorator>;

export type DeclarationModel = StructModel | ClassModel | BuilderModel | StyleModel;

export interface FieldModel {
  readonly name: string;
  readonly node: TS.PropertyDeclaration;
  readonly isStatic: boolean;
  readonly decorators: Decorators;
  /** The decorator that says what the field is: `State`, `Param`, `BuilderParam`, `Trace`… None if it is plain. */
  readonly role: ArkDecorator | undefined;
  /** A state variable of a struct: it has a role other than `BuilderParam`. */
  readonly isState: boolean;
}

export interface MethodModel {
  readonly name: string;
  readonly node: TS.MethodDeclaration | TS.AccessorDeclaration;
  readonly isStatic: boolean;
  readonly decorators: Decorators;
}

interface Members {
  readonly file: FileModel;
  readonly name: string;
  readonly decorators: Decorators;
  /** In source order; those with computed names are left out. */
  readonly fields: readonly FieldModel[];
  /** Methods and accessors. */
  readonly methods: readonly MethodModel[];
  /** Instance members by name. */
  readonly fieldsByName: ReadonlyMap<string, FieldModel>;
  readonly methodsByName: ReadonlyMap<string, MethodModel>;
}

export interface StructModel extends Members {
  readonly kind: 'struct';
  readonly node: TS.ClassDeclaration;
  readonly v2: boolean;
  /** Its UI is `file.ui.get(build)`. */
  readonly build: TS.MethodDeclaration | undefined;
}

export interface ClassModel extends Members {
  readonly kind: 'class';
  readonly node: TS.ClassLikeDeclaration;
  /** `v1` for `@Observed` or any `@Track` field, `v2` for `@ObservedV2`. */
  readonly observed: 'v1' | 'v2' | undefined;
}

interface Callable {
  readonly file: FileModel;
  readonly name: string;
  readonly node: TS.FunctionDeclaration | TS.MethodDeclaration;
  readonly decorator: ArkDecorator;
  /** What it is a method of. */
  readonly owner: StructModel | ClassModel | undefined;
}

/** `@Builder` or `@LocalBuilder`. Its UI is `file.ui.get(node)`. */
export interface BuilderModel extends Callable {
  readonly kind: 'builder';
}

/** `@Styles`, or as an extension `@Extend` and `@AnimatableExtend`. */
export interface StyleModel extends Callable {
  readonly kind: 'style' | 'extension';
  /** The component that an extension is for. */
  readonly component: string | undefined;
  readonly attributes: readonly UiAttribute[];
}

export type UiBody = readonly UiStatement[];
export type UiStatement = UiElement | UiCall | UiIf | UiLoop;

export interface UiAttribute {
  readonly name: string;
  readonly nameNode: TS.MemberName;
  readonly args: readonly TS.Expression[];
  /** The file's `@Styles` or `@Extend` that this applies, if it is not a built-in attribute. */
  readonly style: StyleModel | undefined;
  /** For `.stateStyles({ … })`, each state's attributes; `pressed: this.style` is one attribute with that style. */
  readonly states: readonly UiState[] | undefined;
}

export interface UiState {
  readonly name: string;
  readonly attributes: readonly UiAttribute[];
  /** The value, if it is neither a block of attributes nor a style of this file. */
  readonly value: TS.Expression | undefined;
}

interface UiChain {
  /** The head of the chain, without attributes or children: `Text('a')`. */
  readonly node: TS.CallExpression;
  readonly args: readonly TS.Expression[];
  readonly attributes: readonly UiAttribute[];
}

/** A built-in component, or a capitalised name that the file does not declare. */
export interface UiElement extends UiChain {
  readonly kind: 'element';
  readonly name: string;
  readonly children: UiBody | undefined;
}

/** A struct or a builder; which of them, a call site cannot always tell. The callee is `node.expression`. */
export interface UiCall extends UiChain {
  readonly kind: 'call';
  /** Known if this file declares it. */
  readonly target: StructModel | BuilderModel | undefined;
  /** The trailing closure. */
  readonly children: UiBody | undefined;
}

/** A whole `if … else if … else` chain. */
export interface UiIf {
  readonly kind: 'if';
  readonly node: TS.IfStatement;
  /** A final `else` has no condition. */
  readonly branches: readonly { readonly condition: TS.Expression | undefined; readonly body: UiBody }[];
}

/** `Repeat` has its `each`, `key` and `template` among the attributes. */
export interface UiLoop extends UiChain {
  readonly kind: 'loop';
  readonly name: 'ForEach' | 'LazyForEach' | 'Repeat';
  /** The row functions that are literals, without parentheses. The UI of each is `file.ui.get(row)`. */
  readonly rows: readonly (TS.ArrowFunction | TS.FunctionExpression)[];
}

/** The model of what another file exports, with re-exports followed. Undefined if it is unknown. */
export type ImportLookup = (imported: ImportedName, importer: FileModel) => DeclarationModel | undefined;
