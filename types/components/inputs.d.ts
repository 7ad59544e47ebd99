// Buttons, text fields and the other controls.
declare namespace ArkUI {
  interface ButtonOptions {
    type?: ButtonType;
    stateEffect?: boolean;
    buttonStyle?: ButtonStyleMode;
    controlSize?: ControlSize;
    role?: ButtonRole;
  }
  interface ButtonAttribute extends FontMethod<ButtonAttribute>, Setters<ButtonAttribute, Required<ButtonOptions>> {}
  function Button(label?: ResourceStr | ButtonOptions, options?: ButtonOptions): ButtonAttribute;

  class TextContentControllerBase {
    caretPosition(index: number): void;
    stopEditing(): void;
    setTextSelection(start: number, end: number, options?: Loose): void;
  }
  class TextInputController extends TextContentControllerBase {}
  class TextAreaController extends TextContentControllerBase {}
  class SearchController extends TextContentControllerBase {}

  interface TextFieldValues {
    placeholderColor: ResourceColor;
    placeholderFont: Font;
    textAlign: TextAlign;
    maxLength: number;
    enterKeyType: EnterKeyType;
    onChange: (text: string, preview?: PreviewText, options?: TextChangeOptions) => void;
    onEditChange: Callback<boolean>;
  }
  interface TextFieldMethod<Self> extends Setters<Self, TextFieldValues> {
    inputFilter(pattern: ResourceStr, onRejected?: Callback<string>): Self;
  }
  interface TextEntryValues {
    caretColor: ResourceColor;
    onSubmit: (key: EnterKeyType, event: SubmitEvent) => void;
  }

  interface TextInputOptions {
    text?: ResourceStr;
    placeholder?: ResourceStr;
    controller?: TextInputController;
  }
  interface TextInputAttribute
    extends
      FontMethod<TextInputAttribute>,
      TextFieldMethod<TextInputAttribute>,
      Setters<
        TextInputAttribute,
        TextEntryValues & { type: InputType; showPasswordIcon: boolean; showUnderline: boolean }
      > {}
  function TextInput(options?: TextInputOptions): TextInputAttribute;

  interface TextAreaOptions {
    text?: ResourceStr;
    placeholder?: ResourceStr;
    controller?: TextAreaController;
  }
  interface TextAreaAttribute
    extends
      FontMethod<TextAreaAttribute>,
      TextFieldMethod<TextAreaAttribute>,
      Setters<TextAreaAttribute, TextEntryValues & { type: TextAreaType }> {}
  function TextArea(options?: TextAreaOptions): TextAreaAttribute;

  interface SearchOptions {
    value?: ResourceStr;
    placeholder?: ResourceStr;
    icon?: string;
    controller?: SearchController;
  }
  interface SearchAttribute
    extends
      TextFieldMethod<SearchAttribute>,
      Setters<
        SearchAttribute,
        { fontColor: ResourceColor; textFont: Font; onSubmit: (text: string, event?: SubmitEvent) => void }
      > {
    searchButton(label: ResourceStr, options?: Loose): SearchAttribute;
  }
  function Search(options?: SearchOptions): SearchAttribute;

  interface ToggleOptions {
    type: ToggleType;
    isOn?: boolean;
  }
  interface ToggleAttribute extends Setters<
    ToggleAttribute,
    { selectedColor: ResourceColor; switchPointColor: ResourceColor; onChange: Callback<boolean> }
  > {}
  function Toggle(options: ToggleOptions): ToggleAttribute;

  interface CheckValues {
    selectedColor: ResourceColor;
    unselectedColor: ResourceColor;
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
    CheckValues & { selectAll: boolean; onChange: Callback<CheckboxGroupResult> }
  > {}
  function CheckboxGroup(options?: { group?: string }): CheckboxGroupAttribute;

  interface RadioOptions {
    group: string;
    value: string;
  }
  interface RadioAttribute extends Setters<RadioAttribute, { checked: boolean; onChange: Callback<boolean> }> {}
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
  interface SliderValues extends Record<`${'block' | 'track' | 'selected'}Color`, ResourceColor | LinearGradient> {
    trackThickness: Length;
    onChange: (value: number, mode: SliderChangeMode) => void;
  }
  interface SliderAttribute extends Setters<SliderAttribute, SliderValues> {}
  function Slider(options?: SliderOptions): SliderAttribute;

  interface RatingAttribute extends Setters<
    RatingAttribute,
    { stars: number; stepSize: number; onChange: Callback<number> }
  > {}
  function Rating(options?: { rating: number; indicator?: boolean }): RatingAttribute;

  interface SelectOption {
    value: ResourceStr;
    icon?: ResourceStr;
  }
  interface SelectValues {
    selected: number | Resource;
    value: ResourceStr;
    font: Font;
    fontColor: ResourceColor;
    onSelect: (index: number, text: string) => void;
  }
  interface SelectAttribute extends Setters<SelectAttribute, SelectValues> {}
  function Select(options: SelectOption[]): SelectAttribute;

  interface MenuAttribute extends Setters<MenuAttribute, { font: Font; fontColor: ResourceColor }> {}
  function Menu(): MenuAttribute;

  interface MenuItemOptions {
    content?: ResourceStr;
    labelInfo?: ResourceStr;
    startIcon?: ResourceStr;
    endIcon?: ResourceStr;
    builder?: CustomBuilder;
  }
  interface MenuItemAttribute extends Setters<MenuItemAttribute, { selected: boolean; onChange: Callback<boolean> }> {}
  function MenuItem(content?: MenuItemOptions | CustomBuilder): MenuItemAttribute;
}
