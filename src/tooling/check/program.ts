import { createHash } from 'node:crypto';
import type * as TS from 'typescript';
import { exportedModel } from '../../../transforms/analyze/index.js';
import type { DeclarationModel, FileModel, ImportLookup, ImportedName } from '../../../transforms/analyze/model.js';
import type { TypeScript } from '../../../transforms/typescript.js';
import type { Project } from '../project/index.js';
import type { ArkFile } from './ark-file.js';
import { GLOBALS_FILE, KITS_FILE, TYPES_INDEX, loadDeclarations } from './declarations.js';
import { createResolver } from './resolver.js';
import type { Sources } from './sources.js';

export interface ProgramSetup extends TS.CreateProgramOptions {
  readonly host: TS.CompilerHost;
  readonly sources: Sources;
  readonly project: Project;
  /** What replaces a module: an absolute path or a package. */
  readonly modules: Readonly<Record<string, string>>;
  /** When this changes, an incremental build checks and emits every file again. */
  readonly fingerprint?: string;
}

/** A TypeScript program that holds ArkUI's declarations and, in place of each .ets file, its checked text. */
export interface ArkProgram {
  readonly ts: TypeScript;
  readonly program: TS.Program;
  readonly setup: ProgramSetup;
  readonly lookup: ImportLookup;
  /** The .ets file that a file of the program, or a transformed copy of it, stands for. */
  etsOf(sourceFile: TS.SourceFile): ArkFile | undefined;
  /** The analysed source of a file of the program. */
  fileOf(sourceFile: TS.SourceFile): ArkFile;
  /** What a file of the program imports. Both go by their names in the program. */
  resolve(specifier: string, importer: string): TS.ResolvedModuleFull | undefined;
  /** The analysed source of what a file of the program imports, unless that is a .d.ts file or JavaScript. */
  importedFile(specifier: string, importer: string): ArkFile | undefined;
}

/** The syntax tree of each file's checked text, which a watch keeps for as long as the file is unchanged. */
const trees = new WeakMap<ArkFile, TS.SourceFile>();

export function createArkProgram(setup: ProgramSetup): ArkProgram {
  const { sources, options, host: base } = setup;
  const { ts } = sources;
  const declarations = loadDeclarations(ts);
  const generated = new Map([
    [KITS_FILE, declarations.kits],
    [GLOBALS_FILE, `${declarations.globals}// ${setup.fingerprint ?? ''}`],
  ]);
  const etsFiles = new Map<string, ArkFile>();
  const resolved = new Map<string, TS.ResolvedModuleFull | undefined>();

  function parse(
    name: string,
    text: string,
    how: TS.ScriptTarget | TS.CreateSourceFileOptions,
    source = '',
  ): TS.SourceFile {
    const version = createHash('sha256').update(text).update(source).digest('hex');
    return Object.assign(ts.createSourceFile(name, text, how, true), { version });
  }

  const host: TS.CompilerHost = {
    ...base,
    fileExists: (name) => base.fileExists(name) || generated.has(name) || sources.etsBehind(name) !== undefined,
    getSourceFileByPath: undefined,
    getSourceFile(name, how, ...rest) {
      const text = generated.get(name);
      if (text !== undefined) return parse(name, text, how);
      const path = sources.etsBehind(name);
      if (!path) return base.getSourceFile(name, how, ...rest);
      const file = sources.read(path);
      const format = typeof how === 'object' ? how.impliedNodeFormat : undefined;
      let tree = trees.get(file);
      if (tree?.fileName !== name || tree.impliedNodeFormat !== format)
        tree = parse(name, file.checked.text, how, file.source);
      trees.set(file, tree);
      etsFiles.set(name, file);
      return tree;
    },
    resolveModuleNameLiterals: (literals, importer, reference, referenceOptions, sourceFile) =>
      literals.map((literal) => {
        const mode = ts.getModeForUsageLocation(
          sourceFile,
          literal,
          reference?.commandLine.options ?? referenceOptions,
        );
        const resolvedModule = resolver(literal.text, importer, mode, reference);
        resolved.set(`${importer}\0${literal.text}`, resolvedModule);
        return { resolvedModule };
      }),
  };
  const resolver = createResolver(sources, setup.project, options, host);
  const resolve: ArkProgram['resolve'] = (specifier, importer) => {
    const key = `${importer}\0${specifier}`;
    return resolved.has(key) ? resolved.get(key) : resolver(specifier, importer);
  };
  const importedFile: ArkProgram['importedFile'] = (specifier, importer) => {
    const name = resolve(specifier, importer)?.resolvedFileName;
    const path = name && (sources.etsBehind(name) ?? name);
    return path && /\.ets$|(?<!\.d)\.ts$/.test(path) ? sources.read(path) : undefined;
  };

  const rootNames = [
    ...new Set(setup.rootNames.map((name) => sources.programName(name))),
    TYPES_INDEX,
    ...generated.keys(),
  ];
  const { projectReferences, configFileParsingDiagnostics } = setup;
  const program = ts.createProgram({ rootNames, options, host, projectReferences, configFileParsingDiagnostics });
  // Globals are merged in file order, and ours must come last to yield to the others.
  const files = program.getSourceFiles() as TS.SourceFile[];
  files.push(...files.splice(files.indexOf(program.getSourceFile(GLOBALS_FILE)!), 1));

  function lookup(
    { specifier, name }: ImportedName,
    importer: FileModel,
    seen = new Set<string>(),
  ): DeclarationModel | undefined {
    const model = importedFile(specifier, sources.programName(importer.fileName))?.model;
    const key = `${model?.fileName}\0${name}`;
    if (!model || seen.has(key)) return undefined;
    seen.add(key);
    const found = exportedModel(model, name);
    if (!Array.isArray(found)) return found;
    return found.map((next) => lookup(next, model, seen)).find((each) => each !== undefined);
  }

  return {
    ts,
    program,
    setup,
    lookup,
    resolve,
    importedFile,
    etsOf: ({ fileName }) => etsFiles.get(fileName),
    fileOf: ({ fileName }) => etsFiles.get(fileName) ?? sources.read(fileName),
  };
}
