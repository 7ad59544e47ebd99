import type * as TS from 'typescript';
import * as messages from '../../catalogue/messages/syntax.js';
import { createDiagnostic, type Diagnostic } from '../diagnostics.js';
import { LIMITS } from '../limits.js';
import type { TypeScript } from '../typescript.js';
import { bridge } from './bridge.js';
import { EditedText } from './edits.js';
import { syntaxErrors } from './syntax-errors.js';

export interface ParsedFile {
  readonly bridged: EditedText;
  /** With parent pointers. Not to be analysed if there are diagnostics. */
  readonly sourceFile: TS.SourceFile;
  readonly diagnostics: Diagnostic[];
}

/** Bridges and parses a file, within the limits. */
export function parse(ts: TypeScript, text: string, fileName: string): ParsedFile {
  const { source, edits, diagnostics } = bridge(ts, text, fileName);
  const bridged = new EditedText(source, edits);
  const options = { languageVersion: ts.ScriptTarget.Latest, jsDocParsingMode: ts.JSDocParsingMode.ParseNone };
  const scriptKind = /\.[jt]sx$/.test(fileName) ? ts.ScriptKind.TSX : ts.ScriptKind.TS;
  const read = (code: string): TS.SourceFile => ts.createSourceFile(fileName, code, options, false, scriptKind);
  const refuse = (found: Diagnostic[]): ParsedFile => ({ bridged, sourceFile: read(''), diagnostics: found });
  const tooDeep = (position: number): ParsedFile =>
    refuse([createDiagnostic(messages.chainTooLong, { fileName, ...bridged.locate(position) }, LIMITS.treeDepth)]);
  if (diagnostics.length > 0) return refuse(diagnostics);

  let sourceFile: TS.SourceFile;
  try {
    sourceFile = read(bridged.text);
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    // The parser keeps the errors of a parse that it did not finish, and hands them to the next one.
    read('');
    return tooDeep(0);
  }
  const deepest = linkParents(ts, sourceFile);
  if (deepest) return tooDeep(deepest.getStart(sourceFile));
  return { bridged, sourceFile, diagnostics: syntaxErrors(ts, sourceFile, bridged, fileName) };
}

/** Stops at, and returns, the first node that lies too deep for the passes' recursion. */
function linkParents(ts: TypeScript, sourceFile: TS.SourceFile): TS.Node | undefined {
  let parent: TS.Node = sourceFile;
  let depth = 0;
  const visit = (node: TS.Node): TS.Node | undefined => {
    (node as { parent: TS.Node }).parent = parent;
    // Visiting a function takes the passes about twice the stack.
    const levels = node.kind === ts.SyntaxKind.ArrowFunction || node.kind === ts.SyntaxKind.FunctionExpression ? 2 : 1;
    if (depth + levels > LIMITS.treeDepth) return node;
    parent = node;
    depth += levels;
    const found = ts.forEachChild(node, visit);
    depth -= levels;
    parent = node.parent;
    return found;
  };
  return ts.forEachChild(sourceFile, visit);
}
