import { KIT_EXPORTS } from './kit-exports.js';

/** The platform modules that the runtime has, and the name of each one's file in `src/kits/modules`. */
export const MODULE_FILES: Readonly<Record<string, string>> = {
  '@arkts.collections': 'arkts-collections',
  '@arkts.utils': 'arkts-utils',
  '@ohos.ability.featureAbility': 'feature-ability',
  '@ohos.abilityAccessCtrl': 'access-control',
  '@ohos.animator': 'animator',
  '@ohos.app.ability.AbilityConstant': 'ability-constant',
  '@ohos.app.ability.AbilityStage': 'ability-stage',
  '@ohos.app.ability.common': 'ability-common',
  '@ohos.app.ability.ConfigurationConstant': 'configuration-constant',
  '@ohos.app.ability.UIAbility': 'ui-ability',
  '@ohos.app.ability.Want': 'want',
  '@ohos.application.Ability': 'ui-ability',
  '@ohos.application.AbilityConstant': 'ability-constant',
  '@ohos.application.AbilityStage': 'ability-stage',
  '@ohos.application.ConfigurationConstant': 'configuration-constant',
  '@ohos.arkui.advanced.Chip': 'chip',
  '@ohos.arkui.advanced.ComposeTitleBar': 'compose-title-bar',
  '@ohos.arkui.advanced.Dialog': 'advanced-dialog',
  '@ohos.arkui.advanced.EditableTitleBar': 'editable-title-bar',
  '@ohos.arkui.advanced.SegmentButton': 'segment-button',
  '@ohos.arkui.advanced.SubHeader': 'sub-header',
  '@ohos.arkui.componentUtils': 'component-utils',
  '@ohos.arkui.modifier': 'modifier',
  '@ohos.arkui.node': 'node',
  '@ohos.arkui.observer': 'ui-observer',
  '@ohos.arkui.shape': 'shapes',
  '@ohos.arkui.StateManagement': 'state-management',
  '@ohos.arkui.UIContext': 'ui-context',
  '@ohos.base': 'base',
  '@ohos.buffer': 'buffer',
  '@ohos.bundle.bundleManager': 'bundle-manager',
  '@ohos.commonEvent': 'common-events',
  '@ohos.commonEventManager': 'common-events',
  '@ohos.curves': 'curves',
  '@ohos.data.preferences': 'preferences',
  '@ohos.data.rdb': 'rdb',
  '@ohos.data.relationalStore': 'relational-store',
  '@ohos.data.storage': 'data-storage',
  '@ohos.deviceInfo': 'device-info',
  '@ohos.display': 'display',
  '@ohos.events.emitter': 'emitter',
  '@ohos.file.fileuri': 'file-uri',
  '@ohos.file.fs': 'fs',
  '@ohos.font': 'font',
  '@ohos.hilog': 'hilog',
  '@ohos.hiTraceMeter': 'hi-trace-meter',
  '@ohos.i18n': 'i18n',
  '@ohos.inputMethod': 'input-method',
  '@ohos.intl': 'intl',
  '@ohos.matrix4': 'matrix4',
  '@ohos.measure': 'measure',
  '@ohos.mediaquery': 'mediaquery',
  '@ohos.net.connection': 'connection',
  '@ohos.net.http': 'http',
  '@ohos.pasteboard': 'pasteboard',
  '@ohos.prompt': 'prompt-action',
  '@ohos.promptAction': 'prompt-action',
  '@ohos.resourceManager': 'resource-manager',
  '@ohos.router': 'router',
  '@ohos.security.cryptoFramework': 'crypto-framework',
  '@ohos.systemDateTime': 'system-date-time',
  '@ohos.systemTime': 'system-date-time',
  '@ohos.taskpool': 'taskpool',
  '@ohos.uri': 'uri',
  '@ohos.url': 'url',
  '@ohos.util': 'util',
  '@ohos.util.ArrayList': 'array-list',
  '@ohos.util.Deque': 'deque',
  '@ohos.util.HashMap': 'hash-map',
  '@ohos.util.HashSet': 'hash-set',
  '@ohos.util.json': 'json',
  '@ohos.util.LightWeightMap': 'light-weight-map',
  '@ohos.util.LightWeightSet': 'light-weight-set',
  '@ohos.util.LinkedList': 'linked-list',
  '@ohos.util.List': 'array-list',
  '@ohos.util.PlainArray': 'plain-array',
  '@ohos.util.Queue': 'queue',
  '@ohos.util.Stack': 'stack',
  '@ohos.util.TreeMap': 'tree-map',
  '@ohos.util.TreeSet': 'tree-set',
  '@ohos.web.webview': 'webview',
  '@ohos.window': 'window',
  '@system.app': 'system-app',
  '@system.prompt': 'system-prompt',
  '@system.router': 'system-router',
};

export interface PlatformImport {
  /** The module that holds the name, with a kit looked through: `@ohos.router`. The `modules` option is keyed by it. */
  readonly module: string;
  /** The property of the module's default export; absent if the import is the module itself. */
  readonly member?: string;
  /** `arkgrain/internal/kits/<file>`; absent if the runtime lacks the module. */
  readonly file?: string;
}

/** Whether the device, not a package, would supply this import: `@ohos.router`, `@kit.ArkUI`, `libentry.so`. */
export function isPlatformModule(specifier: string): boolean {
  return /^@(?:ohos|system|kit|hms|arkts)\.|^lib[\w.-]+\.so$/.test(specifier);
}

/** Where one imported name comes from. `name` is `default`, `*` or the exported name. */
export function resolvePlatformImport(specifier: string, name: string): PlatformImport {
  const whole = name === 'default' || name === '*';
  const origin = kitExports(specifier).get(name) ?? { module: specifier, ...(whole ? {} : { member: name }) };
  return Object.hasOwn(MODULE_FILES, origin.module) ? { ...origin, file: MODULE_FILES[origin.module] } : origin;
}

/** What `unsupported` calls an import: `@ohos.sensor`, `@ohos.arkui.node.FrameNode`. */
export function platformName({ module, member }: PlatformImport): string {
  return member === undefined ? module : `${module}.${member}`;
}

const parsedKits = new Map<string, Map<string, PlatformImport>>();

/** The known exports of a kit; none for any other specifier. */
export function kitExports(specifier: string): ReadonlyMap<string, PlatformImport> {
  const kit = specifier.startsWith('@kit.') ? specifier.slice('@kit.'.length) : '';
  if (!Object.hasOwn(KIT_EXPORTS, kit)) return new Map();
  let exports = parsedKits.get(kit);
  if (!exports) parsedKits.set(kit, (exports = new Map(KIT_EXPORTS[kit].split(/\s+/).flatMap(parseWord))));
  return exports;
}

function parseWord(word: string): [string, PlatformImport][] {
  const [, alias, path, members] = /^(?:(\w+)=)?([^:]*)(?::(.*))?$/.exec(word)!;
  const module = path.startsWith('@') ? path : `@ohos.${path}`;
  if (members) return members.split(',').map((member) => [member, { module, member }]);
  return [[alias ?? path.slice(path.lastIndexOf('.') + 1), { module }]];
}
