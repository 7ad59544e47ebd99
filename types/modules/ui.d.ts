// Routing, prompts, curves and the helpers of state management.
declare module '@ohos.router' {
  import type { AsyncCallback } from '@ohos.base';

  interface Go<Target> {
    (target: Target, mode?: router.RouterMode): Promise<void>;
    (target: Target, done: AsyncCallback<void>): void;
    (target: Target, mode: router.RouterMode, done: AsyncCallback<void>): void;
  }

  /** @complete */
  namespace router {
    enum RouterMode {
      Standard,
      Single,
    }
    interface RouterOptions {
      url: string;
      params?: Object;
      recoverable?: boolean;
    }
    interface NamedRouterOptions {
      name: string;
      params?: Object;
      recoverable?: boolean;
    }
    interface RouterState {
      index: number;
      name: string;
      path: string;
      params: Object;
    }
    interface EnableAlertOptions {
      message: string;
    }

    const pushUrl: Go<RouterOptions>, replaceUrl: Go<RouterOptions>;
    const pushNamedRoute: Go<NamedRouterOptions>, replaceNamedRoute: Go<NamedRouterOptions>;
    function push(target: RouterOptions): void;
    function replace(target: RouterOptions): void;
    function back(target?: RouterOptions | number, params?: Object): void;
    function clear(): void;
    function getParams(): Object;
    function getLength(): string;
    function getState(): RouterState;
    function getStateByIndex(index: number): RouterState | undefined;
    function getStateByUrl(url: string): RouterState[];
    function showAlertBeforeBackPage(options: EnableAlertOptions): void;
    function enableAlertBeforeBackPage(options: EnableAlertOptions): void;
    function hideAlertBeforeBackPage(): void;
    function disableAlertBeforeBackPage(): void;
  }
  export default router;
}

declare module '@ohos.promptAction' {
  import type { AsyncCallback } from '@ohos.base';

  /** Options beyond those that are drawn. */
  interface Further {
    [option: string]: ArkUI.ESObject;
  }

  namespace promptAction {
    interface ShowToastOptions extends Further {
      message: ArkUI.ResourceStr;
      duration?: number;
      bottom?: string | number;
    }
    interface Button {
      text: ArkUI.ResourceStr;
      color: ArkUI.ResourceStr;
      primary?: boolean;
    }
    interface ShowDialogOptions extends Further {
      title?: ArkUI.ResourceStr;
      message?: ArkUI.ResourceStr;
      buttons?: Button[];
    }
    interface ShowDialogSuccessResponse {
      index: number;
    }

    function showToast(options: ShowToastOptions): void;
    function showDialog(options: ShowDialogOptions): Promise<ShowDialogSuccessResponse>;
    function showDialog(options: ShowDialogOptions, done: AsyncCallback<ShowDialogSuccessResponse>): void;
    function openCustomDialog(options: Further & { builder: ArkUI.CustomBuilder }): Promise<number>;
    function closeCustomDialog(id: number): void;
  }
  export default promptAction;
}

declare module '@ohos.arkui.UIContext' {
  import type promptAction from '@ohos.promptAction';
  import type router from '@ohos.router';

  type Routing = typeof router;

  export interface Router extends Omit<Routing, 'RouterMode'> {}
  export class Router {}

  export class PromptAction {
    showToast: typeof promptAction.showToast;
    showDialog: typeof promptAction.showDialog;
  }

  export interface UIContext extends Record<
    `${'vp' | 'fp' | 'lpx'}2px` | `px2${'vp' | 'fp' | 'lpx'}`,
    (length: number) => number
  > {}
  export class UIContext {
    animateTo(options: ArkUI.AnimateParam, change: () => void): void;
    getRouter(): Router;
    getPromptAction(): PromptAction;
    getHostContext(): ArkUI.Context;
    getSharedLocalStorage(): ArkUI.LocalStorage | undefined;
    showAlertDialog(options: ArkUI.AlertDialogParam): void;
    showActionSheet(options: ArkUI.ActionSheetOptions): void;
    showDatePickerDialog(options: ArkUI.DatePickerDialogOptions): void;
    showTimePickerDialog(options: ArkUI.TimePickerDialogOptions): void;
    showTextPickerDialog(options: ArkUI.TextPickerDialogOptions): void;
  }
}

declare module '@ohos.arkui.node' {
  export class LengthMetrics {
    constructor(value: number, unit?: number);
    value: number;
    unit: number;
    static vp(value: number): LengthMetrics;
    static px(value: number): LengthMetrics;
    static fp(value: number): LengthMetrics;
    static lpx(value: number): LengthMetrics;
    static percent(fraction: number): LengthMetrics;
    static resource(value: ArkUI.Resource): LengthMetrics;
  }

  export class ColorMetrics {
    readonly red: number;
    readonly green: number;
    readonly blue: number;
    readonly alpha: number;
    static rgba(red: number, green: number, blue: number, alpha?: number): ColorMetrics;
    static numeric(argb: number): ColorMetrics;
    static resourceColor(color: ArkUI.ResourceColor): ColorMetrics;
  }
}

declare module '@ohos.curves' {
  namespace curves {
    type ICurve = ArkUI.ICurve;
    function initCurve(curve?: number): ICurve;
    function stepsCurve(count: number, atEnd: boolean): ICurve;
    function cubicBezierCurve(x1: number, y1: number, x2: number, y2: number): ICurve;
    function springCurve(velocity: number, mass: number, stiffness: number, damping: number): ICurve;
    function interpolatingSpring(velocity: number, mass: number, stiffness: number, damping: number): ICurve;
    function springMotion(response?: number, damping?: number, overlap?: number): ICurve;
    function responsiveSpringMotion(response?: number, damping?: number, overlap?: number): ICurve;
  }
  export default curves;
}

declare module '@ohos.arkui.StateManagement' {
  export type TypeConstructorWithArgs<T> = new (...args: ArkUI.ESObject[]) => T;
  export type StorageDefaultCreator<T> = () => T;

  export function Type<T>(type: TypeConstructorWithArgs<T>): ArkUI.ArkDecorator;

  /** @complete */
  export class AppStorageV2 {
    static connect<T extends object>(
      type: TypeConstructorWithArgs<T>,
      keyOrCreate?: string | StorageDefaultCreator<T>,
      create?: StorageDefaultCreator<T>,
    ): T | undefined;
    static remove<T>(key: string | TypeConstructorWithArgs<T>): void;
    static keys(): string[];
  }

  /** @complete */
  export class PersistenceV2 extends AppStorageV2 {
    static globalConnect<T extends object>(options: {
      type: TypeConstructorWithArgs<T>;
      key?: string;
      defaultCreator?: StorageDefaultCreator<T>;
      defaultSubCreator?: StorageDefaultCreator<object>;
      areaMode?: number;
    }): T | undefined;
    static save<T>(key: string | TypeConstructorWithArgs<T>): void;
    static notifyOnError(
      listener: ((key: string, reason: string, message: string, oldValue?: string) => void) | undefined,
    ): void;
  }

  export class UIUtils {
    static getTarget<T extends object>(observed: T): T;
    static makeObserved<T extends object>(source: T): T;
    static makeV1Observed<T extends object>(source: T): T;
    static enableV2Compatibility<T extends object>(source: T): T;
  }
}
