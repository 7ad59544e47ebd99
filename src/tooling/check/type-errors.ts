import type * as TS from 'typescript';
import { tooDeepToCheck, unknownPlatformMember } from '../../../catalogue/messages/types.js';
import { type Diagnostic, createDiagnostic } from '../../../transforms/diagnostics.js';
import { diagnosticAt } from '../diagnostic-error.js';
import { isEts } from './ark-file.js';
import { TYPES_FOLDER, loadDeclarations } from './declarations.js';
import { type Site, isExcused } from './excuses.js';
import type { ArkProgram } from './program.js';
import { nodeAt } from './syntax-tree.js';

const UNKNOWN_NAME = [2304];
const UNKNOWN_MEMBER = [2339, 2551, 2694, 2724];
/** Too few arguments, or an argument that lacks a property. */
const LACKS_ARGUMENT = [2345, 2554, 2739, 2741];
/** Rules of JavaScript itself, which TypeScript reports too, though not always at the same column. */
const EARLY_ERRORS = ['syntax-error', 'duplicate-name', 'duplicate-export', 'unknown-export'];

export interface TypeErrors {
  /** Still at their positions in the checked text. */
  readonly errors: TS.Diagnostic[];
  /** What we say ourselves. */
  readonly notes: Diagnostic[];
}

/**
 * Of what TypeScript finds in a file, keeps what a user should see. `rules` gives the file's errors against ArkUI's
 * rules, which say the same thing better where both apply.
 */
export function typeErrorsOf(
  ark: ArkProgram,
  sourceFile: TS.SourceFile,
  find: () => readonly TS.Diagnostic[],
  rules: () => readonly Diagnostic[],
): TypeErrors {
  try {
    const found = find();
    return found.length > 0 ? sortOut(ark, sourceFile, found, rules()) : { errors: [], notes: [] };
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    return { errors: [], notes: [diagnosticAt(ark.fileOf(sourceFile).fileName, tooDeepToCheck, [])] };
  }
}

function sortOut(
  ark: ArkProgram,
  sourceFile: TS.SourceFile,
  found: readonly TS.Diagnostic[],
  rules: readonly Diagnostic[],
): TypeErrors {
  const file = ark.fileOf(sourceFile);
  const { ts } = ark;
  const errors: TS.Diagnostic[] = [];
  const notes: Diagnostic[] = [];
  const placeOf = (position: number) => ({
    fileName: file.fileName,
    ...file.bridged.locateInSource(file.toSource(position)),
  });
  const breaksRuleAt = (position: number): boolean => {
    const { line, column } = placeOf(position);
    return rules.some(
      (rule) =>
        rule.severity === 'error' && rule.line === line && (rule.column === column || EARLY_ERRORS.includes(rule.code)),
    );
  };

  for (const error of found) {
    const { code, start = 0 } = error;
    const site: Site = { ark, ts, sourceFile, node: nodeAt(ts, sourceFile, start), file, ets: isEts(file.fileName) };
    const call = LACKS_ARGUMENT.includes(code) ? ts.findAncestor(site.node, ts.isCallExpression) : undefined;
    if (isExcused(code, site) || breaksRuleAt(start) || (call && breaksRuleAt(call.getStart()))) continue;

    const holder = UNKNOWN_MEMBER.includes(code) ? holderOf(site) : undefined;
    if (holder?.isOpen) {
      const meant = /Did you mean '(.+)'\?$/.exec(ts.flattenDiagnosticMessageText(error.messageText, '\n'))?.[1];
      if (meant) notes.push(createDiagnostic(unknownPlatformMember, placeOf(start), site.node.getText(), meant));
      continue;
    }
    const candidates = UNKNOWN_NAME.includes(code) ? loadDeclarations(ts).names : (holder?.members ?? []);
    errors.push({
      ...error,
      messageText: reworded(error.messageText, () => oneSlipFrom(site.node.getText(), candidates)),
    });
  }
  return { errors, notes };
}

/** What a missing member was looked for in. Our platform modules are open: they declare only the common members. */
function holderOf({ ark, ts, node: { parent } }: Site): { isOpen: boolean; members: string[] } | undefined {
  const checker = ark.program.getTypeChecker();
  let symbol: TS.Symbol | undefined;
  let members: TS.Symbol[] = [];
  if (ts.isPropertyAccessExpression(parent)) {
    const type = checker.getTypeAtLocation(parent.expression).getNonNullableType();
    symbol = type.getSymbol();
    members = type.getProperties();
  } else if (ts.isQualifiedName(parent)) {
    symbol = checker.getSymbolAtLocation(parent.left);
    if (symbol && symbol.flags & ts.SymbolFlags.Alias) symbol = checker.getAliasedSymbol(symbol);
  }
  const declaration = symbol?.declarations?.[0];
  const fileName = declaration?.getSourceFile().fileName;
  if (!declaration || !fileName?.startsWith(`${TYPES_FOLDER}/`)) return undefined;
  const isComplete = declaration.getFullText().trimStart().startsWith('/** @complete');
  return {
    isOpen: /\/(modules\/[^/]+|kits\.d\.ts)$/.test(fileName) && !isComplete,
    members: members.map(({ name }) => name),
  };
}

/** Without our namespace's name, and with a suggestion where TypeScript has none. */
function reworded<Text extends string | TS.DiagnosticMessageChain>(
  text: Text,
  suggest?: () => string | undefined,
): Text {
  if (typeof text !== 'string') {
    const { messageText, next } = text as TS.DiagnosticMessageChain;
    return {
      ...(text as object),
      messageText: reworded(messageText, suggest),
      next: next?.map((each) => reworded(each)),
    } as Text;
  }
  const meant = text.includes('Did you mean') ? undefined : suggest?.();
  return (text.replace(/(?<![.\w])(globalThis\.)?ArkUI\./g, '') + (meant ? ` Did you mean '${meant}'?` : '')) as Text;
}

/** A name that differs by one letter or by two swapped ones. TypeScript passes over these in short names. */
function oneSlipFrom(written: string, candidates: Iterable<string>): string | undefined {
  return [...candidates].find((name) => {
    if (name.length !== written.length || name.length < 3) return false;
    const at = name.split('').findIndex((letter, index) => letter !== written[index]);
    const isSwap = name[at] === written[at + 1] && name[at + 1] === written[at];
    return at >= 0 && name.slice(at + (isSwap ? 2 : 1)) === written.slice(at + (isSwap ? 2 : 1));
  });
}
