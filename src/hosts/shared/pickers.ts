import { DatePickerMode, TimePickerFormat } from '../../../catalogue/enums.js';
import { unsupported } from '../../reactive/index.js';
import { ARGUMENTS } from '../../view/index.js';
import { asOptions, clamp, Model } from './model.js';
import { inLocale } from '../../view/words.js';

export interface PickerColumn {
  readonly name: string;
  readonly labels: readonly string[];
  readonly index: number;
  readonly loops: boolean;
}

export abstract class PickerModel extends Model {
  abstract columns(): PickerColumn[];
  abstract choose(column: number, index: number): void;
  abstract result(): unknown;

  /** A picker dialog passes `report` among the options, to learn the value. */
  protected report(changed: boolean): void {
    this.scope.call(this.option('report'), [this.result(), changed]);
  }

  protected override update(): void {
    if (!this.ready) this.report(false);
  }

  protected loops(): boolean {
    return (this.get('canLoop') ?? this.get('loop')) !== false;
  }
}

const labelOf = (item: unknown): string => String(typeof item === 'object' ? (asOptions(item).text ?? '') : item);

export class TextPickerModel extends PickerModel {
  #indices: number[] = [];

  columns(): PickerColumn[] {
    return this.#ranges().map((range, column) => ({
      name: `${column + 1}`,
      labels: range.map(labelOf),
      index: this.#indexIn(range, column),
      loops: this.loops(),
    }));
  }

  result(): { value: string | string[]; index: number | number[] } {
    const columns = this.columns();
    const value = columns.map(({ labels, index }) => labels[index]);
    const index = columns.map((column) => column.index);
    return this.#isTable() || this.#isCascade() ? { value, index } : { value: value[0], index: index[0] };
  }

  choose(column: number, chosen: number): void {
    if (this.#isCascade()) this.#indices.length = column;
    this.#indices[column] = chosen;
    this.updateSoon();
    const { value, index } = this.result();
    this.writeOption('selected', index);
    this.writeOption('value', value);
    for (const event of ['onEnterSelectedArea', 'onChange', 'onScrollStop']) this.emit(event, value, index);
    this.report(true);
  }

  protected override accept(name: string): void {
    if (name !== ARGUMENTS && name !== 'selectedIndex') return;
    const selected = this.get<number | number[]>('selectedIndex') ?? this.option<number | number[]>('selected');
    if (selected !== undefined) this.#indices = [selected].flat();
    else {
      [this.option('value') ?? []].flat().forEach((value, column) => {
        this.#indices[column] = this.#ranges()[column]?.map(labelOf).indexOf(String(value)) ?? 0;
      });
    }
  }

  #range(): unknown[] {
    const range = this.option('range');
    return Array.isArray(range) ? range : [];
  }

  #isTable(): boolean {
    return Array.isArray(this.#range()[0]);
  }

  #isCascade(): boolean {
    return this.#range().some((item) => asOptions(item).children);
  }

  #indexIn(range: unknown[], column: number): number {
    return this.#indices[column] in range ? this.#indices[column] : 0;
  }

  #ranges(): unknown[][] {
    if (this.#isTable()) return this.#range() as unknown[][];
    const ranges: unknown[][] = [];
    for (let range: unknown = this.#range(); Array.isArray(range) && range.length > 0 && !ranges.includes(range);) {
      ranges.push(range);
      range = asOptions(range[this.#indexIn(range, ranges.length - 1)]).children;
    }
    return ranges;
  }
}

export const isDate = (value: unknown): value is Date => value instanceof Date && !isNaN(value.getTime());

function numbers(from: number, to: number, label: (value: number) => string): string[] {
  return Array.from({ length: to - from + 1 }, (_, index) => label(from + index));
}

export const daysIn = (year: number, month: number): number => new Date(year, month + 1, 0).getDate();

/** A picker whose value is a Date. */
export abstract class MomentModel extends PickerModel {
  date = new Date();

  pick(date: Date): void {
    this.date = this.within(date);
    this.updateSoon();
    this.writeOption('selected', new Date(this.date));
    this.announce();
    this.report(true);
  }

  protected abstract announce(): void;

  protected within(date: Date): Date {
    return date;
  }

  protected override accept(name: string): void {
    const selected = this.option('selected');
    if (name === ARGUMENTS) this.date = this.within(isDate(selected) ? selected : this.date);
  }
}

const dayOf = (date: Date): number => new Date(date).setHours(0, 0, 0, 0);
const fieldsOf = (date: Date): number[] => [date.getFullYear(), date.getMonth(), date.getDate()];

export class DatePickerModel extends MomentModel {
  columns(): PickerColumn[] {
    const [start, end] = this.limits().map(fieldsOf);
    const fields = fieldsOf(this.date);
    const whole = [
      [start[0], end[0]],
      [0, 11],
      [1, daysIn(fields[0], fields[1])],
    ];
    const labels = [
      (year: number) => inLocale(`${year}`, `${year}年`),
      (month: number) => inLocale(MONTHS.slice(month * 3, month * 3 + 3), `${month + 1}月`),
      (day: number) => inLocale(`${day}`, `${day}日`),
    ];
    return this.#fields().map((field) => {
      const bounded = (limit: number[]): boolean => fields.slice(0, field).every((value, at) => value === limit[at]);
      const from = bounded(start) ? start[field] : whole[field][0];
      const to = bounded(end) ? end[field] : whole[field][1];
      const name = ['year', 'month', 'day'][field];
      return { name, labels: numbers(from, to, labels[field]), index: fields[field] - from, loops: this.loops() };
    });
  }

  choose(column: number, index: number): void {
    const fields = fieldsOf(this.date);
    fields[this.#fields()[column]] += index - this.columns()[column].index;
    const date = new Date(this.date);
    date.setFullYear(fields[0], fields[1], Math.min(fields[2], daysIn(fields[0], fields[1])));
    this.pick(date);
  }

  result(): unknown {
    const [year, month, day] = fieldsOf(this.date);
    return { year, month, day };
  }

  limits(): [Date, Date] {
    const [start, end] = [this.option('start'), this.option('end')];
    const widest: [Date, Date] = [new Date(1970, 0, 1), new Date(2100, 11, 31)];
    const limits: [Date, Date] = [isDate(start) ? start : widest[0], isDate(end) ? end : widest[1]];
    return limits[0] <= limits[1] ? limits : widest;
  }

  protected override accept(name: string): void {
    super.accept(name);
    if (name === 'lunar' && this.get(name)) unsupported('DatePicker.lunar');
  }

  protected announce(): void {
    this.emit('onChange', this.result());
    this.emit('onDateChange', new Date(this.date));
  }

  protected override within(date: Date): Date {
    const [start, end] = this.limits();
    const day = new Date(clamp(dayOf(date), dayOf(start), dayOf(end)));
    return new Date(new Date(date).setFullYear(day.getFullYear(), day.getMonth(), day.getDate()));
  }

  #fields(): number[] {
    const mode = this.option('mode');
    if (mode === DatePickerMode.YEAR_AND_MONTH) return [0, 1];
    return mode === DatePickerMode.MONTH_AND_DAY ? [1, 2] : [0, 1, 2];
  }
}

