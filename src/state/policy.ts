import type { Variable } from './variable.js';

/** Where the device's semantics differ from ours. Unset members mean fine semantics. */
export interface StatePolicy {
  /** What a V1 variable holds when it is given `value`. An @ObjectLink does not wrap. */
  hold?: (variable: Variable, value: unknown, wraps: boolean) => unknown;
  /** The kinds of list that a @Computed getter depends on. */
  computedSees?: number;
  /** `UIUtils.getTarget`, `makeV1Observed` and `enableV2Compatibility`. */
  target?: <T>(value: T) => T;
  observeV1?: <T>(value: T) => T;
  shareWithV2?: <T>(value: T) => T;
}

export const statePolicy: StatePolicy = {};
