import { $r } from '../../state/resources.js';
import { drawIcon, drawIf } from '../components/draw.js';
import { drawMenuItem, drawTitleBar, type MenuItem, type TitleBarOptions } from '../components/title-bar.js';
import { partial } from '../missing.js';
import { back } from '../router.js';

function ComposeTitleBar(options: TitleBarOptions & { readonly item?: MenuItem } = {}): void {
  drawTitleBar(options, () => {
    drawMenuItem(() => ({ value: $r('sys.symbol.chevron_left'), action: () => back() }), 'back');
    drawIf(
      () => options.item,
      () => drawIcon(() => options.item?.value, 40, { borderRadius: 20 }),
    );
  });
}

export default partial('@ohos.arkui.advanced.ComposeTitleBar', { ComposeTitleBar });
