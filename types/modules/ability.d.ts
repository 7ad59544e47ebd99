// The ability that starts an app, and its context.
declare module '@ohos.app.ability.Want' {
  export default class Want {
    bundleName?: string;
    moduleName?: string;
    abilityName?: string;
    deviceId?: string;
    action?: string;
    entities?: string[];
    uri?: string;
    type?: string;
    flags?: number;
    parameters?: Record<string, Object>;
  }
}

declare module '@ohos.app.ability.Configuration' {
  export interface Configuration {
    language?: string;
    colorMode?: number;
    direction?: number;
    screenDensity?: number;
    fontSizeScale?: number;
  }
}

declare module '@ohos.app.ability.common' {
  import type resourceManager from '@ohos.resourceManager';

  namespace common {
    interface EventHub {
      on(event: string, listener: Function): void;
      off(event: string, listener?: Function): void;
      emit(event: string, ...values: unknown[]): void;
    }
    interface Context {
      resourceManager: resourceManager.ResourceManager;
      eventHub: EventHub;
      filesDir: string;
      cacheDir: string;
      tempDir: string;
      getApplicationContext(): ApplicationContext;
    }
    interface ApplicationContext extends Context {
      setColorMode(mode: number): void;
    }
    interface UIAbilityContext extends Context {
      terminateSelf(done?: ArkUI.Loose): Promise<void>;
    }
  }
  export default common;
}

declare module '@ohos.app.ability.UIAbility' {
  import type common from '@ohos.app.ability.common';
  import type Want from '@ohos.app.ability.Want';
  import type window from '@ohos.window';

  export default class UIAbility {
    context: common.UIAbilityContext;
    launchWant: Want;
    onCreate(want: Want, launch: ArkUI.ESObject): void;
    onWindowStageCreate(stage: window.WindowStage): void;
    onWindowStageDestroy(): void;
    onForeground(): void;
    onBackground(): void;
    onDestroy(): void | Promise<void>;
    onNewWant(want: Want, launch: ArkUI.ESObject): void;
    onConfigurationUpdate(configuration: ArkUI.ESObject): void;
    lastRequestWant: Want;
    callee: ArkUI.ESObject;
  }
}

declare module '@ohos.window' {
  import type { AsyncCallback } from '@ohos.base';

  namespace window {
    interface Size {
      width: number;
      height: number;
    }
    interface Rect extends Size {
      left: number;
      top: number;
    }
    interface AvoidArea extends Record<`${'left' | 'top' | 'right' | 'bottom'}Rect`, Rect> {
      visible: boolean;
    }
    interface WindowProperties {
      windowRect: Rect;
      isFullScreen: boolean;
      isLayoutFullScreen: boolean;
    }

    interface Window {
      getUIContext(): ArkUI.UIContext;
      getWindowProperties(): WindowProperties;
      getWindowAvoidArea(type: number): AvoidArea;
      setWindowLayoutFullScreen(fullScreen: boolean): Promise<void>;
      setWindowLayoutFullScreen(fullScreen: boolean, done: AsyncCallback<void>): void;
    }

    interface WindowStage {
      loadContent(page: string, storage?: ArkUI.LocalStorage): Promise<void>;
      loadContent(page: string, done: AsyncCallback<void>): void;
      loadContent(page: string, storage: ArkUI.LocalStorage, done: AsyncCallback<void>): void;
      getMainWindow(): Promise<Window>;
      getMainWindow(done: AsyncCallback<Window>): void;
      getMainWindowSync(): Window;
    }

    function getLastWindow(context: object): Promise<Window>;
    function getLastWindow(context: object, done: AsyncCallback<Window>): void;
  }
  export default window;
}

declare module '@ohos.resourceManager' {
  import type { AsyncCallback } from '@ohos.base';

  type Id = number | ArkUI.Resource;
  type FormatArguments = (string | number)[];
  interface Later<Key, Value> {
    (key: Key): Promise<Value>;
    (key: Key, done: AsyncCallback<Value>): void;
  }

  namespace resourceManager {
    type Resource = ArkUI.Resource;

    interface ResourceManager {
      getStringSync(id: Id, ...values: FormatArguments): string;
      getStringByNameSync(name: string, ...values: FormatArguments): string;
      getStringArrayValueSync(id: Id): string[];
      getNumber(id: Id): number;
      getColorSync(id: Id): number;
      getRawFileContentSync(path: string): Uint8Array;
      getStringValue: Later<Id, string>;
      getStringByName: Later<string, string>;
      getStringArrayValue: Later<Id, string[]>;
      getColor: Later<Id, number>;
      getRawFileContent: Later<string, Uint8Array>;
    }
  }
  export default resourceManager;
}
