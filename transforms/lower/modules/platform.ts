import type * as TS from 'typescript';
import { isPlatformModule, kitExports, platformName, resolvePlatformImport } from '../../../catalogue/modules.js';
import type { Lowering } from '../lowering.js';
import { variableName } from '../names.js';
import { withoutUnusedNames } from './imports.js';

/** Where a name that is imported from a platform module really comes from. */
interface Source {
  /** Absent if nobody supplies the module. */
  readonly specifier: string | undefined;
  /** The user's own module, which may export its members by name, by default, or both. */
  readonly isSupplied: boolean;
  readonly member: string | undefined;
  readonly label: string;
}

export function sourceOf({ options, uses }: Lowering, specifier: string, name: string): Source {
  const supplied = (module: string): string | undefined =>
    options.modules && Object.hasOwn(options.modules, module) ? options.modules[module] : undefined;
  const member = name === 'default' || name === '*' ? undefined : name;
  const origin = supplied(specifier)
    ? { module: specifier, member, file: undefined }
    : resolvePlatformImport(specifier, name);
  uses.modules.add(origin.module);
  const own = supplied(origin.module);
  return {
    specifier: own ?? (origin.file && `arkgrain/internal/kits/${origin.file}`),
    isSupplied: own !== undefined,
    member: origin.member,
    label: platformName(origin),
  };
}

/** Rewrites the imports and re-exports of `@ohos.*`, `@kit.*` and their kin. */
export class PlatformImports {
  /** The names that are no plain import. They go below the imports. */
  readonly constants: TS.Statement[] = [];
  readonly #lowering: Lowering;
  /** tsc's CommonJS output only keeps the name of a new import if that is a namespace. */
  readonly #needsNamespace: boolean;
  readonly #modules = new Map<string, string>();

  constructor(lowering: Lowering, sourceFile: TS.SourceFile) {
    const { ModuleKind } = lowering.ts;
    const { module = ModuleKind.None } = lowering.context.getCompilerOptions();
    const isEsm =
      module >= ModuleKind.ES2015 &&
      module <= ModuleKind.ESNext &&
      sourceFile.impliedNodeFormat !== ModuleKind.CommonJS;
    this.#lowering = lowering;
    this.#needsNamespace = !lowering.options.standalone && !isEsm;
  }

  /** What replaces the statement, or nothing if it does not name a platform module. */
  lower(node: TS.Statement): TS.Statement[] | undefined {
    const { ts } = this.#lowering;
    if (!ts.isImportDeclaration(node) && !ts.isExportDeclaration(node)) return undefined;
    const from = node.moduleSpecifier;
    if (!from || !ts.isStringLiteral(from) || !isPlatformModule(from.text)) return undefined;
    if (ts.isExportDeclaration(node)) return node.isTypeOnly ? undefined : this.#reexport(node, from.text);

    const { name, namedBindings: bindings } = withoutUnusedNames(this.#lowering, node)?.importClause ?? {};
    const imports = name ? this.#bind(name.text, from.text, 'default') : [];
    if (bindings && ts.isNamespaceImport(bindings)) imports.push(...this.#bindAll(bindings.name.text, from.text));
    else {
      for (const { name, propertyName = name } of bindings?.elements ?? []) {
        imports.push(...this.#bind(name.text, from.text, propertyName.text));
      }
    }
    return imports;
  }

  #reexport({ exportClause: clause }: TS.ExportDeclaration, specifier: string): TS.Statement[] {
    const { ts, b, names } = this.#lowering;
    if (!clause) return [b.statement(this.#lowering.ark('unsupported', `export * from '${specifier}'`))];
    const exported: [string, string][] = ts.isNamedExports(clause)
      ? clause.elements.map(({ name, propertyName = name }) => [propertyName.text, name.text])
      : [['*', clause.name.text]];
    const locals = exported.map(([, name]) => names.fresh(variableName(name)));
    return [
      ...exported.flatMap(([name], index) => this.#bind(locals[index], specifier, name)),
      b.export(exported.map(([, name], index) => [locals[index], name])),
    ];
  }

  /** A kit has no module of its own, so `import * as kit` is an object of the members that the file names. */
  #bindAll(local: string, specifier: string): TS.Statement[] {
    const { b, model, names, options } = this.#lowering;
    const members = [...kitExports(specifier).keys()].filter((name) => model.sourceFile.text.includes(name));
    if (members.length === 0 || options.modules?.[specifier]) return this.#bind(local, specifier, '*');
    const locals = members.map((name) => names.fresh(name));
    const imports = members.flatMap((name, index) => this.#bind(locals[index], specifier, name));
    this.constants.push(
      b.declare('const', local, b.entries(members.map((name, index) => [name, b.id(locals[index])]))),
    );
    return imports;
  }

  #bind(local: string, from: string, name: string): TS.Statement[] {
    const lowering = this.#lowering;
    const { b } = lowering;
    const { specifier, isSupplied, member, label } = sourceOf(lowering, from, name);
    if (!specifier) {
      this.constants.push(b.declare('const', local, lowering.ark('missing', label)));
      return [];
    }
    const asNamespace = isSupplied || this.#needsNamespace;
    if (!asNamespace && member === undefined) return [b.importDefault(local, specifier)];

    const imports: TS.Statement[] = [];
    let module = this.#modules.get(specifier);
    if (module === undefined) {
      module = lowering.names.fresh(`${variableName(specifier.replace(/^.*[\\/]|\.\w+$/g, ''))}Module`);
      this.#modules.set(specifier, module);
      imports.push(asNamespace ? b.importAll(module, specifier) : b.importDefault(module, specifier));
    }
    const whole = asNamespace ? b.member(b.id(module), 'default') : b.id(module);
    const value = member === undefined ? whole : b.member(whole, member);
    this.constants.push(b.declare('const', local, isSupplied ? lowering.ark('supplied', b.id(module), member) : value));
    return imports;
  }
}

/** `import('@ohos.router')` gives what the static forms would: a default export, and its members by name. */
export function lowerDynamicImport(lowering: Lowering, node: TS.CallExpression): TS.Expression {
  const { ts, factory, b } = lowering;
  const [from] = node.arguments;
  if (!from || !ts.isStringLiteralLike(from)) return lowering.children(node);
  if (!isPlatformModule(from.text)) {
    lowering.dynamicImports.add(from.text);
    return lowering.children(node);
  }
  const load = (name: string): TS.Expression => {
    const { specifier, member, label } = sourceOf(lowering, from.text, name);
    if (!specifier) return lowering.ark('missing', label);
    lowering.dynamicImports.add(specifier);
    const loading = factory.updateCallExpression(node, node.expression, undefined, [b.string(specifier)]);
    return b.call(b.member(loading, 'then'), [b.arrow(['module'], lowering.ark('supplied', b.id('module'), member))]);
  };
  const isKit = !lowering.options.modules?.[from.text];
  const members = isKit
    ? [...kitExports(from.text).keys()].filter((name) => lowering.model.sourceFile.text.includes(name))
    : [];
  return b.replacing(
    node,
    lowering.ark('namespace', b.entries(['default', ...members].map((name) => [name, load(name)]))),
  );
}
