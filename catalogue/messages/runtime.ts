import type { Message } from './message.js';

export const updateLoop: Message = {
  code: 'update-loop',
  text: 'An update loop through {0} was stopped.',
  fix: 'Do not write state from what reads it.',
};

export const consumeWithoutProvider: Message = {
  code: 'consume-without-provider',
  text: "@Consume '{0}' of {1} has no @Provide above it.",
  fix: "Add @Provide('{0}') to an ancestor, or give the field a default.",
};

export const provideRepeated: Message = {
  code: 'provide-repeated',
  text: "{1} provides '{0}', which {2} provides already.",
  fix: "Use another key, or write @Provide({ allowOverride: '{0}' }).",
};

export const objectLinkWritten: Message = {
  code: 'object-link-written',
  text: "@ObjectLink '{0}' of {1} cannot be assigned.",
  fix: "Change the object's properties, or replace it in the parent.",
};

export const referenceWritten: Message = {
  code: 'builder-argument-written',
  text: "'{0}' was passed to a builder by reference and is read-only.",
  fix: 'Pass a callback that changes the state.',
};

export const unmarkedFieldRendered: Message = {
  code: 'untracked-field-rendered',
  text: "The UI reads '{0}', a field without @Track in a class that uses it.",
  fix: 'Mark it @Track.',
};

export const functionHeld: Message = {
  code: 'state-holds-function',
  text: "The state variable '{0}' cannot hold a function.",
  fix: 'Use an undecorated field.',
};

export const v2ObjectHeld: Message = {
  code: 'state-holds-v2-object',
  text: "The V1 variable '{0}' cannot hold a V2 observed object.",
  fix: 'Use an undecorated field.',
};

export const linkWithoutVariable: Message = {
  code: 'link-without-variable',
  text: "@Link '{0}' of {1} was not given a state variable.",
  fix: 'Pass one as this.name or $name; for a part of an object, use @ObjectLink.',
};

export const keyNotSerialisable: Message = {
  code: 'key-not-serialisable',
  text: 'ForEach cannot make a default key for item {0}: JSON cannot hold it.',
  fix: 'Pass a key function.',
};

export const duplicateKey: Message = {
  code: 'duplicate-key',
  severity: 'warning',
  text: "The loop at {1} has the key '{0}' twice.",
  fix: 'Return a different key for each item.',
};

export const notAnArray: Message = {
  code: 'loop-source-not-array',
  severity: 'warning',
  text: 'The loop at {0} was given no array and draws nothing.',
};

export const computedWritten: Message = {
  code: 'computed-written',
  text: "@Computed '{0}' cannot be assigned.",
  fix: 'Assign the state that it reads.',
};

export const paramWriteDropped: Message = {
  code: 'param-write-dropped',
  severity: 'warning',
  text: "A write to @Param '{0}' of {1} was dropped.",
  fix: 'Ask the parent through an @Event, or add @Once.',
};

export const writeWhileRendering: Message = {
  code: 'write-while-rendering',
  severity: 'warning',
  text: "'{0}' was written while the UI was being evaluated.",
  fix: 'Write it in a handler or a hook.',
};

export const notDrawable: Message = {
  code: 'not-drawable',
  text: 'A struct or a builder was expected, not {0}.',
  fix: 'Check the import, or pass the @BuilderParam.',
};

export const structConstructed: Message = {
  code: 'struct-constructed',
  text: '{0} is a struct and cannot be made with new.',
  fix: 'Use it in a build().',
};

export const mixedSemantics: Message = {
  code: 'mixed-semantics',
  text: "This app mixes code compiled with 'fine' and with 'device' semantics.",
  fix: 'Compile every file and library with the same setting.',
};

export const lazyRowsCapped: Message = {
  code: 'lazy-rows-capped',
  severity: 'warning',
  text: 'Only the first {0} of {1} lazy rows were built.',
};

export const noSuchTarget: Message = {
  code: 'no-such-target',
  text: "Nothing on the screen matches '{0}'.",
};

export const noSuchHandler: Message = {
  code: 'no-such-handler',
  text: '{0} does not take {1}.',
};

export const notSupported: Message = {
  code: 'not-supported',
  severity: 'warning',
  text: '{0} is not supported.',
};

export const componentsTooDeep: Message = {
  code: 'components-too-deep',
  text: '{0} is nested more than {1} components deep.',
  fix: 'End the recursion with an if.',
};
