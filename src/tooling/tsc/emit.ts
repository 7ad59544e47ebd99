import remapping from '@jridgewell/remapping';
import type * as TS from 'typescript';
import { walk } from '../../../transforms/analyze/queries.js';
import { createTransformer } from '../../../transforms/transformer.js';
import type { ArkFile } from '../check/ark-file.js';
import { GLOBALS_FILE, TYPES_SPECIFIER } from '../check/declarations.js';
import type { ArkProgram } from '../check/program.js';
import { isCompiled } from './diagnostics.js';
import type { Settings } from './options.js';
import { type Script, scriptOf, settingsFor } from './script.js';
import { nodeSpecifiers } from './specifiers.js';

type Transformer = TS.TransformerFactory<TS.SourceFile>;

const MAP_COMMENT = /\/\/# sourceMappingURL=(data:application\/json;base64,)?(.*)\s*$/;

/**
 * tsc still decides which files to write, and where. A .ts file is lowered on its way; an .ets file is emitted
 * empty, and its JavaScript takes the place of that.
 */
export function emitThroughCompiler(ark: ArkProgram, settings: Settings): void {
  const { ts, program, etsOf } = ark;
  const { emit } = program;
  const lower: Transformer = (context) => (sourceFile) => {
    if (etsOf(sourceFile)) return context.factory.updateSourceFile(sourceFile, []);
    if (!isCompiled(ark, sourceFile)) return sourceFile;
    // Its errors are among the program's diagnostics.
    const options = { ...settingsFor(ark, sourceFile, settings), onDiagnostic: () => {} };
    return createTransformer(ts, options)(context)(sourceFile);
  };

  program.emit = (
    target,
    writeFile = ark.setup.host.writeFile,
    token,
    declarationsOnly,
    given = {},
    ...internal: []
  ) => {
    let last: { sourceFile: TS.SourceFile; script: Script | undefined } | undefined;

    function contentOf(name: string, text: string, sourceFile: TS.SourceFile, file: ArkFile): string | undefined {
      if (name.endsWith('.d.ts.map')) {
        return composed(text, file, [
          text,
          ...[file.checked, file.bridged].map((step) => step.map(file.fileName).toString()),
        ]);
      }
      if (!/\.js(\.map)?$/.test(name)) return text;
      if (last?.sourceFile !== sourceFile) last = { sourceFile, script: scriptOf(ark, sourceFile, settings, given) };
      const { script } = last;
      if (!script) return undefined;
      if (name.endsWith('.map')) return composed(text, file, script.maps);
      const [comment = '', inline, data] = MAP_COMMENT.exec(text) ?? [];
      if (!inline) return script.code + comment;
      const map = composed(Buffer.from(data, 'base64').toString(), file, script.maps);
      return `${script.code}//# sourceMappingURL=${inline}${Buffer.from(map).toString('base64')}`;
    }

    const write: TS.WriteFileCallback = (name, text, byteOrderMark, onError, sourceFiles, data) => {
      const sourceFile = sourceFiles?.[0] && program.getSourceFile(sourceFiles[0].fileName);
      const file = sourceFile && etsOf(sourceFile);
      const content = file ? contentOf(name, text, sourceFile, file) : text;
      if (content !== undefined) writeFile(name, content, byteOrderMark, onError, sourceFiles, data);
    };
    const forDeclarations = [nodeSpecifiers(ark, 'declarations'), importsOfGlobals(ark)];
    const transformers: TS.CustomTransformers = {
      ...given,
      before: [lower, nodeSpecifiers(ark, 'script'), ...(given.before ?? [])],
      afterDeclarations: [
        ...(forDeclarations as TS.TransformerFactory<TS.SourceFile | TS.Bundle>[]),
        ...(given.afterDeclarations ?? []),
      ],
    };
    return emit(target, write, token, declarationsOnly, transformers, ...internal);
  };
}

/** tsc's own map for an output gives the names and paths; the steps give the mappings. */
function composed(own: string, file: ArkFile, steps: readonly string[]): string {
  const header = JSON.parse(own) as { sources: string[]; sourcesContent?: string[] };
  const { names, mappings } = remapping([...steps], () => null);
  const sources = header.sources.map((source) => source.replace(/(\.ets)?\.ts$/, '.ets'));
  return JSON.stringify({
    ...header,
    sources,
    names,
    mappings,
    sourcesContent: header.sourcesContent && [file.source],
  });
}

/** Gives the declarations of a .ts file the ArkUI types that they name, as those of an .ets file already have. */
function importsOfGlobals({ ts, program }: ArkProgram): Transformer {
  return ({ factory }) =>
    (declarations) => {
      const sourceFile = program.getSourceFile(declarations.fileName);
      if (!sourceFile || !ts.isExternalModule(sourceFile)) return declarations;
      const checker = program.getTypeChecker();
      const names = new Set<string>();
      walk(ts, declarations, (node) => {
        let name = ts.isTypeReferenceNode(node)
          ? node.typeName
          : ts.isExpressionWithTypeArguments(node)
            ? node.expression
            : undefined;
        while (name && ts.isQualifiedName(name)) name = name.left;
        if (!name || !ts.isIdentifier(name)) return;
        const symbol = checker.resolveName(
          name.text,
          sourceFile,
          ts.SymbolFlags.Type | ts.SymbolFlags.Namespace,
          false,
        );
        if (symbol?.declarations?.every((each) => each.getSourceFile().fileName === GLOBALS_FILE)) names.add(name.text);
      });
      if (names.size === 0) return declarations;
      const aliases = [...names].map((name) =>
        factory.createImportEqualsDeclaration(
          undefined,
          false,
          name,
          factory.createQualifiedName(factory.createIdentifier('ArkUI'), name),
        ),
      );
      const types = factory.createImportDeclaration(undefined, undefined, factory.createStringLiteral(TYPES_SPECIFIER));
      return factory.updateSourceFile(declarations, [...declarations.statements, types, ...aliases], true);
    };
}
