import { $r } from '../../state/resources.js';
import { call } from '../../view/index.js';
import { drawEach, drawElement, drawIcon, drawIf, drawLabel, themeColor } from '../components/draw.js';
import { BAR, drawMenuItem, drawTitles, type MenuItem } from '../components/title-bar.js';
import { enumeration } from '../enumeration.js';
import { partial } from '../missing.js';

interface Options extends Readonly<Record<string, unknown>> {
  readonly operationItem?: readonly MenuItem[];
  readonly select?: Readonly<Record<string, unknown>>;
}

const OperationType = enumeration('TEXT_ARROW BUTTON ICON_GROUP LOADING');

function drawOperation(options: Options): void {
  const is = (type: number) => (): boolean => (options.operationType ?? OperationType.BUTTON) === type;
  const first = (): MenuItem | undefined => options.operationItem?.[0];
  const onClick = (): void => first()?.action?.();
  drawIf(is(OperationType.BUTTON), () => drawLabel(() => first()?.value, 14, 'font_emphasize', { onClick }));
  drawIf(is(OperationType.ICON_GROUP), () =>
    drawEach(
      () => options.operationItem ?? [],
      (item) => drawMenuItem(item),
    ),
  );
  drawIf(is(OperationType.LOADING), () => drawElement('LoadingProgress', { width: 24, height: 24 }));
  drawIf(is(OperationType.TEXT_ARROW), () =>
    drawElement('Row', { onClick }, () => {
      drawLabel(() => first()?.value, 14, 'font_secondary');
      drawIcon($r('sys.symbol.chevron_right'), 16, { fillColor: themeColor('icon_tertiary') });
    }),
  );
}

function SubHeader(options: Options = {}): void {
  const { select, titleBuilder } = options;
  drawElement('Row', BAR, () => {
    drawIf(
      () => options.icon,
      () => drawIcon(() => options.icon, 16),
    );
    if (select)
      drawElement('Select', {
        args: select.options,
        selected: select.selected,
        value: select.value,
        onSelect: select.onSelect,
      });
    call(undefined, titleBuilder, { optional: true });
    drawTitles(
      () => options.primaryTitle,
      () => options.secondaryTitle,
      18,
    );
    drawOperation(options);
  });
}

export default partial('@ohos.arkui.advanced.SubHeader', { SubHeader, OperationType });
