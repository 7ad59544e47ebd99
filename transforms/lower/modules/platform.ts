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
  readonly imports: TS.Statement[] = [];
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
    if (name) this.#bind(name.text, from.text, 'default');
    if (bindings && ts.isNamespaceImport(bindings)) this.#bindAll(bindings.name.text, from.text);
    else
      for (const { name, propertyName = name } of bindings?.elements ?? [])
        this.#bind(name.text, from.text, propertyName.text);
    return [];
  }

  #reexport({ exportClause: clause }: TS.ExportDeclaration, specifier: string): TS.Statement[] {
    const { ts, b, names } = this.#lowering;
    if (!clause) return [b.statement(this.#lowering.ark('unsupported', `export * from '${specifier}'`))];
    const exported: [string, string][] = ts.isNamedExports(clause)
      ? clause.elements.map(({ name, propertyName = name }) => [propertyName.text, name.text])
      : [['*', clause.name.text]];
    const entries = exported.map(
      ([imported, name]) => [this.#bind(names.fresh(variableName(name)), specifier, imported), name] as const,
    );
    return [b.export(entries)];
  }

  /** A kit has no module of its own, so `import * as kit` is an object of the members that the file names. */
  #bindAll(local: string, specifier: string): void {
    const { b, names } = this.#lowering;
    const members = namedKitMembers(this.#lowering, specifier);
    if (members.length === 0) return void this.#bind(local, specifier, '*');
    const entries = members.map((name) => [name, b.id(this.#bind(names.fresh(name), specifier, name))] as const);
    this.constants.push(b.declare('const', local, b.entries(entries)));
  }

  /** Declares `local`, and returns it. */
  #bind(local: string, from: string, name: string): string {
    const lowering = this.#lowering;
    const { b } = lowering;
    const source = sourceOf(lowering, from, name);
    const { specifier, member, isSupplied } = source;
    if (specifier && member === undefined && !isSupplied && !this.#needsNamespace)
      this.imports.push(b.importDefault(local, specifier));
    else this.constants.push(b.declare('const', local, this.#valueOf(source)));
    return local;
  }

  #valueOf({ specifier, isSupplied, member, label }: Source): TS.Expression {
    const lowering = this.#lowering;
    const { b } = lowering;
    if (!specifier) return lowering.ark('missing', label);
    const asNamespace = isSupplied || this.#needsNamespace;
    let module = this.#modules.get(specifier);
    if (module === undefined) {
      module = lowering.names.fresh(`${variableName(specifier.replace(/^.*[\\/]|\.\w+$/g, ''))}Module`);
      this.#modules.set(specifier, module);
      this.imports.push(asNamespace ? b.importAll(module, specifier) : b.importDefault(module, specifier));
    }
    if (isSupplied) return lowering.ark('supplied', b.id(module), member);
    const whole = asNamespace ? b.member(b.id(module), 'default') : b.id(module);
    return member === undefined ? whole : b.member(whole, member);
  }
}

function namedKitMembers({ model, options }: Lowering, specifier: string): string[] {
  if (options.modules?.[specifier]) return [];
  const words = new Set(model.sourceFile.text.match(/\w+/g));
  return [...kitExports(specifier).keys()].filter((name) => words.has(name));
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
  const members = namedKitMembers(lowering, from.text);
  return b.replacing(
    node,
    lowering.ark('namespace', b.entries(['default', ...members].map((name) => [name, load(name)]))),
  );
}
