import type { Binding } from './binding.js';

/** Where the device's semantics differ from ours. Unset members mean fine semantics. */
export interface ViewPolicy {
  /** Runs a binding for the first time, as part of the element that `element` identifies. */
  start?: (binding: Binding, element: object) => void;
  /** Loop items and builder arguments keep their first value. */
  frozenArguments?: boolean;
  /** A ForEach depends on what its key function reads. */
  trackedKeys?: boolean;
}

export const viewPolicy: ViewPolicy = {};
