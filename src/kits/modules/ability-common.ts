import { partial } from '../missing.js';

// The module holds types only.
export default partial('@ohos.app.ability.common', {});
