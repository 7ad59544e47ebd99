import { DialogAlignment } from '../../../catalogue/enums.js';
import { call } from '../../view/index.js';
import { asynchronous } from '../async.js';
import { BusinessError } from '../errors.js';
import { ComponentContent } from './component-content.js';
import { openDialog, type DialogOptions } from './layer.js';
import { showSystemDialog } from './system-dialog.js';
import { closeToast, showToast, type ToastOptions } from './toast.js';

export type PromptOptions = DialogOptions & { readonly buttons?: readonly { text: unknown; color?: unknown }[] };

const CANCELLED = 1;
const CONTENT_ALREADY_OPEN = 103302;
const CONTENT_NOT_OPEN = 103303;

/** Resolves with the index of the button that was pressed, and rejects if the user dismisses the dialog. */
export function ask(options: PromptOptions, asMenu = false): Promise<{ index: number }> {
  const answer = new Promise<{ index: number }>((resolve, reject) => {
    const cancel = (): void => reject(new BusinessError(CANCELLED, 'cancel'));
    const buttons = (options.buttons ?? []).map(({ text, color }, index) => ({
      label: text,
      color,
      action: () => resolve({ index }),
    }));
    const alignment = asMenu ? { alignment: DialogAlignment.Bottom } : {};
    showSystemDialog({ ...alignment, ...options, cancel }, asMenu ? { buttons, stacked: true } : { buttons });
  });
  // Dismissing a dialog whose answer nobody awaits is no fault.
  answer.catch(() => {});
  return answer;
}

function prompt(asMenu: boolean): (options: PromptOptions, callback?: unknown) => unknown {
  return (options, callback) => (callback ? asynchronous(() => ask(options, asMenu))(callback) : ask(options, asMenu));
}

let lastDialogId = 0;
const customDialogs = /* @__PURE__ */ new Map<number | ComponentContent, () => void>();

async function openCustomDialog(
  given: ComponentContent | DialogOptions,
  options: DialogOptions = {},
): Promise<number | undefined> {
  const isContent = given instanceof ComponentContent;
  const key = isContent ? given : ++lastDialogId;
  if (customDialogs.has(key)) throw new BusinessError(CONTENT_ALREADY_OPEN, 'The ComponentContent is already open.');
  const forget = (): void => void customDialogs.delete(key);
  const close = isContent
    ? openDialog({ ...options, customStyle: true }, () => ComponentContent.draw(given), undefined, forget)
    : openDialog(given, () => call(undefined, given.builder), undefined, forget);
  if (close) customDialogs.set(key, close);
  return typeof key === 'number' ? key : undefined;
}

function closeCustomDialog(key: number | ComponentContent): Promise<void> {
  const close = customDialogs.get(key);
  close?.();
  return close || typeof key === 'number'
    ? Promise.resolve()
    : Promise.reject(new BusinessError(CONTENT_NOT_OPEN, 'The ComponentContent is not open.'));
}

/** `getDialogController()` of a struct, which is taken to be in the topmost custom dialog. */
export function topDialogController(): object | undefined {
  const close = [...customDialogs.values()].at(-1);
  return close && { close };
}

/** `promptAction.DialogController`, which `openCustomDialogWithController` and `presentCustomDialog` tie to a dialog. */
export class DialogController {
  close = (): void => {};
}

async function openWithController(
  given: ComponentContent | DialogOptions,
  controller?: DialogController,
  options?: DialogOptions,
): Promise<number | undefined> {
  const opened = openCustomDialog(given, options);
  const key = given instanceof ComponentContent ? given : lastDialogId;
  if (controller) controller.close = () => customDialogs.get(key)?.();
  return opened;
}

function presentCustomDialog(
  builder: unknown,
  controller?: DialogController,
  options?: DialogOptions,
): Promise<unknown> {
  const id = lastDialogId + 1;
  return openWithController({ ...options, builder: () => call(undefined, builder, { args: [() => id] }) }, controller);
}

/** What `@ohos.promptAction` and `UIContext.getPromptAction()` both offer. */
export function promptFunctions(): object {
  return {
    showToast: (options: ToastOptions): void => void showToast(options),
    openToast: async (options: ToastOptions): Promise<number> => showToast(options),
    closeToast,
    showDialog: prompt(false),
    showActionMenu: prompt(true),
    openCustomDialog,
    openCustomDialogWithController: openWithController,
    presentCustomDialog,
    closeCustomDialog,
  };
}
