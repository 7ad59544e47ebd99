import { enumeration } from '../enumeration.js';
import { Listeners, type Listener } from '../listeners.js';
import { partial } from '../missing.js';

type EventId = string | number | { eventId: number | string };

const listeners = new Listeners();
const idOf = (event: EventId): string | number => (typeof event === 'object' ? event.eventId : event);

export default partial('@ohos.events.emitter', {
  EventPriority: enumeration('IMMEDIATE HIGH LOW IDLE'),
  on: (event: EventId, listener: Listener): void => listeners.on(idOf(event), listener),
  once: (event: EventId, listener: Listener): void => listeners.on(idOf(event), listener, true),
  off: (event: EventId, listener?: Listener): void => listeners.off(idOf(event), listener),
  getListenerCount: (event: EventId): number => listeners.count(idOf(event)),
  /** `emit(event, data?)` or `emit(event, options, data?)`. Listeners run after the caller, as on a device. */
  emit(event: EventId, ...rest: ({ data?: unknown } | undefined)[]): void {
    const deliver = listeners.capture(idOf(event));
    const data = rest.at(-1)?.data;
    void Promise.resolve().then(() => deliver({ data }));
  },
});
