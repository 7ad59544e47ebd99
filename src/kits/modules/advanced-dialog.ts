import { ButtonRole, ButtonStyleMode, FontWeight, TextAlign } from '../../../catalogue/enums.js';
import { call } from '../../view/index.js';
import { dialogStruct, drawElement, drawIcon, drawLabel, themeColor } from '../components/draw.js';
import { partial } from '../missing.js';

interface ButtonOptions {
  readonly value: unknown;
  readonly action?: () => void;
  readonly background?: unknown;
  readonly fontColor?: unknown;
  readonly buttonStyle?: number;
  readonly role?: number;
}

/** The fields of all the dialogs together. */
interface Fields extends Readonly<Record<string, unknown>> {
  readonly controller?: { close(): void };
  readonly buttons?: readonly ButtonOptions[];
  readonly primaryButton?: ButtonOptions;
  readonly secondaryButton?: ButtonOptions;
  readonly confirm?: ButtonOptions;
  readonly radioContent?: readonly { title: unknown; action?: () => void }[];
  readonly imageSize?: object;
  readonly checkAction?: (checked: boolean) => void;
  readonly onCheckedChange?: (checked: boolean) => void;
}

const FULL = { width: '100%' };

const closing = (fields: Fields, action?: () => void) => (): void => {
  action?.();
  fields.controller?.close();
};

function drawButtons(fields: Fields): void {
  const given = fields.buttons ?? [fields.primaryButton, fields.secondaryButton, fields.confirm];
  const buttons = given.filter((button) => button !== undefined);
  const stacked = buttons.length > 2;
  if (buttons.length === 0) return;
  drawElement(stacked ? 'Column' : 'Row', { args: { space: 8 }, ...FULL }, () => {
    for (const { value, action, background, fontColor, buttonStyle, role } of buttons) {
      drawElement('Button', {
        args: value,
        buttonStyle: buttonStyle ?? ButtonStyleMode.TEXTUAL,
        role: role ?? ButtonRole.NORMAL,
        backgroundColor: background,
        fontColor,
        ...(stacked ? FULL : { layoutWeight: 1 }),
        onClick: closing(fields, action),
      });
    }
  });
}

function drawCheck(fields: Fields): void {
  if (!fields.checkTips) return;
  const onChange = (checked: boolean): void => {
    fields.checkAction?.(checked);
    fields.onCheckedChange?.(checked);
  };
  drawElement('Row', { args: { space: 8 }, ...FULL }, () => {
    drawElement('Checkbox', { select: fields.isChecked === true, accessibilityText: fields.checkTips, onChange });
    drawLabel(() => fields.checkTips, 14, 'font_primary', { layoutWeight: 1 });
  });
}

function drawChoices(fields: Fields): void {
  fields.radioContent?.forEach(({ title, action }, index) => {
    drawElement('Row', { ...FULL, height: 48, onClick: closing(fields, action) }, () => {
      drawLabel(() => title, 16, 'font_primary', { layoutWeight: 1 });
      drawElement('Radio', {
        args: { value: String(index), group: 'SelectDialog' },
        checked: index === fields.selectedIndex,
        touchable: false,
      });
    });
  });
}

function drawCard(fields: Fields): void {
  const centred = { textAlign: TextAlign.Center };
  drawElement('Column', { args: { space: 12 }, ...FULL, padding: { left: 24, right: 24, top: 24, bottom: 16 } }, () => {
    if (fields.imageRes) drawIcon(fields.imageRes, 64, { ...fields.imageSize });
    drawLabel(() => fields.primaryTitle ?? fields.title, 20, 'font_primary', {
      ...centred,
      fontWeight: FontWeight.Bold,
    });
    drawLabel(() => fields.secondaryTitle, 14, 'font_secondary', centred);
    drawLabel(() => fields.content, 16, 'font_primary', centred);
    call(undefined, fields.contentBuilder, { optional: true });
    drawChoices(fields);
    drawCheck(fields);
    drawButtons(fields);
  });
}

function drawLoading({ content }: Fields): void {
  drawElement('Row', { args: { space: 16 }, ...FULL, padding: 24 }, () => {
    drawLabel(() => content, 16, 'font_primary', { layoutWeight: 1 });
    drawElement('LoadingProgress', { width: 40, height: 40, color: themeColor('icon_secondary') });
  });
}

const CARDS = ['AlertDialog', 'ConfirmDialog', 'CustomContentDialog', 'SelectDialog', 'TipsDialog'];

export default partial('@ohos.arkui.advanced.Dialog', {
  ...Object.fromEntries(CARDS.map((name) => [name, dialogStruct(name, drawCard)])),
  LoadingDialog: dialogStruct('LoadingDialog', drawLoading),
  ButtonOptions: class {},
});
