import type { Subscribers } from '../reactive/graph.js';
import type { Variable } from './variable.js';

/** Where the device's semantics differ from ours. Unset members mean fine semantics. */
export interface StatePolicy {
  /** What a V1 variable holds when it is given `value`. An @ObjectLink does not wrap. */
  hold?: (variable: Variable, value: unknown, wraps: boolean) => unknown;
  /** Whether a @Computed getter depends on a list that it reads. */
  computedSees?: (list: Subscribers) => boolean;
  /** `UIUtils.getTarget`, its inverse, and `UIUtils.makeV1Observed`. */
  target?: <T>(value: T) => T;
  originOf?: <T>(value: T) => T;
  observeV1?: <T>(value: T) => T;
}

export const statePolicy: StatePolicy = {};
