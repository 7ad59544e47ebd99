/** The key under which a stand-in for something that the runtime lacks gives its name. */
export const MISSING_NAME = /* @__PURE__ */ Symbol('missing');

/** `@ohos.arkui.advanced.Chip` for what `missing()` made; undefined for any real value. */
export function missingName(value: unknown): string | undefined {
  return typeof value === 'function' ? (value as { [MISSING_NAME]?: string })[MISSING_NAME] : undefined;
}
