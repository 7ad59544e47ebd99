import { BusinessError } from '../errors.js';

export type Cell = string | number | Uint8Array | null;

const ROW_OUT_OF_BOUNDS = 14800012;
const COLUMN_OUT_OF_BOUNDS = 14800013;
const ALREADY_CLOSED = 14800014;

/** A cursor over a query's rows. It starts before the first. */
export class ResultSet {
  readonly columnNames: string[];
  readonly #rows: readonly Cell[][];
  #index = -1;
  #closed = false;

  constructor(columnNames: string[], rows: readonly Cell[][]) {
    this.columnNames = columnNames;
    this.#rows = rows;
  }

  get columnCount(): number {
    return this.columnNames.length;
  }

  get rowCount(): number {
    return this.#rows.length;
  }

  get rowIndex(): number {
    return this.#index;
  }

  get isAtFirstRow(): boolean {
    return this.#index === 0 && this.rowCount > 0;
  }

  get isAtLastRow(): boolean {
    return this.#index === this.rowCount - 1 && this.rowCount > 0;
  }

  get isStarted(): boolean {
    return this.#index >= 0;
  }

  get isEnded(): boolean {
    return this.rowCount === 0 || this.#index >= this.rowCount;
  }

  get isClosed(): boolean {
    return this.#closed;
  }

  goToRow(index: number): boolean {
    this.#index = Math.min(this.rowCount, Math.max(-1, index));
    return !this.#closed && this.#index in this.#rows;
  }

  goTo(offset: number): boolean {
    return this.goToRow(this.#index + offset);
  }

  goToFirstRow(): boolean {
    return this.goToRow(0);
  }

  goToLastRow(): boolean {
    return this.goToRow(this.rowCount - 1);
  }

  goToNextRow(): boolean {
    return this.goTo(1);
  }

  goToPreviousRow(): boolean {
    return this.goTo(-1);
  }

  getColumnIndex(name: string): number {
    const wanted = name.slice(name.lastIndexOf('.') + 1).toLowerCase();
    return this.columnNames.findIndex((column) => column === name || column.toLowerCase() === wanted);
  }

  getColumnName(column: number): string {
    return this.columnNames[column];
  }

  getValue(column: number): Cell {
    if (this.#closed) throw new BusinessError(ALREADY_CLOSED, 'The ResultSet is already closed.');
    if (!(this.#index in this.#rows))
      throw new BusinessError(ROW_OUT_OF_BOUNDS, `Row out of bounds: ${this.#index} of ${this.rowCount}.`);
    if (!(column in this.columnNames))
      throw new BusinessError(COLUMN_OUT_OF_BOUNDS, `Column out of bounds: ${column} of ${this.columnCount}.`);
    return this.#rows[this.#index][column];
  }

  getString(column: number): string {
    return String(this.getValue(column) ?? '');
  }

  getDouble(column: number): number {
    return parseFloat(this.getString(column)) || 0;
  }

  getLong(column: number): number {
    return Math.trunc(this.getDouble(column));
  }

  getBlob(column: number): Uint8Array {
    const value = this.getValue(column);
    return value instanceof Uint8Array ? value : new TextEncoder().encode(this.getString(column));
  }

  isColumnNull(column: number): boolean {
    return this.getValue(column) === null;
  }

  getRow(): Record<string, Cell> {
    return Object.fromEntries(this.columnNames.map((name, column) => [name, this.getValue(column)]));
  }

  close(): void {
    this.#closed = true;
  }
}
