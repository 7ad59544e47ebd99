import { style } from '../style.js';
import { color, length } from '../values.js';

export const fontSize = /* @__PURE__ */ style('font-size', length);
export const fontColor = /* @__PURE__ */ style('color', color);
