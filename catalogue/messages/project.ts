import type { Message } from './message.js';

export const legacyEncoding: Message = {
  code: 'legacy-encoding',
  text: 'This file is not UTF-8: it looks like {0}.',
  fix: 'Save it as UTF-8 (in DevEco Studio: File > File Properties > File Encoding).',
};

export const unreadableFile: Message = {
  code: 'unreadable-file',
  text: 'This file cannot be read: {0}.',
};

export const invalidJson: Message = {
  code: 'invalid-json',
  text: 'This is not valid JSON5: {0}.',
};

export const invalidConfig: Message = {
  code: 'invalid-config',
  text: '`{0}` must be {1}.',
};

export const unknownConfigKey: Message = {
  code: 'unknown-config-key',
  text: '`{0}` is not a setting.',
  fix: 'The settings are {1}.',
};

export const missingListedFile: Message = {
  code: 'missing-listed-file',
  severity: 'warning',
  text: '`{0}` is listed here, but there is no such file, so it is left out.',
};

export const importWrongCase: Message = {
  code: 'import-wrong-case',
  severity: 'warning',
  text: '`{0}` matches the file `{1}` only if letter case is ignored, which Linux does not do.',
  fix: 'Spell the import as the file is named.',
};

export const resourceOutsideProject: Message = {
  code: 'resource-outside-project',
  severity: 'warning',
  text: 'This resource links to `{0}`, outside the project, so it is left out.',
  fix: 'Copy the file into the project.',
};

export const outputOverwrites: Message = {
  code: 'output-overwrites',
  text: 'The output would overwrite this file, which arkgrain did not write. Nothing was changed.',
  fix: 'Choose another folder with -o, or move the file away.',
};

export const outputFailed: Message = {
  code: 'output-failed',
  text: 'The output cannot be written: {0}. The last output is unchanged.',
};
