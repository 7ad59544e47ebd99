import { registerFont } from '../fonts.js';
import { partial } from '../missing.js';

export default partial('@ohos.font', { registerFont });
