// Buttons, menus and the other controls.
declare namespace ArkUI {
  interface ButtonOptions {
    type?: ButtonType;
    stateEffect?: boolean;
    buttonStyle?: ButtonStyleMode;
    controlSize?: ControlSize;
    role?: ButtonRole;
  }
  interface ButtonAttribute
    extends
      FontMethod<ButtonAttribute>,
      Setters<ButtonAttribute, Required<ButtonOptions> & FontScaleValues & { labelStyle: object }> {}
  function Button(label?: ResourceStr | ButtonOptions, options?: ButtonOptions): ButtonAttribute;

  interface ToggleOptions {
    type: ToggleType;
    isOn?: boolean;
  }
  interface ToggleAttribute extends Setters<
    ToggleAttribute,
    { selectedColor: ResourceColor; switchPointColor: ResourceColor; switchStyle: object; onChange: Callback<boolean> }
  > {}
  function Toggle(options: ToggleOptions): ToggleAttribute;

  interface CheckValues {
    selectedColor: ResourceColor;
    unselectedColor: ResourceColor;
    mark: { strokeColor?: ResourceColor; size?: Length; strokeWidth?: Length };
  }
  interface CheckboxOptions {
    name?: string;
    group?: string;
  }
  interface CheckboxAttribute extends Setters<
    CheckboxAttribute,
    CheckValues & { select: boolean; shape: CheckBoxShape; onChange: Callback<boolean> }
  > {}
  function Checkbox(options?: CheckboxOptions): CheckboxAttribute;

  interface CheckboxGroupResult {
    name: string[];
    status: SelectStatus;
  }
  interface CheckboxGroupAttribute extends Setters<
    CheckboxGroupAttribute,
    CheckValues & { selectAll: boolean; checkboxShape: CheckBoxShape; onChange: Callback<CheckboxGroupResult> }
  > {}
  function CheckboxGroup(options?: { group?: string }): CheckboxGroupAttribute;

  interface RadioOptions {
    group: string;
    value: string;
  }
  interface RadioAttribute extends Setters<RadioAttribute, { checked: boolean; onChange: Callback<boolean> }> {
    radioStyle(
      style?: Partial<Record<`${'checkedBackground' | 'uncheckedBorder' | 'indicator'}Color`, ResourceColor>>,
    ): RadioAttribute;
  }
  function Radio(options: RadioOptions): RadioAttribute;

  interface SliderOptions {
    value?: number;
    min?: number;
    max?: number;
    step?: number;
    style?: SliderStyle;
    direction?: Axis;
    reverse?: boolean;
  }
  interface SliderValues extends Record<`${'block' | 'track' | 'selected'}Color`, Paint> {
    trackThickness: Length;
    trackBorderRadius: Length;
    blockSize: SizeOptions;
    blockBorderColor: ResourceColor;
    blockBorderWidth: Length;
    blockStyle: { type: SliderBlockType; image?: ResourceStr; shape?: object };
    sliderInteractionMode: SliderInteraction;
    stepSize: Length;
    stepColor: ResourceColor;
    slideRange: { from?: number; to?: number };
    enableHapticFeedback: boolean;
    onChange: (value: number, mode: SliderChangeMode) => void;
  }
  interface SliderAttribute extends Setters<SliderAttribute, SliderValues> {
    showSteps(shown: boolean | undefined, options?: Loose): SliderAttribute;
    showTips(shown: boolean | undefined, content?: ResourceStr): SliderAttribute;
  }
  function Slider(options?: SliderOptions): SliderAttribute;

  interface RatingAttribute extends Setters<
    RatingAttribute,
    {
      stars: number;
      stepSize: number;
      starStyle: { backgroundUri: ResourceStr; foregroundUri: ResourceStr; secondaryUri?: ResourceStr };
      onChange: Callback<number>;
    }
  > {}
  function Rating(options?: { rating: number; indicator?: boolean }): RatingAttribute;

  interface CounterAttribute extends Setters<
    CounterAttribute,
    Record<'onInc' | 'onDec', VoidCallback> & Record<'enableInc' | 'enableDec', boolean>
  > {}
  function Counter(): CounterAttribute;

  interface AlphabetIndexerValues
    extends
      Record<'color' | `${'selected' | 'selectedBackground' | 'popup'}Color` | 'popupBackground', ResourceColor>,
      Record<'font' | `${'selected' | 'popup' | 'popupItem'}Font`, Font>,
      Record<'onSelect' | 'onSelected' | 'onPopupSelect', Callback<number>> {
    selected: number;
    usingPopup: boolean;
    popupPosition: Position;
    autoCollapse: boolean;
    itemSize: number | string;
    itemBorderRadius: number;
    enableHapticFeedback: boolean;
    onRequestPopupData: Callback<number, string[]>;
  }
  interface AlphabetIndexerAttribute extends Setters<AlphabetIndexerAttribute, AlphabetIndexerValues> {
    alignStyle(side: IndexerAlign | undefined, offset?: Length): AlphabetIndexerAttribute;
  }
  function AlphabetIndexer(options: { arrayValue: string[]; selected: number }): AlphabetIndexerAttribute;

  interface SelectOption {
    value: ResourceStr;
    icon?: ResourceStr;
  }
  interface SelectValues
    extends
      Record<`${'option' | 'selectedOption'}${'Bg' | 'Font'}Color`, ResourceColor>,
      Record<`${'option' | 'selectedOption'}Font`, Font> {
    selected: number | Resource;
    value: ResourceStr;
    font: Font;
    fontColor: ResourceColor;
    controlSize: ControlSize;
    space: Length;
    divider: Partial<ListDividerOptions>;
    arrowPosition: ArrowPosition;
    optionWidth: Length | OptionWidthMode;
    optionHeight: Length;
    menuBackgroundColor: ResourceColor;
    onSelect: (index: number, text: string) => void;
  }
  interface SelectAttribute extends Setters<SelectAttribute, SelectValues> {
    menuAlign(side: MenuAlignType | undefined, offset?: Offset): SelectAttribute;
  }
  function Select(options: SelectOption[]): SelectAttribute;

  interface MenuAttribute extends Setters<
    MenuAttribute,
    { font: Font; fontColor: ResourceColor; fontSize: Length; radius: Length | BorderRadiuses; menuItemDivider: object }
  > {}
  function Menu(): MenuAttribute;

  interface MenuItemOptions {
    content?: ResourceStr;
    labelInfo?: ResourceStr;
    startIcon?: ResourceStr;
    endIcon?: ResourceStr;
    builder?: CustomBuilder;
  }
  interface MenuItemValues
    extends Record<`${'content' | 'label'}Font`, Font>, Record<`${'content' | 'label'}FontColor`, ResourceColor> {
    selected: boolean;
    selectIcon: boolean | ImageSource;
    onChange: Callback<boolean>;
  }
  interface MenuItemAttribute extends Setters<MenuItemAttribute, MenuItemValues> {}
  function MenuItem(content?: MenuItemOptions | CustomBuilder): MenuItemAttribute;
  function MenuItemGroup(
    options?: Partial<Record<'header' | 'footer', ResourceStr | CustomBuilder>>,
  ): MenuItemGroupAttribute;
}
