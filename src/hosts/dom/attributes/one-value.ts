import { type ONLY_VALUES, supportsValue } from '../../../../catalogue/support-values.js';
import { unsupported } from '../../../reactive/index.js';
import type { Attribute } from '../definition.js';

function only(name: keyof typeof ONLY_VALUES): Attribute {
  return ({ classList }, value) => {
    if (!supportsValue(name, value)) unsupported(`${classList[0].slice('ark-'.length)}.${name}`);
  };
}

export const autoCollapse = /* @__PURE__ */ only('autoCollapse');
export const autoHide = /* @__PURE__ */ only('autoHide');
export const chainAnimation = /* @__PURE__ */ only('chainAnimation');
export const closeEffect = /* @__PURE__ */ only('closeEffect');
export const displayMode = /* @__PURE__ */ only('displayMode');
export const effectStrategy = /* @__PURE__ */ only('effectStrategy');
export const ellipsisMode = /* @__PURE__ */ only('ellipsisMode');
export const enableAnalyzer = /* @__PURE__ */ only('enableAnalyzer');
export const enableDataDetector = /* @__PURE__ */ only('enableDataDetector');
export const enableModeChangeAnimation = /* @__PURE__ */ only('enableModeChangeAnimation');
export const fixedSize = /* @__PURE__ */ only('fixedSize');
export const heightAdaptivePolicy = /* @__PURE__ */ only('heightAdaptivePolicy');
export const monopolizeEvents = /* @__PURE__ */ only('monopolizeEvents');
export const multiSelectable = /* @__PURE__ */ only('multiSelectable');
export const objectRepeat = /* @__PURE__ */ only('objectRepeat');
export const resizeable = /* @__PURE__ */ only('resizeable');
export const supportAnimation = /* @__PURE__ */ only('supportAnimation');
