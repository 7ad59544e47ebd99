// Enums that all components share: layout, colour, events, gestures and animation.
export const AccessibilityAction = { UNDEFINED_ACTION: 0, ACCESSIBILITY_CLICK: 1 } as const;
export const AccessibilityActionInterceptResult = { ACTION_INTERCEPT: 0, ACTION_CONTINUE: 1, ACTION_RISE: 2 } as const;
export const AccessibilityHoverType = { HOVER_ENTER: 0, HOVER_MOVE: 1, HOVER_EXIT: 2, HOVER_CANCEL: 3 } as const;
export const AccessibilityRoleType = {
  ACTION_SHEET: 0, ALERT_DIALOG: 1, INDEXER_COMPONENT: 2, BADGE_COMPONENT: 3, BLANK: 4, BUTTON: 5, BACK_BUTTON: 6,
  SHEET_DRAG_BAR: 7, CALENDAR_PICKER: 8, CALENDAR: 9, CANVAS: 10, CANVAS_GRADIENT: 11, CANVAS_PATTERN: 12,
  CHECKBOX: 13, CHECKBOX_GROUP: 14, CIRCLE: 15, COLUMN_SPLIT: 16, COLUMN: 17, CANVAS_RENDERING_CONTEXT_2D: 18,
  CHART: 19, COUNTER: 20, CONTAINER_MODAL: 21, DATA_PANEL: 22, DATE_PICKER: 23, DIALOG: 24, DIVIDER: 25, DRAG_BAR: 26,
  EFFECT_COMPONENT: 27, ELLIPSE: 28, FLEX: 29, FLOW_ITEM: 30, FORM_COMPONENT: 31, FORM_LINK: 32, GAUGE: 33, GRID: 34,
  GRID_COL: 35, GRID_CONTAINER: 36, GRID_ITEM: 37, GRID_ROW: 38, HYPERLINK: 39, IMAGE: 40, IMAGE_ANIMATOR: 41,
  IMAGE_BITMAP: 42, IMAGE_DATA: 43, IMAGE_SPAN: 44, LABEL: 45, LINE: 46, LIST: 47, LIST_ITEM: 48, LIST_ITEM_GROUP: 49,
  LOADING_PROGRESS: 50, MARQUEE: 51, MATRIX2D: 52, MENU: 53, MENU_ITEM: 54, MENU_ITEM_GROUP: 55, NAV_DESTINATION: 56,
  NAV_ROUTER: 57, NAVIGATION: 58, NAVIGATION_BAR: 59, NAVIGATION_MENU: 60, NAVIGATOR: 61, OFFSCREEN_CANVAS: 62,
  OFFSCREEN_CANVAS_RENDERING_CONTEXT2D: 63, OPTION: 64, PANEL: 65, PAPER_PAGE: 66, PATH: 67, PATH2D: 68,
  PATTERN_LOCK: 69, PICKER: 70, PICKER_VIEW: 71, PLUGIN_COMPONENT: 72, POLYGON: 73, POLYLINE: 74, POPUP: 75,
  PROGRESS: 76, QRCODE: 77, RADIO: 78, RATING: 79, RECT: 80, REFRESH: 81, RELATIVE_CONTAINER: 82, REMOTE_WINDOW: 83,
  RICH_EDITOR: 84, RICH_TEXT: 85, ROLE_PAGER: 86, ROW: 87, ROW_SPLIT: 88, SCROLL: 89, SCROLL_BAR: 90, SEARCH: 91,
  SEARCH_FIELD: 92, SELECT: 93, SHAPE: 94, SIDEBAR_CONTAINER: 95, SLIDER: 96, SPAN: 97, STACK: 98, STEPPER: 99,
  STEPPER_ITEM: 100, SWIPER: 101, SWIPER_INDICATOR: 102, SWITCH: 103, SYMBOL_GLYPH: 104, TAB_CONTENT: 105,
  TAB_BAR: 106, TABS: 107, TEXT: 108, TEXT_CLOCK: 109, TEXT_ENTRY: 110, TEXT_INPUT: 111, TEXT_PICKER: 112,
  TEXT_TIMER: 113, TEXT_AREA: 114, TEXT_FIELD: 115, TIME_PICKER: 116, TITLE_BAR: 117, TOGGLER: 118,
  UI_EXTENSION_COMPONENT: 119, VIDEO: 120, WATER_FLOW: 121, WEB: 122, XCOMPONENT: 123, ROLE_NONE: 124,
} as const;
export const AccessibilitySamePageMode = { SEMI_SILENT: 0, FULL_SILENT: 1 } as const;
export const AdaptiveColor = { DEFAULT: 0, AVERAGE: 1 } as const;
export const Alignment = {
  TopStart: 0, Top: 1, TopEnd: 2, Start: 3, Center: 4, End: 5, BottomStart: 6, Bottom: 7, BottomEnd: 8,
} as const;
export const AnchoredColorMode = { FOLLOW_SYSTEM: 0, FOLLOW_TARGET: 1 } as const;
export const AnimationPropertyType = { ROTATION: 0, TRANSLATION: 1, SCALE: 2, OPACITY: 3 } as const;
export const AnimationStatus = { Initial: 0, Running: 1, Paused: 2, Stopped: 3 } as const;
export const AppRotation = { ROTATION_0: 0, ROTATION_90: 1, ROTATION_180: 2, ROTATION_270: 3 } as const;
export const ArrowPointPosition = { START: 'Start', CENTER: 'Center', END: 'End' } as const;
export const AvailableLayoutArea = { SAFE_AREA: 0 } as const;
export const Axis = { Vertical: 0, Horizontal: 1 } as const;
export const AxisAction = { NONE: 0, BEGIN: 1, UPDATE: 2, END: 3, CANCEL: 4 } as const;
export const AxisModel = {
  ABS_X: 0, ABS_Y: 1, ABS_Z: 2, ABS_RZ: 3, ABS_GAS: 4, ABS_BRAKE: 5, ABS_HAT0X: 6, ABS_HAT0Y: 7, ABS_RX: 8, ABS_RY: 9,
  ABS_THROTTLE: 10, ABS_RUDDER: 11, ABS_WHEEL: 12, ABS_HAT1X: 13, ABS_HAT1Y: 14, ABS_HAT2X: 15, ABS_HAT2Y: 16,
  ABS_HAT3X: 17, ABS_HAT3Y: 18,
} as const;
export const AxisType = { VERTICAL_AXIS: 0, HORIZONTAL_AXIS: 1, PINCH_AXIS: 2 } as const;
export const BarState = { Off: 0, Auto: 1, On: 2 } as const;
export const BlendApplyType = { FAST: 0, OFFSCREEN: 1 } as const;
export const BlendMode = {
  NONE: 0, CLEAR: 1, SRC: 2, DST: 3, SRC_OVER: 4, DST_OVER: 5, SRC_IN: 6, DST_IN: 7, SRC_OUT: 8, DST_OUT: 9,
  SRC_ATOP: 10, DST_ATOP: 11, XOR: 12, PLUS: 13, MODULATE: 14, SCREEN: 15, OVERLAY: 16, DARKEN: 17, LIGHTEN: 18,
  COLOR_DODGE: 19, COLOR_BURN: 20, HARD_LIGHT: 21, SOFT_LIGHT: 22, DIFFERENCE: 23, EXCLUSION: 24, MULTIPLY: 25,
  HUE: 26, SATURATION: 27, COLOR: 28, LUMINOSITY: 29,
} as const;
export const BlurStyle = {
  Thin: 1, Regular: 2, Thick: 3, BACKGROUND_THIN: 4, BACKGROUND_REGULAR: 5, BACKGROUND_THICK: 6,
  BACKGROUND_ULTRA_THICK: 7, NONE: 0, COMPONENT_ULTRA_THIN: 8, COMPONENT_THIN: 9, COMPONENT_REGULAR: 10,
  COMPONENT_THICK: 11, COMPONENT_ULTRA_THICK: 12,
} as const;
export const BlurStyleActivePolicy = { FOLLOWS_WINDOW_ACTIVE_STATE: 0, ALWAYS_ACTIVE: 1, ALWAYS_INACTIVE: 2 } as const;
export const BorderStyle = { Dotted: 2, Dashed: 1, Solid: 0 } as const;
export const ChainStyle = { SPREAD: 0, SPREAD_INSIDE: 1, PACKED: 2 } as const;
export const CheckBoxShape = { CIRCLE: 0, ROUNDED_SQUARE: 1 } as const;
export const ClickEffectLevel = { LIGHT: 0, MIDDLE: 1, HEAVY: 2 } as const;
export const Color = {
  White: '#ffffffff', Black: '#ff000000', Blue: '#ff0000ff', Brown: '#ffa52a2a', Gray: '#ff808080', Green: '#ff008000',
  Grey: '#ff808080', Orange: '#ffffa500', Pink: '#ffffc0cb', Red: '#ffff0000', Yellow: '#ffffff00',
  Transparent: '#00000000',
} as const;
export const ColorMode = { LIGHT: 0, DARK: 1 } as const;
export const ColorSpace = { SRGB: 0, DISPLAY_P3: 1 } as const;
export const ColoringStrategy = { INVERT: 'invert', AVERAGE: 'average', PRIMARY: 'primary' } as const;
export const CompetitionStrategy = { DEFAULT: 0, COMPETITION: 1 } as const;
export const ContentClipMode = { CONTENT_ONLY: 0, BOUNDARY: 1, SAFE_AREA: 2 } as const;
export const CopyOptions = { None: 0, InApp: 1, LocalDevice: 2, CROSS_DEVICE: 3 } as const;
export const CrownAction = { BEGIN: 0, UPDATE: 1, END: 2 } as const;
export const CrownSensitivity = { LOW: 0, MEDIUM: 1, HIGH: 2 } as const;
export const Curve = {
  Linear: 'linear', Ease: 'ease', EaseIn: 'ease-in', EaseOut: 'ease-out', EaseInOut: 'ease-in-out',
  FastOutSlowIn: 'fast-out-slow-in', LinearOutSlowIn: 'linear-out-slow-in', FastOutLinearIn: 'fast-out-linear-in',
  ExtremeDeceleration: 'extreme-deceleration', Sharp: 'sharp', Rhythm: 'rhythm', Smooth: 'smooth',
  Friction: 'friction',
} as const;
export const DialogButtonStyle = { DEFAULT: 0, HIGHLIGHT: 1 } as const;
export const DialogDisplayMode = { SCREEN_BASED: 0, WINDOW_BASED: 1 } as const;
export const Direction = { Ltr: 'Ltr', Rtl: 'Rtl', Auto: 'Auto' } as const;
export const DismissReason = { PRESS_BACK: 0, TOUCH_OUTSIDE: 1, CLOSE_BUTTON: 2, SLIDE_DOWN: 3, SLIDE: 4 } as const;
export const DividerMode = { FLOATING_ABOVE_MENU: 0, EMBEDDED_IN_MENU: 1 } as const;
export const DragBehavior = { COPY: 0, MOVE: 1 } as const;
export const DragPreviewMode = {
  AUTO: 1, DISABLE_SCALE: 2, ENABLE_DEFAULT_SHADOW: 3, ENABLE_DEFAULT_RADIUS: 4, ENABLE_DRAG_ITEM_GRAY_EFFECT: 5,
  ENABLE_MULTI_TILE_EFFECT: 6, ENABLE_TOUCH_POINT_CALCULATION_BASED_ON_FINAL_PREVIEW: 7,
} as const;
export const DragResult = {
  UNKNOWN: -1, DRAG_SUCCESSFUL: 0, DRAG_FAILED: 1, DRAG_CANCELED: 2, DROP_ENABLED: 3, DROP_DISABLED: 4,
} as const;
export const DraggingSizeChangeEffect = { DEFAULT: 0, SIZE_TRANSITION: 1, SIZE_CONTENT_TRANSITION: 2 } as const;
export const Edge = { Top: 0, Center: 1, Bottom: 2, Baseline: 3, Start: 4, Middle: 5, End: 6 } as const;
export const EdgeEffect = { Spring: 0, Fade: 1, None: 2 } as const;
export const EffectEdge = { START: 1, END: 2 } as const;
export const EffectType = { DEFAULT: 0, WINDOW_EFFECT: 1 } as const;
export const EllipsisMode = { START: 0, CENTER: 1, END: 2, MULTILINE_START: 3, MULTILINE_CENTER: 4 } as const;
export const EmbeddedType = { EMBEDDED_UI_EXTENSION: 0 } as const;
export const EventQueryType = { ON_CLICK: 0 } as const;
export const FillMode = { None: 0, Forwards: 1, Backwards: 2, Both: 3 } as const;
export const FinishCallbackType = { REMOVED: 0, LOGICALLY: 1 } as const;
export const FlexAlign = { Start: 1, Center: 2, End: 3, SpaceBetween: 6, SpaceAround: 7, SpaceEvenly: 8 } as const;
export const FlexDirection = { Row: 0, Column: 1, RowReverse: 2, ColumnReverse: 3 } as const;
export const FlexWrap = { NoWrap: 0, Wrap: 1, WrapReverse: 2 } as const;
export const FocusDrawLevel = { SELF: 0, TOP: 1 } as const;
export const FocusPriority = { AUTO: 0, PRIOR: 2000, PREVIOUS: 3000 } as const;
export const FocusWrapMode = { DEFAULT: 0, WRAP_WITH_ARROW: 1 } as const;
export const FoldStatus = {
  FOLD_STATUS_UNKNOWN: 0, FOLD_STATUS_EXPANDED: 1, FOLD_STATUS_FOLDED: 2, FOLD_STATUS_HALF_FOLDED: 3,
} as const;
export const FontStyle = { Normal: 0, Italic: 1 } as const;
export const FontWeight = {
  Lighter: 'lighter', Normal: 'normal', Regular: 'regular', Medium: 'medium', Bold: 'bold', Bolder: 'bolder',
} as const;
export const FunctionKey = {
  ESC: 0, F1: 1, F2: 2, F3: 3, F4: 4, F5: 5, F6: 6, F7: 7, F8: 8, F9: 9, F10: 10, F11: 11, F12: 12, TAB: 13,
  DPAD_UP: 14, DPAD_DOWN: 15, DPAD_LEFT: 16, DPAD_RIGHT: 17,
} as const;
export const GestureCollectIntervention = {
  CONTINUE: 0, DISCARD_LOWER: 1, DISCARD_HIGHER: 2, DISCARD_SELF: 3, DISCARD_LOWER_PRIORITY_SIBLINGS: 4,
} as const;
export const GestureJudgeResult = { CONTINUE: 0, REJECT: 1 } as const;
export const GestureMask = { Normal: 0, IgnoreInternal: 1 } as const;
export const GestureMode = { Sequence: 0, Parallel: 1, Exclusive: 2 } as const;
export const GesturePriority = { NORMAL: 0, PRIORITY: 1 } as const;
export const GestureRecognizerState = {
  READY: 0, DETECTING: 1, PENDING: 2, BLOCKED: 3, SUCCESSFUL: 4, FAILED: 5,
} as const;
export const GestureShortcut = { PRIMARY: 0 } as const;
export const GradientDirection = {
  Left: 0, Top: 1, Right: 2, Bottom: 3, LeftTop: 4, LeftBottom: 5, RightTop: 6, RightBottom: 7, None: 8,
} as const;
export const HapticFeedbackMode = { DISABLED: 0, ENABLED: 1, AUTO: 2 } as const;
export const HeightBreakpoint = { HEIGHT_SM: 0, HEIGHT_MD: 1, HEIGHT_LG: 2 } as const;
export const HitTestMode = {
  Default: 0, Block: 1, Transparent: 2, None: 3, BLOCK_HIERARCHY: 4, BLOCK_DESCENDANTS: 5,
} as const;
export const HorizontalAlign = { Start: 1, Center: 2, End: 3 } as const;
export const HoverEffect = { Auto: 4, Scale: 2, Highlight: 3, None: 0 } as const;
export const HoverModeAreaType = { TOP_SCREEN: 0, BOTTOM_SCREEN: 1 } as const;
export const ImageFit = {
  Contain: 1, Cover: 2, Auto: 3, Fill: 0, ScaleDown: 6, None: 5, TOP_START: 7, TOP: 8, TOP_END: 9, START: 10,
  CENTER: 11, END: 12, BOTTOM_START: 13, BOTTOM: 14, BOTTOM_END: 15, MATRIX: 16,
} as const;
export const ImageRepeat = { NoRepeat: 0, X: 1, Y: 2, XY: 3 } as const;
export const ImageSize = { Auto: 2, Cover: 1, Contain: 0, FILL: 3 } as const;
export const ImageSpanAlignment = { BASELINE: 0, BOTTOM: 1, CENTER: 2, TOP: 3, FOLLOW_PARAGRAPH: 4 } as const;
export const InputEventInterceptAction = { CONTINUE: 0, BLOCK: 1 } as const;
export const InputEventSubTypeMask = {
  LEFT_MOUSE_DOWN: 1, LEFT_MOUSE_UP: 2, RIGHT_MOUSE_DOWN: 4, RIGHT_MOUSE_UP: 8, MIDDLE_MOUSE_DOWN: 16,
  MIDDLE_MOUSE_UP: 32, LEFT_MOUSE_DRAGGING: 64, RIGHT_MOUSE_DRAGGING: 128, MIDDLE_MOUSE_DRAGGING: 256, TOUCH_DOWN: 512,
  TOUCH_UP: 1024, KEY_DOWN: 2048, KEY_UP: 4096,
} as const;
export const InteractionHand = { NONE: 0, LEFT: 1, RIGHT: 2 } as const;
export const ItemAlign = { Auto: 0, Start: 1, Center: 2, End: 3, Baseline: 5, Stretch: 4 } as const;
export const KeyProcessingMode = { FOCUS_NAVIGATION: 0, ANCESTOR_EVENT: 1 } as const;
export const KeySource = { Unknown: 0, Keyboard: 4, JOYSTICK: 5 } as const;
export const KeyType = { Down: 0, Up: 1, CANCEL: 3 } as const;
export const KeyboardAvoidMode = { DEFAULT: 0, NONE: 1 } as const;
export const LayoutDirection = { LTR: 1, RTL: 0, Auto: 2 } as const;
export const LayoutSafeAreaEdge = { TOP: 0, BOTTOM: 1, START: 2, END: 3, VERTICAL: 4, HORIZONTAL: 5, ALL: 6 } as const;
export const LayoutSafeAreaType = { SYSTEM: 0 } as const;
export const LineBreakStrategy = { GREEDY: 0, HIGH_QUALITY: 1, BALANCED: 2 } as const;
export const LineCapStyle = { Butt: 0, Round: 1, Square: 2 } as const;
export const LineJoinStyle = { Miter: 0, Round: 1, Bevel: 2 } as const;
export const LocalizedAlignment = {
  TOP_START: 'top_start', TOP: 'top', TOP_END: 'top_end', START: 'start', CENTER: 'center', END: 'end',
  BOTTOM_START: 'bottom_start', BOTTOM: 'bottom', BOTTOM_END: 'bottom_end',
} as const;
export const MarqueeUpdateStrategy = { DEFAULT: 0, PRESERVE_POSITION: 1 } as const;
export const MenuGridPosition = { TOP: 0, BOTTOM: 1 } as const;
export const MenuKeyboardAvoidMode = { NONE: 0, TRANSLATE_AND_RESIZE: 1 } as const;
export const MenuPolicy = { DEFAULT: 0, HIDE: 1, SHOW: 2 } as const;
export const MenuPreviewMode = { NONE: 0, IMAGE: 1 } as const;
export const ModalMode = { AUTO: 0, NONE: 1, TARGET_WINDOW: 2 } as const;
export const ModalTransition = { DEFAULT: 0, NONE: 1, ALPHA: 2 } as const;
export const ModifierKey = { CTRL: 0, SHIFT: 1, ALT: 2 } as const;
export const MouseAction = {
  Press: 1, Release: 2, Move: 3, Hover: 4, ENTER_WINDOW: 4, LEAVE_WINDOW: 5, CANCEL: 13,
} as const;
export const MouseButton = { Left: 1, Right: 2, Middle: 4, Back: 8, Forward: 16, None: 0 } as const;
export const NestedScrollMode = { SELF_ONLY: 0, SELF_FIRST: 1, PARENT_FIRST: 2, PARALLEL: 3 } as const;
export const ObscuredReasons = { PLACEHOLDER: 0 } as const;
export const OperateIntention = { TAP: 0, SLIDE_FORWARD: 1, BACK_PRESS: 2 } as const;
export const OptionWidthMode = { FIT_CONTENT: 'fit_content', FIT_TRIGGER: 'fit_trigger' } as const;
export const OutlineStyle = { SOLID: 0, DASHED: 1, DOTTED: 2 } as const;
export const PageFlipMode = { CONTINUOUS: 0, SINGLE: 1 } as const;
export const PanDirection = {
  None: 0, Horizontal: 3, Left: 1, Right: 2, Vertical: 12, Up: 4, Down: 8, All: 15,
} as const;
export const PixelRoundCalcPolicy = { NO_FORCE_ROUND: 0, FORCE_CEIL: 1, FORCE_FLOOR: 2 } as const;
export const PixelRoundMode = { PIXEL_ROUND_ON_LAYOUT_FINISH: 0, PIXEL_ROUND_AFTER_MEASURE: 1 } as const;
export const Placement = {
  Left: 0, Right: 1, Top: 2, Bottom: 3, TopLeft: 4, TopRight: 5, BottomLeft: 6, BottomRight: 7, LeftTop: 8,
  LeftBottom: 9, RightTop: 10, RightBottom: 11,
} as const;
export const PlayMode = {
  Normal: 'normal', Reverse: 'reverse', Alternate: 'alternate', AlternateReverse: 'alternate-reverse',
} as const;
export const PreDragStatus = {
  ACTION_DETECTING_STATUS: 0, READY_TO_TRIGGER_DRAG_ACTION: 1, PREVIEW_LIFT_STARTED: 2, PREVIEW_LIFT_FINISHED: 3,
  PREVIEW_LANDING_STARTED: 4, PREVIEW_LANDING_FINISHED: 5, ACTION_CANCELED_BEFORE_DRAG: 6,
  PREPARING_FOR_DRAG_DETECTION: 7,
} as const;
export const PresetFillType = { BREAKPOINT_DEFAULT: 0, BREAKPOINT_SM1MD2LG3: 1, BREAKPOINT_SM2MD3LG5: 2 } as const;
export const PreviewScaleMode = { AUTO: 0, CONSTANT: 1, MAINTAIN: 2 } as const;
export const RawInputEventType = { TOUCH: 0, MOUSE: 1 } as const;
export const RelateType = { FILL: 0, FIT: 1 } as const;
export const RenderFit = {
  CENTER: 0, TOP: 1, BOTTOM: 2, LEFT: 3, RIGHT: 4, TOP_LEFT: 5, TOP_RIGHT: 6, BOTTOM_LEFT: 7, BOTTOM_RIGHT: 8,
  RESIZE_FILL: 9, RESIZE_CONTAIN: 10, RESIZE_CONTAIN_TOP_LEFT: 11, RESIZE_CONTAIN_BOTTOM_RIGHT: 12, RESIZE_COVER: 13,
  RESIZE_COVER_TOP_LEFT: 14, RESIZE_COVER_BOTTOM_RIGHT: 15,
} as const;
export const RenderStrategy = { FAST: 0, OFFSCREEN: 1 } as const;
export const RepeatMode = { Repeat: 'Repeat', Stretch: 'Stretch', Round: 'Round', Space: 'Space' } as const;
export const ResponseRegionSupportedTool = { ALL: 0, FINGER: 1, PEN: 2, MOUSE: 3 } as const;
export const ResponseType = { RightClick: 0, LongPress: 1 } as const;
export const ReusableMemOptStrategy = { DEFAULT: 0, ENABLE_AUTO_CACHE_OPTIMIZATION: 1 } as const;
export const SafeAreaEdge = { TOP: 0, BOTTOM: 1, START: 2, END: 3 } as const;
export const SafeAreaType = { SYSTEM: 0, CUTOUT: 1, KEYBOARD: 2 } as const;
export const ScrollSizeMode = { FOLLOW_DETENT: 0, CONTINUOUS: 1 } as const;
export const ScrollSource = {
  DRAG: 0, FLING: 1, EDGE_EFFECT: 2, OTHER_USER_INPUT: 3, SCROLL_BAR: 4, SCROLL_BAR_FLING: 5, SCROLLER: 6,
  SCROLLER_ANIMATION: 7,
} as const;
export const ShadowStyle = {
  OUTER_DEFAULT_XS: 0, OUTER_DEFAULT_SM: 1, OUTER_DEFAULT_MD: 2, OUTER_DEFAULT_LG: 3, OUTER_FLOATING_SM: 4,
  OUTER_FLOATING_MD: 5,
} as const;
export const ShadowType = { COLOR: 0, BLUR: 1 } as const;
export const SharedTransitionEffectType = { Static: 0, Exchange: 1 } as const;
export const SheetKeyboardAvoidMode = {
  NONE: 0, TRANSLATE_AND_RESIZE: 1, RESIZE_ONLY: 2, TRANSLATE_AND_SCROLL: 3, POPUP_SHEET: 4,
} as const;
export const SheetMode = { OVERLAY: 0, EMBEDDED: 1 } as const;
export const SheetSize = { MEDIUM: 0, LARGE: 1, FIT_CONTENT: 2 } as const;
export const SheetType = { BOTTOM: 0, CENTER: 1, POPUP: 2, SIDE: 3, CONTENT_COVER: 4 } as const;
export const SmartGestureAction = {
  NONE: 0, PAGE_FORWARD: 1, SCROLL_FORWARD: 2, SELECT: 3, CLICK: 4, BACK_PRESS: 5,
} as const;
export const SourceTool = { Unknown: 0, Finger: 1, Pen: 2, MOUSE: 7, TOUCHPAD: 9, JOYSTICK: 10 } as const;
export const SourceType = { Unknown: 0, Mouse: 1, TouchScreen: 2, KEY: 4, JOYSTICK: 5 } as const;
export const SwipeDirection = { None: 0, Horizontal: 1, Vertical: 2, All: 3 } as const;
export const SystemProperties = {
  BREAK_POINT: 'system.arkui.breakpoint', WINDOW_AVOID_AREA: 'system.window.avoidarea',
  WINDOW_AVOID_AREA_PX: 'system.window.avoidarea.px', WINDOW_SIZE: 'system.window.size',
  WINDOW_SIZE_PX: 'system.window.size.px',
} as const;
export const TextAlign = { Center: 1, Start: 0, End: 2, JUSTIFY: 3, LEFT: 4, RIGHT: 5 } as const;
export const TextCase = { Normal: 0, LowerCase: 1, UpperCase: 2 } as const;
export const TextContentStyle = { DEFAULT: 'Default', INLINE: 'Inline' } as const;
export const TextDecorationStyle = { SOLID: 0, DOUBLE: 1, DOTTED: 2, DASHED: 3, WAVY: 4 } as const;
export const TextDecorationType = { None: 0, Underline: 1, Overline: 2, LineThrough: 3 } as const;
export const TextHeightAdaptivePolicy = {
  MAX_LINES_FIRST: 0, MIN_FONT_SIZE_FIRST: 1, LAYOUT_CONSTRAINT_FIRST: 2,
} as const;
export const TextOverflow = { None: 0, Clip: 1, Ellipsis: 2, MARQUEE: 3 } as const;
export const TextSelectableMode = { SELECTABLE_UNFOCUSABLE: 0, SELECTABLE_FOCUSABLE: 1, UNSELECTABLE: 2 } as const;
export const ThemeColorMode = { SYSTEM: 0, LIGHT: 1, DARK: 2 } as const;
export const TipsAnchorType = { TARGET: 0, CURSOR: 1 } as const;
export const TitleHeight = { MainOnly: 'MainOnly', MainWithSub: 'MainWithSub' } as const;
export const TouchTestStrategy = { DEFAULT: 0, FORWARD_COMPETITION: 1, FORWARD: 2 } as const;
export const TouchType = {
  Down: 0, Up: 1, Move: 2, Cancel: 3, HOVER_ENTER: 9, HOVER_MOVE: 10, HOVER_EXIT: 11, HOVER_CANCEL: 12,
} as const;
export const TransitionEdge = { TOP: 0, BOTTOM: 1, START: 2, END: 3 } as const;
export const TransitionType = { All: 'All', Insert: 'Insert', Delete: 'Delete' } as const;
export const UIMaterialAnimationMode = { IMMERSIVE: 0, NONE: 1 } as const;
export const VerticalAlign = { Top: 1, Center: 2, Bottom: 3 } as const;
export const Visibility = { Visible: 0, Hidden: 1, None: 2 } as const;
export const Week = { Mon: 1, Tue: 2, Wed: 4, Thur: 8, Fri: 16, Sat: 32, Sun: 64 } as const;
export const WidthBreakpoint = { WIDTH_XS: 0, WIDTH_SM: 1, WIDTH_MD: 2, WIDTH_LG: 3, WIDTH_XL: 4 } as const;
export const WordBreak = { NORMAL: 0, BREAK_ALL: 1, BREAK_WORD: 2, HYPHENATION: 3 } as const;
export const XComponentType = { SURFACE: 0, COMPONENT: 1, TEXTURE: 2, NODE: 3 } as const;
