import { partial } from '../missing.js';

const LogLevel = { DEBUG: 3, INFO: 4, WARN: 5, ERROR: 6, FATAL: 7 } as const;
let leastLevel: number = LogLevel.DEBUG;

/** As on a device, an argument is hidden unless its placeholder says `{public}`. */
function fill(format: string, args: readonly unknown[]): string {
  let next = 0;
  return String(format).replace(
    /%%|%(?:\{(public|private)\})?([sdifoO])/g,
    (whole, privacy?: string, kind?: string) => {
      if (!kind) return '%';
      if (next >= args.length) return whole;
      const value = args[next++];
      if (privacy !== 'public') return '<private>';
      return /o/i.test(kind) && typeof value === 'object' ? JSON.stringify(value) : String(value);
    },
  );
}

function logger(level: number, method: 'debug' | 'info' | 'warn' | 'error') {
  return (_domain: number, tag: string, format: string, ...args: unknown[]): void => {
    // Logger classes pass their own rest parameter on as one array, which the device spreads.
    const values = args.length === 1 && Array.isArray(args[0]) ? (args[0] as unknown[]) : args;
    if (level >= leastLevel) console[method](`${tag}: ${fill(format, values)}`);
  };
}

export default partial('@ohos.hilog', {
  LogLevel,
  debug: logger(LogLevel.DEBUG, 'debug'),
  info: logger(LogLevel.INFO, 'info'),
  warn: logger(LogLevel.WARN, 'warn'),
  error: logger(LogLevel.ERROR, 'error'),
  fatal: logger(LogLevel.FATAL, 'error'),
  isLoggable: (_domain: number, _tag: string, level: number): boolean => level >= leastLevel,
  setMinLogLevel: (level: number): void => void (leastLevel = level),
});
