import { $r } from '../state/resources.js';
import { DENSITY, setAppChoices, setting } from '../state/system.js';
import { appInfo } from './app-info.js';
import { asynchronous, SUCCESS } from './async.js';
import { Listeners, type Listener } from './listeners.js';
import { notSupported, partial } from './missing.js';
import { requestPermissions } from './permissions.js';
import { createResourceManager } from './resource-manager.js';

const SANDBOX = '/data/storage/el2/base';
const COLOR_MODE_DARK = 0;
const COLOR_MODE_LIGHT = 1;

/** The ability's `Configuration`. */
export function configuration(): Record<string, unknown> {
  return {
    language: setting('locale'),
    colorMode: setting('dark') ? COLOR_MODE_DARK : COLOR_MODE_LIGHT,
    direction: setting('width') > setting('height') ? 1 : 0,
    screenDensity: DENSITY * 160,
    displayId: 0,
    fontSizeScale: setting('fontScale'),
    fontWeightScale: setting('fontWeightScale'),
  };
}

/** The folders that exist from the start, by the name of the context's property. */
export function sandboxFolders(owner: 'application' | 'module'): Record<string, string> {
  const base = owner === 'application' ? SANDBOX : `${SANDBOX}/haps/${appInfo().moduleName}`;
  return {
    filesDir: `${base}/files`,
    cacheDir: `${base}/cache`,
    tempDir: `${base}/temp`,
    preferencesDir: `${base}/preferences`,
    databaseDir: '/data/storage/el2/database',
    distributedFilesDir: '/data/storage/el2/distributedfiles',
  };
}

export function applicationInfo(): object {
  const { bundleName } = appInfo();
  const [label, icon] = [$r('app.string.app_name'), $r('app.media.app_icon')];
  return {
    name: bundleName,
    labelId: label.id,
    labelResource: label,
    iconId: icon.id,
    iconResource: icon,
    accessTokenId: 0,
    enabled: true,
    debug: false,
  };
}

function setColorMode(mode: number): void {
  setAppChoices({ dark: mode === COLOR_MODE_DARK ? true : mode === COLOR_MODE_LIGHT ? false : undefined });
}

/** What `ApplicationContext.on` has registered, for the start-up code to call. */
export const applicationCallbacks = /* @__PURE__ */ new Map<
  number,
  { type: string; callback: Record<string, Listener | undefined> }
>();

function createContexts(): { ability: Record<string, unknown>; application: object } {
  const hub = new Listeners();
  let lastCallbackId = 0;
  const shared = {
    stageMode: true,
    area: 1,
    applicationInfo: applicationInfo(),
    resourceManager: createResourceManager(),
    eventHub: partial('EventHub', { ...hub.methods(), emit: hub.emit.bind(hub) }),
    getApplicationContext: (): object => application,
    createModuleContext: (): object => ability,
    setColorMode,
    // The FA model asks for what the stage model has as properties.
    getBundleName: asynchronous(() => appInfo().bundleName, SUCCESS),
    getFilesDir: asynchronous(() => sandboxFolders('module').filesDir, SUCCESS),
    getOrCreateLocalDir: asynchronous(() => sandboxFolders('module').filesDir, SUCCESS),
    getCacheDir: asynchronous(() => sandboxFolders('module').cacheDir, SUCCESS),
  };
  const application: object = partial('ApplicationContext', {
    ...shared,
    ...sandboxFolders('application'),
    setLanguage: (locale: string): void => setAppChoices({ locale }),
    on(type: string, callback: Record<string, Listener | undefined>): number {
      if (type !== 'environment' && type !== 'applicationStateChange')
        throw notSupported(`ApplicationContext.on('${type}')`);
      applicationCallbacks.set(++lastCallbackId, { type, callback });
      return lastCallbackId;
    },
    off: asynchronous((type: string, which?: unknown) => {
      for (const [id, entry] of applicationCallbacks) {
        if (entry.type === type && (which === undefined || which === id || which === entry.callback))
          applicationCallbacks.delete(id);
      }
    }, SUCCESS),
  });
  const { bundleName, moduleName, abilityName } = appInfo();
  const ability: Record<string, unknown> = partial('UIAbilityContext', {
    ...shared,
    ...sandboxFolders('module'),
    abilityInfo: { bundleName, moduleName, name: abilityName, applicationInfo: shared.applicationInfo },
    requestPermissionsFromUser: asynchronous(requestPermissions, SUCCESS),
    currentHapModuleInfo: { name: moduleName, mainElementName: abilityName },
    get config(): object {
      return configuration();
    },
  });
  return { ability, application };
}

let contexts: ReturnType<typeof createContexts> | undefined;

/** The one ability's context. It exists without an ability too, for a page that is mounted alone. */
export function getContext(): Record<string, unknown> {
  return (contexts ??= createContexts()).ability;
}

export function resetContext(): void {
  contexts = undefined;
  applicationCallbacks.clear();
}
