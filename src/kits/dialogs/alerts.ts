import { DialogAlignment, DialogButtonDirection } from '../../../catalogue/enums.js';
import type { DialogOptions } from './layer.js';
import { showSystemDialog, type Choice } from './system-dialog.js';

interface ButtonOptions extends Omit<Choice, 'label' | 'color'> {
  readonly value: unknown;
  readonly fontColor?: unknown;
}

type AlertOptions = DialogOptions & {
  readonly confirm?: ButtonOptions;
  readonly primaryButton?: ButtonOptions;
  readonly secondaryButton?: ButtonOptions;
  readonly buttons?: readonly ButtonOptions[];
  readonly sheets?: readonly { title: unknown; action?: () => void }[];
};

function choices(buttons: readonly (ButtonOptions | undefined)[]): Choice[] {
  return buttons.flatMap((button) => (button ? { ...button, label: button.value, color: button.fontColor } : []));
}

export const AlertDialog = {
  show(options: AlertOptions): void {
    const buttons = choices(
      options.buttons ?? (options.confirm ? [options.confirm] : [options.primaryButton, options.secondaryButton]),
    );
    const { VERTICAL, HORIZONTAL } = DialogButtonDirection;
    const stacked =
      options.buttonDirection === VERTICAL || (options.buttonDirection !== HORIZONTAL && buttons.length > 2);
    showSystemDialog(options, { buttons, stacked });
  },
};

export const ActionSheet = {
  show(options: AlertOptions): void {
    const rows = (options.sheets ?? []).map(({ title, action }) => ({ label: title, action }));
    showSystemDialog({ alignment: DialogAlignment.Bottom, ...options }, { rows, buttons: choices([options.confirm]) });
  },
};
