import { missingName } from '../state/missing.js';
import { LocalStorage } from '../state/storage/local-storage.js';
import { setting } from '../state/system.js';
import { animateTo } from '../view/index.js';
import { createAnimator, FRAME_MS } from './animator.js';
import { guarded } from './async.js';
import { getContext } from './context.js';
import { ActionSheet, AlertDialog } from './dialogs/alerts.js';
import { overlayFunctions } from './dialogs/overlay-manager.js';
import { DatePickerDialog, TextPickerDialog, TimePickerDialog } from './dialogs/pickers.js';
import { promptFunctions } from './dialogs/prompt.js';
import { clearFocus, requestFocus } from './focus.js';
import { registerFont } from './fonts.js';
import { getRectangleById } from './geometry.js';
import { measureText, measureTextSize } from './measure.js';
import { matchMediaSync } from './media-query.js';
import { partial } from './missing.js';
import { routerFunctions } from './router.js';
import { observerFunctions } from './ui-observer.js';
import { fp2px, lpx2px, px2fp, px2lpx, px2vp, vp2px } from './units.js';

type Options = Readonly<Record<string, unknown>>;

const WIDTH_BREAKPOINTS = [320, 600, 840, 1440];
const ASPECT_BREAKPOINTS = [0.8, 1.2];

/** Runs the frames one after the other, each as an animation of its own. */
function keyframeAnimateTo(options: Options | undefined, frames: readonly (Options & { event(): void })[]): void {
  const rounds = Number(options?.iterations ?? 1);
  const run = (step: number): void => {
    if (frames.length === 0 || (rounds >= 0 && step >= rounds * frames.length))
      return (options?.onFinish as (() => void) | undefined)?.();
    const { duration, curve, event } = frames[step % frames.length];
    const delay = step === 0 ? Number(options?.delay ?? 0) : 0;
    animateTo({ duration, curve, delay }, event);
    setTimeout(() => run(step + 1), delay + Math.max(1, Number(duration) || 0));
  };
  run(0);
}

export interface FrameCallback {
  onFrame?(nanoseconds: number): void;
  onIdle?(nanosecondsLeft: number): void;
}

function postDelayedFrameCallback(callback: FrameCallback, delay = 0): void {
  setTimeout(() => {
    guarded(() => callback.onFrame?.(performance.now() * 1e6));
    guarded(() => callback.onIdle?.(FRAME_MS * 1e6));
  }, delay + FRAME_MS);
}

function createUIContext(): object {
  const service = (name: string, members: object): (() => object) => {
    const made = partial(name, members);
    return () => made;
  };
  let keyboardAvoidMode = 0;
  return partial('UIContext', {
    animateTo,
    animateToImmediately: animateTo,
    keyframeAnimateTo,
    createAnimator,
    getRouter: service('Router', routerFunctions()),
    getPromptAction: service('PromptAction', promptFunctions()),
    getMediaQuery: service('MediaQuery', { matchMediaSync }),
    getMeasureUtils: service('MeasureUtils', { measureText, measureTextSize }),
    getFocusController: service('FocusController', { requestFocus, clearFocus }),
    getComponentUtils: service('ComponentUtils', { getRectangleById }),
    getFont: service('Font', { registerFont }),
    getOverlayManager: service('OverlayManager', overlayFunctions()),
    getUIObserver: service('UIObserver', observerFunctions()),
    postFrameCallback: (callback: FrameCallback): void => postDelayedFrameCallback(callback),
    postDelayedFrameCallback,
    getWindowId: (): number => 1,
    getHostContext: getContext,
    getSharedLocalStorage: LocalStorage.getShared,
    showAlertDialog: AlertDialog.show,
    showActionSheet: ActionSheet.show,
    showDatePickerDialog: DatePickerDialog.show,
    showTimePickerDialog: TimePickerDialog.show,
    showTextPickerDialog: TextPickerDialog.show,
    runScopedTask: (task: () => void): void => task(),
    isAvailable: (): boolean => true,
    getWindowName: (): string => 'main',
    getWindowWidthBreakpoint: (): number => WIDTH_BREAKPOINTS.filter((width) => setting('width') >= width).length,
    getWindowHeightBreakpoint: (): number =>
      ASPECT_BREAKPOINTS.filter((ratio) => setting('height') / setting('width') >= ratio).length,
    getKeyboardAvoidMode: (): number => keyboardAvoidMode,
    setKeyboardAvoidMode: (mode: number): void => void (keyboardAvoidMode = mode),
    vp2px,
    px2vp,
    fp2px,
    px2fp,
    lpx2px,
    px2lpx,
  });
}

let context: object | undefined;

/** There is one window, and so one UIContext. */
export function uiContext(): object {
  return (context ??= createUIContext());
}

/** `owner.getUIContext()`: a struct has no such method, but a window or a class of the app's may. */
export function getUIContext(owner: { getUIContext?: () => unknown }): unknown {
  const own = owner.getUIContext;
  return typeof own === 'function' && !missingName(own) ? own.call(owner) : uiContext();
}
