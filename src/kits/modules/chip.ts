import { $r } from '../../state/resources.js';
import { Cell } from '../../view/cell.js';
import { drawElement, drawIcon, drawIf, ONE_LINE, themeColor } from '../components/draw.js';
import { partial } from '../missing.js';

type Options = Readonly<Record<string, unknown>>;
type Icon = Options & { readonly size?: object; readonly action?: () => void };

interface ChipOptions extends Options {
  readonly label?: Options;
  readonly prefixIcon?: Icon;
  readonly suffixIcon?: Icon;
  readonly onClicked?: () => void;
  readonly onClose?: () => void;
}

function Chip(options: ChipOptions = {}): void {
  const either = (plain: unknown, activated: unknown): unknown => (options.activated ? activated : plain);
  const ink = (plain: unknown, activated: unknown): unknown =>
    either(plain ?? themeColor('font_primary'), activated ?? themeColor('font_on_primary'));
  const drawSide = (icon: () => Icon | undefined): void =>
    drawIf(icon, () => {
      const fillColor = (): unknown => ink(icon()?.fillColor, icon()?.activatedFillColor);
      drawIcon(() => icon()?.src, 16, { ...icon()?.size, fillColor, onClick: icon()?.action });
    });
  const chip = {
    args: { space: 4 },
    height: () => (options.size === 'SMALL' ? 28 : 36),
    ...(typeof options.size === 'object' && options.size),
    padding: { left: 12, right: 12 },
    borderRadius: () => options.borderRadius ?? 18,
    backgroundColor: () =>
      either(
        options.backgroundColor ?? themeColor('comp_background_tertiary'),
        options.activatedBackgroundColor ?? themeColor('comp_background_emphasize'),
      ),
    enabled: () => options.enabled !== false,
    opacity: () => (options.enabled === false ? 0.4 : 1),
    onClick: options.onClicked,
  };
  drawClosable((close) =>
    drawElement('Row', chip, () => {
      drawSide(() => options.prefixIcon);
      drawElement('Text', {
        args: () => options.label?.text ?? '',
        fontSize: () => options.label?.fontSize ?? 14,
        fontColor: () => ink(options.label?.fontColor, options.label?.activatedFontColor),
        ...ONE_LINE,
      });
      drawSide(() => options.suffixIcon);
      const onClick = (): void => {
        options.onClose?.();
        close();
      };
      const cross = { id: 'close', fillColor: () => ink(undefined, undefined), onClick };
      drawIf(
        () => options.allowClose !== false && !options.suffixIcon,
        () => drawIcon($r('sys.symbol.xmark'), 16, cross),
      );
    }),
  );
}

/** A chip removes itself when it is closed. */
function drawClosable(body: (close: () => void) => void): void {
  const isOpen = new Cell(true, 'argument');
  drawIf(
    () => isOpen.value,
    () => body(() => (isOpen.value = false)),
  );
}

export default partial('@ohos.arkui.advanced.Chip', { Chip, ChipSize: { NORMAL: 'NORMAL', SMALL: 'SMALL' } });
