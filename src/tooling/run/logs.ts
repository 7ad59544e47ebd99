import { Console } from 'node:console';
import { Writable } from 'node:stream';

export const MAX_LOGS_PER_STEP = 100_000;

const PLAIN_METHODS = ['log', 'info', 'debug', 'warn', 'error', 'trace'] as const;

/** Takes over the console. The returned function gives the lines since its last call. */
export function captureLogs(): () => string[] {
  let lines: string[] = [];
  let dropped = 0;
  const add = (line: string): void => void (lines.length < MAX_LOGS_PER_STEP ? lines.push(line) : dropped++);

  // Node's own console formats the rarer calls: table, count, assert, group.
  const sink = new Writable({
    write(chunk: Buffer, _encoding, done) {
      add(chunk.toString().replace(/\n$/, ''));
      done();
    },
  });
  Object.assign(console, new Console({ stdout: sink, colorMode: false }));
  for (const method of PLAIN_METHODS) console[method] = (...values: unknown[]) => add(values.map(textOf).join(' '));

  return () => {
    const taken = dropped ? [...lines, `(${dropped} more lines were left out)`] : lines;
    lines = [];
    dropped = 0;
    return taken;
  };
}

/** As the device's console shows a value, and without a throw for one that has no text. */
export function textOf(value: unknown): string {
  try {
    return String(value);
  } catch {
    return Object.prototype.toString.call(value);
  }
}