const MONTHS = 'JanFebMarAprMayJunJulAugSepOctNovDec';

export class CalendarPickerModel extends DatePickerModel {
  override result(): Date {
    return new Date(this.date);
  }

  protected override announce(): void {
    this.emit('onChange', this.result());
  }
}

const twoDigits = (value: number): string => String(value).padStart(2, '0');

export class TimePickerModel extends MomentModel {
  columns(): PickerColumn[] {
    const { hour, minute, second } = this.result();
    const loops = this.loops();
    const sixty = numbers(0, 59, twoDigits);
    const halves = [inLocale('AM', '上午'), inLocale('PM', '下午')];
    const columns: PickerColumn[] = this.get('useMilitaryTime')
      ? [{ name: 'hour', labels: numbers(0, 23, twoDigits), index: hour, loops }]
      : [
          { name: 'half', labels: halves, index: Math.floor(hour / 12), loops: false },
          { name: 'hour', labels: numbers(1, 12, String), index: (hour + 11) % 12, loops },
        ];
    columns.push({ name: 'minute', labels: sixty, index: minute, loops });
    if (this.option('format') === TimePickerFormat.HOUR_MINUTE_SECOND) {
      columns.push({ name: 'second', labels: sixty, index: second, loops });
    }
    return columns;
  }

  choose(column: number, index: number): void {
    const { name } = this.columns()[column];
    const date = new Date(this.date);
    const hour = date.getHours();
    if (name === 'minute') date.setMinutes(index);
    else if (name === 'second') date.setSeconds(index);
    else if (name === 'half') date.setHours((hour % 12) + index * 12);
    else date.setHours(this.get('useMilitaryTime') ? index : ((index + 1) % 12) + hour - (hour % 12));
    this.pick(date);
  }

  result(): { hour: number; minute: number; second: number } {
    return { hour: this.date.getHours(), minute: this.date.getMinutes(), second: this.date.getSeconds() };
  }

  protected announce(): void {
    this.emit('onEnterSelectedArea', this.result());
    this.emit('onChange', this.result());
  }

  protected override within(date: Date): Date {
    const thatDay = (limit: unknown, fallback: number): number =>
      isDate(limit) ? new Date(date).setHours(limit.getHours(), limit.getMinutes(), limit.getSeconds()) : fallback;
    const [start, end] = [thatDay(this.option('start'), -Infinity), thatDay(this.option('end'), Infinity)];
    return start <= end ? new Date(clamp(date.getTime(), start, end)) : date;
  }
}
