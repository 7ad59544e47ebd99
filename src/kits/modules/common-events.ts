import { unsupported } from '../../reactive/index.js';
import { appInfo } from '../app-info.js';
import { asynchronous, bothForms, guarded } from '../async.js';
import { partial } from '../missing.js';

interface SubscribeInfo {
  readonly events: readonly string[];
}

interface Subscriber {
  getSubscribeInfoSync(): SubscribeInfo;
}

const SYSTEM_EVENT = /^(?:usual\.event|common\.event|@ohos)\./;

const subscriptions = new Map<Subscriber, (error: null, event: object) => void>();

// An app hears its own events. The system sends none here, so waiting for one is named.
export default partial('@ohos.commonEventManager', {
  ...bothForms({
    createSubscriber: (info: SubscribeInfo) =>
      partial('CommonEventSubscriber', bothForms({ getSubscribeInfo: () => info })),
  }),
  subscribe(subscriber: Subscriber, listener: (error: null, event: object) => void): void {
    for (const event of subscriber.getSubscribeInfoSync().events) {
      if (SYSTEM_EVENT.test(event)) unsupported(event.startsWith('@') ? event : `common event ${event}`);
    }
    subscriptions.set(subscriber, listener);
  },
  unsubscribe: asynchronous((subscriber: Subscriber) => void subscriptions.delete(subscriber)),
  publish: asynchronous(async (event: string, options?: object) => {
    await undefined;
    const data = { code: 0, data: '', parameters: {}, ...options, event, bundleName: appInfo().bundleName };
    for (const [subscriber, listener] of Array.from(subscriptions)) {
      if (subscriber.getSubscribeInfoSync().events.includes(event)) guarded(() => listener(null, data));
    }
  }),
});
