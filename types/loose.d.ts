// Names of the SDK that are accepted without an exact type. To type one, declare it elsewhere and remove it here.
declare namespace ArkUI {
  // Further members of types that are declared elsewhere.
  interface ActionSheetOptions extends LooseMembers<
    'maskRect' | 'showInSubWindow' | 'backgroundBlurStyle' | 'backgroundBlurStyleOptions' | 'backgroundEffect' |
    'transition' | 'cornerRadius' | 'width' | 'height' | 'borderWidth' | 'borderColor' | 'borderStyle' | 'shadow' |
    'enableHoverMode' | 'hoverModeArea' | 'onDidAppear' | 'onDidDisappear' | 'onWillAppear' | 'onWillDisappear' |
    'levelMode' | 'levelUniqueId' | 'immersiveMode' | 'levelOrder' | 'systemMaterial'
  > {}
  interface AlertDialogButtonOptions extends LooseMembers<'primary' | 'defaultFocus' | 'style'> {}
  interface AlertDialogParam extends LooseMembers<
    'maskRect' | 'showInSubWindow' | 'backgroundBlurStyle' | 'backgroundBlurStyleOptions' | 'backgroundEffect' |
    'transition' | 'cornerRadius' | 'width' | 'height' | 'borderWidth' | 'borderColor' | 'borderStyle' | 'shadow' |
    'textStyle' | 'enableHoverMode' | 'hoverModeArea' | 'onDidAppear' | 'onDidDisappear' | 'onWillAppear' |
    'onWillDisappear' | 'levelMode' | 'levelUniqueId' | 'immersiveMode' | 'levelOrder' | 'systemMaterial'
  > {}
  interface AnimateParam extends LooseMembers<'finishCallbackType' | 'expectedFrameRateRange'> {}
  interface BadgeStyle extends LooseMembers<
    'borderColor' | 'borderWidth' | 'fontWeight' | 'outerBorderColor' | 'outerBorderWidth' | 'enableAutoAvoidance'
  > {}
  interface BaseEvent extends LooseMembers<
    'axisHorizontal' | 'axisVertical' | 'axisPinch' | 'tiltX' | 'tiltY' | 'rollAngle' | 'getModifierKeyState' |
    'deviceId' | 'targetDisplayId'
  > {}
  interface BorderOptions extends LooseMembers<'dashGap' | 'dashWidth'> {}
  interface CalendarDialogOptions extends LooseMembers<
    'backgroundColor' | 'backgroundBlurStyle' | 'backgroundBlurStyleOptions' | 'backgroundEffect' |
    'acceptButtonStyle' | 'cancelButtonStyle' | 'onDidAppear' | 'onDidDisappear' | 'onWillAppear' |
    'onWillDisappear' | 'shadow' | 'enableHoverMode' | 'hoverModeArea' | 'markToday' | 'systemMaterial'
  > {}
  interface CalendarOptions extends LooseMembers<'hintRadius' | 'disabledDateRange'> {}
  interface CanvasPath extends LooseMembers<'ellipse' | 'roundRect'> {}
  interface CanvasRenderer extends LooseMembers<
    'letterSpacing' | 'globalCompositeOperation' | 'drawImage' | 'clip' | 'createPattern' | 'createConicGradient' |
    'filter' | 'createImageData' | 'getImageData' | 'getPixelMap' | 'putImageData' | 'imageSmoothingEnabled' |
    'imageSmoothingQuality' | 'lineCap' | 'lineDashOffset' | 'lineJoin' | 'miterLimit' | 'getLineDash' |
    'shadowBlur' | 'shadowColor' | 'shadowOffsetX' | 'shadowOffsetY' | 'direction' | 'textAlign' | 'textBaseline' |
    'getTransform' | 'resetTransform' | 'setTransform' | 'transform' | 'setPixelMap' | 'transferFromImageBitmap' |
    'saveLayer' | 'restoreLayer' | 'reset' | 'antialias'
  > {}
  interface CanvasRenderingContext2D extends LooseMembers<
    'canvas' | 'toDataURL' | 'startImageAnalyzer' | 'stopImageAnalyzer' | 'on' | 'off'
  > {}
  interface CheckboxOptions extends LooseMembers<'indicatorBuilder'> {}
  interface ClickEvent extends LooseMembers<'globalDisplayX' | 'globalDisplayY' | 'hand' | 'getCurrentLocalPosition'> {}
  interface ComponentOptions extends LooseMembers<'reusePool' | 'poolAccepts'> {}
  interface ContentCoverOptions extends LooseMembers<'transition' | 'enableSafeArea'> {}
  interface CustomDialogController extends LooseMembers<'getState'> {}
  interface CustomDialogControllerOptions extends LooseMembers<
    'maskRect' | 'openAnimation' | 'closeAnimation' | 'showInSubWindow' | 'displayModeInSubWindow' | 'cornerRadius' |
    'width' | 'height' | 'borderWidth' | 'borderColor' | 'borderStyle' | 'shadow' | 'backgroundBlurStyle' |
    'backgroundBlurStyleOptions' | 'backgroundEffect' | 'keyboardAvoidMode' | 'enableHoverMode' | 'hoverModeArea' |
    'onDidAppear' | 'onDidDisappear' | 'onWillAppear' | 'onWillDisappear' | 'keyboardAvoidDistance' | 'levelMode' |
    'levelUniqueId' | 'immersiveMode' | 'levelOrder' | 'focusable' | 'systemMaterial'
  > {}
  interface CustomPopupOptions extends LooseMembers<
    'maskColor' | 'arrowOffset' | 'showInSubWindow' | 'targetSpace' | 'offset' | 'width' | 'arrowPointPosition' |
    'arrowWidth' | 'arrowHeight' | 'radius' | 'shadow' | 'backgroundBlurStyle' | 'focusable' | 'transition' |
    'onWillDismiss' | 'enableHoverMode' | 'followTransformOfTarget' | 'keyboardAvoidMode' | 'avoidTarget' |
    'outlineWidth' | 'borderWidth' | 'outlineLinearGradient' | 'borderLinearGradient' | 'colorMode' |
    'systemMaterial' | 'backgroundBlurStyleOptions' | 'backgroundEffect' | 'levelMode'
  > {}
  interface DatePickerDialogOptions extends LooseMembers<
    'lunar' | 'lunarSwitch' | 'lunarSwitchStyle' | 'showTime' | 'useMilitaryTime' | 'disappearTextStyle' |
    'textStyle' | 'acceptButtonStyle' | 'cancelButtonStyle' | 'selectedTextStyle' | 'maskRect' | 'alignment' |
    'offset' | 'backgroundColor' | 'backgroundBlurStyle' | 'backgroundBlurStyleOptions' | 'backgroundEffect' |
    'onDidAppear' | 'onDidDisappear' | 'onWillAppear' | 'onWillDisappear' | 'shadow' | 'dateTimeOptions' |
    'enableHoverMode' | 'hoverModeArea' | 'enableHapticFeedback' | 'canLoop' | 'systemMaterial'
  > {}
  interface DatePickerOptions extends LooseMembers<'mode'> {}
  interface DecorationStyleInterface extends LooseMembers<'thicknessScale'> {}
  interface FingerInfo extends LooseMembers<'globalDisplayX' | 'globalDisplayY' | 'hand' | 'getCurrentLocalPosition'> {}
  interface GestureEvent extends LooseMembers<'fingerInfos' | 'tapLocation'> {}
  interface HoverEvent extends LooseMembers<
    'x' | 'y' | 'windowX' | 'windowY' | 'displayX' | 'displayY' | 'globalDisplayX' | 'globalDisplayY'
  > {}
  interface KeyEvent extends LooseMembers<
    'keySource' | 'deviceId' | 'metaKey' | 'intentionCode' | 'getModifierKeyState' | 'unicode' | 'isNumLockOn' |
    'isCapsLockOn' | 'isScrollLockOn'
  > {}
  interface ListItemGroupOptions extends LooseMembers<
    'headerComponent' | 'footerComponent' | 'spaceWidth' | 'style' | 'headerStyle' | 'footerStyle'
  > {}
  interface ListOptions extends LooseMembers<'spaceWidth'> {}
  interface ListScroller extends LooseMembers<
    'getItemRectInGroup' | 'scrollToItemInGroup' | 'closeAllSwipeActions' | 'getVisibleListContentInfo'
  > {}
  interface MenuElement extends LooseMembers<'symbolIcon'> {}
  interface MenuItemOptions extends LooseMembers<'symbolStartIcon' | 'symbolEndIcon'> {}
  interface MenuOptions extends LooseMembers<
    'showInSubWindow' | 'enableArrow' | 'arrowOffset' | 'preview' | 'previewBorderRadius' | 'borderRadius' |
    'aboutToAppear' | 'aboutToDisappear' | 'layoutRegionMargin' | 'previewAnimationOptions' | 'backgroundColor' |
    'backgroundBlurStyle' | 'backgroundBlurStyleOptions' | 'backgroundEffect' | 'transition' | 'enableHoverMode' |
    'outlineColor' | 'outlineWidth' | 'colorMode' | 'hapticFeedbackMode' | 'mask' | 'modalMode' | 'onDidAppear' |
    'onDidDisappear' | 'onWillAppear' | 'onWillDisappear' | 'previewScaleMode' | 'availableLayoutArea' |
    'anchorPosition' | 'keyboardAvoidMode' | 'minKeyboardAvoidDistance' | 'targetSpace' | 'scrollBar' | 'maxHeight' |
    'gridStyle'
  > {}
  interface MouseEvent extends LooseMembers<
    'globalDisplayX' | 'globalDisplayY' | 'rawDeltaX' | 'rawDeltaY' | 'pressedButtons' | 'getCurrentLocalPosition' |
    'eventHandleId' | 'getHistoricalPoints'
  > {}
  interface NavDestinationContext extends LooseMembers<'mode' | 'getConfigInRouteMap'> {}
  interface NavPathInfo extends LooseMembers<'isEntry' | 'navDestinationId'> {}
  interface NavPathStack extends LooseMembers<
    'replaceDestination' | 'removeByNavDestinationId' | 'moveIndexToTop' | 'disableAnimation' | 'setInterception' |
    'getPathStack' | 'setPathStack' | 'preloadPath'
  > {}
  interface NavigationMenuItem extends LooseMembers<'symbolIcon'> {}
  interface PanGestureOptions extends LooseMembers<'getDirection' | 'getDistance'> {}
  interface Path2D extends LooseMembers<'addPath'> {}
  interface PopupOptions extends LooseMembers<
    'placementOnTop' | 'arrowOffset' | 'showInSubWindow' | 'messageOptions' | 'targetSpace' | 'offset' | 'width' |
    'arrowPointPosition' | 'arrowWidth' | 'arrowHeight' | 'radius' | 'shadow' | 'backgroundBlurStyle' | 'transition' |
    'onWillDismiss' | 'enableHoverMode' | 'followTransformOfTarget' | 'keyboardAvoidMode' | 'avoidTarget' |
    'outlineWidth' | 'borderWidth' | 'outlineLinearGradient' | 'borderLinearGradient' | 'colorMode' |
    'systemMaterial' | 'backgroundBlurStyleOptions' | 'backgroundEffect' | 'levelMode'
  > {}
  interface RadioOptions extends LooseMembers<'indicatorType' | 'indicatorBuilder'> {}
  interface RefreshOptions extends LooseMembers<'offset' | 'friction' | 'refreshingContent'> {}
  interface RotateOptions extends LooseMembers<'centerZ' | 'perspective'> {}
  interface ScrollOptions extends LooseMembers<'canOverScroll'> {}
  interface Scroller extends LooseMembers<'fling' | 'offset' | 'getItemIndex' | 'contentSize' | 'getFrameNode'> {}
  interface SelectOption extends LooseMembers<'symbolIcon'> {}
  interface SheetOptions extends LooseMembers<
    'blurStyle' | 'onWillSpringBackWhenDismiss' | 'enableOutsideInteractive' | 'width' | 'borderWidth' |
    'borderColor' | 'borderStyle' | 'shadow' | 'onHeightDidChange' | 'mode' | 'scrollSizeMode' |
    'onDetentsDidChange' | 'onWidthDidChange' | 'onTypeDidChange' | 'uiContext' | 'keyboardAvoidMode' |
    'enableHoverMode' | 'hoverModeArea' | 'effectEdge' | 'radius' | 'detentSelection' | 'placement' |
    'placementOnTarget' | 'showInSubWindow' | 'enableFloatingDragBar' | 'modalTransition' | 'radiusRenderStrategy' |
    'systemMaterial'
  > {}
  interface SwipeActionOptions extends LooseMembers<'onOffsetChange'> {}
  interface SwiperController extends LooseMembers<
    'preloadItems' | 'startFakeDrag' | 'fakeDragBy' | 'stopFakeDrag' | 'isFakeDragging'
  > {}
  interface TabsController extends LooseMembers<'preloadItems' | 'setTabBarTranslate' | 'setTabBarOpacity'> {}
  interface TabsOptions extends LooseMembers<'barModifier'> {}
  interface TextContentControllerBase extends LooseMembers<
    'getCaretOffset' | 'getTextContentRect' | 'getTextContentLineCount' | 'addText' | 'deleteText' | 'getSelection' |
    'clearPreviewText' | 'setStyledPlaceholder' | 'scrollToVisible' | 'deleteBackward'
  > {}
  interface TextMetrics extends LooseMembers<
    'actualBoundingBoxAscent' | 'actualBoundingBoxDescent' | 'actualBoundingBoxLeft' | 'actualBoundingBoxRight' |
    'alphabeticBaseline' | 'emHeightAscent' | 'emHeightDescent' | 'fontBoundingBoxAscent' | 'fontBoundingBoxDescent' |
    'hangingBaseline' | 'ideographicBaseline'
  > {}
  interface TextPickerDialogOptions extends LooseMembers<
    'defaultPickerItemHeight' | 'canLoop' | 'disappearTextStyle' | 'textStyle' | 'acceptButtonStyle' |
    'cancelButtonStyle' | 'selectedTextStyle' | 'disableTextStyleAnimation' | 'defaultTextStyle' | 'onScrollStop' |
    'onEnterSelectedArea' | 'maskRect' | 'alignment' | 'offset' | 'backgroundColor' | 'backgroundBlurStyle' |
    'backgroundBlurStyleOptions' | 'backgroundEffect' | 'onDidAppear' | 'onDidDisappear' | 'onWillAppear' |
    'onWillDisappear' | 'shadow' | 'enableHoverMode' | 'hoverModeArea' | 'enableHapticFeedback' |
    'selectedBackgroundStyle'
  > {}
  interface TextPickerOptions extends LooseMembers<'columnWidths'> {}
  interface TimePickerDialogOptions extends LooseMembers<
    'disappearTextStyle' | 'textStyle' | 'acceptButtonStyle' | 'cancelButtonStyle' | 'selectedTextStyle' |
    'maskRect' | 'alignment' | 'offset' | 'onEnterSelectedArea' | 'backgroundColor' | 'backgroundBlurStyle' |
    'backgroundBlurStyleOptions' | 'backgroundEffect' | 'enableCascade' | 'onDidAppear' | 'onDidDisappear' |
    'onWillAppear' | 'onWillDisappear' | 'shadow' | 'dateTimeOptions' | 'enableHoverMode' | 'hoverModeArea' |
    'enableHapticFeedback' | 'systemMaterial'
  > {}
  interface TimePickerOptions extends LooseMembers<'start' | 'end'> {}
  interface TouchEvent extends LooseMembers<'getHistoricalPoints' | 'preventDefault' | 'eventHandleId'> {}
  interface TouchObject extends LooseMembers<
    'globalDisplayX' | 'globalDisplayY' | 'hand' | 'pressedTime' | 'pressure' | 'width' | 'height' |
    'getCurrentLocalPosition'
  > {}
  interface VirtualScrollOptions extends LooseMembers<'memoryOptimizationStrategy'> {}
  interface WaterFlowOptions extends LooseMembers<'footerContent' | 'sections' | 'layoutMode'> {}

