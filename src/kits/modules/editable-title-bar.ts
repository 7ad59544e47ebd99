import { $r } from '../../state/resources.js';
import { drawIf } from '../components/draw.js';
import { drawMenuItem, drawTitleBar, type MenuItem, type TitleBarOptions } from '../components/title-bar.js';
import { enumeration } from '../enumeration.js';
import { partial } from '../missing.js';
import { back } from '../router.js';

interface Options extends TitleBarOptions {
  readonly leftIconStyle?: number;
  readonly imageItem?: MenuItem;
  readonly isSaveIconRequired?: boolean;
  readonly onSave?: () => void;
  readonly onCancel?: () => void;
}

const EditableLeftIconType = enumeration('Back Cancel');

function EditableTitleBar(options: Options = {}): void {
  const leave = (): MenuItem =>
    options.leftIconStyle === EditableLeftIconType.Cancel
      ? { value: $r('sys.symbol.xmark'), action: options.onCancel }
      : { value: $r('sys.symbol.chevron_left'), action: options.onCancel ?? (() => back()) };
  const save = (): MenuItem => ({ value: $r('sys.symbol.checkmark'), action: options.onSave });
  const drawStart = (): void => {
    drawMenuItem(leave, 'back');
    drawIf(
      () => options.imageItem,
      () => drawMenuItem(() => options.imageItem ?? {}),
    );
  };
  drawTitleBar(options, drawStart, () =>
    drawIf(
      () => options.isSaveIconRequired !== false,
      () => drawMenuItem(save, 'save'),
    ),
  );
}

export default partial('@ohos.arkui.advanced.EditableTitleBar', { EditableTitleBar, EditableLeftIconType });
