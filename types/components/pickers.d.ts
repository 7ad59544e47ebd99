// Pickers, and the dialogs that hold one.
declare namespace ArkUI {
  /** What a picker's dialog reports. */
  interface PickerHooks<Result> {
    onAccept?: Callback<Result>;
    onChange?: Callback<Result>;
    onCancel?: VoidCallback;
  }

  type PickerFont = { color?: ResourceColor; font?: Font } & LooseMembers<'minFontSize' | 'maxFontSize' | 'overflow'>;
  interface WheelValues extends Record<'textStyle' | `${'selected' | 'disappear'}TextStyle`, PickerFont> {
    enableHapticFeedback: boolean;
  }

  interface DatePickerResult {
    year?: number;
    month?: number;
    day?: number;
  }
  interface DatePickerOptions {
    start?: Date;
    end?: Date;
    selected?: Date;
  }
  interface DatePickerAttribute extends Setters<
    DatePickerAttribute,
    WheelValues & {
      lunar: boolean;
      canLoop: boolean;
      onChange: Callback<DatePickerResult>;
      onDateChange: Callback<Date>;
    }
  > {}
  function DatePicker(options?: DatePickerOptions): DatePickerAttribute;

  interface DatePickerDialogOptions extends DatePickerOptions, PickerHooks<DatePickerResult> {
    onDateAccept?: Callback<Date>;
    onDateChange?: Callback<Date>;
  }
  class DatePickerDialog {
    static show(options?: DatePickerDialogOptions): void;
  }

  interface TimePickerResult {
    hour: number;
    minute: number;
    second: number;
  }
  interface TimePickerOptions {
    selected?: Date;
    format?: TimePickerFormat;
  }
  interface TimePickerAttribute extends Setters<
    TimePickerAttribute,
    WheelValues &
      Record<'useMilitaryTime' | 'loop', boolean> &
      Record<'onChange' | 'onEnterSelectedArea', Callback<TimePickerResult>>
  > {}
  function TimePicker(options?: TimePickerOptions): TimePickerAttribute;

  interface TimePickerDialogOptions extends TimePickerOptions, PickerHooks<TimePickerResult> {
    useMilitaryTime?: boolean;
  }
  class TimePickerDialog {
    static show(options?: TimePickerDialogOptions): void;
  }

  interface TextPickerResult {
    value: string | string[];
    index: number | number[];
  }
  interface TextPickerOptions {
    range: string[] | string[][] | Resource | object[];
    selected?: number | number[];
    value?: ResourceStr | ResourceStr[];
  }
  interface TextPickerValues extends WheelValues {
    canLoop: boolean;
    selectedIndex: number | number[];
    defaultPickerItemHeight: number | string;
    divider: Partial<ListDividerOptions>;
  }
  /** A picker of one column reports no arrays, and its handler may say so. */
  type TextPickerEvent = <Text extends string | string[] = ESObject, Index extends number | number[] = ESObject>(
    handler: ((text: Text, index: Index) => void) | undefined,
  ) => TextPickerAttribute;
  interface TextPickerAttribute
    extends
      Setters<TextPickerAttribute, TextPickerValues>,
      Record<'onChange' | 'onScrollStop' | 'onEnterSelectedArea', TextPickerEvent> {}
  function TextPicker(options?: TextPickerOptions): TextPickerAttribute;

  interface TextPickerDialogOptions extends TextPickerOptions, PickerHooks<TextPickerResult> {}
  class TextPickerDialog {
    static show(options?: TextPickerDialogOptions): void;
  }

  interface CalendarOptions {
    selected?: Date;
    start?: Date;
    end?: Date;
  }
  interface CalendarPickerAttribute extends Setters<
    CalendarPickerAttribute,
    { textStyle: PickerFont; onChange: Callback<Date> }
  > {
    edgeAlign(side: CalendarAlign | undefined, offset?: Offset): CalendarPickerAttribute;
  }
  function CalendarPicker(options?: CalendarOptions): CalendarPickerAttribute;

  interface CalendarDialogOptions extends CalendarOptions, PickerHooks<Date> {}
  class CalendarPickerDialog {
    static show(options?: CalendarDialogOptions): void;
  }
}
