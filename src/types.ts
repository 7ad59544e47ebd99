// Declaration files that arkgrain/tsc writes import this, so that they work in a project without the plugin.
// oxlint-disable-next-line typescript/triple-slash-reference -- the declarations are global, so no import reaches them.
/// <reference path="../types/index.d.ts" preserve="true" />
export {};