  // Classes and functions.
  const
    AppearSymbolEffect: ESObject, BackgroundColorStyle: ESObject, BaselineOffsetStyle: ESObject,
    BottomTabBarStyle: ESObject, BounceSymbolEffect: ESObject, ChildrenMainSize: ESObject,
    ClientAuthenticationHandler: ESObject, ColorContent: ESObject, ColorFilter: ESObject,
    ColorMetricsLinearGradient: ESObject, ColorShaderStyle: ESObject, ConsoleMessage: ESObject,
    ContentTransition: ESObject, ContentTransitionEffect: ESObject, ContextMenu: ESObject,
    ControllerHandler: ESObject, CustomEnv: ESObject, CustomEnvKey: ESObject, CustomSpan: ESObject,
    DataResubmissionHandler: ESObject, DecorationStyle: ESObject, DigitIndicator: ESObject,
    DisappearSymbolEffect: ESObject, DotIndicator: ESObject, DrawModifier: ESObject,
    DrawingRenderingContext: ESObject, Env: ESObject, EventResult: ESObject, EventTargetInfo: ESObject,
    FileSelectorParam: ESObject, FileSelectorResult: ESObject, FullScreenExitHandler: ESObject,
    GestureControl: ESObject, GestureGroupHandler: ESObject, GestureHandler: ESObject, GestureRecognizer: ESObject,
    GestureStyle: ESObject, HierarchicalSymbolEffect: ESObject, HttpAuthHandler: ESObject,
    ImageAnalyzerController: ESObject, ImageAttachment: ESObject, ImageBitmap: ESObject, ImageData: ESObject,
    Indicator: ESObject, IndicatorComponentController: ESObject, JsGeolocation: ESObject, JsResult: ESObject,
    LeadingMarginSpan: ESObject, LetterSpacingStyle: ESObject, LineHeightStyle: ESObject, LineSpacingStyle: ESObject,
    LinearGradient: ESObject, LinearGradientStyle: ESObject, ListItemSwipeActionManager: ESObject,
    LongPressGestureHandler: ESObject, LongPressRecognizer: ESObject, Matrix2D: ESObject, MutableBuilder: ESObject,
    MutableStyledString: ESObject, NumericTextTransition: ESObject, OffscreenCanvas: ESObject,
    OffscreenCanvasRenderingContext2D: ESObject, PanGestureHandler: ESObject, PanRecognizer: ESObject,
    ParagraphStyle: ESObject, PatternLockController: ESObject, PermissionRequest: ESObject,
    PinchGestureHandler: ESObject, PinchRecognizer: ESObject, ProgressMask: ESObject, PulseSymbolEffect: ESObject,
    RadialGradientStyle: ESObject, RawInputEventWrapper: ESObject, ReadonlyEnvKey: ESObject,
    ReadonlySystemEnvKey: ESObject, ReplaceSymbolEffect: ESObject, RichEditorBaseController: ESObject,
    RichEditorController: ESObject, RichEditorStyledStringController: ESObject, RotationGestureHandler: ESObject,
    RotationRecognizer: ESObject, ScaleSymbolEffect: ESObject, ScreenCaptureHandler: ESObject,
    ScrollResult: ESObject, ScrollableTargetInfo: ESObject, SectionOptions: ESObject, ShaderStyle: ESObject,
    SslErrorHandler: ESObject, StyledString: ESObject, SubTabBarStyle: ESObject, SwipeGestureHandler: ESObject,
    SwipeRecognizer: ESObject, SymbolEffect: ESObject, SystemEnvKey: ESObject, TabBarSymbol: ESObject,
    TapGestureHandler: ESObject, TapRecognizer: ESObject, TextClockController: ESObject, TextController: ESObject,
    TextMenuItemId: ESObject, TextShadowStyle: ESObject, TextStyle: ESObject, TextTimerController: ESObject,
    TouchRecognizer: ESObject, TouchResult: ESObject, TouchTestInfo: ESObject, UrlStyle: ESObject,
    UserDataSpan: ESObject, VerifyPinHandler: ESObject, VideoController: ESObject, VideoControllerAsync: ESObject,
    WaterFlowSections: ESObject, WebContextMenuParam: ESObject, WebContextMenuResult: ESObject,
    WebController: ESObject, WebCookie: ESObject, WebKeyboardController: ESObject, WebResourceError: ESObject,
    WebResourceRequest: ESObject, WebResourceResponse: ESObject, WritableEnvKey: ESObject,
    WritableSystemEnvKey: ESObject, XComponentController: ESObject, cursorControl: ESObject, focusControl: ESObject,
    getInspectorByKey: ESObject, getInspectorTree: ESObject, loadNativeModule: ESObject, mutableBuilder: ESObject,
    postCardAction: ESObject, sendEventByKey: ESObject, sendKeyEvent: ESObject, sendMouseEvent: ESObject,
    sendTouchEvent: ESObject;

