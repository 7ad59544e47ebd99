const WORDS = [
  ['quiet', 'brisk', 'tidy', 'early', 'plain', 'hollow', 'gentle', 'narrow', 'sturdy', 'rare', 'level'],
  ['amber', 'slate', 'olive', 'coral', 'ivory', 'teal', 'plum'],
  [
    'kettle',
    'ladder',
    'harbour',
    'pencil',
    'meadow',
    'lantern',
    'saddle',
    'window',
    'barrel',
    'garden',
    'anchor',
    'mill',
    'oar',
  ],
];

let lastId = 0;

/** The same rows, in the same order, in every app. */
export function makeRows<Row>(count: number, make: (id: number, label: string) => Row): Row[] {
  const rows: Row[] = [];
  for (let index = 0; index < count; index++) {
    const id = ++lastId;
    rows.push(make(id, `${WORDS[0][id % 11]} ${WORDS[1][id % 7]} ${WORDS[2][id % 13]}`));
  }
  return rows;
}
