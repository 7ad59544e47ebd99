import type { Diagnostic } from '../../diagnostics.js';

/** The config's `rules`: what becomes of the warnings with each code. */
export type RuleSwitches = Readonly<Record<string, 'off' | 'warning' | 'error'>>;

const COMMENT = /(?:\/\/|\/\*)\s*arkgrain-ignore(-file)?(?![\w-])((?:[ \t,]+[a-z][a-z\d-]*)*)/;
const ONLY_DECORATORS_OR_COMMENT = /^\s*(?:(?:@\w+(?:\([^)]*\))?\s*)+|\/\/.*)$/;

/** Drops the warnings that the config or an `arkgrain-ignore` comment switches off; raises those set to `error`. */
export function withoutIgnored(found: readonly Diagnostic[], source: string, rules: RuleSwitches = {}): Diagnostic[] {
  const lines = source.includes('arkgrain-ignore') ? source.split(/\r\n|[\n\r\u2028\u2029]/) : [];
  /** `line code`, where line 0 is the whole file and the code `*` is any. */
  const ignored = new Set<string>();
  for (const [index, text] of lines.entries()) {
    const match = COMMENT.exec(text);
    if (!match) continue;
    let target = index;
    if (text.slice(0, match.index).trim() === '') {
      do target++;
      while (ONLY_DECORATORS_OR_COMMENT.test(lines[target] ?? ''));
    }
    for (const code of match[2].match(/[\w-]+/g) ?? ['*']) ignored.add(`${match[1] ? 0 : target + 1} ${code}`);
  }
  return found.flatMap((diagnostic): Diagnostic | [] => {
    const { severity, code, line } = diagnostic;
    if (severity === 'error') return diagnostic;
    const level = rules[code] ?? severity;
    const isIgnored = [0, line].some((at) => ignored.has(`${at} ${code}`) || ignored.has(`${at} *`));
    return isIgnored || level === 'off' ? [] : { ...diagnostic, severity: level };
  });
}
