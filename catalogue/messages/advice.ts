import type { Message } from './message.js';

export const propNeverWritten: Message = {
  code: 'prop-never-written',
  severity: 'warning',
  text: "The @Prop '{0}' is never changed here, yet a device deep-copies it for every instance and on every update.",
  fix: 'Share the value instead: use {1}.',
};

export const forcedRefresh: Message = {
  code: 'forced-refresh',
  severity: 'warning',
  text: "The UI reads '{0}' only to be refreshed by it: on a device, each change re-runs every element that does.",
  fix: "Make the values that really change state variables, and remove '{0}'.",
};

export const sharedAttribute: Message = {
  code: 'shared-attribute',
  severity: 'warning',
  text: "{0} siblings bind .{1}() to '{2}' alike, so a device re-runs each of them on every change.",
  fix: 'Set .{1}() once, on a container around them.',
};

export const stateReadInLoop: Message = {
  code: 'state-read-in-loop',
  severity: 'warning',
  text: "The state variable '{0}' is read on every turn of this loop; on a device each read pays for tracking.",
  fix: 'Read it into a local variable before the loop.',
};

export const repeatedStateWrite: Message = {
  code: 'repeated-state-write',
  severity: 'warning',
  text: "The state variable '{0}' is built up in steps; a device looks up and notifies its readers after each one.",
  fix: 'Compute the value in a local variable, and assign it once.',
};

export const coarseObject: Message = {
  code: 'coarse-object',
  severity: 'warning',
  text: "On a device, changing '{0}.{1}' also re-runs {2} elements that only read other properties of '{0}'.",
  fix: "Mark the fields of '{3}' with @Track, or split it into smaller objects.",
};

export const parallelArrays: Message = {
  code: 'parallel-arrays',
  severity: 'warning',
  text: "Each row reads its own item of '{0}', but on a device a write to one item re-runs that element in every row.",
  fix: 'Merge {1} into one array of @Observed objects, and give each row its object by @ObjectLink.',
};

export const unobservedArray: Message = {
  code: 'unobserved-array',
  severity: 'warning',
  text: "A plain array is stored in '{0}' in place of the @Observed class '{1}'; a device will not see it change.",
  fix: 'Create it with new {1}(), and push the items.',
};

export const lazyReload: Message = {
  code: 'lazy-reload',
  severity: 'warning',
  text: "The list is reloaded to show a change of '{0}'; a device destroys and rebuilds the row, and its images flicker.",
  fix: "Make the item's class @Observed, and draw it in a struct that holds it by @ObjectLink.",
};

export const forEachItemProperty: Message = {
  code: 'foreach-item-property',
  severity: 'warning',
  text: "On a device this row keeps showing the old '{0}' after the write on line {1}: a loop's items are not observed.",
  fix: '{2}',
};

export const unobservedNestedWrite: Message = {
  code: 'unobserved-nested-write',
  severity: 'warning',
  text: "A device does not observe this write to '{0}', so the UI on line {1} keeps the old value.",
  fix: '{2}',
};

export const tooManyReaders: Message = {
  code: 'too-many-readers',
  severity: 'warning',
  text: "{1} components read '{0}', and a device re-runs them all on every change.",
  fix: 'Keep it under 20: bind a shared parent instead, or split the variable.',
};

export const stateNeverChanged: Message = {
  code: 'state-never-changed',
  severity: 'warning',
  text: "The state variable '{0}' is never changed, yet a device tracks every read of it.",
  fix: 'Remove @{1}.',
};

export const stateNeverShown: Message = {
  code: 'state-never-shown',
  severity: 'warning',
  text: "No UI depends on the state variable '{0}', yet a device pays for observing it.",
  fix: 'Remove @{1}.',
};

export const plainFieldInUi: Message = {
  code: 'plain-field-in-ui',
  severity: 'warning',
  text: "'{0}' is not a state variable, so on a device the UI here keeps its old value after the write on line {1}.",
  fix: 'Mark the field @{2}.',
};

export const stateWriteInBuild: Message = {
  code: 'state-write-in-build',
  severity: 'warning',
  text: "The state variable '{0}' is changed while the UI is being built; a device logs an error and may render for ever.",
  fix: 'Change it in an event handler or aboutToAppear(), or work on a copy.',
};
