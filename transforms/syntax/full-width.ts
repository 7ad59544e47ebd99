/** Punctuation that a Chinese or Japanese input method types in place of what the language wants. */
export interface FullWidthMark {
  readonly position: number;
  readonly character: string;
  readonly name: string;
  readonly ascii: string;
  /** Where scanning goes on: past the text that a pair of quotes encloses. */
  readonly resume: number;
}

const LOOKALIKES = new Map(
  ['“"', '”"', "‘'", "’'", '「"', '」"', '【[', '】]', '《<', '》>', '。.', '、,'].map(([mark, ascii]) => [
    mark,
    ascii,
  ]),
);
const NAMES: readonly (readonly [marks: string, name: string])[] = [
  ['()[]{}<>', 'bracket'],
  ['\'"`', 'quote'],
  [',', 'comma'],
  [';', 'semicolon'],
  [':', 'colon'],
  ['.', 'full stop'],
];

/** Looks at a token that is no part of the language, or at a string that does not end. */
export function findFullWidth(source: string, start: number, end: number): FullWidthMark | undefined {
  const inString = source[start] === '"' || source[start] === "'";
  const offset = inString ? source.slice(start, end).search(/[“”‘’＂＇][^“”‘’＂＇]*$/) : 0;
  if (offset < 0) return undefined;
  const position = start + offset;
  const character = source[position];
  const ascii = LOOKALIKES.get(character) ?? (/[！-～]/.test(character) ? character.normalize('NFKC') : undefined);
  if (ascii === undefined) return undefined;
  const name = NAMES.find(([marks]) => marks.includes(ascii))?.[1] ?? 'character';
  const quoted = name === 'quote' && !inString ? /^[^\n]*?[”’」＂＇｀"']/.exec(source.slice(end, end + 1000)) : null;
  return { position, character, name, ascii, resume: end + (quoted?.[0].length ?? 0) };
}
