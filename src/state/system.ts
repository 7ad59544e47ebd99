import { notify, subscribers, track, tracking } from '../reactive/index.js';

/** What the device's settings and screen would say. */
export interface SystemSettings {
  dark: boolean;
  /** A BCP 47 tag: `zh-CN`. */
  locale: string;
  rightToLeft: boolean;
  fontScale: number;
  fontWeightScale: number;
  /** Unknown unless it is set: no host reveals a screen reader. */
  accessibilityEnabled: boolean | undefined;
  /** The window, in vp. */
  width: number;
  height: number;
}

/** ArkUI's px in one vp. It is a phone's on every host, so that sizes in px look as their authors saw them. */
export const DENSITY = 3;

const RIGHT_TO_LEFT_LANGUAGE = /^(?:ar|ckb|dv|fa|he|ps|sd|ug|ur|yi)\b/;

/** Names the owner of the settings in the inspector. */
class System {}

let overrides: Partial<SystemSettings> = {};
let appChoices: Partial<SystemSettings> = {};
let current: SystemSettings | undefined;
const readers: { [Key in keyof SystemSettings]?: ReturnType<typeof subscribers> } = {};
const listeners = /* @__PURE__ */ new Set<() => void>();

/** A tracked read. */
export function setting<Key extends keyof SystemSettings>(key: Key): SystemSettings[Key] {
  if (!current) {
    current = readSettings();
    followBrowser();
  }
  if (tracking()) track((readers[key] ??= subscribers(new System(), key)));
  return current[key];
}

/** Overrides what the host says, for a test or a preview; `undefined` hands a setting back to the host. */
export function setSystem(settings: Partial<SystemSettings>): void {
  overrides = merged(overrides, settings);
  refresh();
}

/** The same for what the app chooses for itself, which wins. */
export function setAppChoices(settings: Partial<SystemSettings>): void {
  appChoices = merged(appChoices, settings);
  refresh();
}

export function resetSystem(): void {
  overrides = {};
  appChoices = {};
  refresh();
}

function merged(base: Partial<SystemSettings>, changes: Partial<SystemSettings>): Partial<SystemSettings> {
  return Object.fromEntries(Object.entries({ ...base, ...changes }).filter(([, value]) => value !== undefined));
}

export function onSystemChange(listener: () => void): () => void {
  setting('dark');
  listeners.add(listener);
  return () => void listeners.delete(listener);
}

function refresh(): void {
  const before = current;
  if (!before) return;
  const after = (current = readSettings());
  const changed = (Object.keys(after) as (keyof SystemSettings)[]).filter((key) => after[key] !== before[key]);
  for (const key of changed) notify(readers[key]);
  if (changed.length > 0) for (const listener of Array.from(listeners)) listener();
}

const inBrowser = (): boolean => typeof matchMedia === 'function';
const darkQuery = (): MediaQueryList => matchMedia('(prefers-color-scheme: dark)');

function readSettings(): SystemSettings {
  const browser = inBrowser();
  const locale = appChoices.locale ?? overrides.locale ?? (browser ? navigator.language : processLocale());
  return {
    dark: browser && darkQuery().matches,
    locale,
    rightToLeft: (browser && document.dir === 'rtl') || RIGHT_TO_LEFT_LANGUAGE.test(locale),
    fontScale: 1,
    fontWeightScale: 1,
    accessibilityEnabled: undefined,
    width: browser ? innerWidth : 360,
    height: browser ? innerHeight : 780,
    ...overrides,
    ...appChoices,
  };
}

function processLocale(): string {
  const variables = globalThis.process?.env ?? {};
  const name = variables.LC_ALL || variables.LC_MESSAGES || variables.LANG || '';
  return /^[a-z]{2,3}(?:_[A-Z]{2})?\b/.exec(name)?.[0].replace('_', '-') ?? 'en-US';
}

function followBrowser(): void {
  if (!inBrowser()) return;
  darkQuery().addEventListener('change', refresh);
  addEventListener('languagechange', refresh);
  addEventListener('resize', refresh);
  new MutationObserver(refresh).observe(document.documentElement, { attributeFilter: ['dir'] });
}
