import { createAnimator } from '../animator.js';
import { partial } from '../missing.js';

export default partial('@ohos.animator', { create: createAnimator, createAnimator });
