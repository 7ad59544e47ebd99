/** The components and attributes that the kits' own dialogs and toasts use, for builds that leave the rest out. */
export const SYSTEM_UI = {
  components: ['Button', 'Column', 'Row', 'Text'],
  attributes: [
    'alignItems',
    'backgroundColor',
    'enabled',
    'fontColor',
    'fontSize',
    'fontWeight',
    'justifyContent',
    'layoutWeight',
    'margin',
    'onClick',
    'padding',
    'textAlign',
    'width',
  ],
} as const;

/** What can draw them: globals and emitted helpers by name, and modules by their `@ohos` or `@system` name. */
export const DRAWS_SYSTEM_UI: readonly string[] = [
  'ActionSheet',
  'AlertDialog',
  'getUIContext',
  '@ohos.arkui.UIContext',
  '@ohos.prompt',
  '@ohos.promptAction',
  '@ohos.router',
  '@ohos.window',
  '@system.prompt',
  '@system.router',
];
