import { matchMediaSync } from '../media-query.js';
import { partial } from '../missing.js';

export default partial('@ohos.mediaquery', { matchMediaSync });
