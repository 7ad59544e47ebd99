import { posix } from 'node:path';
import type * as TS from 'typescript';
import type { ArkProgram } from '../check/program.js';
import { specifierOf } from '../check/syntax-tree.js';
import { isPath } from '../project/resolve.js';

export type OutputKind = 'script' | 'declarations';

const asScript = (name: string): string => name.replace(/(?:\.d)?\.([cm]?)tsx?$/, '.$1js');

/** Where a file's output goes, with the extension that an import of it has. Undefined if it has no output. */
function outputOf({ ts, program }: ArkProgram, name: string, kind: OutputKind): string | undefined {
  const referenced = (references: readonly (TS.ResolvedProjectReference | undefined)[] = []): TS.ParsedCommandLine[] =>
    references.flatMap((reference) => (reference ? [reference.commandLine, ...referenced(reference.references)] : []));
  if (/\.d\.[cm]?ts$/.test(name)) return undefined;
  const owner = referenced(program.getResolvedProjectReferences()).find(({ fileNames }) => fileNames.includes(name));
  if (owner) {
    const outputs = ts.getOutputFileNames(owner, name, false);
    return asScript((kind === 'declarations' && outputs.find((output) => /\.d\.[cm]?ts$/.test(output))) || outputs[0]);
  }
  const sourceFile = program.getSourceFile(name);
  if (!sourceFile || program.isSourceFileFromExternalLibrary(sourceFile)) return undefined;
  const { outDir, declarationDir = outDir, jsx } = program.getCompilerOptions();
  const folder = kind === 'script' ? outDir : declarationDir;
  const root = (program as unknown as { getCommonSourceDirectory(): string }).getCommonSourceDirectory();
  const path = folder ? posix.join(folder, posix.relative(root, name)) : name;
  return jsx === ts.JsxEmit.Preserve && /\.[jt]sx$/.test(path) ? path.replace(/tsx$/, 'jsx') : asScript(path);
}

function relativeSpecifier(from: string, to: string): string {
  return posix.relative(posix.dirname(from), to).replace(/^(?!\.\.\/)/, './');
}

/** The specifier by which one file's output reaches another file's, or that file itself if it has no output. */
export function specifierBetween(ark: ArkProgram, importer: string, target: string): string {
  return relativeSpecifier(outputOf(ark, importer, 'script') ?? importer, outputOf(ark, target, 'script') ?? target);
}

/** As Node needs it: a relative path with an extension, also for a folder or a `paths` alias. Packages stay. */
function forNode(ark: ArkProgram, specifier: string, importer: string, kind: OutputKind): string {
  const resolved = ark.resolve(specifier, importer);
  if (!resolved || specifier.startsWith('#') || (resolved.isExternalLibraryImport && !isPath(specifier)))
    return specifier;
  const [from, to] = [importer, resolved.resolvedFileName].map((name) => outputOf(ark, name, kind));
  if (from && to) return relativeSpecifier(from, to);
  const lacksExtension =
    isPath(specifier) &&
    !/\.(ts|js|mjs|cjs)$/.test(specifier) &&
    /(?<!\.d\.\w+)\.[cm]?[jt]s$/.test(resolved.resolvedFileName);
  return lacksExtension ? relativeSpecifier(importer, asScript(resolved.resolvedFileName)) : specifier;
}

/** Rewrites the imports of a file, or if `importer` is given, of code that was made from that file. */
export function nodeSpecifiers(
  ark: ArkProgram,
  kind: OutputKind,
  importer?: string,
): TS.TransformerFactory<TS.SourceFile> {
  const { ts } = ark;
  return (context) => (sourceFile) => {
    const visit = (node: TS.Node): TS.Node => {
      const literal = specifierOf(ts, node);
      if (!literal) return ts.visitEachChild(node, visit, context);
      const text = forNode(ark, literal.text, importer ?? sourceFile.fileName, kind);
      if (text === literal.text) return ts.visitEachChild(node, visit, context);
      const replace = (child: TS.Node): TS.Node => {
        if (child === literal) return ts.setTextRange(context.factory.createStringLiteral(text, true), literal);
        return ts.isLiteralTypeNode(child) ? ts.visitEachChild(child, replace, context) : visit(child);
      };
      return ts.visitEachChild(node, replace, context);
    };
    return ts.visitEachChild(sourceFile, visit, context);
  };
}
