import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type * as TS from 'typescript';
import { KIT_EXPORTS } from '../../../catalogue/kit-exports.js';
import { kitExports } from '../../../catalogue/modules.js';
import type { TypeScript } from '../../../transforms/typescript.js';
import { foldersUpFrom, withSlashes } from '../project/files.js';
import { declaredNames } from './syntax-tree.js';

// This module runs from src/ in the tests and from dist/src/ otherwise.
const packageRoot = [...foldersUpFrom(fileURLToPath(new URL('.', import.meta.url)))].find((folder) =>
  existsSync(join(folder, 'types/index.d.ts')),
)!;

export const DIST_FOLDER = withSlashes(join(packageRoot, 'dist'));
export const TYPES_FOLDER = withSlashes(join(packageRoot, 'types'));
export const TYPES_INDEX = `${TYPES_FOLDER}/index.d.ts`;
/** How emitted declaration files reach {@link TYPES_INDEX}. */
export const TYPES_SPECIFIER = 'arkgrain/internal/types';
/** These two are not on disk: {@link Declarations} has their text. */
export const KITS_FILE = `${TYPES_FOLDER}/kits.d.ts`;
export const GLOBALS_FILE = `${TYPES_FOLDER}/globals.d.ts`;

export const isOurDeclaration = ({ fileName }: TS.SourceFile): boolean => fileName.startsWith(`${TYPES_FOLDER}/`);

export const isPlatformDeclaration = ({ fileName }: TS.SourceFile): boolean =>
  fileName === KITS_FILE || fileName.startsWith(`${TYPES_FOLDER}/modules/`);

export interface Declarations {
  /** What the namespace ArkUI offers to programs. */
  readonly names: ReadonlySet<string>;
  /** The platform modules that have types. Those that the runtime lacks hold nothing else. */
  readonly modules: ReadonlySet<string>;
  /** A global alias for each name. Merged last, an alias yields to whatever else has the name, such as lib.dom. */
  readonly globals: string;
  /** The `@kit.*` modules, as re-exports of the platform modules that have types. */
  readonly kits: string;
}

let loaded: Declarations | undefined;

export function loadDeclarations(ts: TypeScript): Declarations {
  return (loaded ??= readDeclarations(ts));
}

function readDeclarations(ts: TypeScript): Declarations {
  const names = new Set<string>();
  const modules = new Set<string>();
  for (const { fileName } of ts.preProcessFile(readFileSync(TYPES_INDEX, 'utf8')).referencedFiles) {
    const text = readFileSync(join(TYPES_FOLDER, fileName), 'utf8');
    for (const block of ts.createSourceFile(fileName, text, ts.ScriptTarget.Latest).statements) {
      if (!ts.isModuleDeclaration(block)) continue;
      if (ts.isStringLiteral(block.name)) modules.add(block.name.text);
      else if (block.body && ts.isModuleBlock(block.body)) {
        for (const name of declaredNames(ts, block.body.statements))
          if (!/^\$(applying|element)$/.test(name)) names.add(name);
      }
    }
  }
  const aliases = [...names].map((name) => `export import ${name} = ArkUI.${name};\n`);
  return {
    names,
    modules,
    globals: `export {};\ndeclare global {\n${aliases.join('')}}\n`,
    kits: kitDeclarations(modules),
  };
}

function kitDeclarations(typed: ReadonlySet<string>): string {
  const kits = Object.keys(KIT_EXPORTS).map((kit) => {
    const lines = [...kitExports(`@kit.${kit}`)]
      .filter(([, { module }]) => typed.has(module))
      .map(([name, { module, member = 'default' }]) => `export { ${member} as ${name} } from '${module}';\n`);
    return lines.length > 0 ? `declare module '@kit.${kit}' {\n${lines.join('')}}\n` : '';
  });
  return kits.join('');
}
