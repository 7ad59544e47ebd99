import { parameterError } from '../errors.js';

/** `WHERE`, `ORDER BY` and the rest of a statement, built up call by call. Field names are SQL, as on a device. */
export class RdbPredicates {
  readonly table: string;
  #where = '';
  #values: unknown[] = [];
  /** What joins the next condition to what is there. */
  #joiner = '';
  #groups: string[] = [];
  #order: string[] = [];
  #limit = -1;
  #offset = 0;
  #distinct = false;

  constructor(table: string) {
    if (typeof table !== 'string' || table === '')
      throw parameterError('The table name must be a string that is not empty.');
    this.table = table;
  }

  static filter(predicates: RdbPredicates): [sql: string, values: unknown[]] {
    return [predicates.#where && ` WHERE ${predicates.#where}`, predicates.#values];
  }

  static select(predicates: RdbPredicates, columns: readonly string[] | undefined): [sql: string, values: unknown[]] {
    const [where, values] = RdbPredicates.filter(predicates);
    const list = (keyword: string, items: readonly string[]): string =>
      items.length > 0 ? ` ${keyword} ${items.join(', ')}` : '';
    const head = `SELECT ${predicates.#distinct ? 'DISTINCT ' : ''}${columns?.join(', ') || '*'} FROM ${predicates.table}`;
    const tail = `${list('GROUP BY', predicates.#groups)}${list('ORDER BY', predicates.#order)} LIMIT ? OFFSET ?`;
    return [head + where + tail, [...values, predicates.#limit, predicates.#offset]];
  }

  equalTo(field: string, value: unknown): this {
    return this.#condition(`${field} = ?`, [value]);
  }

  notEqualTo(field: string, value: unknown): this {
    return this.#condition(`${field} <> ?`, [value]);
  }

  greaterThan(field: string, value: unknown): this {
    return this.#condition(`${field} > ?`, [value]);
  }

  greaterThanOrEqualTo(field: string, value: unknown): this {
    return this.#condition(`${field} >= ?`, [value]);
  }

  lessThan(field: string, value: unknown): this {
    return this.#condition(`${field} < ?`, [value]);
  }

  lessThanOrEqualTo(field: string, value: unknown): this {
    return this.#condition(`${field} <= ?`, [value]);
  }

  between(field: string, low: unknown, high: unknown): this {
    return this.#condition(`${field} BETWEEN ? AND ?`, [low, high]);
  }

  notBetween(field: string, low: unknown, high: unknown): this {
    return this.#condition(`${field} NOT BETWEEN ? AND ?`, [low, high]);
  }

  like(field: string, pattern: string): this {
    return this.#condition(`${field} LIKE ?`, [pattern]);
  }

  notLike(field: string, pattern: string): this {
    return this.#condition(`${field} NOT LIKE ?`, [pattern]);
  }

  glob(field: string, pattern: string): this {
    return this.#condition(`${field} GLOB ?`, [pattern]);
  }

  contains(field: string, text: string): this {
    return this.like(field, `%${text}%`);
  }

  notContains(field: string, text: string): this {
    return this.notLike(field, `%${text}%`);
  }

  beginsWith(field: string, text: string): this {
    return this.like(field, `${text}%`);
  }

  endsWith(field: string, text: string): this {
    return this.like(field, `%${text}`);
  }

  isNull(field: string): this {
    return this.#condition(`${field} IS NULL`);
  }

  isNotNull(field: string): this {
    return this.#condition(`${field} IS NOT NULL`);
  }

  in(field: string, values: readonly unknown[]): this {
    return this.#condition(`${field} IN (${values.map(() => '?').join(', ')})`, values);
  }

  notIn(field: string, values: readonly unknown[]): this {
    return this.#condition(`${field} NOT IN (${values.map(() => '?').join(', ')})`, values);
  }

  and(): this {
    this.#joiner &&= ' AND ';
    return this;
  }

  or(): this {
    this.#joiner &&= ' OR ';
    return this;
  }

  beginWrap(): this {
    this.#condition('(');
    this.#joiner = '';
    return this;
  }

  endWrap(): this {
    this.#joiner = '';
    return this.#condition(')');
  }

  orderByAsc(field: string): this {
    this.#order.push(`${field} ASC`);
    return this;
  }

  orderByDesc(field: string): this {
    this.#order.push(`${field} DESC`);
    return this;
  }

  groupBy(fields: readonly string[]): this {
    this.#groups.push(...fields);
    return this;
  }

  distinct(): this {
    this.#distinct = true;
    return this;
  }

  limitAs(count: number): this {
    this.#limit = count > 0 ? count : -1;
    return this;
  }

  offsetAs(count: number): this {
    this.#offset = count;
    return this;
  }

  #condition(sql: string, values: readonly unknown[] = []): this {
    this.#where += this.#joiner + sql;
    this.#values.push(...values);
    this.#joiner = ' AND ';
    return this;
  }
}
