import { asynchronous } from '../async.js';
import { RdbPredicates } from '../database/predicates.js';
import { ResultSet } from '../database/result-set.js';
import { deleteRdbStore, getRdbStore, type Config } from '../database/stores.js';
import { enumeration } from '../enumeration.js';
import { partial, partialClass } from '../missing.js';

partialClass('ResultSet', ResultSet);

export default partial('@ohos.data.relationalStore', {
  SecurityLevel: enumeration('S1 S2 S3 S4', 1),
  ConflictResolution: enumeration(
    'ON_CONFLICT_NONE ON_CONFLICT_ROLLBACK ON_CONFLICT_ABORT ON_CONFLICT_FAIL ON_CONFLICT_IGNORE ON_CONFLICT_REPLACE',
  ),
  RdbPredicates: partialClass('RdbPredicates', RdbPredicates),
  getRdbStore: asynchronous((_context: unknown, config: Config) => getRdbStore(config)),
  deleteRdbStore: asynchronous((_context: unknown, config: Config) => deleteRdbStore(config)),
});
