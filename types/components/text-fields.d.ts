// TextInput, TextArea and Search.
declare namespace ArkUI {
  class TextContentControllerBase {
    caretPosition(index: number): void;
    stopEditing(): void;
    setTextSelection(start: number, end: number, options?: Loose): void;
  }
  class TextInputController extends TextContentControllerBase {}
  class TextAreaController extends TextContentControllerBase {}
  class SearchController extends TextContentControllerBase {}

  interface TextFieldValues
    extends ParagraphValues, Record<'enableKeyboardOnFocus' | 'enablePreviewText' | 'selectionMenuHidden', boolean> {
    placeholderColor: ResourceColor;
    selectedBackgroundColor: ResourceColor;
    caretStyle: { width?: Length; color?: ResourceColor };
    maxLength: number;
    enterKeyType: EnterKeyType;
    keyboardAppearance: KeyboardAppearance;
    onChange: (text: string, preview?: PreviewText, options?: TextChangeOptions) => void;
    onWillChange: Callback<EditableTextChangeValue, boolean>;
    onWillInsert: Callback<InsertValue, boolean>;
    onWillDelete: Callback<DeleteValue, boolean>;
    onDidInsert: Callback<InsertValue>;
    onDidDelete: Callback<DeleteValue>;
    onEditChange: Callback<boolean>;
    onCopy: Callback<string>;
    onCut: Callback<string>;
    onPaste: (text: string, event: PasteEvent) => void;
    onTextSelectionChange: (start: number, end: number) => void;
    onContentScroll: (x: number, y: number) => void;
  }
  interface TextFieldMethod<Self> extends Setters<Self, TextFieldValues> {
    placeholderFont(font?: Font): Self;
    customKeyboard(keyboard: CustomBuilder | object | null, options?: Loose): Self;
    inputFilter(pattern: ResourceStr, onRejected?: Callback<string>): Self;
  }

  interface TextEntryValues extends WrappingValues {
    caretColor: ResourceColor;
    textOverflow: TextOverflow;
    barState: BarState;
    enableAutoFill: boolean;
    contentType: ContentType;
    onSubmit: (key: EnterKeyType, event: SubmitEvent) => void;
  }
  /** What TextInput and TextArea have, and Search lacks. */
  interface TextEntryMethod<Self> extends FontMethod<Self>, TextFieldMethod<Self>, Setters<Self, TextEntryValues> {
    maxLines(lines: number | undefined, options?: Loose): Self;
    showCounter(shown: boolean | undefined, options?: Loose): Self;
  }

  interface TextInputOptions {
    text?: ResourceStr;
    placeholder?: ResourceStr;
    controller?: TextInputController;
  }
  interface TextInputValues extends Record<`show${'Password' | 'PasswordIcon' | 'Underline'}` | 'selectAll', boolean> {
    type: InputType;
    style: TextInputStyle | TextContentStyle;
    caretPosition: number;
    cancelButton: { style?: CancelButtonStyle; icon?: object };
    passwordIcon: { onIconSrc?: ResourceStr; offIconSrc?: ResourceStr };
    passwordRules: string;
    showUnit: CustomBuilder;
    underlineColor: ResourceColor | Partial<Record<'typing' | 'normal' | 'error' | 'disable', ResourceColor>>;
    onEditChanged: Callback<boolean>;
    onSecurityStateChange: Callback<boolean>;
  }
  interface TextInputAttribute
    extends TextEntryMethod<TextInputAttribute>, Setters<TextInputAttribute, TextInputValues> {
    showError(message?: ResourceStr): TextInputAttribute;
  }
  function TextInput(options?: TextInputOptions): TextInputAttribute;

  interface TextAreaOptions {
    text?: ResourceStr;
    placeholder?: ResourceStr;
    controller?: TextAreaController;
  }
  interface TextAreaAttribute
    extends
      TextEntryMethod<TextAreaAttribute>,
      Setters<TextAreaAttribute, { type: TextAreaType; style: TextContentStyle; minLines: number }> {
    lineSpacing(spacing: LengthMetrics | undefined, options?: Loose): TextAreaAttribute;
  }
  function TextArea(options?: TextAreaOptions): TextAreaAttribute;

  interface SearchOptions {
    value?: ResourceStr;
    placeholder?: ResourceStr;
    icon?: string;
    controller?: SearchController;
  }
  interface SearchValues extends Pick<TextInputValues, 'cancelButton'> {
    type: SearchType;
    fontColor: ResourceColor;
    searchIcon: object;
    onSubmit: (text: string, event?: SubmitEvent) => void;
  }
  interface SearchAttribute extends TextFieldMethod<SearchAttribute>, Setters<SearchAttribute, SearchValues> {
    textFont(font?: Font): SearchAttribute;
    searchButton(label: ResourceStr, options?: Loose): SearchAttribute;
  }
  function Search(options?: SearchOptions): SearchAttribute;
}
