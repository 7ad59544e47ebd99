// What a data source tells a LazyForEach, turned into changes of its rows' indices.

/** Where the row at an index is now; undefined if it is gone. */
export type Reindex = (index: number) => number | undefined;

export interface RowChanges {
  reindex(move: Reindex): void;
  /** The rows that pass the test must have their item and key fetched again. */
  refetch(test: (index: number) => boolean): void;
}

interface Operation {
  readonly type: string;
  readonly index: number & { readonly from: number; readonly to: number; readonly start: number; readonly end: number };
  readonly count?: number;
}

const exchange =
  (a: number, b: number): Reindex =>
  (index) =>
    index === a ? b : index === b ? a : index;

const move =
  (from: number, to: number): Reindex =>
  (index) => {
    if (index === from) return to;
    const without = index > from ? index - 1 : index;
    return without >= to ? without + 1 : without;
  };

/** Every index in a batch refers to the data as it was before the batch. */
function applyBatch(rows: RowChanges, operations: readonly Operation[]): void {
  if (operations.some(({ type }) => type === 'reload')) return rows.refetch(() => true);
  for (const { type, index } of operations) if (type === 'change') rows.refetch((other) => other === index);
  for (const { type, index } of operations) if (type === 'exchange') rows.reindex(exchange(index.start, index.end));
  const resize: Reindex = (old) => {
    let now = old;
    for (const { type, index, count = 1 } of operations) {
      if (type === 'add' && index <= old) now += count;
      if (type !== 'delete' || index > old) continue;
      if (old < index + count) return undefined;
      now -= count;
    }
    return now;
  };
  rows.reindex(resize);
  for (const { type, index } of operations) {
    if (type === 'move') rows.reindex(move(resize(index.from) ?? index.from, resize(index.to) ?? index.to));
  }
}

export function createDataListener(rows: RowChanges): object {
  const onDataAdd = (at: number): void => rows.reindex((index) => (index >= at ? index + 1 : index));
  const onDataDelete = (at: number): void =>
    rows.reindex((index) => (index === at ? undefined : index > at ? index - 1 : index));
  const onDataMove = (from: number, to: number): void => rows.reindex(exchange(from, to));
  const onDataChange = (at: number): void => rows.refetch((index) => index === at);
  // Frozen, so that it is not observed when the source is.
  return Object.freeze({
    onDataAdd,
    onDataDelete,
    onDataMove,
    onDataChange,
    onDataAdded: onDataAdd,
    onDataDeleted: onDataDelete,
    onDataMoved: onDataMove,
    onDataChanged: onDataChange,
    onDataReloaded: (): void => rows.refetch(() => true),
    onDatasetChange: (operations: readonly Operation[]): void => applyBatch(rows, operations),
  });
}
