import { FlexAlign, FontWeight } from '../../../catalogue/enums.js';
import { link, objectLink } from '../../state/link.js';
import { describeStruct } from '../../view/component.js';
import { Component } from '../../view/index.js';
import { drawEach, drawElement, drawIcon, drawIf, ONE_LINE, themeColor } from '../components/draw.js';
import { partial } from '../missing.js';

interface Item {
  readonly text?: unknown;
  readonly icon?: unknown;
  readonly selectedIcon?: unknown;
}

class SegmentButtonOptions {
  [option: string]: unknown;
  declare buttons: Item[];

  constructor(given: { readonly type: string }) {
    const isTab = given.type === 'tab';
    const defaults = {
      multiply: false,
      fontColor: themeColor('font_secondary'),
      selectedFontColor: themeColor(isTab ? 'font_primary' : 'font_on_primary'),
      fontSize: 14,
      selectedFontSize: 14,
      fontWeight: FontWeight.Regular,
      selectedFontWeight: FontWeight.Medium,
      backgroundColor: themeColor('comp_background_tertiary'),
      selectedBackgroundColor: themeColor(isTab ? 'comp_background_primary' : 'comp_background_emphasize'),
      buttonPadding: { top: 4, bottom: 4, left: 8, right: 8 },
    };
    Object.assign(this, defaults, Object.fromEntries(Object.entries(given).filter(([, value]) => value !== undefined)));
  }

  static tab = (given: object): SegmentButtonOptions => new SegmentButtonOptions({ ...given, type: 'tab' });
  static capsule = (given: object): SegmentButtonOptions => new SegmentButtonOptions({ ...given, type: 'capsule' });
}

class SegmentButton extends Component {
  readonly #options = objectLink(this, 'options');
  readonly #selected = link(this, 'selectedIndexes');
  declare onItemClicked?: (index: number) => void;

  static {
    describeStruct(this, { name: 'SegmentButton' });
  }

  get #look(): SegmentButtonOptions {
    return this.#options.get() as SegmentButtonOptions;
  }

  get #indexes(): number[] {
    return this.#selected.get() as number[];
  }

  build(): void {
    const bar = { width: '100%', padding: 2, borderRadius: 20, backgroundColor: () => this.#look.backgroundColor };
    drawElement('Row', bar, () =>
      drawEach(
        () => this.#look.buttons,
        (item, index) => this.#drawSegment(item, index),
      ),
    );
  }

  #drawSegment(item: () => Item, index: number): void {
    const isSelected = (): boolean => this.#indexes.includes(index);
    const either = (plain: string, selected: string) => (): unknown => this.#look[isSelected() ? selected : plain];
    const segment = {
      layoutWeight: 1,
      constraintSize: { minHeight: 28 },
      borderRadius: 18,
      justifyContent: FlexAlign.Center,
      padding: () => this.#look.buttonPadding,
      backgroundColor: () => (isSelected() ? this.#look.selectedBackgroundColor : '#00000000'),
      accessibilitySelected: isSelected,
      onClick: () => this.#press(index),
    };
    const label = {
      args: () => item().text,
      fontColor: either('fontColor', 'selectedFontColor'),
      fontSize: either('fontSize', 'selectedFontSize'),
      fontWeight: either('fontWeight', 'selectedFontWeight'),
      ...ONE_LINE,
    };
    const icon = (): unknown => (isSelected() ? item().selectedIcon : undefined) ?? item().icon;
    drawElement('Column', segment, () => {
      drawIf(icon, () => drawIcon(icon, 24, { ...(this.#look.imageSize as object), fillColor: label.fontColor }));
      drawIf(label.args, () => drawElement('Text', label));
    });
  }

  #press(index: number): void {
    const indexes = this.#indexes;
    const at = indexes.indexOf(index);
    // The app's array is changed in place, as on a device.
    if (!this.#look.multiply || this.#look.type === 'tab') indexes[0] = index;
    else if (at < 0) indexes.push(index);
    else indexes.splice(at, 1);
    this.onItemClicked?.(index);
  }
}

export default partial('@ohos.arkui.advanced.SegmentButton', { SegmentButton, SegmentButtonOptions });
