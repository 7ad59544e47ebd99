import { join } from 'node:path';
import type * as TS from 'typescript';
import type { TypeScript } from '../../../transforms/typescript.js';
import { foldersUpFrom, isFile, namesIn } from '../project/files.js';
import type { Project } from '../project/index.js';
import { asList, asObject, readObject } from '../project/json.js';

export interface CheckOptions {
  readonly compilerOptions: TS.CompilerOptions;
  /** The extensions of the files that are held to strict null, function and initialisation checks. */
  readonly strictIn: readonly string[];
  /** The project's own declaration files, which no import reaches. */
  readonly ambientFiles: readonly string[];
}

/** ArkTS became strict with this version of the API. */
const FIRST_STRICT_API = 10;

const WEB_LIBRARIES = ['es2023', 'dom', 'dom.iterable'];
/** Without es2022.error: ArkTS has no `Error.cause`, and programs declare their own. */
const DEVICE_LIBRARIES = ['es2021', 'es2022.array', 'es2022.object', 'es2022.string', 'es2023.array'];

/** Checks a DevEco project as DevEco does, and any other folder as a strict project for the web. */
export function checkOptionsOf(ts: TypeScript, { root }: Project): CheckOptions {
  const profile = join(root, 'build-profile.json5');
  const isDevEco = isFile(profile);
  const tsconfig = isDevEco ? undefined : fromTsconfig(ts, root);
  const compilerOptions: TS.CompilerOptions = {
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.ESNext,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    lib: (isDevEco ? DEVICE_LIBRARIES : WEB_LIBRARIES).map((name) => `lib.${name}.d.ts`),
    types: [],
    ...tsconfig?.options,
    useUnknownInCatchVariables: false,
    strictBindCallApply: false,
    strictBuiltinIteratorReturn: false,
    experimentalDecorators: true,
    useDefineForClassFields: false,
    noUncheckedSideEffectImports: false,
    resolveJsonModule: true,
    allowImportingTsExtensions: true,
    skipLibCheck: true,
    noEmit: true,
  };
  if (!isDevEco) {
    const known = tsconfig?.fileNames ?? namesIn(root).map((name) => join(root, name));
    return { compilerOptions, strictIn: ['.ets', '.ts'], ambientFiles: known.filter((name) => name.endsWith('.d.ts')) };
  }
  const app = asObject(readObject(profile).app);
  const api = app.compatibleSdkVersion ?? asObject(asList(app.products)[0]).compatibleSdkVersion;
  return {
    compilerOptions,
    strictIn: typeof api === 'number' && api < FIRST_STRICT_API ? [] : ['.ets'],
    ambientFiles: [],
  };
}

/** Where the nearest tsconfig.json of the package says that modules and global types are. */
function fromTsconfig(ts: TypeScript, root: string): { options: TS.CompilerOptions; fileNames: string[] } | undefined {
  const holds = (folder: string, name: string): boolean => isFile(join(folder, name));
  const folder = [...foldersUpFrom(root)].find((each) => holds(each, 'tsconfig.json') || holds(each, 'package.json'));
  if (!folder || !holds(folder, 'tsconfig.json')) return undefined;
  const host = { ...ts.sys, onUnRecoverableConfigFileDiagnostic: () => {} };
  const read = (path: string) => ts.getParsedCommandLineOfConfigFile(path, undefined, host);
  const top = read(join(folder, 'tsconfig.json'));
  // A file that only lists others, as in Vite's templates, leaves the settings to the first of them.
  const [first] = top?.raw.files?.length === 0 && !top.raw.include ? (top.projectReferences ?? []) : [];
  const config = first ? read(ts.resolveProjectReferencePath(first)) : top;
  if (!config) return undefined;
  const kept = ['paths', 'pathsBasePath', 'baseUrl', 'types', 'typeRoots', 'configFilePath', 'jsx'];
  const options = Object.fromEntries(Object.entries(config.options).filter(([name]) => kept.includes(name)));
  return { options, fileNames: config.fileNames };
}
