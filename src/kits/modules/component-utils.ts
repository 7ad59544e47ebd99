import { getRectangleById } from '../geometry.js';
import { partial } from '../missing.js';

export default partial('@ohos.arkui.componentUtils', { getRectangleById });
