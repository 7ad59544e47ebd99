/** The most that one file may hold. docs/limits.md gives the reasons. */
export const LIMITS = {
  characters: 4_000_000,
  tokens: 600_000,
  /** Brackets of any kind, open at once. */
  brackets: 200,
  /** Of those, parentheses that directly follow `<` or `async`. */
  ambiguousParentheses: 8,
  /** Levels of the syntax tree, which long chains of calls, operators or `else if` also add to. */
  treeDepth: 1000,
  /** Syntax errors shown; later ones mostly follow from these. */
  syntaxErrors: 20,
} as const;
