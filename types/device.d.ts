// The console and the timers as a device has them, so that an .ets file needs neither lib.dom nor @types/node.
declare namespace ArkUI {
  type ConsoleMethod =
    | ('log' | 'debug' | 'info' | 'warn' | 'error' | 'assert' | 'dir' | 'dirxml' | 'table')
    | (`count${'' | 'Reset'}` | `group${'' | 'Collapsed' | 'End'}` | `time${'' | 'End' | 'Log'}`)
    | `trace${'' | 'HybridStack'}`;

  const console: Record<ConsoleMethod, (...values: unknown[]) => void>;

  function setTimeout(handler: Function | string, delay?: number, ...args: unknown[]): number;
  function setInterval(handler: Function | string, delay?: number, ...args: unknown[]): number;
  function clearTimeout(id?: number): void;
  function clearInterval(id?: number): void;
}
