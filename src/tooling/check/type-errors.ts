import type * as TS from 'typescript';
import { tooDeepToCheck, unknownPlatformMember } from '../../../catalogue/messages/types.js';
import { type Diagnostic, createDiagnostic } from '../../../transforms/diagnostics.js';
import { diagnosticAt } from '../diagnostic-error.js';
import { isEts } from './ark-file.js';
import { isOurDeclaration, isPlatformDeclaration, loadDeclarations } from './declarations.js';
import { type Site, isExcused } from './excuses.js';
import type { ArkProgram } from './program.js';
import { isSlip } from './suggestions.js';
import { nodeAt, reportedNode } from './syntax-tree.js';

const UNKNOWN_NAME = [2304];
const UNKNOWN_MEMBER = [2339, 2551, 2694, 2724];
/** Too few arguments, or an argument that lacks a property. */
const LACKS_ARGUMENT = [2345, 2554, 2555, 2739, 2741];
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
  const breaksRuleAt = (position: number): boolean => {
    const { line, column } = file.placeOf(position);
    return rules.some(
      (rule) =>
        rule.severity === 'error' && rule.line === line && (rule.column === column || EARLY_ERRORS.includes(rule.code)),
    );
  };

  for (const error of found) {
    const { code, start = 0 } = error;
    const node = nodeAt(ts, sourceFile, start);
    const site: Site = {
      ark,
      ts,
      sourceFile,
      node,
      reported: reportedNode(ts, error),
      file,
      ets: isEts(file.fileName),
    };
    const call = LACKS_ARGUMENT.includes(code) ? ts.findAncestor(node, ts.isCallExpression) : undefined;
    if (isExcused(code, site) || breaksRuleAt(start) || (call && breaksRuleAt(call.getStart()))) continue;

    const holder = UNKNOWN_MEMBER.includes(code) ? holderOf(site) : undefined;
    const candidates = UNKNOWN_NAME.includes(code) ? [...loadDeclarations(ts).names] : (holder?.members ?? []);
    const written = node.getText();
    // TypeScript suggests nothing for a slip in a short name, and too much for a member that we do not declare.
    const meant = candidates.find((name) => isSlip(written, name));
    if (!holder?.isOpen) errors.push({ ...error, messageText: reworded(error.messageText, meant) });
    // `setColor` is no slip for `getColor`.
    else if (meant?.[0] === written[0])
      notes.push(createDiagnostic(unknownPlatformMember, file.placeOf(start), written, meant));
  }
  return { errors, notes };
}

/** What a missing member was looked for in. Our platform modules are open: they declare only the common members. */
function holderOf({ ark, ts, node: { parent } }: Site): { isOpen: boolean; members: string[] } | undefined {
  const checker = ark.program.getTypeChecker();
  let symbol: TS.Symbol | undefined;
  let members: TS.Symbol[] = [];
  if (ts.isPropertyAccessExpression(parent) || ts.isBindingElement(parent)) {
    const type = checker
      .getTypeAtLocation(ts.isBindingElement(parent) ? parent.parent : parent.expression)
      .getNonNullableType();
    symbol = type.getSymbol();
    members = type.getProperties();
  } else if (ts.isQualifiedName(parent)) {
    symbol = checker.getSymbolAtLocation(parent.left);
    if (symbol && symbol.flags & ts.SymbolFlags.Alias) symbol = checker.getAliasedSymbol(symbol);
    if (symbol?.exports) members = checker.getExportsOfModule(symbol);
  }
  const declaration = symbol?.declarations?.[0];
  if (!declaration || !isOurDeclaration(declaration.getSourceFile())) return undefined;
  const isComplete = declaration.getFullText().trimStart().startsWith('/** @complete');
  return {
    isOpen: isPlatformDeclaration(declaration.getSourceFile()) && !isComplete,
    members: members.map(({ name }) => name),
  };
}

/** Without our namespace's name, and with a suggestion where TypeScript has none. */
function reworded<Text extends string | TS.DiagnosticMessageChain>(text: Text, meant?: string): Text {
  if (typeof text !== 'string') {
    const { messageText, next } = text as TS.DiagnosticMessageChain;
    return {
      ...(text as object),
      messageText: reworded(messageText, meant),
      next: next?.map((each) => reworded(each)),
    } as Text;
  }
  const suggestion = meant && !text.includes('Did you mean') ? ` Did you mean '${meant}'?` : '';
  return (text.replace(/(?<![.\w])(globalThis\.)?ArkUI\./g, '') + suggestion) as Text;
}
