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
  text: 'The output would overwrite this file, which arkgrain did not write or which was edited since. Nothing was changed.',
  fix: 'Choose another folder with -o, or move the file away.',
};

export const outputFailed: Message = {
  code: 'output-failed',
  text: 'The output cannot be written: {0}. The last output is unchanged.',
};

export const outputCollision: Message = {
  code: 'output-collision',
  text: 'This file and `{0}` would both be written to `{1}`.',
  fix: 'Rename one of them.',
};

export const importNotFound: Message = {
  code: 'import-not-found',
  text: 'There is no file for `{0}`.',
  fix: 'Correct the path, which starts at the importing file.',
};

export const packageNotFound: Message = {
  code: 'package-not-found',
  text: 'There is no package for `{0}`.',
  fix: 'Correct the name, install the package, or supply the module under `modules` in arkgrain.config.json5.',
};

export const packageNotInstalled: Message = {
  code: 'package-not-installed',
  severity: 'warning',
  text: '`{0}` is not installed, so all that it exports is unsupported.',
  fix: 'Run ohpm install, or supply the module under `modules` in arkgrain.config.json5.',
};

export const exportNotFound: Message = {
  code: 'export-not-found',
  text: '`{0}` has no export named `{1}`.',
};

export const notAPage: Message = {
  code: 'not-a-page',
  text: 'This file has no struct to show.',
  fix: 'Mark one with @Entry or @Preview, or give a page that uses it.',
};

export const programThrew: Message = {
  code: 'uncaught-error',
  text: '{0}',
};

export const faultAfterRefusal: Message = {
  code: 'fault-after-refusal',
  severity: 'warning',
  text: 'Asynchronous code threw after {0} had failed here, which on a device it need not: {1}',
  fix: 'Supply the module under `modules` in arkgrain.config.json5, or pass --allow-network for a request.',
};

export const endlessStep: Message = {
  code: 'endless-step',
  text: 'The program was stopped after {0} seconds in one step.',
  fix: 'Look for a loop, or a chain of promises, that never ends; or shorten a very long --wait.',
};

export const networkRefused: Message = {
  code: 'network-refused',
  text: 'No request was made to {0}.',
  fix: 'Pass --allow-network to let the program use the network.',
};

export const startUpFailed: Message = {
  code: 'start-up-failed',
  severity: 'warning',
  text: "The page is shown although the app's start-up failed: {0}",
  fix: 'Run the project folder to see the fault in full.',
};

export const paramsAssumed: Message = {
  code: 'params-assumed',
  severity: 'warning',
  text: 'This page expects parameters from the page that opens it, so it was given empty ones.',
  fix: 'Pass real ones with --params \'{ "id": 1 }\'.',
};

export const paramsFound: Message = {
  code: 'params-found',
  severity: 'warning',
  text: 'This page needs parameters, so it was given the first that the app passes when it is clicked through from `{0}`.',
  fix: 'Choose others with --params \'{ "id": 1 }\'.',
};

export const paramsMissing: Message = {
  code: 'params-missing',
  severity: 'warning',
  text: 'This page needs the parameters that it is opened with from {0}, and run alone it has none.',
  fix: 'Pass them with --params \'{ "id": 1 }\', or run the project and --click your way to the page.',
};

export const openedAfterFirstPage: Message = {
  code: 'opened-after-first-page',
  severity: 'warning',
  text: 'This page throws when it runs alone, so it was opened on top of `{0}`, as in the app.',
};

export const pageLacksPlatform: Message = {
  code: 'page-not-loaded',
  text: 'The page cannot load, because a platform call at the top level of a file failed: {0}',
  fix: 'Supply that module under `modules` in arkgrain.config.json5.',
};

export const lowCodePage: Message = {
  code: 'low-code-page',
  severity: 'warning',
  text: "This page's UI is in the low-code file `{0}`, which is not supported.",
  fix: 'Have DevEco Studio convert that file to ArkTS.',
};
