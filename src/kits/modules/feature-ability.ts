import { getContext } from '../context.js';
import { partial } from '../missing.js';

// An FA-model app needs it chiefly to open its preferences and databases.
export default partial('@ohos.ability.featureAbility', { getContext });
