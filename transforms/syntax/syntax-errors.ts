import type * as TS from 'typescript';
import * as messages from '../../catalogue/messages/syntax.js';
import { createDiagnostic, sortDiagnostics, type Diagnostic } from '../diagnostics.js';
import { LIMITS } from '../limits.js';
import type { TypeScript } from '../typescript.js';
import type { EditedText } from './edits.js';
import { Tokens } from './tokens.js';

/** Common slips that the parser's own words would not explain, by the text before and from the error. */
const SLIPS = [
  [messages.childBlockOutsideUi, /\)\s*$/, /^\{/],
  [messages.functionInStruct, /@\w+(\(\w*\))?\s+$/, /^function\b/],
  [messages.annotation, /@interface\s*$/, /^/],
  [messages.missingParentheses, /(^|[\n{};])\s*$/, /^[A-Z]\w*\s*\{/],
] as const;

/** The parser's complaints, in terms of the source as written and without most of those that follow from another. */
export function syntaxErrors(
  ts: TypeScript,
  sourceFile: TS.SourceFile,
  bridged: EditedText,
  fileName: string,
): Diagnostic[] {
  const { parseDiagnostics } = sourceFile as unknown as { parseDiagnostics: readonly TS.DiagnosticWithLocation[] };
  if (parseDiagnostics.length === 0) return [];
  const { source } = bridged;
  const placeAt = (position: number) => ({ fileName, ...bridged.locateInSource(position) });
  const errors = parseDiagnostics.toSorted((a, b) => a.start - b.start);
  const explain = (error: TS.DiagnosticWithLocation): Diagnostic => {
    const position = bridged.toSource(error.start);
    const before = source.slice(Math.max(0, position - 80), position);
    const after = source.slice(position, position + 80);
    const slip = SLIPS.find(([, precedes, follows]) => precedes.test(before) && follows.test(after));
    if (slip) return createDiagnostic(slip[0], placeAt(position), /\w*/.exec(after)![0]);
    const text = ts.flattenDiagnosticMessageText(error.messageText, ' ');
    return createDiagnostic(messages.syntaxError, placeAt(position), text);
  };

  // An unended string or comment swallows brackets, and is itself the cause.
  const isUnended = /^Unterminated|'\*\/' expected/.test(ts.flattenDiagnosticMessageText(errors[0].messageText, ' '));
  if (isUnended) return [explain(errors[0])];
  const unmatched = findUnmatchedBracket(ts, source);
  if (unmatched) {
    const { position, noticedAt } = unmatched;
    const message = '([{'.includes(source[position]) ? messages.unclosedBracket : messages.unopenedBracket;
    const earlier = bridged.toSource(errors[0].start) < noticedAt ? [explain(errors[0])] : [];
    return sortDiagnostics([...earlier, createDiagnostic(message, placeAt(position), source[position])]);
  }

  const found: Diagnostic[] = [];
  for (const error of errors) {
    if (found.length > 0 && bridged.isInserted(error.start)) continue;
    if (bridged.locate(error.start).line !== found.at(-1)?.line) found.push(explain(error));
    if (found.length === LIMITS.syntaxErrors) break;
  }
  return found;
}

/** The bracket most likely to lack its partner: the first pair whose indentation disagrees, if there is one. */
function findUnmatchedBracket(ts: TypeScript, source: string): { position: number; noticedAt: number } | undefined {
  const K = ts.SyntaxKind;
  const tokens = new Tokens(ts, source);
  const open: { position: number; indent: number }[] = [];
  let indent = 0;
  let suspect: number | undefined;
  while (tokens.next()) {
    const { kind, start } = tokens;
    if (tokens.startsLine) indent = start - source.lastIndexOf('\n', start) - 1;
    if (kind === K.OpenBraceToken || kind === K.OpenParenToken || kind === K.OpenBracketToken) {
      open.push({ position: start, indent });
    } else if (kind === K.TemplateHead) {
      open.push({ position: start, indent });
    } else if (kind === K.CloseBraceToken || kind === K.CloseParenToken || kind === K.CloseBracketToken) {
      const opener = open.at(-1);
      if (!opener) return { position: start, noticedAt: start };
      if (source[opener.position] === '`') {
        if (kind !== K.CloseBraceToken) return undefined;
        if (!tokens.resumeTemplate()) open.pop();
        continue;
      }
      const wanted = '([{'[')]}'.indexOf(source[start])];
      if (source[opener.position] !== wanted) {
        const isSpare = !open.some(({ position }) => source[position] === wanted);
        return { position: isSpare ? start : (suspect ?? opener.position), noticedAt: start };
      }
      if (tokens.startsLine && wanted === '{' && indent < opener.indent) suspect ??= opener.position;
      open.pop();
    }
  }
  const last = open.at(-1);
  if (!last || source[last.position] === '`') return undefined;
  return { position: suspect ?? last.position, noticedAt: suspect ?? source.trimEnd().length };
}
