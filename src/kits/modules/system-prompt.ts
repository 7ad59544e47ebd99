import { guarded } from '../async.js';
import { ask, type PromptOptions } from '../dialogs/prompt.js';
import { showToast, type ToastOptions } from '../dialogs/toast.js';
import { partial } from '../missing.js';

type Callback = (result?: unknown) => void;
type Options = PromptOptions & { success?: Callback; fail?: Callback; complete?: Callback };

function show(options: Options, asMenu: boolean): void {
  void ask(options, asMenu)
    .then(
      ({ index }) => guarded(() => options.success?.(asMenu ? { tapIndex: index } : { index })),
      () => guarded(() => (asMenu ? options.fail : options.cancel)?.('cancel')),
    )
    .then(() => guarded(() => options.complete?.()));
}

export default partial('@system.prompt', {
  showToast: (options: ToastOptions): void => void showToast(options),
  showDialog: (options: Options): void => show(options, false),
  showActionMenu: (options: Options): void => show(options, true),
});
