import { asynchronous, bothForms, SUCCESS } from './async.js';
import { Listeners } from './listeners.js';
import { partial } from './missing.js';
import { watchSystem } from './system-watch.js';
import { uiContext } from './ui-context.js';
import { windowSize } from './units.js';

const TYPE_MAIN = 32;
const FULL_SCREEN = 1;

/** Each setter, without its `set` or `setWindow`, and the property in which it is recorded. */
const RECORDED: Readonly<Record<string, string>> = {
  LayoutFullScreen: 'isLayoutFullScreen',
  FullScreen: 'isFullScreen',
  KeepScreenOn: 'isKeepScreenOn',
  PrivacyMode: 'isPrivacyMode',
  Brightness: 'brightness',
  BackgroundColor: 'backgroundColor',
  SystemBarEnable: 'systemBars',
  SystemBarProperties: 'systemBarProperties',
  PreferredOrientation: 'preferredOrientation',
  ImmersiveModeEnabledState: 'isImmersive',
};

/** There are no system bars, cut-outs or on-screen keyboard to keep clear of. */
function avoidArea(): object {
  const none = (): object => ({ left: 0, top: 0, width: 0, height: 0 });
  return { visible: false, leftRect: none(), topRect: none(), rightRect: none(), bottomRect: none() };
}

function createWindow(): object {
  const listeners = new Listeners();
  watchSystem(windowSize, (size) => listeners.emit('windowSizeChange', size));
  const recorded: Record<string, unknown> = {
    isLayoutFullScreen: false,
    isFullScreen: false,
    isKeepScreenOn: false,
    isPrivacyMode: false,
    brightness: -1,
  };
  const setters = Object.entries(RECORDED).flatMap(([name, property]) => {
    const setter = asynchronous((value: unknown) => void (recorded[property] = value), SUCCESS);
    return [`set${name}`, `setWindow${name}`].map((key) => [key, setter]);
  });
  const getWindowProperties = (): object => {
    const rect = (): object => ({ left: 0, top: 0, ...windowSize() });
    return {
      id: 1,
      name: 'main',
      type: TYPE_MAIN,
      displayId: 0,
      focusable: true,
      touchable: true,
      windowRect: rect(),
      drawableRect: rect(),
      ...recorded,
    };
  };
  return partial('Window', {
    ...listeners.methods(),
    ...(Object.fromEntries(setters) as object),
    setSpecificSystemBarEnabled: asynchronous(
      (bar: string, enabled: boolean) => void (recorded[`${bar}BarEnabled`] = enabled),
      SUCCESS,
    ),
    getWindowProperties,
    getProperties: asynchronous(getWindowProperties, SUCCESS),
    getWindowAvoidArea: avoidArea,
    getAvoidArea: asynchronous(avoidArea, SUCCESS),
    getWindowSystemBarProperties: (): unknown => recorded.systemBarProperties ?? {},
    getPreferredOrientation: (): unknown => recorded.preferredOrientation ?? 0,
    getImmersiveModeEnabledState: (): unknown => recorded.isImmersive ?? false,
    getWindowStatus: (): number => FULL_SCREEN,
    isWindowShowing: (): boolean => true,
    getUIContext: uiContext,
  });
}

let window: object | undefined;

export function mainWindow(): object {
  return (window ??= createWindow());
}

export type LoadContent = (url: string, storage: unknown, named: boolean) => Promise<void>;

export function createWindowStage(events: Listeners, loadContent: LoadContent): object {
  return partial('WindowStage', {
    ...events.methods(),
    ...bothForms({ getMainWindow: mainWindow }, SUCCESS),
    getSubWindow: asynchronous(() => [], SUCCESS),
    loadContent: asynchronous((url: string, storage?: unknown) => loadContent(url, storage, false), SUCCESS),
    loadContentByName: asynchronous((name: string, storage?: unknown) => loadContent(name, storage, true), SUCCESS),
    // Before API 9.
    setUIContent: (_context: unknown, url: string, storage?: unknown): void =>
      void loadContent(url, storage ?? undefined, false).catch(() => {}),
  });
}
