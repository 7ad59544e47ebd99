// Errors, logging and events. In this folder, whatever is not marked `@complete` has further members, typed loosely.
declare module '@ohos.base' {
  export interface BusinessError<Data = void> extends Error {
    code: number;
    data?: Data;
  }
  export type Callback<T> = (data: T) => void;
  export type AsyncCallback<T, Data = void> = (error: BusinessError<Data>, data: T) => void;
  export type ErrorCallback<T extends Error = BusinessError> = (error: T) => void;
}

declare module '@ohos.hilog' {
  type Log = (domain: number, tag: string, format: string, ...values: ArkUI.ESObject[]) => void;

  /** @complete */
  namespace hilog {
    enum LogLevel {
      DEBUG = 3,
      INFO,
      WARN,
      ERROR,
      FATAL,
    }
    const debug: Log, info: Log, warn: Log, error: Log, fatal: Log;
    function isLoggable(domain: number, tag: string, level: LogLevel): boolean;
    function setMinLogLevel(level: LogLevel): void;
  }
  export default hilog;
}

declare module '@ohos.hiTraceMeter' {
  namespace hiTraceMeter {
    function startTrace(name: string, taskId: number): void;
    function finishTrace(name: string, taskId: number): void;
    function traceByValue(name: string, count: number): void;
    function traceByValue(level: number, name: string, count: number): void;
  }
  export default hiTraceMeter;
}

declare module '@ohos.events.emitter' {
  namespace emitter {
    enum EventPriority {
      IMMEDIATE,
      HIGH,
      LOW,
      IDLE,
    }
    interface InnerEvent {
      eventId: number;
      priority?: EventPriority;
    }
    interface EventData {
      data?: Record<string, ArkUI.ESObject>;
    }
    interface GenericEventData<T> {
      data?: T;
    }
    interface Options {
      priority?: EventPriority;
    }

    function on<Data = EventData>(event: InnerEvent | string, listener: (data: Data) => void): void;
    function once<Data = EventData>(event: InnerEvent | string, listener: (data: Data) => void): void;
    function off(eventId: number | string, listener?: (data: never) => void): void;
    function emit(event: InnerEvent | string, data?: GenericEventData<unknown>): void;
    function emit(eventId: string, options: Options, data?: GenericEventData<unknown>): void;
    function getListenerCount(eventId: number | string): number;
  }
  export default emitter;
}

declare module '@ohos.util' {
  namespace util {
    function format(template: string, ...values: unknown[]): string;
    function generateRandomUUID(cached?: boolean): string;

    class TextEncoder {
      constructor(encoding?: string);
      static create(encoding?: string): TextEncoder;
      encodeInto(text?: string): Uint8Array;
      encodeInto(text: string, target: Uint8Array): { read: number; written: number };
    }
    class TextDecoder {
      constructor(encoding?: string, options?: object);
      static create(encoding?: string, options?: { fatal?: boolean; ignoreBOM?: boolean }): TextDecoder;
      decodeToString(bytes: Uint8Array, options?: { stream?: boolean }): string;
    }
    class Base64Helper {
      encodeToStringSync(bytes: Uint8Array, type?: number): string;
      decodeSync(encoded: Uint8Array | string, type?: number): Uint8Array;
    }
  }
  export default util;
}
