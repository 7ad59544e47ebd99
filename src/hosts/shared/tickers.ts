import { setting } from '../../state/system.js';
import { ARGUMENTS } from '../../view/index.js';
import type { TickerTarget } from './controllers.js';
import { Model } from './model.js';
import { backgroundTimeout } from './timers.js';

const pad = (value: number, width: number): string => String(Math.floor(value)).padStart(width, '0');

abstract class Ticker extends Model implements TickerTarget {
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(readonly show: (text: string) => void) {
    super();
  }

  abstract start(): void;

  pause(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
  }

  protected get running(): boolean {
    return this.#timer !== undefined;
  }

  protected tickIn(delay: number): void {
    clearTimeout(this.#timer);
    this.#timer = backgroundTimeout(() => this.update(), delay);
  }

  protected override accept(name: string): void {
    if (name === ARGUMENTS) this.obey(this.option('controller'));
  }

  protected override dispose(): void {
    clearTimeout(this.#timer);
  }
}

const DEFAULT_COUNT = 60_000;
const DAY = 86_400_000;

export class TextTimerModel extends Ticker {
  #elapsed = 0;
  #since = 0;
  #reported = 0;

  start(): void {
    if (this.running) return;
    this.#since = Date.now() - this.#elapsed;
    this.tickIn(0);
  }

  override pause(): void {
    if (this.running) this.#elapsed = Date.now() - this.#since;
    super.pause();
  }

  reset(): void {
    this.pause();
    this.#elapsed = this.#reported = 0;
    this.update();
  }

  protected override update(): void {
    const format = this.get<string>('format') || 'HH:mm:ss.SS';
    const unit = formatUnit(format);
    const given = this.option<number>('count') ?? 0;
    const count = this.option('isCountDown') ? (given > 0 && given < DAY ? given : DEFAULT_COUNT) : Infinity;
    if (this.running) {
      this.#elapsed = Math.min(Date.now() - this.#since, count);
      if (this.#elapsed < count) this.tickIn(Math.min(unit - (this.#elapsed % unit), count - this.#elapsed));
      else super.pause();
    }
    this.show(formatDuration(count < Infinity ? Math.max(0, count - this.#elapsed) : this.#elapsed, format));
    const units = Math.floor(this.#elapsed / unit);
    if (units === this.#reported) return;
    this.#reported = units;
    this.emit('onTimer', Math.floor(Date.now() / unit), units);
  }
}

/** The milliseconds in the format's smallest field. */
function formatUnit(format: string): number {
  if (format.includes('S')) return 10;
  return format.includes('s') ? 1000 : format.includes('m') ? 60_000 : 3_600_000;
}

function formatDuration(time: number, format: string): string {
  return format.replace(/([HmsS])\1*/g, ({ length }, field: string) => {
    if (field === 'S') return pad(time % 1000, 3).slice(0, length);
    if (field === 'H') return pad(time / 3_600_000, length);
    return pad((time / (field === 'm' ? 60_000 : 1000)) % 60, length);
  });
}

export class TextClockModel extends Ticker {
  #stopped = false;
  #reported: number | undefined;

  start(): void {
    this.#stopped = false;
    this.update();
  }

  override pause(): void {
    this.#stopped = true;
    super.pause();
  }

  protected override update(): void {
    if (this.#stopped && this.ready) return;
    const now = Date.now();
    const format = this.get<string>('format') || 'HH:mm:ss';
    // The offset counts hours west of Greenwich.
    const minutesWest = (this.option<number>('timeZoneOffset') ?? new Date(now).getTimezoneOffset() / 60) * 60;
    this.show(formatTime(new Date(now - minutesWest * 60_000), format === 'hms' ? 'hh:mm:ss' : format));
    const unit = format.includes('S') ? 50 : 1000;
    if (!this.#stopped) this.tickIn(unit - (now % unit));
    const seconds = Math.floor(now / 1000);
    if (seconds !== this.#reported) this.emit('onDateChange', (this.#reported = seconds));
  }
}

/** Reads the time's UTC fields. */
function formatTime(time: Date, format: string): string {
  const named = (options: Intl.DateTimeFormatOptions, part: string): string =>
    new Intl.DateTimeFormat(setting('locale'), { ...options, timeZone: 'UTC' })
      .formatToParts(time)
      .find(({ type }) => type === part)?.value ?? '';
  const numbers: Record<string, number> = {
    M: time.getUTCMonth() + 1,
    d: time.getUTCDate(),
    H: time.getUTCHours(),
    h: time.getUTCHours() % 12 || 12,
    m: time.getUTCMinutes(),
    s: time.getUTCSeconds(),
  };
  return format.replace(/([yMdEHhmsSa])\1*/g, ({ length }, field: string) => {
    if (field === 'y') return String(time.getUTCFullYear()).slice(length === 2 ? 2 : 0);
    if (field === 'E') return named({ weekday: length > 3 ? 'long' : 'short' }, 'weekday');
    if (field === 'a') return named({ hour: 'numeric', hour12: true }, 'dayPeriod');
    return field === 'S' ? pad(time.getUTCMilliseconds(), 3).slice(0, length) : pad(numbers[field], length);
  });
}
