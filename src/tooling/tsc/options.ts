import { resolve } from 'node:path';
import type * as TS from 'typescript';
import type { Message } from '../../../catalogue/messages/message.js';
import * as messages from '../../../catalogue/messages/types.js';
import type { TypeScript } from '../../../transforms/typescript.js';
import { DiagnosticError, diagnosticAt } from '../diagnostic-error.js';
import { withSlashes } from '../project/files.js';
import type { ProjectConfig } from '../project/index.js';
import { isObject } from '../project/json.js';
import { isPath, resolveFile } from '../project/resolve.js';

/** What the plugin entry in tsconfig.json may hold. Each wins over the same setting in arkgrain.config.json5. */
export interface PluginOptions {
  readonly semantics?: 'fine' | 'device';
  /** What replaces a platform module: a path from tsconfig.json, or a package. */
  readonly modules?: Readonly<Record<string, string>>;
}

/** The options with their defaults, and with absolute paths. */
export type Settings = Required<PluginOptions>;

const TS_PATCH_KEYS = [
  'transform',
  'transformProgram',
  'name',
  'import',
  'isEsm',
  'tsConfig',
  'resolvePathAliases',
  'type',
  'after',
  'afterDeclarations',
];

function refuse(message: Message, ...details: unknown[]): never {
  throw new DiagnosticError(diagnosticAt('', message, details));
}

export function settingsOf(entry: PluginOptions, folder: string, config: ProjectConfig): Settings {
  const { semantics = config.semantics ?? 'fine', modules = {}, ...others } = entry;
  const unknown = Object.keys(others).find((key) => !TS_PATCH_KEYS.includes(key));
  if (unknown)
    refuse(messages.invalidPluginOption, unknown, 'is not an option: the options are `semantics` and `modules`');
  if (semantics !== 'fine' && semantics !== 'device')
    refuse(messages.invalidPluginOption, 'semantics', 'must be "fine" or "device"');
  if (!isObject(modules)) refuse(messages.invalidPluginOption, 'modules', 'must be an object');

  const replacements = Object.entries(modules).map(([name, value]) => {
    if (typeof value !== 'string' || !value)
      refuse(messages.invalidPluginOption, name, 'must be a path or a package name');
    const target = isPath(value) ? resolveFile(resolve(folder, value))?.file : value;
    return [name, target ?? refuse(messages.invalidPluginOption, name, `names \`${value}\`, which does not exist`)];
  });
  const all = [...Object.entries(config.modules), ...replacements];
  return { semantics, modules: Object.fromEntries(all.map(([name, target]) => [name, withSlashes(target)])) };
}

/** The user's options, with what .ets files need of them. */
export function compilerOptionsFor(ts: TypeScript, given: TS.CompilerOptions): TS.CompilerOptions {
  if (!/^(5\.9|6\.\d+)$/.test(ts.versionMajorMinor)) refuse(messages.unsupportedTypeScript, ts.version);
  if (given.outFile) refuse(messages.outFileUnsupported);
  if (given.target !== undefined && given.target < ts.ScriptTarget.ES2015) refuse(messages.targetTooOld);

  // A spread would lose the hidden property that holds tsconfig.json's syntax tree.
  const options: TS.CompilerOptions = Object.defineProperties({}, Object.getOwnPropertyDescriptors(given));
  // An .ets file compiles alone, so it reads another file's const enum at run time.
  options.preserveConstEnums = true;
  if (given.target === undefined && ts.version.startsWith('5.') && !isNodeModule(ts, given.module)) {
    // Its default would be ES5.
    options.target = ts.ScriptTarget.ES2022;
    options.module ??= ts.ModuleKind.CommonJS;
  }
  return options;
}

/** Whether package.json, not `module`, decides between ESM and CommonJS. */
export function isNodeModule(ts: TypeScript, module: TS.ModuleKind | undefined): boolean {
  return module !== undefined && module >= ts.ModuleKind.Node16 && module <= ts.ModuleKind.NodeNext;
}
