import { partial } from '../missing.js';

export default partial('@ohos.util.json', {
  parse: (text: string, reviver?: Parameters<typeof JSON.parse>[1]): unknown => JSON.parse(text, reviver),
  stringify: JSON.stringify,
  has: Object.hasOwn,
  remove: (object: object, key: string): void => void Reflect.deleteProperty(object, key),
});
