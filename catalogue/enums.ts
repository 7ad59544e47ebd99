// ArkUI's global enums, with the values that a device gives at run time. Those differ from what the SDK declares:
// Color members are '#aarrggbb' strings, FontWeight and Curve members are words, FlexAlign starts at 1.
export * from './enums/common.js';
export * from './enums/components.js';
export * from './enums/web.js';
