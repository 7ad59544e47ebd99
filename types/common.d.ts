// The attributes and events that nearly every component has.
declare namespace ArkUI {
  type Anchored<Align> = { anchor: string; align: Align };
  interface AlignRuleOption
    extends
      Partial<Record<'left' | 'middle' | 'right' | 'start' | 'end', Anchored<HorizontalAlign>>>,
      Partial<Record<'top' | 'center' | 'bottom', Anchored<VerticalAlign>>> {
    bias?: { horizontal?: number; vertical?: number };
  }

  type StateStyles = Partial<
    Record<'normal' | 'pressed' | 'disabled' | 'focused' | 'clicked' | 'selected' | 'hovered', ESObject>
  >;

  interface AttributeModifier<T> {
    applyNormalAttribute?(instance: T): void;
    applyPressedAttribute?(instance: T): void;
    applyFocusedAttribute?(instance: T): void;
    applyDisabledAttribute?(instance: T): void;
    applySelectedAttribute?(instance: T): void;
    applyHoveredAttribute?(instance: T): void;
  }

  class LayoutPolicy {
    private readonly policy: string;
    static readonly matchParent: LayoutPolicy;
    static readonly wrapContent: LayoutPolicy;
    static readonly fixAtIdealSize: LayoutPolicy;
  }

  type DragHandler<Result = void> = (event: DragEvent, extra?: string) => Result;

  interface CommonValues extends Record<`onDrag${'Enter' | 'Move' | 'Leave' | 'End'}`, DragHandler> {
    width: Length | LayoutPolicy;
    height: Length | LayoutPolicy;
    size: SizeOptions;
    constraintSize: ConstraintSizeOptions;
    aspectRatio: number;
    padding: Length | Padding | LocalizedPadding;
    safeAreaPadding: Padding | LocalizedPadding | LengthMetrics;
    margin: Length | Margin | LocalizedMargin;
    layoutWeight: number | string;
    chainWeight: { horizontal?: number; vertical?: number };
    flexGrow: number;
    flexShrink: number;
    flexBasis: number | string;
    displayPriority: number;
    align: Alignment | LocalizedAlignment;
    alignSelf: ItemAlign;
    alignRules: AlignRuleOption;
    layoutGravity: LocalizedAlignment;
    direction: Direction;
    position: Position | Edges | LocalizedEdges;
    offset: Position | Edges | LocalizedEdges;
    markAnchor: Position | { start?: LengthMetrics; top?: LengthMetrics };
    zIndex: number;

    backgroundColor: ResourceColor | ColorMetrics;
    backgroundImageSize: SizeOptions | ImageSize;
    backgroundImagePosition: Position | Alignment;
    foregroundColor: ResourceColor | ColoringStrategy;
    linearGradient: LinearGradientOptions;
    radialGradient: Gradient & { center: Length[]; radius: Length };
    sweepGradient: Gradient & { center: Length[]; metricsColors?: GradientStops } & Partial<
        Record<'start' | 'end' | 'rotation', number | string>
      >;
    border: BorderOptions;
    borderWidth: BorderOptions['width'];
    borderColor: BorderOptions['color'];
    borderStyle: BorderOptions['style'];
    borderImage: object;
    outline: Omit<BorderOptions, 'style'> & { style?: OutlineStyle | Sides<OutlineStyle> };
    outlineWidth: Length | EdgeWidths;
    outlineColor: BorderOptions['color'];
    outlineStyle: OutlineStyle | Sides<OutlineStyle>;
    clipShape: object;
    mask: object;
    maskShape: object;
    shadow: ShadowOptions | ShadowStyle;
    opacity: number | Resource;
    visibility: Visibility;
    brightness: number;
    contrast: number;
    grayscale: number;
    saturate: number;
    sepia: number;
    hueRotate: number | string;
    invert: number | Record<'low' | 'high' | 'threshold' | 'thresholdRange', number>;
    foregroundEffect: { radius: number };
    pixelRound: Partial<Record<'start' | 'top' | 'end' | 'bottom', PixelRoundCalcPolicy>>;
    renderGroup: boolean;
    freeze: boolean;
    useShadowBatching: boolean;

    translate: TranslateOptions;
    scale: ScaleOptions;
    rotate:
      | RotateOptions
      | (Partial<Record<`angle${'X' | 'Y' | 'Z'}`, number | string>> &
          Centre &
          LooseMembers<'centerZ' | 'perspective'>);
    transform: object;
    animation: AnimateParam;
    stateStyles: StateStyles;

    id: string;
    key: string;
    reuseId: string;
    restoreId: number;
    inspectorLabel: string;
    enabled: boolean;
    touchable: boolean;
    draggable: boolean;
    responseRegion: (Position & SizeOptions) | (Position & SizeOptions)[];
    clickEffect: { level: ClickEffectLevel; scale?: number };
    enableClickSoundEffect: boolean;
    focusable: boolean;
    focusOnTouch: boolean;
    focusBox: { margin?: LengthMetrics; strokeColor?: ColorMetrics; strokeWidth?: LengthMetrics };
    defaultFocus: boolean;
    tabIndex: number;
    hitTestBehavior: HitTestMode;
    monopolizeEvents: boolean;
    hoverEffect: HoverEffect;
    accessibilityText: ResourceStr;
    accessibilityDescription: ResourceStr;
    accessibilityRole: AccessibilityRoleType;
    accessibilityLevel: string;
    accessibilityChecked: boolean;
    accessibilitySelected: boolean;

