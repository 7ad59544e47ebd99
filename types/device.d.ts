// What a device has of the globals that lib.dom or @types/node would declare. Used only when a program has neither.
declare const console: Record<'log' | 'debug' | 'info' | 'warn' | 'error', (message: unknown, ...values: unknown[]) => void> &
  Record<
    | 'assert' | 'count' | 'countReset' | 'dir' | 'dirxml' | 'group' | 'groupCollapsed' | 'groupEnd' | 'table' | 'time' | 'timeEnd' | 'timeLog' | 'trace' | 'traceHybridStack',
    (...values: unknown[]) => void
  >;

declare function setTimeout(handler: Function | string, delay?: number, ...args: unknown[]): number;
declare function setInterval(handler: Function | string, delay: number, ...args: unknown[]): number;
declare function clearTimeout(id?: number): void;
declare function clearInterval(id?: number): void;
