import type { Message } from './message.js';

export const syntaxError: Message = { code: 'syntax-error', text: '{0}' };

export const unclosedBracket: Message = {
  code: 'unclosed-bracket',
  text: "This '{0}' is never closed.",
  fix: 'Add its closing bracket.',
};

export const unopenedBracket: Message = {
  code: 'unopened-bracket',
  text: "This '{0}' closes nothing.",
  fix: 'Remove it, or add the opening bracket.',
};

export const fullWidthPunctuation: Message = {
  code: 'full-width-punctuation',
  text: '{0} is a full-width {1}, which only strings and comments can hold.',
  fix: 'Type {2} instead, with the input method set to English punctuation.',
};

export const childBlockOutsideUi: Message = {
  code: 'unexpected-block',
  text: 'A block cannot follow a call here.',
  fix: "If it holds a component's children, move it into build() or mark the function @Builder.",
};

export const functionInStruct: Message = {
  code: 'function-in-struct',
  text: "A member of a struct is written without 'function'.",
  fix: 'Remove the word, or move the function out of the struct, which is where an @Extend must be.',
};

export const missingParentheses: Message = {
  code: 'missing-parentheses',
  text: 'A component needs parentheses, even without arguments.',
  fix: 'Write {0}() { … }.',
};

export const annotation: Message = {
  code: 'annotation',
  text: 'Annotations, declared with @interface, are not supported.',
  fix: 'Remove it and its uses, or declare a decorator function of that name.',
};

export const fileTooLarge: Message = {
  code: 'file-too-large',
  text: 'The file is too large: the limit is {0} {1}.',
  fix: 'Split it, or move its data to a JSON file.',
};

export const nestedTooDeeply: Message = {
  code: 'nested-too-deeply',
  text: 'Brackets are nested too deeply here; the limit is {0}.',
  fix: 'Move the inner part to a builder, a struct or a function.',
};

export const chainTooLong: Message = {
  code: 'chain-too-long',
  text: 'Calls, operators or branches are chained or nested too deeply; the limit is {0} levels of syntax.',
  fix: 'Split the chain into several statements, builders or functions.',
};

export const duplicateName: Message = {
  code: 'duplicate-name',
  text: "'{0}' is declared twice.",
  fix: 'Rename or remove one of the two.',
};

export const duplicateExport: Message = {
  code: 'duplicate-export',
  text: "'{0}' is exported twice.",
  fix: 'Remove one of the two exports.',
};

export const unknownExport: Message = {
  code: 'unknown-export',
  text: "'{0}' is exported, but the file does not declare it.",
  fix: "Declare or import it, or add from '…' to the export.",
};