    onTouch: (event: TouchEvent) => void;
    onHover: (isHover: boolean, event: HoverEvent) => void;
    onMouse: (event: MouseEvent) => void;
    onKeyEvent: (event: KeyEvent) => void;
    onKeyPreIme: Callback<KeyEvent, boolean>;
    onDragStart: DragHandler<CustomBuilder | object>;
    onFocus: VoidCallback;
    onBlur: VoidCallback;
    onAppear: VoidCallback;
    onDisAppear: VoidCallback;
    onAttach: VoidCallback;
    onDetach: VoidCallback;
    onSizeChange: (before: SizeOptions, now: SizeOptions) => void;
  }

  interface CommonMethod<Self> extends Setters<Self, CommonValues> {
    borderRadius(radius: BorderOptions['radius'], strategy?: RenderStrategy): Self;
    backgroundImage(source: ResourceStr | PixelMap, repeat?: ImageRepeat | object): Self;
    background(content: CustomBuilder | ResourceColor, options?: Loose): Self;
    backgroundBlurStyle(style: BlurStyle | undefined, ...options: Loose[]): Self;
    foregroundBlurStyle(style: BlurStyle | undefined, ...options: Loose[]): Self;
    backgroundEffect(effect: object | undefined, options?: Loose): Self;
    blendMode(mode: BlendMode | undefined, type?: BlendApplyType): Self;
    blur(radius: number | undefined, ...options: Loose[]): Self;
    backdropBlur(radius: number | undefined, ...options: Loose[]): Self;
    clip(clip: boolean | object | undefined): Self;
    expandSafeArea(types?: SafeAreaType[], edges?: SafeAreaEdge[]): Self;
    ignoreLayoutSafeArea(types?: LayoutSafeAreaType[], edges?: LayoutSafeAreaEdge[]): Self;
    overlay(content: string | CustomBuilder | object, options?: { align?: Alignment; offset?: Axes<number> }): Self;
    transition(effect: TransitionOptions | TransitionEffect | undefined, onFinish?: (entered: boolean) => void): Self;
    chainMode(direction: Axis, style: ChainStyle): Self;
    sharedTransition(id: string | undefined, options?: Loose): Self;
    geometryTransition(id: string | undefined, options?: Loose): Self;
    accessibilityGroup(isGroup: boolean | undefined, options?: Loose): Self;
    attributeModifier(modifier: AttributeModifier<Self> | undefined): Self;

    onClick(handler: ((event: ClickEvent) => void) | undefined, distanceThreshold?: number): Self;
    onAreaChange(handler: ((before: Area, now: Area) => void) | undefined, options?: Loose): Self;
    onVisibleAreaChange(
      ratios: number[],
      handler: (isExpanding: boolean, ratio: number) => void,
      fromViewport?: boolean,
    ): Self;
    onVisibleAreaApproximateChange(
      options: { ratios: number[] } & LooseMembers<'expectedUpdateInterval' | 'measureFromViewport'>,
      handler: ((isExpanding: boolean, ratio: number) => void) | undefined,
    ): Self;
    keyboardShortcut(key: string | FunctionKey, modifiers: ModifierKey[], action?: VoidCallback): Self;
    onDrop(handler: DragHandler | undefined, options?: Loose): Self;
    gesture(gesture: GestureType, mask?: GestureMask): Self;
    priorityGesture(gesture: GestureType, mask?: GestureMask): Self;
    parallelGesture(gesture: GestureType, mask?: GestureMask): Self;

    bindSheet(isShown: boolean | undefined, content: CustomBuilder, options?: SheetOptions): Self;
    bindContentCover(
      isShown: boolean | undefined,
      content: CustomBuilder,
      options?: ModalTransition | ContentCoverOptions,
    ): Self;
    bindPopup(isShown: boolean | undefined, options: PopupOptions | CustomPopupOptions): Self;
    bindMenu(content: MenuElement[] | CustomBuilder, options?: MenuOptions): Self;
    bindMenu(isShown: boolean | undefined, content: MenuElement[] | CustomBuilder, options?: MenuOptions): Self;
    bindContextMenu(content: CustomBuilder, trigger: ResponseType, options?: Loose): Self;
    bindContextMenu(isShown: boolean | undefined, content: CustomBuilder, options?: Loose): Self;
  }

  interface CommonAttribute extends CommonMethod<CommonAttribute> {}

  /** What text looks like, wherever a component shows some. */
  interface FontValues {
    fontColor: ResourceColor;
    fontSize: Length;
    fontStyle: FontStyle;
    fontFamily: ResourceStr;
  }

  interface FontMethod<Self> extends Setters<Self, FontValues> {
    fontWeight(weight: FontWeight | number | ResourceStr | undefined, options?: Loose): Self;
  }
}
