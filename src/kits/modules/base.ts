import { BusinessError } from '../errors.js';
import { partial } from '../missing.js';

export default partial('@ohos.base', { BusinessError });
