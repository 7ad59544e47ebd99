export interface AppInfo {
  bundleName: string;
  moduleName: string;
  abilityName: string;
  versionName: string;
  versionCode: number;
}

const DEFAULTS: AppInfo = {
  bundleName: 'com.example.app',
  moduleName: 'entry',
  abilityName: 'EntryAbility',
  versionName: '1.0.0',
  versionCode: 1000000,
};

let current = DEFAULTS;

export function appInfo(): AppInfo {
  return current;
}

export function setAppInfo(given: Partial<AppInfo>): void {
  const keys = Object.keys(DEFAULTS) as (keyof AppInfo)[];
  current = { ...DEFAULTS, ...Object.fromEntries(keys.map((key) => [key, given[key] ?? DEFAULTS[key]])) };
}
