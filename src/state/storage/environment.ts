import { ColorMode, LayoutDirection } from '../../../catalogue/enums.js';
import { untracked } from '../../reactive/index.js';
import { onSystemChange, setting } from '../system.js';
import { appStorage } from './app-storage.js';
import { entryOf, hold } from './local-storage.js';
import type { KeyWithDefault } from './persistent-storage.js';

const BUILT_IN: Readonly<Record<string, () => unknown>> = {
  accessibilityEnabled: () => setting('accessibilityEnabled'),
  colorMode: () => (setting('dark') ? ColorMode.DARK : ColorMode.LIGHT),
  fontScale: () => setting('fontScale'),
  fontWeightScale: () => setting('fontWeightScale'),
  layoutDirection: () => (setting('rightToLeft') ? LayoutDirection.RTL : LayoutDirection.LTR),
  languageCode: () => setting('locale').split('-')[0].toLowerCase(),
};

/** How to stop following each key. */
const followed = /* @__PURE__ */ new Map<string, () => void>();

function envProp(key: string, defaultValue: unknown): boolean {
  if (appStorage().has(key)) return false;
  const read = (): unknown => (Object.hasOwn(BUILT_IN, key) ? untracked(BUILT_IN[key]) : undefined) ?? defaultValue;
  let last = read();
  const entry = entryOf(appStorage(), key, last);
  hold(entry);
  const follow = (): void => {
    if (read() !== last) entry.variable.set((last = read()));
  };
  followed.set(key, onSystemChange(follow));
  return true;
}

function envProps(properties: readonly KeyWithDefault[]): void {
  for (const { key, defaultValue } of properties) envProp(key, defaultValue);
}

function keys(): string[] {
  return [...followed.keys()];
}

export const Environment = { envProp, envProps, keys, EnvProp: envProp, EnvProps: envProps, Keys: keys };

export function resetEnvironment(): void {
  for (const stop of followed.values()) stop();
  followed.clear();
}