  // Types.
  type AISessionEvent = ESObject; type AccelerationOptions<_A = never, _B = never> = ESObject;
  type AcceptableFileType = ESObject; type AccessibilityActionInterceptCallback = ESObject;
  type AccessibilityActionOptions = ESObject; type AccessibilityCallback = ESObject;
  type AccessibilityCustomAction = ESObject; type AccessibilityFocusCallback = ESObject;
  type AccessibilityHoverEvent = ESObject; type AccessibilityNextFocusParams = ESObject;
  type AccessibilityOptions = ESObject; type AccessibilitySpanOptions = ESObject;
  type AccessibilityTransparentCallback = ESObject; type ActionSheetButtonOptions = ESObject;
  type ActionSheetOffset = ESObject; type AdsBlockedDetails = ESObject; type Affinity = ESObject;
  type AlertDialogButtonBaseOptions = ESObject; type AlertDialogParamWithButtons = ESObject;
  type AlertDialogParamWithConfirm = ESObject; type AlertDialogParamWithOptions = ESObject;
  type AlphabetIndexerOptions = ESObject; type AnimatableArithmetic<_A = never> = ESObject;
  type AnimationRange<_A = never> = ESObject; type AppearSymbolEffect = ESObject; type AreaChangeCallback = ESObject;
  type AreaChangeOptions = ESObject; type ArrowStyle = ESObject; type AttachmentType = ESObject;
  type AutoPlayOptions = ESObject; type AxisEvent = ESObject; type BackgroundBlurStyleOptions = ESObject;
  type BackgroundBrightnessOptions = ESObject; type BackgroundColorStyle = ESObject;
  type BackgroundEffectOptions = ESObject; type BackgroundImageOptions = ESObject; type BackgroundOptions = ESObject;
  type BadgeParamWithNumber = ESObject; type BadgeParamWithString = ESObject; type BarGridColumnOptions = ESObject;
  type BarrierStyle = ESObject; type BaseGestureEvent = ESObject; type BaseHandlerOptions = ESObject;
  type BaselineOffsetStyle = ESObject; type Bias = ESObject; type BlankScreenDetails = ESObject;
  type BlankScreenDetectionConfig = ESObject; type BlankScreenDetectionEventInfo = ESObject;
  type BlurOptions = ESObject; type BlurStyleOptions = ESObject; type BoardStyle = ESObject;
  type BorderImageOption = ESObject; type BorderRadiusType = ESObject; type BottomTabBarStyle = ESObject;
  type BounceSymbolEffect = ESObject; type BreakPoints = ESObject; type BuilderCallback<_A = never> = ESObject;
  type BusinessError<_A = never> = ESObject; type ButtonConfiguration = ESObject; type ButtonIconOptions = ESObject;
  type ButtonStyle = ESObject; type ButtonTriggerClickCallback = ESObject; type CacheCountInfo = ESObject;
  type CachedCountOptions = ESObject; type CameraCaptureStateChangeInfo = ESObject;
  type CancelButtonOptions = ESObject; type CancelButtonSymbolOptions = ESObject; type CanvasDirection = ESObject;
  type CanvasFillRule = ESObject; type CanvasLineCap = ESObject; type CanvasLineJoin = ESObject;
  type CanvasParams = ESObject; type CanvasPattern = ESObject; type CanvasTextAlign = ESObject;
  type CanvasTextBaseline = ESObject; type CapsuleStyleOptions = ESObject; type CaretOffset = ESObject;
  type CaretStyle = ESObject; type ChainWeightOptions = ESObject; type CheckBoxConfiguration = ESObject;
  type CheckBoxGroupConfiguration = ESObject; type CheckboxGroupOptions = ESObject; type ChildrenMainSize = ESObject;
  type CircleOptions = ESObject; type CircleShape = ESObject; type CircleStyleOptions = ESObject;
  type ClickEffect = ESObject; type ClientAuthenticationHandler = ESObject; type CloseSwipeActionOptions = ESObject;
  type ColorContent = ESObject; type ColorFilter = ESObject; type ColorFilterType = ESObject;
  type ColorMetricsLinearGradient = ESObject; type ColorMetricsStop = ESObject; type ColorShaderStyle = ESObject;
  type ColorStop = ESObject; type ColumnOptionsV2 = ESObject; type ColumnSplitDividerStyle = ESObject;
  type CommonConfiguration<_A = never> = ESObject; type CommonModifier = ESObject;
  type CommonProgressStyleOptions = ESObject; type ComponentContent<_A = never> = ESObject;
  type Configuration = ESObject; type ConsoleMessage = ESObject; type Content = ESObject;
  type ContentDidScrollCallback = ESObject; type ContentModifier<_A = never> = ESObject;
  type ContentTransition = ESObject; type ContentTransitionEffect = ESObject;
  type ContentWillScrollCallback = ESObject; type ContextMenu = ESObject; type ContextMenuAnimationOptions = ESObject;
  type ContextMenuOptions = ESObject; type ControllerHandler = ESObject; type Coordinate2D = ESObject;
  type CopyEvent = ESObject; type CrownEvent = ESObject; type CustomBuilderT<_A = never> = ESObject;
  type CustomEnvKey<_A = never> = ESObject; type CustomSpan = ESObject; type CustomSpanDrawInfo = ESObject;
  type CustomSpanMeasureInfo = ESObject; type CustomSpanMetrics = ESObject; type CustomTheme = ESObject;
  type CutEvent = ESObject; type DataAddOperation = ESObject; type DataChangeOperation = ESObject;
  type DataDeleteOperation = ESObject; type DataExchangeOperation = ESObject; type DataLoadParams = ESObject;
  type DataMoveOperation = ESObject; type DataPanelConfiguration = ESObject; type DataPanelOptions = ESObject;
  type DataPanelShadowOptions = ESObject; type DataReloadOperation = ESObject; type DataResubmissionHandler = ESObject;
  type DataSyncOptions = ESObject; type DateRange = ESObject; type DateTimeOptions = ESObject;
  type DecorationOptions = ESObject; type DecorationStyle = ESObject; type DecorationStyleResult = ESObject;
  type Degree = ESObject; type DeleteValue = ESObject; type DigitIndicator = ESObject;
  type DirectionalEdgesT<_A = never> = ESObject; type DisappearSymbolEffect = ESObject;
  type DismissContentCoverAction = ESObject; type DismissDialogAction = ESObject; type DismissPopupAction = ESObject;
  type DismissSheetAction = ESObject; type DisturbanceFieldOptions = ESObject; type DividerOptions = ESObject;
  type DividerStyle = ESObject; type DividerStyleOptions = ESObject; type DotIndicator = ESObject;
  type DragEvent = ESObject; type DragInteractionOptions = ESObject; type DragItemInfo = ESObject;
  type DragPreviewOptions = ESObject; type DragSpringLoadingConfiguration = ESObject; type DrawContext = ESObject;
  type DrawModifier = ESObject; type DrawableDescriptor = ESObject; type DrawableTabBarIndicator = ESObject;
  type DrawingCanvas = ESObject; type DrawingColorFilter = ESObject; type DrawingLattice = ESObject;
  type DrawingRenderingContext = ESObject; type DropOptions = ESObject; type EclipseStyleOptions = ESObject;
  type EdgeEffectOptions = ESObject; type EdgeOutlineStyles = ESObject; type EdgeOutlineWidths = ESObject;
  type EdgeWidth = ESObject; type EditMenuOptions = ESObject; type EditModeOptions = ESObject;
  type EditableTextChangeValue = ESObject; type EditableTextOnChangeCallback = ESObject;
  type EllipseOptions = ESObject; type EllipseShape = ESObject; type EmbedOptions = ESObject;
  type EmbeddedOptions = ESObject; type EmitterOptions<_A = never> = ESObject;
  type EmitterParticleOptions<_A = never> = ESObject; type EmitterProperty = ESObject; type EnvDecorator = ESObject;
  type EventLocationInfo = ESObject; type EventResult = ESObject; type EventTargetInfo = ESObject;
  type ExchangeIndex = ESObject; type ExchangeKey = ESObject; type ExpandedMenuItemOptions = ESObject;
  type ExpectedFrameRateRange = ESObject; type FP = ESObject; type FadingEdgeOptions = ESObject;
  type FieldRegion = ESObject; type FileSelectorParam = ESObject; type FileSelectorResult = ESObject;
  type Filter = ESObject; type FirstMeaningfulPaint = ESObject; type FirstScreenPaint = ESObject;
  type FlexSpaceOptions = ESObject; type FloatingTabBarStyle = ESObject; type FloatingTabBarWidth = ESObject;
  type FocusAxisEvent = ESObject; type FocusBoxStyle = ESObject; type FocusMovement = ESObject;
  type FolderStackOptions = ESObject; type FontConfigs = ESObject; type FontSettingOptions = ESObject;
  type FontVariation = ESObject; type FontWeightConfigs = ESObject; type ForegroundBlurStyleOptions = ESObject;
  type ForegroundEffectOptions = ESObject; type FormLinkOptions = ESObject; type FractionStop = ESObject;
  type FrameNode = ESObject; type FullScreenEnterEvent = ESObject; type FullScreenExitHandler = ESObject;
  type FullscreenInfo = ESObject; type GaugeConfiguration = ESObject; type GaugeIndicatorOptions = ESObject;
  type GaugeOptions = ESObject; type GaugeShadowOptions = ESObject; type GeometryInfo = ESObject;
  type GeometryTransitionOptions = ESObject; type GestureCollectInterceptCallback = ESObject;
  type GestureGroupGestureHandlerOptions = ESObject; type GestureGroupHandler = ESObject;
  type GestureHandler<_A = never> = ESObject; type GestureInfo = ESObject; type GestureModifier = ESObject;
  type GestureRecognizer = ESObject; type GestureRecognizerJudgeBeginCallback = ESObject; type GestureStyle = ESObject;
  type GestureStyleInterface = ESObject; type GetItemMainSizeByIndex = ESObject; type GridColColumnOption = ESObject;
  type GridContainerOptions = ESObject; type GridItemOptions = ESObject; type GridLayoutOptions = ESObject;
  type GridRowColumnOption = ESObject; type GridRowSizeOption = ESObject; type GuideLinePosition = ESObject;
  type GuideLineStyle = ESObject; type GutterOption = ESObject; type Header = ESObject;
  type HierarchicalSymbolEffect = ESObject; type HistoricalPoint = ESObject; type HomePathInfo = ESObject;
  type HorizontalAlignParam = ESObject; type HoverCallback = ESObject; type HoverEventParam = ESObject;
  type HttpAuthHandler = ESObject; type IMEClient = ESObject; type IconOptions = ESObject;
  type ImageAIOptions = ESObject; type ImageAlt = ESObject; type ImageAnalyzerConfig = ESObject;
  type ImageAnalyzerController = ESObject; type ImageAttachment = ESObject; type ImageAttachmentInterface = ESObject;
  type ImageAttachmentLayoutStyle = ESObject; type ImageBitmap = ESObject; type ImageCompleteCallback = ESObject;
  type ImageData = ESObject; type ImageError = ESObject; type ImageErrorCallback = ESObject;
  type ImageFrameInfo = ESObject; type ImageLoadResult = ESObject; type ImageMatrix = ESObject;
  type ImageModifier = ESObject; type ImageParticleParameters = ESObject; type ImageSmoothingQuality = ESObject;
  type ImageSourceSize = ESObject; type ImmersiveMode = ESObject; type Indicator<_A = never> = ESObject;
  type IndicatorComponentController = ESObject; type IndicatorIconInfo = ESObject; type IndicatorStyle = ESObject;
  type InputCounterOptions = ESObject; type InputEventInterceptResult = ESObject; type InputEventListener = ESObject;
  type InputEventMonitor = ESObject; type InputMethodExtraConfig = ESObject; type InsertValue = ESObject;
  type IntelligentTrackingPreventionDetails = ESObject; type IntentionCode = ESObject;
  type InterceptionCallback = ESObject; type InterceptionModeCallback = ESObject;
  type InterceptionShowCallback = ESObject; type InvertOptions = ESObject; type ItemDragEventHandler = ESObject;
  type ItemDragInfo = ESObject; type ItemFillPolicy = ESObject; type JavaScriptProxy = ESObject;
  type JsGeolocation = ESObject; type JsResult = ESObject; type KeyboardOptions = ESObject;
  type KeyframeAnimateParam = ESObject; type KeyframeState = ESObject; type LPX = ESObject; type LabelStyle = ESObject;
  type LargestContentfulPaint = ESObject; type LayoutBorderInfo = ESObject; type LayoutChild = ESObject;
  type LayoutInfo = ESObject; type LayoutManager = ESObject; type Layoutable = ESObject;
  type LazyForEachOptions = ESObject; type LeadingMarginPlaceholder = ESObject; type LeadingMarginSpan = ESObject;
  type LeadingMarginSpanDrawInfo = ESObject; type LengthConstrain = ESObject; type LengthMetricsUnit = ESObject;
  type LetterSpacingStyle = ESObject; type LevelMode = ESObject; type LevelOrder = ESObject;
  type LineHeightStyle = ESObject; type LineMetrics = ESObject; type LineOptions = ESObject;
  type LineSpacingOptions = ESObject; type LineSpacingStyle = ESObject; type LinearGradient = ESObject;
  type LinearGradientBlurOptions = ESObject; type LinearGradientStyle = ESObject; type LinearStyleOptions = ESObject;
  type ListBackPressBehavior = ESObject; type ListItemOptions = ESObject; type ListItemSwipeActionManager = ESObject;
  type LoadCommittedDetails = ESObject; type LoadingProgressConfiguration = ESObject;
  type LocalizedAlignRuleOptions = ESObject; type LocalizedBarrierStyle = ESObject;
  type LocalizedHorizontalAlignParam = ESObject; type LocalizedPosition = ESObject;
  type LocalizedVerticalAlignParam = ESObject; type LongPressGestureEvent = ESObject;
  type LongPressGestureHandler = ESObject; type LongPressGestureHandlerOptions = ESObject;
  type LongPressRecognizer = ESObject; type LunarSwitchStyle = ESObject; type MarkStyle = ESObject;
  type MarqueeOptions = ESObject; type Material = ESObject; type Matrix2D = ESObject; type Matrix4Transit = ESObject;
  type MaxLinesOptions = ESObject; type Measurable = ESObject; type MeasureResult = ESObject;
  type MenuCallback = ESObject; type MenuGridStyleOptions = ESObject; type MenuItemConfiguration = ESObject;
  type MenuItemGroupOptions = ESObject; type MenuMaskType = ESObject; type MenuOnAppearCallback = ESObject;
  type MenuOutlineOptions = ESObject; type MicrophoneCaptureStateChangeInfo = ESObject;
  type MonitorDecorator = ESObject; type MonitorDecoratorOptions = ESObject; type MoreButtonOptions = ESObject;
  type MotionBlurAnchor = ESObject; type MotionBlurOptions = ESObject; type MotionPathOptions = ESObject;
  type MouseHistoricalPoint = ESObject; type MouseInfoCallback = ESObject; type MoveIndex = ESObject;
  type MultiShadowOptions = ESObject; type MutableBuilder<_A = never> = ESObject; type MutableStyledString = ESObject;
  type NativeEmbedDataInfo = ESObject; type NativeEmbedInfo = ESObject; type NativeEmbedMouseInfo = ESObject;
  type NativeEmbedParamDataInfo = ESObject; type NativeEmbedParamItem = ESObject; type NativeEmbedTouchInfo = ESObject;
  type NativeEmbedVisibilityInfo = ESObject; type NativeMediaPlayerConfig = ESObject;
  type NativeXComponentParameters = ESObject; type NavBar = ESObject; type NavContentInfo = ESObject;
  type NavDestinationCommonTitle = ESObject; type NavDestinationCustomTitle = ESObject;
  type NavDestinationInfo = ESObject; type NavDestinationTransition = ESObject;
  type NavDestinationTransitionDelegate = ESObject; type NavigationAnimatedTransition = ESObject;
  type NavigationCommonTitle = ESObject; type NavigationConfiguration = ESObject;
  type NavigationCustomTitle = ESObject; type NavigationDividerStyle = ESObject; type NavigationInfo = ESObject;
  type NavigationInterception = ESObject; type NavigationMenuOptions = ESObject;
  type NavigationTitleOptions = ESObject; type NavigationToolbarOptions = ESObject;
  type NavigationTransitionProxy = ESObject; type NestedScrollInfo = ESObject; type NestedScrollOptions = ESObject;
  type NestedScrollOptionsExt = ESObject; type NumericTextTransition = ESObject;
  type NumericTextTransitionOptions = ESObject; type OffscreenCanvas = ESObject;
  type OffscreenCanvasRenderingContext2D = ESObject; type OffsetOptions = ESObject;
  type OnAISessionCallback = ESObject; type OnAdsBlockedCallback = ESObject; type OnAlertEvent = ESObject;
  type OnAlphabetIndexerPopupSelectCallback = ESObject; type OnAlphabetIndexerRequestPopupDataCallback = ESObject;
  type OnAlphabetIndexerSelectCallback = ESObject; type OnAudioStateChangedEvent = ESObject;
  type OnBeforeUnloadEvent = ESObject; type OnCameraCaptureStateChangeCallback = ESObject;
  type OnCheckboxChangeCallback = ESObject; type OnCheckboxGroupChangeCallback = ESObject;
  type OnClientAuthenticationEvent = ESObject; type OnConfirmEvent = ESObject; type OnConsoleEvent = ESObject;
  type OnContentScrollCallback = ESObject; type OnContextMenuHideCallback = ESObject;
  type OnContextMenuShowEvent = ESObject; type OnCreateAISession = ESObject; type OnCreateMenuCallback = ESObject;
  type OnDataResubmittedEvent = ESObject; type OnDestroyAISession = ESObject;
  type OnDetectBlankScreenCallback = ESObject; type OnDidChangeCallback = ESObject;
  type OnDidStopDraggingCallback = ESObject; type OnDownloadStartEvent = ESObject; type OnDragEventCallback = ESObject;
  type OnErrorReceiveEvent = ESObject; type OnExecuteAIAction = ESObject; type OnFaviconReceivedEvent = ESObject;
  type OnFirstContentfulPaintEvent = ESObject; type OnFirstMeaningfulPaintCallback = ESObject;
  type OnFirstScreenPaintCallback = ESObject; type OnFoldStatusChangeCallback = ESObject;
  type OnFoldStatusChangeInfo = ESObject; type OnFullScreenEnterCallback = ESObject;
  type OnGeolocationShowEvent = ESObject; type OnGetPreviewBadgeCallback = ESObject;
  type OnGridScrollIndexCallback = ESObject; type OnHoverCallback = ESObject;
  type OnHoverStatusChangeCallback = ESObject; type OnHttpAuthRequestEvent = ESObject;
  type OnHttpErrorReceiveEvent = ESObject; type OnInputmethodAttachedCallback = ESObject;
  type OnIntelligentTrackingPreventionCallback = ESObject; type OnInterceptRequestEvent = ESObject;
  type OnItemDragStartCallback = ESObject; type OnLargestContentfulPaintCallback = ESObject;
  type OnListScrollIndexCallback = ESObject; type OnLoadFinishedEvent = ESObject; type OnLoadInterceptEvent = ESObject;
  type OnLoadStartedEvent = ESObject; type OnMicrophoneCaptureStateChangeCallback = ESObject;
  type OnMoveHandler = ESObject; type OnNativeEmbedObjectParamChangeCallback = ESObject;
  type OnNativeEmbedVisibilityChangeCallback = ESObject; type OnNativeLoadCallback = ESObject;
  type OnNavigationEntryCommittedCallback = ESObject; type OnNeedSoftkeyboardCallback = ESObject;
  type OnOverScrollEvent = ESObject; type OnOverrideErrorPageCallback = ESObject;
  type OnOverrideUrlLoadingCallback = ESObject; type OnPageBeginEvent = ESObject; type OnPageEndEvent = ESObject;
  type OnPageVisibleEvent = ESObject; type OnPasteCallback = ESObject; type OnPdfLoadEvent = ESObject;
  type OnPdfScrollEvent = ESObject; type OnPermissionRequestEvent = ESObject; type OnPrepareMenuCallback = ESObject;
  type OnProgressChangeEvent = ESObject; type OnPromptEvent = ESObject; type OnRadioChangeCallback = ESObject;
  type OnRatingChangeCallback = ESObject; type OnRefreshAccessedHistoryEvent = ESObject;
  type OnRenderExitedEvent = ESObject; type OnRenderProcessNotRespondingCallback = ESObject;
  type OnRenderProcessRespondingCallback = ESObject; type OnResourceLoadEvent = ESObject;
  type OnSafeBrowsingCheckResultCallback = ESObject; type OnScaleChangeEvent = ESObject;
  type OnScreenCaptureRequestEvent = ESObject; type OnScrollCallback = ESObject; type OnScrollEdgeCallback = ESObject;
  type OnScrollEvent = ESObject; type OnScrollFrameBeginCallback = ESObject;
  type OnScrollFrameBeginHandlerResult = ESObject; type OnScrollVisibleContentChangeCallback = ESObject;
  type OnSearchResultReceiveEvent = ESObject; type OnSelectCallback = ESObject;
  type OnShowFileSelectorEvent = ESObject; type OnSslErrorEventCallback = ESObject;
  type OnSslErrorEventReceiveEvent = ESObject; type OnSubmitCallback = ESObject;
  type OnSwiperAnimationEndCallback = ESObject; type OnSwiperAnimationStartCallback = ESObject;
  type OnSwiperGestureSwipeCallback = ESObject; type OnTabsAnimationEndCallback = ESObject;
  type OnTabsAnimationStartCallback = ESObject; type OnTabsContentDidScrollCallback = ESObject;
  type OnTabsContentWillChangeCallback = ESObject; type OnTabsGestureSwipeCallback = ESObject;
  type OnTextPickerChangeCallback = ESObject; type OnTextSelectionChangeCallback = ESObject;
  type OnTimePickerChangeCallback = ESObject; type OnTitleReceiveEvent = ESObject;
  type OnTouchIconUrlReceivedEvent = ESObject; type OnUIPickerComponentCallback = ESObject;
  type OnVerifyPinCallback = ESObject; type OnViewportFitChangedCallback = ESObject;
  type OnVisibleIndexesChangeCallback = ESObject; type OnWaterFlowScrollIndexCallback = ESObject;
  type OnWillScrollCallback = ESObject; type OnWillStopDraggingCallback = ESObject; type OnWindowNewEvent = ESObject;
  type OnWindowNewExtEvent = ESObject; type Orientation = ESObject; type OutlineOptions = ESObject;
  type OutlineRadiuses = ESObject; type OverlayOffset = ESObject; type OverlayOptions = ESObject; type PX = ESObject;
  type PageTransitionCallback = ESObject; type PageTransitionOptions = ESObject; type PanGestureEvent = ESObject;
  type PanGestureHandler = ESObject; type PanGestureHandlerOptions = ESObject; type PanRecognizer = ESObject;
  type Paragraph = ESObject; type ParagraphStyle = ESObject; type ParagraphStyleInterface = ESObject;
  type ParticleAnnulusRegion = ESObject; type ParticleColorOptions = ESObject;
  type ParticleColorPropertyOptions<_A = never> = ESObject; type ParticleColorPropertyUpdaterConfigs = ESObject;
  type ParticleColorUpdaterOptions<_A = never> = ESObject; type ParticleConfigs = ESObject;
  type ParticleOptions<_A = never, _B = never, _C = never, _D = never, _E = never> = ESObject;
  type ParticlePropertyAnimation<_A = never> = ESObject;
  type ParticlePropertyOptions<_A = never, _B = never> = ESObject;
  type ParticlePropertyUpdaterConfigs<_A = never> = ESObject; type ParticleTuple<_A = never, _B = never> = ESObject;
  type ParticleUpdaterOptions<_A = never, _B = never> = ESObject;
  type Particles<_A = never, _B = never, _C = never, _D = never, _E = never> = ESObject; type PasswordIcon = ESObject;
  type PasteButtonCallback = ESObject; type PasteButtonOptions = ESObject; type PasteEvent = ESObject;
  type PasteEventCallback = ESObject; type PathOptions = ESObject; type PathShape = ESObject;
  type PatternLockController = ESObject; type Percentage = ESObject; type PermissionRequest = ESObject;
  type PickerBackgroundStyle = ESObject; type PickerDialogButtonStyle = ESObject; type PickerIndicatorStyle = ESObject;
  type PickerTextStyle = ESObject; type PinchGestureEvent = ESObject; type PinchGestureHandler = ESObject;
  type PinchGestureHandlerOptions = ESObject; type PinchRecognizer = ESObject; type PixelRoundPolicy = ESObject;
  type PixelStretchEffectOptions = ESObject; type PlaceholderStyle = ESObject; type PlaybackInfo = ESObject;
  type PointParticleParameters = ESObject; type PointerStyle = ESObject; type PolygonOptions = ESObject;
  type PolylineOptions = ESObject; type PopupBorderLinearGradient = ESObject; type PopupCommonOptions = ESObject;
  type PopupMaskType = ESObject; type PopupMessageOptions = ESObject; type PopupStateChangeCallback = ESObject;
  type PopupStateChangeParam = ESObject; type PositionT<_A = never> = ESObject; type PositionWithAffinity = ESObject;
  type PosterOptions = ESObject; type PreloadOptions = ESObject; type PreparedInfo = ESObject;
  type PreviewConfiguration = ESObject; type PreviewMenuOptions = ESObject; type PreviewParams = ESObject;
  type PreviewText = ESObject; type ProgressConfiguration = ESObject; type ProgressMask = ESObject;
  type ProgressStyleMap = ESObject; type ProgressStyleOptions = ESObject; type PromptActionCommonState = ESObject;
  type PromptActionDialogController = ESObject; type ProvideOptions = ESObject; type PulseSymbolEffect = ESObject;
  type RadialGradientOptions = ESObject; type RadialGradientStyle = ESObject; type RadioConfiguration = ESObject;
  type RadioStyle = ESObject; type RatingConfiguration = ESObject; type RatingOptions = ESObject;
  type RawInputEventWrapper = ESObject; type ReadonlyEnvKey = ESObject;
  type ReadonlySystemEnvKey<_A = never> = ESObject; type RectHeightStyle = ESObject; type RectOptions = ESObject;
  type RectShape = ESObject; type RectWidthStyle = ESObject; type Rectangle = ESObject;
  type RenderProcessNotRespondingData = ESObject; type RenderingContextOptions = ESObject;
  type RepeatArray<_A = never> = ESObject; type RepeatItemBuilder<_A = never> = ESObject;
  type ReplaceSymbolEffect = ESObject; type RequestDownloadInfo = ESObject; type ResizableOptions = ESObject;
  type ResourceImageAttachmentOptions = ESObject; type ResponseRegion = ESObject; type ResponsiveFillType = ESObject;
  type RestoreStateCallback = ESObject; type ReusableOptions = ESObject; type ReuseIdCallback = ESObject;
  type ReuseOptions = ESObject; type ReusePoolOwnership = ESObject; type RichEditorBaseController = ESObject;
  type RichEditorBuilderSpanOptions = ESObject; type RichEditorChangeValue = ESObject;
  type RichEditorController = ESObject; type RichEditorDeleteValue = ESObject; type RichEditorGesture = ESObject;
  type RichEditorImageSpan = ESObject; type RichEditorImageSpanOptions = ESObject;
  type RichEditorImageSpanResult = ESObject; type RichEditorImageSpanStyle = ESObject;
  type RichEditorImageSpanStyleResult = ESObject; type RichEditorInsertValue = ESObject;
  type RichEditorLayoutStyle = ESObject; type RichEditorOptions = ESObject; type RichEditorParagraphResult = ESObject;
  type RichEditorParagraphStyle = ESObject; type RichEditorParagraphStyleOptions = ESObject;
  type RichEditorRange = ESObject; type RichEditorSelection = ESObject; type RichEditorSpan = ESObject;
  type RichEditorSpanPosition = ESObject; type RichEditorSpanStyleOptions = ESObject;
  type RichEditorStyledStringController = ESObject; type RichEditorStyledStringOptions = ESObject;
  type RichEditorSymbolSpanOptions = ESObject; type RichEditorSymbolSpanStyle = ESObject;
  type RichEditorSymbolSpanStyleResult = ESObject; type RichEditorTextSpan = ESObject;
  type RichEditorTextSpanOptions = ESObject; type RichEditorTextSpanResult = ESObject;
  type RichEditorTextStyle = ESObject; type RichEditorTextStyleResult = ESObject;
  type RichEditorUpdateImageSpanStyleOptions = ESObject; type RichEditorUpdateSymbolSpanStyleOptions = ESObject;
  type RichEditorUpdateTextSpanStyleOptions = ESObject; type RichEditorUrlStyle = ESObject;
  type RingStyleOptions = ESObject; type RippleFieldOptions = ESObject; type RotateAngleOptions = ESObject;
  type RotationGestureEvent = ESObject; type RotationGestureHandler = ESObject;
  type RotationGestureHandlerOptions = ESObject; type RotationRecognizer = ESObject;
  type RoundedRectOptions = ESObject; type RouteInfo = ESObject; type RouteMapConfig = ESObject;
  type RouterPageInfo = ESObject; type RowOptionsV2 = ESObject; type SaveButtonCallback = ESObject;
  type SaveButtonOptions = ESObject; type SaveStateCallback = ESObject; type ScaleRingStyleOptions = ESObject;
  type ScaleSymbolEffect = ESObject; type ScanEffectOptions = ESObject; type Scene = ESObject;
  type SceneOptions = ESObject; type ScreenCaptureConfig = ESObject; type ScreenCaptureHandler = ESObject;
  type ScriptItem = ESObject; type ScrollAnimationOptions = ESObject; type ScrollBarMargin = ESObject;
  type ScrollBarOptions = ESObject; type ScrollEdgeOptions = ESObject; type ScrollEffectOptions = ESObject;
  type ScrollOnDidZoomCallback = ESObject; type ScrollOnScrollCallback = ESObject;
  type ScrollOnWillScrollCallback = ESObject; type ScrollPageOptions = ESObject; type ScrollResult = ESObject;
  type ScrollSnapOptions = ESObject; type ScrollToIndexOptions = ESObject; type ScrollableBarModeOptions = ESObject;
  type ScrollableTargetInfo = ESObject; type SearchButtonOptions = ESObject; type SearchSubmitCallback = ESObject;
  type SectionOptions = ESObject; type SelectedDragPreviewStyle = ESObject; type SelectionMenuOptions = ESObject;
  type SelectionMenuOptionsExt = ESObject; type SelectionOptions = ESObject; type ShaderStyle = ESObject;
  type SheetDismiss = ESObject; type SheetTitleOptions = ESObject;
  type ShouldBuiltInRecognizerParallelWithCallback = ESObject; type ShouldRecognizerParallelWithCallback = ESObject;
  type Size = ESObject; type SizeChangeCallback = ESObject; type SizeResult = ESObject;
  type SizeT<_A = never> = ESObject; type SlideRange = ESObject; type SliderBlockStyle = ESObject;
  type SliderConfiguration = ESObject; type SliderCustomContentOptions = ESObject; type SliderPrefixOptions = ESObject;
  type SliderShowStepOptions = ESObject; type SliderStepItemAccessibility = ESObject;
  type SliderSuffixOptions = ESObject; type SliderTriggerChangeCallback = ESObject;
  type SmartGestureShortcutOptions = ESObject; type SpaceType = ESObject; type SpanStyle = ESObject;
  type SpringBackAction = ESObject; type SpringLoadingContext = ESObject; type SslErrorEvent = ESObject;
  type SslErrorHandler = ESObject; type StarStyleOptions = ESObject; type StyleOptions = ESObject;
  type StyledString = ESObject; type StyledStringChangeValue = ESObject; type StyledStringChangedListener = ESObject;
  type StyledStringController = ESObject; type StyledStringValue = ESObject; type SubTabBarStyle = ESObject;
  type SubmitCallback = ESObject; type SubmitEvent = ESObject; type Summary = ESObject; type SurfaceConfig = ESObject;
  type SurfaceRect = ESObject; type SurfaceRotationOptions = ESObject; type SweepGradientOptions = ESObject;
  type SwipeActionItem = ESObject; type SwipeGestureEvent = ESObject; type SwipeGestureHandler = ESObject;
  type SwipeGestureHandlerOptions = ESObject; type SwipeRecognizer = ESObject; type SwiperAnimationEvent = ESObject;
  type SwiperAutoFill = ESObject; type SwiperContentAnimatedTransition = ESObject;
  type SwiperContentTransitionProxy = ESObject; type SwiperContentWillScrollResult = ESObject;
  type SwitchStyle = ESObject; type SymbolEffect = ESObject; type SymbolGlyphModifier = ESObject;
  type SystemAdaptiveOptions = ESObject; type SystemBarStyle = ESObject; type SystemEnvKey<_A = never> = ESObject;
  type TabBarIconStyle = ESObject; type TabBarOptions = ESObject; type TabBarSymbol = ESObject;
  type TabContentAnimatedTransition = ESObject; type TabContentTransitionProxy = ESObject;
  type TabsAnimationEvent = ESObject; type TabsCustomContentTransitionCallback = ESObject;
  type TapGestureEvent = ESObject; type TapGestureHandler = ESObject; type TapGestureHandlerOptions = ESObject;
  type TapGestureParameters = ESObject; type TapRecognizer = ESObject; type TemplateOptions = ESObject;
  type TemplateTypedFunc<_A = never> = ESObject; type TextAreaSubmitCallback = ESObject;
  type TerminationInfo = ESObject; type TextBackgroundStyle = ESObject; type TextBaseController = ESObject; type TextBox = ESObject;
  type TextCascadePickerRangeContent = ESObject; type TextChangeOptions = ESObject;
  type TextClockConfiguration = ESObject; type TextClockController = ESObject; type TextClockOptions = ESObject;
  type TextContentControllerOptions = ESObject; type TextController = ESObject; type TextDataDetectorConfig = ESObject;
  type TextDecorationOptions = ESObject; type TextEditControllerEx = ESObject; type TextLayoutOptions = ESObject;
  type TextMarqueeOptions = ESObject; type TextMenuItem = ESObject; type TextMenuItemId = ESObject;
  type TextMenuOptions = ESObject; type TextOptions = ESObject; type TextOverflowOptions = ESObject;
  type TextPickerDialogOptionsExt = ESObject; type TextPickerEnterSelectedAreaCallback = ESObject;
  type TextPickerRangeContent = ESObject; type TextPickerScrollStopCallback = ESObject;
  type TextPickerTextStyle = ESObject; type TextRange = ESObject; type TextSelectionChangeCallback = ESObject;
  type TextShadowStyle = ESObject; type TextStyle = ESObject; type TextStyleInterface = ESObject;
  type TextTimerConfiguration = ESObject; type TextTimerController = ESObject; type TextTimerOptions = ESObject;
  type Theme = ESObject; type TipsMessageType = ESObject; type TipsOptions = ESObject;
  type ToggleConfiguration = ESObject; type ToolBarItemOptions = ESObject; type ToolbarItem = ESObject;
  type TouchPoint = ESObject; type TouchRecognizer = ESObject; type TouchResult = ESObject;
  type TouchTestDoneCallback = ESObject; type TouchTestInfo = ESObject; type TransitionEffects = ESObject;
  type TransitionFinishCallback = ESObject; type UICommonEvent = ESObject; type UIGestureEvent = ESObject;
  type UIGridEvent = ESObject; type UIListEvent = ESObject; type UIMaterial = ESObject;
  type UIPickerComponentOptions = ESObject; type UIScrollEvent = ESObject; type UIScrollableCommonEvent = ESObject;
  type UIWaterFlowEvent = ESObject; type UnderlineColor = ESObject; type UnifiedData = ESObject;
  type UniformDataType = ESObject; type UrlRegexRule = ESObject; type UrlStyle = ESObject;
  type UserDataSpan = ESObject; type VP = ESObject; type Vector2T<_A = never> = ESObject;
  type VelocityFieldOptions = ESObject; type VelocityOptions = ESObject; type VerifyPinEvent = ESObject;
  type VerifyPinHandler = ESObject; type VerticalAlignParam = ESObject; type VideoController = ESObject;
  type VideoControllerAsync = ESObject; type VideoOptions = ESObject; type ViewportRect = ESObject;
  type VisibleAreaChangeCallback = ESObject; type VisibleAreaEventOptions = ESObject;
  type VisibleListContentInfo = ESObject; type VisualEffect = ESObject; type WaterFlowSections = ESObject;
  type WebContextMenuParam = ESObject; type WebContextMenuResult = ESObject; type WebController = ESObject;
  type WebCookie = ESObject; type WebKeyboardCallback = ESObject; type WebKeyboardCallbackInfo = ESObject;
  type WebKeyboardController = ESObject; type WebKeyboardOptions = ESObject; type WebMediaOptions = ESObject;
  type WebOptions = ESObject; type WebResourceError = ESObject; type WebResourceRequest = ESObject;
  type WebResourceResponse = ESObject; type WebviewController = ESObject; type WindowFeatures = ESObject;
  type WindowStatusType = ESObject; type WithThemeOptions = ESObject; type WritableEnvKey = ESObject;
  type WritableSystemEnvKey<_A = never> = ESObject; type XComponentController = ESObject;
  type XComponentOptions = ESObject; type sharedTransitionOptions = ESObject; type window = ESObject;
}
