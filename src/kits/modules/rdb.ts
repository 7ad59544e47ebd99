import { asynchronous } from '../async.js';
import { partial } from '../missing.js';
import { deleteRdbStore, getRdbStore } from '../database/stores.js';
import relationalStore from './relational-store.js';

/** The forerunner of relationalStore. Its context was optional, and its version number is not kept. */
const configOf = (args: readonly unknown[]): string | { name: string } =>
  args.findLast((each) => typeof each !== 'number') as string | { name: string };

export default partial('@ohos.data.rdb', {
  RdbPredicates: relationalStore.RdbPredicates,
  getRdbStore: asynchronous((...args: unknown[]) => getRdbStore(configOf(args))),
  deleteRdbStore: asynchronous((...args: unknown[]) => deleteRdbStore(configOf(args))),
});
