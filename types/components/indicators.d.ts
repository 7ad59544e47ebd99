// Components that show a quantity or the time.
declare namespace ArkUI {
  type Paint = ResourceColor | LinearGradient;

  interface ProgressOptions<_Type = ProgressType> {
    value: number;
    total?: number;
    type?: ProgressType;
    style?: ProgressStyle;
  }
  interface ProgressAttribute extends Setters<
    ProgressAttribute,
    { value: number; color: Paint; style: object; privacySensitive: boolean }
  > {}
  function Progress(options: ProgressOptions): ProgressAttribute;

  interface LoadingProgressAttribute extends Setters<
    LoadingProgressAttribute,
    { color: ResourceColor; enableLoading: boolean }
  > {}
  function LoadingProgress(): LoadingProgressAttribute;

  interface BadgeStyle {
    color?: ResourceColor;
    fontSize?: Length;
    badgeColor?: ResourceColor;
    badgeSize?: Length;
  }
  interface BadgeParam {
    style: BadgeStyle;
    position?: BadgePosition | Position;
  }
  function Badge(options: BadgeParam & ({ count: number; maxCount?: number } | { value: ResourceStr })): BadgeAttribute;

  interface DataPanelAttribute extends Setters<
    DataPanelAttribute,
    { strokeWidth: Length; valueColors: Paint[]; trackBackgroundColor: ResourceColor; closeEffect: boolean }
  > {}
  function DataPanel(options: { values: number[]; max?: number; type?: DataPanelType }): DataPanelAttribute;

  interface GaugeValues extends Record<'value' | 'startAngle' | 'endAngle', number> {
    strokeWidth: Length;
    colors: Paint | Paint[][];
    indicator: { icon?: ResourceStr; space?: Length };
    privacySensitive: boolean;
  }
  interface GaugeAttribute extends Setters<GaugeAttribute, GaugeValues> {}
  function Gauge(options: { value: number; min?: number; max?: number }): GaugeAttribute;

  interface ClockValues {
    format: ResourceStr;
    textShadow: ShadowOptions | ShadowOptions[];
  }
  interface TextClockAttribute
    extends
      FontMethod<TextClockAttribute>,
      Setters<TextClockAttribute, ClockValues & { fontFeature: string; onDateChange: Callback<number> }> {}
  function TextClock(options?: { timeZoneOffset?: number; controller?: TextClockController }): TextClockAttribute;

  interface TextTimerAttribute
    extends
      FontMethod<TextTimerAttribute>,
      Setters<TextTimerAttribute, ClockValues & { onTimer: (utc: number, elapsed: number) => void }> {}
  function TextTimer(options?: {
    isCountDown?: boolean;
    count?: number;
    startTime?: number;
    controller?: TextTimerController;
  }): TextTimerAttribute;
}
