import { asynchronous, bothForms } from '../async.js';
import { enumeration } from '../enumeration.js';
import { partial } from '../missing.js';

const getTime = (nanoseconds = false): number => Date.now() * (nanoseconds ? 1e6 : 1);

export default partial('@ohos.systemDateTime', {
  TimeType: enumeration('STARTUP ACTIVE'),
  getTime,
  getCurrentTime: asynchronous(getTime),
  getDate: asynchronous(() => new Date()),
  getUptime: (_type: number, nanoseconds = false): number => Math.floor(performance.now() * (nanoseconds ? 1e6 : 1)),
  ...bothForms({ getTimezone: () => new Intl.DateTimeFormat().resolvedOptions().timeZone }),
});
