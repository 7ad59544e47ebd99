import { notSupported, partial } from './missing.js';

const DAY_MS = 86_400_000;

/** How each field is read and added to. */
const FIELDS: Readonly<Record<string, { read(date: Date): number; add(date: Date, amount: number): unknown }>> = {
  year: { read: (date) => date.getFullYear(), add: (date, amount) => addMonths(date, amount * 12) },
  month: { read: (date) => date.getMonth(), add: addMonths },
  date: { read: (date) => date.getDate(), add: addDays },
  day_of_week: { read: (date) => date.getDay() + 1, add: addDays },
  day_of_year: { read: (date) => daysBetween(new Date(date.getFullYear(), 0, 0), date), add: addDays },
  hour: { read: (date) => date.getHours() % 12, add: addTime(3_600_000) },
  hour_of_day: { read: (date) => date.getHours(), add: addTime(3_600_000) },
  minute: { read: (date) => date.getMinutes(), add: addTime(60_000) },
  second: { read: (date) => date.getSeconds(), add: addTime(1000) },
  millisecond: { read: (date) => date.getMilliseconds(), add: addTime(1) },
};

function addTime(unit: number): (date: Date, amount: number) => number {
  return (date, amount) => date.setTime(date.getTime() + amount * unit);
}

function addDays(date: Date, amount: number): void {
  date.setDate(date.getDate() + amount);
}

/** The 31st of January plus one month is the last of February. */
function addMonths(date: Date, amount: number): void {
  const lastDay = new Date(date.getFullYear(), date.getMonth() + amount + 1, 0).getDate();
  date.setMonth(date.getMonth() + amount, Math.min(date.getDate(), lastDay));
}

function daysBetween(from: Date, to: Date): number {
  const midnight = (date: Date): number => Date.UTC(date.getFullYear(), date.getMonth(), date.getDate());
  return (midnight(to) - midnight(from)) / DAY_MS;
}

/** The fields of the lunar date. Its `year` is the place in the cycle of sixty. */
function chineseFields(date: Date): Readonly<Record<string, number | undefined>> {
  const parts = new Intl.DateTimeFormat('en-u-ca-chinese', {
    year: 'numeric',
    month: 'numeric',
    day: 'numeric',
  }).formatToParts(date);
  const { relatedYear, month, day } = Object.fromEntries(parts.map(({ type, value }) => [type as string, value]));
  return {
    year: ((Number(relatedYear) - 4) % 60) + 1,
    month: parseInt(month) - 1,
    date: Number(day),
    is_leap_month: Number(/\D/.test(month)),
  };
}

/** `i18n.Calendar`, in the local time zone. The Chinese one is given its time by `setTime`, and only read. */
export function getCalendar(_locale: string, type = 'gregory'): object {
  if (type !== 'gregory' && type !== 'chinese') throw notSupported(`the ${type} calendar`);
  const now = new Date();
  const field = (name: string): (typeof FIELDS)[string] => {
    if (Object.hasOwn(FIELDS, name) && (type === 'gregory' || !/^(year|month|day_of_year)$/.test(name)))
      return FIELDS[name];
    throw notSupported(`Calendar's field '${name}'`);
  };
  return partial('Calendar', {
    setTime: (time: Date | number): void => void now.setTime(Number(time)),
    set(
      year: number,
      month: number,
      day: number,
      hour = now.getHours(),
      minute = now.getMinutes(),
      second = now.getSeconds(),
    ): void {
      if (type === 'chinese') throw notSupported('Calendar.set in the Chinese calendar');
      now.setFullYear(year, month, day);
      now.setHours(hour, minute, second);
    },
    get: (name: string): number => (type === 'chinese' ? chineseFields(now)[name] : undefined) ?? field(name).read(now),
    add: (name: string, amount: number): void => void field(name).add(now, amount),
    getTimeInMillis: (): number => now.getTime(),
    getTimeZone: (): string => new Intl.DateTimeFormat().resolvedOptions().timeZone,
    isWeekend: (date = now): boolean => date.getDay() % 6 === 0,
  });
}
