export const EXIT = { fine: 0, compileError: 1, programThrew: 2, badUsage: 3, differs: 4 } as const;

/** The command line is wrong, or names something that is not there. */
export class UsageError extends Error {}

function editDistance(a: string, b: string): number {
  let row = Array.from({ length: b.length + 1 }, (_, index) => index);
  for (let i = 1; i <= a.length; i++) {
    const next = [i];
    for (let j = 1; j <= b.length; j++) {
      next[j] = Math.min(row[j] + 1, next[j - 1] + 1, row[j - 1] + (a[i - 1] === b[j - 1] ? 0 : 1));
    }
    row = next;
  }
  return row[b.length];
}

const COMPARED_LENGTH = 80;

/** How unlike two texts are, from 0 to 1. One that holds the other counts as close. */
function unlikeness(wanted: string, candidate: string): number {
  const [a, b] = [wanted, candidate].map((text) => text.toLowerCase().slice(0, COMPARED_LENGTH));
  const share = editDistance(a, b) / Math.max(a.length, b.length, 1);
  return a.includes(b) || b.includes(a) ? share / 3 : share;
}

/** The distinct candidates, the most like `wanted` first. */
export function byLikeness(wanted: string, candidates: readonly string[]): string[] {
  const scored = [...new Set(candidates)].map((text) => ({ text, score: unlikeness(wanted, text) }));
  return scored.sort((a, b) => a.score - b.score).map(({ text }) => text);
}

/** ` Did you mean x?`, or nothing if no candidate is close. */
export function suggestion(wanted: string, candidates: readonly string[], show = (name: string) => name): string {
  const [best] = byLikeness(wanted, candidates);
  return best !== undefined && unlikeness(wanted, best) <= 0.5 ? ` Did you mean ${show(best)}?` : '';
}
