import { measureText, measureTextSize } from '../measure.js';
import { partial } from '../missing.js';

export default partial('@ohos.measure', { measureText, measureTextSize });
