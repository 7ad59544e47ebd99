import { KIT_EXPORTS } from './kit-exports.js';

/** The platform modules that the runtime has, and the name of each one's file in `src/kits/modules`. */
export const MODULE_FILES: Readonly<Record<string, string>> = {
  '@ohos.abilityAccessCtrl': 'access-control',
  '@ohos.animator': 'animator',
  '@ohos.app.ability.AbilityConstant': 'ability-constant',
  '@ohos.app.ability.AbilityStage': 'ability-stage',
  '@ohos.app.ability.common': 'ability-common',
  '@ohos.app.ability.ConfigurationConstant': 'configuration-constant',
  '@ohos.app.ability.UIAbility': 'ui-ability',
  '@ohos.app.ability.Want': 'want',
  '@ohos.application.Ability': 'ui-ability',
  '@ohos.arkui.componentUtils': 'component-utils',
  '@ohos.arkui.modifier': 'modifier',
  '@ohos.arkui.node': 'node',
  '@ohos.arkui.StateManagement': 'state-management',
  '@ohos.arkui.UIContext': 'ui-context',
  '@ohos.base': 'base',
  '@ohos.bundle.bundleManager': 'bundle-manager',
  '@ohos.commonEvent': 'common-events',
  '@ohos.commonEventManager': 'common-events',
  '@ohos.curves': 'curves',
  '@ohos.data.preferences': 'preferences',
  '@ohos.data.relationalStore': 'relational-store',
  '@ohos.deviceInfo': 'device-info',
  '@ohos.display': 'display',
  '@ohos.events.emitter': 'emitter',
  '@ohos.file.fs': 'fs',
  '@ohos.font': 'font',
  '@ohos.hilog': 'hilog',
  '@ohos.hiTraceMeter': 'hi-trace-meter',
  '@ohos.i18n': 'i18n',
  '@ohos.intl': 'intl',
  '@ohos.matrix4': 'matrix4',
  '@ohos.measure': 'measure',
  '@ohos.mediaquery': 'mediaquery',
  '@ohos.net.http': 'http',
  '@ohos.pasteboard': 'pasteboard',
  '@ohos.prompt': 'prompt-action',
  '@ohos.promptAction': 'prompt-action',
  '@ohos.resourceManager': 'resource-manager',
  '@ohos.router': 'router',
  '@ohos.systemDateTime': 'system-date-time',
  '@ohos.taskpool': 'taskpool',
  '@ohos.url': 'url',
  '@ohos.util': 'util',
  '@ohos.util.ArrayList': 'array-list',
  '@ohos.util.Deque': 'deque',
  '@ohos.util.HashMap': 'hash-map',
  '@ohos.util.HashSet': 'hash-set',
  '@ohos.util.json': 'json',
  '@ohos.util.LinkedList': 'linked-list',
  '@ohos.util.List': 'array-list',
  '@ohos.util.Queue': 'queue',
  '@ohos.util.Stack': 'stack',
  '@ohos.util.TreeMap': 'tree-map',
  '@ohos.util.TreeSet': 'tree-set',
  '@ohos.window': 'window',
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
