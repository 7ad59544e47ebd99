import { join } from 'node:path';
import type * as TS from 'typescript';
import type { TypeScript } from '../../../transforms/typescript.js';
import { isFile } from '../project/files.js';
import type { Project } from '../project/index.js';
import { asList, asObject, readObject } from '../project/json.js';

export interface CheckOptions {
  readonly compilerOptions: TS.CompilerOptions;
  /** The extensions of the files that are held to strict null, function and initialisation checks. */
  readonly strictIn: readonly string[];
}

/** ArkTS became strict with this version of the API. */
const FIRST_STRICT_API = 10;

/** Checks a DevEco project as DevEco does, and any other folder as a strict project for the web. */
export function checkOptionsOf(ts: TypeScript, { root }: Project): CheckOptions {
  const profile = join(root, 'build-profile.json5');
  const isDevEco = isFile(profile);
  const compilerOptions: TS.CompilerOptions = {
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.ESNext,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    lib: ['lib.es2023.d.ts', ...(isDevEco ? [] : ['lib.dom.d.ts', 'lib.dom.iterable.d.ts'])],
    types: [],
    ...(isDevEco ? {} : fromTsconfig(ts, root)),
    noImplicitAny: false,
    useUnknownInCatchVariables: false,
    strictBindCallApply: false,
    strictBuiltinIteratorReturn: false,
    experimentalDecorators: true,
    useDefineForClassFields: false,
    resolveJsonModule: true,
    allowImportingTsExtensions: true,
    skipLibCheck: true,
    noEmit: true,
  };
  if (!isDevEco) return { compilerOptions, strictIn: ['.ets', '.ts'] };
  const app = asObject(readObject(profile).app);
  const api = app.compatibleSdkVersion ?? asObject(asList(app.products)[0]).compatibleSdkVersion;
  return { compilerOptions, strictIn: typeof api === 'number' && api < FIRST_STRICT_API ? [] : ['.ets'] };
}

/** Where the project's own tsconfig.json says that modules and global types are. */
function fromTsconfig(ts: TypeScript, root: string): TS.CompilerOptions {
  const path = [root, join(root, '..')].map((folder) => join(folder, 'tsconfig.json')).find(isFile);
  const host = { ...ts.sys, readDirectory: () => [], onUnRecoverableConfigFileDiagnostic: () => {} };
  const options = (path && ts.getParsedCommandLineOfConfigFile(path, undefined, host)?.options) || {};
  const kept = ['paths', 'pathsBasePath', 'baseUrl', 'types', 'typeRoots', 'configFilePath', 'jsx'];
  return Object.fromEntries(Object.entries(options).filter(([name]) => kept.includes(name)));
}

/** ArkTS is built on TypeScript 4.9. What only a later version refuses does build for a device. */
export function isNewerThanArkTS(code: number, message: string): boolean {
  const alwaysOrNeverNullishOrTruthy = [2869, 2871, 2872, 2873, 2881];
  const comparesUnionWithNumber = code === 2365 && /^Operator '[<>]=?'.*('Length'|\|)/.test(message);
  const typedArrayAsBuffer =
    /'(\w+Array<\w+>|ArrayBufferLike)' is not assignable to (parameter of )?type 'ArrayBuffer'/;
  return alwaysOrNeverNullishOrTruthy.includes(code) || comparesUnionWithNumber || typedArrayAsBuffer.test(message);
}
