import type { Observation } from './observation.js';

/** Where the device's semantics differ from ours. Unset members mean fine semantics. */
export interface ObservationPolicy {
  /** Whether an object that was read from an observed slot of this kind is observed too. */
  reaches?: (object: object, kind: number) => boolean;
  /** A collection changed its size, or an array method changed it. */
  restructured?: (observation: Observation) => void;
}

export const observationPolicy: ObservationPolicy = {};
