// Made from catalogue/ by test/types/from-catalogue.ts. To update: npx vitest run test/types/declarations -u
declare namespace ArkUI {
  enum AISessionResultType { SUCCESS, FAILURE, RUNNING }
  enum AISessionType { TRANSLATOR, LANGUAGE_DETECTOR, SUMMARIZER, WRITER, REWRITER, PROMPT, PROOFREADER }
  enum AccessibilityAction { UNDEFINED_ACTION, ACCESSIBILITY_CLICK }
  enum AccessibilityActionInterceptResult { ACTION_INTERCEPT, ACTION_CONTINUE, ACTION_RISE }
  enum AccessibilityHoverType { HOVER_ENTER, HOVER_MOVE, HOVER_EXIT, HOVER_CANCEL }
  enum AccessibilityRoleType {
    ACTION_SHEET, ALERT_DIALOG, INDEXER_COMPONENT, BADGE_COMPONENT, BLANK, BUTTON, BACK_BUTTON, SHEET_DRAG_BAR,
    CALENDAR_PICKER, CALENDAR, CANVAS, CANVAS_GRADIENT, CANVAS_PATTERN, CHECKBOX, CHECKBOX_GROUP, CIRCLE,
    COLUMN_SPLIT, COLUMN, CANVAS_RENDERING_CONTEXT_2D, CHART, COUNTER, CONTAINER_MODAL, DATA_PANEL, DATE_PICKER,
    DIALOG, DIVIDER, DRAG_BAR, EFFECT_COMPONENT, ELLIPSE, FLEX, FLOW_ITEM, FORM_COMPONENT, FORM_LINK, GAUGE, GRID,
    GRID_COL, GRID_CONTAINER, GRID_ITEM, GRID_ROW, HYPERLINK, IMAGE, IMAGE_ANIMATOR, IMAGE_BITMAP, IMAGE_DATA,
    IMAGE_SPAN, LABEL, LINE, LIST, LIST_ITEM, LIST_ITEM_GROUP, LOADING_PROGRESS, MARQUEE, MATRIX2D, MENU, MENU_ITEM,
    MENU_ITEM_GROUP, NAV_DESTINATION, NAV_ROUTER, NAVIGATION, NAVIGATION_BAR, NAVIGATION_MENU, NAVIGATOR,
    OFFSCREEN_CANVAS, OFFSCREEN_CANVAS_RENDERING_CONTEXT2D, OPTION, PANEL, PAPER_PAGE, PATH, PATH2D, PATTERN_LOCK,
    PICKER, PICKER_VIEW, PLUGIN_COMPONENT, POLYGON, POLYLINE, POPUP, PROGRESS, QRCODE, RADIO, RATING, RECT, REFRESH,
    RELATIVE_CONTAINER, REMOTE_WINDOW, RICH_EDITOR, RICH_TEXT, ROLE_PAGER, ROW, ROW_SPLIT, SCROLL, SCROLL_BAR,
    SEARCH, SEARCH_FIELD, SELECT, SHAPE, SIDEBAR_CONTAINER, SLIDER, SPAN, STACK, STEPPER, STEPPER_ITEM, SWIPER,
    SWIPER_INDICATOR, SWITCH, SYMBOL_GLYPH, TAB_CONTENT, TAB_BAR, TABS, TEXT, TEXT_CLOCK, TEXT_ENTRY, TEXT_INPUT,
    TEXT_PICKER, TEXT_TIMER, TEXT_AREA, TEXT_FIELD, TIME_PICKER, TITLE_BAR, TOGGLER, UI_EXTENSION_COMPONENT, VIDEO,
    WATER_FLOW, WEB, XCOMPONENT, ROLE_NONE
  }
  enum AccessibilitySamePageMode { SEMI_SILENT, FULL_SILENT }
  enum AdaptiveColor { DEFAULT, AVERAGE }
  enum Alignment { TopStart, Top, TopEnd, Start, Center, End, BottomStart, Bottom, BottomEnd }
  enum AnchoredColorMode { FOLLOW_SYSTEM, FOLLOW_TARGET }
  enum AnimationMode { CONTENT_FIRST, ACTION_FIRST, NO_ANIMATION, CONTENT_FIRST_WITH_JUMP, ACTION_FIRST_WITH_JUMP }
  enum AnimationPropertyType { ROTATION, TRANSLATION, SCALE, OPACITY }
  enum AnimationStatus { Initial, Running, Paused, Stopped }
  enum AppRotation { ROTATION_0, ROTATION_90, ROTATION_180, ROTATION_270 }
  enum ArrowPointPosition { START = 'Start', CENTER = 'Center', END = 'End' }
  enum ArrowPosition { END, START }
  enum AudioSessionType { AMBIENT }
  enum AutoCapitalizationMode { NONE, WORDS, SENTENCES, ALL_CHARACTERS }
  enum AvailableLayoutArea { SAFE_AREA }
  enum AvoidanceMode { COVER_TARGET, AVOID_AROUND_TARGET }
  enum Axis { Vertical, Horizontal }
  enum AxisAction { NONE, BEGIN, UPDATE, END, CANCEL }
  enum AxisModel {
    ABS_X, ABS_Y, ABS_Z, ABS_RZ, ABS_GAS, ABS_BRAKE, ABS_HAT0X, ABS_HAT0Y, ABS_RX, ABS_RY, ABS_THROTTLE, ABS_RUDDER,
    ABS_WHEEL, ABS_HAT1X, ABS_HAT1Y, ABS_HAT2X, ABS_HAT2Y, ABS_HAT3X, ABS_HAT3Y
  }
  enum AxisType { VERTICAL_AXIS, HORIZONTAL_AXIS, PINCH_AXIS }
  enum BadgePosition { RightTop, Right, Left }
  enum BarMode { Scrollable, Fixed }
  enum BarPosition { Start, End }
  enum BarState { Off, Auto, On }
  enum BarStyle { STANDARD, STACK, SAFE_AREA_PADDING }
  enum BarrierDirection { LEFT, RIGHT, TOP, BOTTOM }
  enum BlankScreenDetectionMethod { DETECTION_CONTENTFUL_NODES_SEVENTEEN }
  enum BlendApplyType { FAST, OFFSCREEN }
  enum BlendMode {
    NONE, CLEAR, SRC, DST, SRC_OVER, DST_OVER, SRC_IN, DST_IN, SRC_OUT, DST_OUT, SRC_ATOP, DST_ATOP, XOR, PLUS,
    MODULATE, SCREEN, OVERLAY, DARKEN, LIGHTEN, COLOR_DODGE, COLOR_BURN, HARD_LIGHT, SOFT_LIGHT, DIFFERENCE,
    EXCLUSION, MULTIPLY, HUE, SATURATION, COLOR, LUMINOSITY
  }
  enum BlurOnKeyboardHideMode { SILENT, BLUR }
  enum BlurStyle {
    Thin, Regular, Thick, BACKGROUND_THIN, BACKGROUND_REGULAR, BACKGROUND_THICK, BACKGROUND_ULTRA_THICK, NONE,
    COMPONENT_ULTRA_THIN, COMPONENT_THIN, COMPONENT_REGULAR, COMPONENT_THICK, COMPONENT_ULTRA_THICK
  }
  enum BlurStyleActivePolicy { FOLLOWS_WINDOW_ACTIVE_STATE, ALWAYS_ACTIVE, ALWAYS_INACTIVE }
  enum BorderStyle { Dotted, Dashed, Solid }
  enum BreakpointsReference { WindowSize, ComponentSize }
  enum ButtonRole { NORMAL, ERROR }
  enum ButtonStyleMode { NORMAL, EMPHASIZED, TEXTUAL }
  enum ButtonType { Capsule, Circle, Normal, ROUNDED_RECTANGLE }
  enum CacheMode { Default, None, Online, Only }
  enum CalendarAlign { START, CENTER, END }
  enum CameraCaptureState { NONE, PAUSED, ACTIVE }
  enum CancelButtonStyle { CONSTANT, INVISIBLE, INPUT }
  enum ChainStyle { SPREAD, SPREAD_INSIDE, PACKED }
  enum CheckBoxShape { CIRCLE, ROUNDED_SQUARE }
  enum ClickEffectLevel { LIGHT, MIDDLE, HEAVY }
  enum Color { White, Black, Blue, Brown, Gray, Green, Grey, Orange, Pink, Red, Yellow, Transparent }
  enum ColorMode { LIGHT, DARK }
  enum ColorSpace { SRGB, DISPLAY_P3 }
  enum ColoringStrategy { INVERT = 'invert', AVERAGE = 'average', PRIMARY = 'primary' }
  enum CompetitionStrategy { DEFAULT, COMPETITION }
  enum ConsoleMessageSource {
    XML, JAVASCRIPT, NETWORK, CONSOLE_API, STORAGE, RENDERING, SECURITY, OTHER, DEPRECATION, WORKER, VIOLATION,
    INTERVENTION, RECOMMENDATION
  }
  enum ContentClipMode { CONTENT_ONLY, BOUNDARY, SAFE_AREA }
  enum ContentType {
    USER_NAME, PASSWORD, NEW_PASSWORD, FULL_STREET_ADDRESS, HOUSE_NUMBER, DISTRICT_ADDRESS, CITY_ADDRESS,
    PROVINCE_ADDRESS, COUNTRY_ADDRESS, PERSON_FULL_NAME, PERSON_LAST_NAME, PERSON_FIRST_NAME, PHONE_NUMBER,
    PHONE_COUNTRY_CODE, FULL_PHONE_NUMBER, EMAIL_ADDRESS, BANK_CARD_NUMBER, ID_CARD_NUMBER, NICKNAME,
    DETAIL_INFO_WITHOUT_STREET, FORMAT_ADDRESS, PASSPORT_NUMBER, VALIDITY, ISSUE_AT, ORGANIZATION, TAX_ID,
    ADDRESS_CITY_AND_STATE, FLIGHT_NUMBER, LICENSE_NUMBER, LICENSE_FILE_NUMBER, LICENSE_PLATE, ENGINE_NUMBER,
    LICENSE_CHASSIS_NUMBER
  }
  enum ContextMenuDataMediaType { NONE, IMAGE, VIDEO, AUDIO, CANVAS }
  enum ContextMenuEditStateFlags { NONE, CAN_CUT, CAN_COPY, CAN_PASTE, CAN_SELECT_ALL }
  enum ContextMenuInputFieldType { None, PlainText, Password, Number, Telephone, Other }
  enum ContextMenuMediaType { None, Image }
  enum ContextMenuSourceType { None, Mouse, LongPress }
  enum ControlSize { SMALL = 'small', NORMAL = 'normal' }
  enum CopyOptions { None, InApp, LocalDevice, CROSS_DEVICE }
  enum CredentialType { CREDENTIAL_USER, CREDENTIAL_APP, CREDENTIAL_UKEY }
  enum CrownAction { BEGIN, UPDATE, END }
  enum CrownSensitivity { LOW, MEDIUM, HIGH }
  enum Curve {
    Linear, Ease, EaseIn, EaseOut, EaseInOut, FastOutSlowIn, LinearOutSlowIn, FastOutLinearIn, ExtremeDeceleration,
    Sharp, Rhythm, Smooth, Friction
  }
  enum DataOperationType {
    ADD = 'add', DELETE = 'delete', EXCHANGE = 'exchange', MOVE = 'move', CHANGE = 'change', RELOAD = 'reload'
  }
  enum DataPanelType { Line, Circle }
  enum DatePickerMode { DATE, YEAR_AND_MONTH, MONTH_AND_DAY }
  enum DetectedBlankScreenReason { NO_CONTENTFUL_NODES, SUB_THRESHOLD_CONTENTFUL_NODES }
  enum DialogAlignment {
    Top, Center, Bottom, Default, TopStart, TopEnd, CenterStart, CenterEnd, BottomStart, BottomEnd
  }
  enum DialogButtonDirection { AUTO, HORIZONTAL, VERTICAL }
  enum DialogButtonStyle { DEFAULT, HIGHLIGHT }
  enum DialogDisplayMode { SCREEN_BASED, WINDOW_BASED }
  enum Direction { Ltr, Rtl, Auto }
  enum DismissReason { PRESS_BACK, TOUCH_OUTSIDE, CLOSE_BUTTON, SLIDE_DOWN, SLIDE }
  enum DistributionType { UNIFORM, GAUSSIAN }
  enum DisturbanceFieldShape { RECT, CIRCLE, ELLIPSE }
  enum DividerMode { FLOATING_ABOVE_MENU, EMBEDDED_IN_MENU }
  enum DragBehavior { COPY, MOVE }
  enum DragPreviewMode {
    AUTO, DISABLE_SCALE, ENABLE_DEFAULT_SHADOW, ENABLE_DEFAULT_RADIUS, ENABLE_DRAG_ITEM_GRAY_EFFECT,
    ENABLE_MULTI_TILE_EFFECT, ENABLE_TOUCH_POINT_CALCULATION_BASED_ON_FINAL_PREVIEW
  }
  enum DragResult { UNKNOWN, DRAG_SUCCESSFUL, DRAG_FAILED, DRAG_CANCELED, DROP_ENABLED, DROP_DISABLED }
  enum DraggingSizeChangeEffect { DEFAULT, SIZE_TRANSITION, SIZE_CONTENT_TRANSITION }
  enum DynamicRangeMode { HIGH, CONSTRAINT, STANDARD }
  enum Edge { Top, Center, Bottom, Baseline, Start, Middle, End }
  enum EdgeEffect { Spring, Fade, None }
  enum EditMode { None, Deletable, Movable }
  enum EffectDirection { DOWN, UP }
  enum EffectEdge { START, END }
  enum EffectFillStyle { CUMULATIVE, ITERATIVE }
  enum EffectScope { LAYER, WHOLE }
  enum EffectType { DEFAULT, WINDOW_EFFECT }
  enum EllipsisMode { START, CENTER, END, MULTILINE_START, MULTILINE_CENTER }
  enum EmbeddedDpiFollowStrategy { FOLLOW_HOST_DPI, FOLLOW_UI_EXTENSION_ABILITY_DPI }
  enum EmbeddedType { EMBEDDED_UI_EXTENSION }
  enum EmbeddedWindowModeFollowStrategy { FOLLOW_HOST_WINDOW_MODE, FOLLOW_UI_EXTENSION_ABILITY_WINDOW_MODE }
  enum EnterKeyType { Go, Search, Send, Next, Done, PREVIOUS, NEW_LINE }
  enum EventQueryType { ON_CLICK }
  enum FileSelectorMode { FileOpenMode, FileOpenMultipleMode, FileOpenFolderMode, FileSaveMode }
  enum FillMode { None, Forwards, Backwards, Both }
  enum FinishCallbackType { REMOVED, LOGICALLY }
  enum FlexAlign { Start, Center, End, SpaceBetween, SpaceAround, SpaceEvenly }
  enum FlexDirection { Row, Column, RowReverse, ColumnReverse }
  enum FlexWrap { NoWrap, Wrap, WrapReverse }
  enum FlipDirection { DOWN, UP }
  enum FocusDrawLevel { SELF, TOP }
  enum FocusPriority { AUTO, PRIOR, PREVIOUS }
  enum FocusWrapMode { DEFAULT, WRAP_WITH_ARROW }
  enum FoldStatus { FOLD_STATUS_UNKNOWN, FOLD_STATUS_EXPANDED, FOLD_STATUS_FOLDED, FOLD_STATUS_HALF_FOLDED }
  enum FontStyle { Normal, Italic }
  enum FontWeight { Lighter, Normal, Regular, Medium, Bold, Bolder }
  enum FunctionKey {
    ESC, F1, F2, F3, F4, F5, F6, F7, F8, F9, F10, F11, F12, TAB, DPAD_UP, DPAD_DOWN, DPAD_LEFT, DPAD_RIGHT
  }
  enum GestureCollectIntervention {
    CONTINUE, DISCARD_LOWER, DISCARD_HIGHER, DISCARD_SELF, DISCARD_LOWER_PRIORITY_SIBLINGS
  }
  enum GestureFocusMode { DEFAULT, GESTURE_TAP_AND_LONG_PRESS }
  enum GestureJudgeResult { CONTINUE, REJECT }
  enum GestureMask { Normal, IgnoreInternal }
  enum GestureMode { Sequence, Parallel, Exclusive }
  enum GesturePriority { NORMAL, PRIORITY }
  enum GestureRecognizerState { READY, DETECTING, PENDING, BLOCKED, SUCCESSFUL, FAILED }
  enum GestureShortcut { PRIMARY }
  enum GradientDirection { Left, Top, Right, Bottom, LeftTop, LeftBottom, RightTop, RightBottom, None }
  enum GridDirection { Row, Column, RowReverse, ColumnReverse }
  enum GridItemAlignment { DEFAULT, STRETCH }
  enum GridItemStyle { NONE, PLAIN }
  enum GridRowDirection { Row, RowReverse }
  enum HapticFeedbackMode { DISABLED, ENABLED, AUTO }
  enum HdrType { DEFAULT, AIHDR }
  enum HeightBreakpoint { HEIGHT_SM, HEIGHT_MD, HEIGHT_LG }
  enum HitTestMode { Default, Block, Transparent, None, BLOCK_HIERARCHY, BLOCK_DESCENDANTS }
  enum HitTestType { EditText, Email, HttpAnchor, HttpAnchorImg, Img, Map, Phone, Unknown }
  enum HorizontalAlign { Start, Center, End }
  enum HoverEffect { Auto, Scale, Highlight, None }
  enum HoverModeAreaType { TOP_SCREEN, BOTTOM_SCREEN }
  enum ImageAnalyzerType { SUBJECT, TEXT, OBJECT_LOOKUP }
  enum ImageContent { EMPTY }
  enum ImageFit {
    Contain, Cover, Auto, Fill, ScaleDown, None, TOP_START, TOP, TOP_END, START, CENTER, END, BOTTOM_START, BOTTOM,
    BOTTOM_END, MATRIX
  }
  enum ImageInterpolation { None, Low, Medium, High }
  enum ImageRenderMode { Original, Template }
  enum ImageRepeat { NoRepeat, X, Y, XY }
  enum ImageRotateOrientation { AUTO, UP, RIGHT, DOWN, LEFT, UP_MIRRORED, RIGHT_MIRRORED, DOWN_MIRRORED, LEFT_MIRRORED }
  enum ImageSize { Auto, Cover, Contain, FILL }
  enum ImageSpanAlignment { BASELINE, BOTTOM, CENTER, TOP, FOLLOW_PARAGRAPH }
  enum IncrementalUpdatePolicy { NONE, PARAGRAPH_CACHE }
  enum IndexerAlign { Left, Right, START, END }
  enum InputEventInterceptAction { CONTINUE, BLOCK }
  enum InputEventSubTypeMask {
    LEFT_MOUSE_DOWN, LEFT_MOUSE_UP, RIGHT_MOUSE_DOWN, RIGHT_MOUSE_UP, MIDDLE_MOUSE_DOWN, MIDDLE_MOUSE_UP,
    LEFT_MOUSE_DRAGGING, RIGHT_MOUSE_DRAGGING, MIDDLE_MOUSE_DRAGGING, TOUCH_DOWN, TOUCH_UP, KEY_DOWN, KEY_UP
  }
  enum InputType {
    Normal, Number, PhoneNumber, Email, Password, NUMBER_PASSWORD, USER_NAME, NEW_PASSWORD, NUMBER_DECIMAL, URL,
    ONE_TIME_CODE
  }
  enum InteractionHand { NONE, LEFT, RIGHT }
  enum ItemAlign { Auto, Start, Center, End, Baseline, Stretch }
  enum ItemState { Normal, Disabled, Waiting, Skip }
  enum KeyProcessingMode { FOCUS_NAVIGATION, ANCESTOR_EVENT }
  enum KeySource { Unknown, Keyboard, JOYSTICK }
  enum KeyType { Down, Up, CANCEL }
  enum KeyboardAppearance { NONE_IMMERSIVE, IMMERSIVE, LIGHT_IMMERSIVE, DARK_IMMERSIVE }
  enum KeyboardAvoidMode { DEFAULT, NONE }
  enum LaunchMode { STANDARD, MOVE_TO_TOP_SINGLETON, POP_TO_SINGLETON, NEW_INSTANCE }
  enum LayoutDirection { LTR, RTL, Auto }
  enum LayoutMode { AUTO, VERTICAL, HORIZONTAL }
  enum LayoutSafeAreaEdge { TOP, BOTTOM, START, END, VERTICAL, HORIZONTAL, ALL }
  enum LayoutSafeAreaType { SYSTEM }
  enum LayoutStyle { ALWAYS_CENTER, ALWAYS_AVERAGE_SPLIT, SPACE_BETWEEN_OR_CENTER }
  enum LazyForEachCustomComponentFreezeMode { AUTO, DISABLED, ENABLED }
  enum LazyForEachMemOptStrategy { DEFAULT, ENABLE_AUTO_CACHE_OPTIMIZATION }
  enum LazyForEachReleaseStrategy { BATCH, PROGRESSIVE }
  enum LineBreakStrategy { GREEDY, HIGH_QUALITY, BALANCED }
  enum LineCapStyle { Butt, Round, Square }
  enum LineJoinStyle { Miter, Round, Bevel }
  enum ListItemAlign { Start, Center, End }
  enum ListItemGroupArea { NONE, IN_LIST_ITEM_AREA, IN_HEADER_AREA, IN_FOOTER_AREA }
  enum ListItemGroupHeaderFooterStyle { NONE, FLOATING }
  enum ListItemGroupStyle { NONE, CARD }
  enum ListItemStyle { NONE, CARD }
  enum ListItemSwipeActionDirection { START, END }
  enum LoadingProgressStyle { Default, Circular, Orbital }
  enum LocalizedAlignment {
    TOP_START = 'top_start', TOP = 'top', TOP_END = 'top_end', START = 'start', CENTER = 'center', END = 'end',
    BOTTOM_START = 'bottom_start', BOTTOM = 'bottom', BOTTOM_END = 'bottom_end'
  }
  enum LocalizedBarrierDirection { START, END, TOP, BOTTOM }
  enum MarqueeStartPolicy { DEFAULT, ON_FOCUS }
  enum MarqueeState { START, BOUNCE, FINISH }
  enum MarqueeUpdatePolicy { DEFAULT, PRESERVE_POSITION }
  enum MarqueeUpdateStrategy { DEFAULT, PRESERVE_POSITION }
  enum MaxLinesMode { CLIP, SCROLL }
  enum MenuAlignType { START, CENTER, END }
  enum MenuGridPosition { TOP, BOTTOM }
  enum MenuKeyboardAvoidMode { NONE, TRANSLATE_AND_RESIZE }
  enum MenuPolicy { DEFAULT, HIDE, SHOW }
  enum MenuPreviewMode { NONE, IMAGE }
  enum MenuType { SELECTION_MENU, PREVIEW_MENU }
  enum MessageLevel { Debug, Info, Warn, Error, Log }
  enum MicrophoneCaptureState { NONE, PAUSED, ACTIVE }
  enum MixedMode { All, Compatible, None }
  enum ModalMode { AUTO, NONE, TARGET_WINDOW }
  enum ModalTransition { DEFAULT, NONE, ALPHA }
  enum ModelType { TEXTURE, SURFACE }
  enum ModifierKey { CTRL, SHIFT, ALT }
  enum MouseAction { Press, Release, Move, Hover, ENTER_WINDOW, LEAVE_WINDOW, CANCEL }
  enum MouseButton { Left, Right, Middle, Back, Forward, None }
  enum NativeEmbedParamStatus { ADD, UPDATE, DELETE }
  enum NativeEmbedStatus { CREATE, UPDATE, DESTROY, ENTER_BFCACHE, LEAVE_BFCACHE }
  enum NavBarPosition { Start, End }
  enum NavDestinationActiveReason { TRANSITION, CONTENT_COVER, SHEET, DIALOG, OVERLAY, APP_STATE }
  enum NavDestinationMode { STANDARD, DIALOG }
  enum NavRouteMode { PUSH_WITH_RECREATE, PUSH, REPLACE }
  enum NavigationMode { Stack, Split, Auto, AUTO_WITH_ASPECT_RATIO }
  enum NavigationOperation { PUSH, POP, REPLACE }
  enum NavigationPolicy { NEW_POPUP, NEW_WINDOW, NEW_BACKGROUND_TAB, NEW_FOREGROUND_TAB }
  enum NavigationSystemTransitionType { DEFAULT, NONE, TITLE, CONTENT, FADE, EXPLODE, SLIDE_RIGHT, SLIDE_BOTTOM }
  enum NavigationTitleMode { Free, Full, Mini }
  enum NavigationType { Push, Back, Replace }
  enum NestedScrollMode { SELF_ONLY, SELF_FIRST, PARENT_FIRST, PARALLEL }
  enum ObscuredReasons { PLACEHOLDER }
  enum OperateIntention { TAP, SLIDE_FORWARD, BACK_PRESS }
  enum OptionWidthMode { FIT_CONTENT = 'fit_content', FIT_TRIGGER = 'fit_trigger' }
  enum OutlineStyle { SOLID, DASHED, DOTTED }
  enum OverScrollMode { NEVER, ALWAYS }
  enum PageFlipMode { CONTINUOUS, SINGLE }
  enum PanDirection { None, Horizontal, Left, Right, Vertical, Up, Down, All }
  enum PanelHeight { WRAP_CONTENT = 'wrapContent' }
  enum PanelMode { Mini, Half, Full }
  enum PanelType { Minibar, Foldable, Temporary, CUSTOM }
  enum ParticleEmitterShape { RECTANGLE = 'rectangle', CIRCLE = 'circle', ELLIPSE = 'ellipse', ANNULUS = 'annulus' }
  enum ParticleType { POINT = 'point', IMAGE = 'image' }
  enum ParticleUpdater { NONE = 'none', RANDOM = 'random', CURVE = 'curve' }
  enum PasteButtonOnClickResult { SUCCESS, TEMPORARY_AUTHORIZATION_FAILED }
  enum PasteDescription { PASTE }
  enum PasteIconStyle { LINES }
  enum PatternLockChallengeResult { CORRECT, WRONG }
  enum PdfLoadResult { LOAD_SUCCESS, PARSE_ERROR_FILE, PARSE_ERROR_FORMAT, PARSE_ERROR_PASSWORD, PARSE_ERROR_HANDLER }
  enum PickerIndicatorType { BACKGROUND, DIVIDER }
  enum PinVerifyResult { PIN_VERIFICATION_SUCCESS, PIN_VERIFICATION_FAILED }
  enum PixelRoundCalcPolicy { NO_FORCE_ROUND, FORCE_CEIL, FORCE_FLOOR }
  enum PixelRoundMode { PIXEL_ROUND_ON_LAYOUT_FINISH, PIXEL_ROUND_AFTER_MEASURE }
  enum Placement {
    Left, Right, Top, Bottom, TopLeft, TopRight, BottomLeft, BottomRight, LeftTop, LeftBottom, RightTop, RightBottom
  }
  enum PlayMode { Normal, Reverse, Alternate, AlternateReverse }
  enum PlaybackSpeed {
    Speed_Forward_0_75_X, Speed_Forward_1_00_X, Speed_Forward_1_25_X, Speed_Forward_1_75_X, Speed_Forward_2_00_X,
    SPEED_FORWARD_0_50_X, SPEED_FORWARD_1_50_X, SPEED_FORWARD_3_00_X, SPEED_FORWARD_0_25_X, SPEED_FORWARD_0_125_X
  }
  enum PreDragStatus {
    ACTION_DETECTING_STATUS, READY_TO_TRIGGER_DRAG_ACTION, PREVIEW_LIFT_STARTED, PREVIEW_LIFT_FINISHED,
    PREVIEW_LANDING_STARTED, PREVIEW_LANDING_FINISHED, ACTION_CANCELED_BEFORE_DRAG, PREPARING_FOR_DRAG_DETECTION
  }
  enum PresetFillType { BREAKPOINT_DEFAULT, BREAKPOINT_SM1MD2LG3, BREAKPOINT_SM2MD3LG5 }
  enum PreviewScaleMode { AUTO, CONSTANT, MAINTAIN }
  enum ProgressStatus { LOADING, PROGRESSING }
  enum ProgressStyle { Linear, Ring, Eclipse, ScaleRing, Capsule }
  enum ProgressType { Linear, Ring, Eclipse, ScaleRing, Capsule }
  enum ProtectedResourceType {
    MidiSysex = 'TYPE_MIDI_SYSEX', VIDEO_CAPTURE = 'TYPE_VIDEO_CAPTURE', AUDIO_CAPTURE = 'TYPE_AUDIO_CAPTURE',
    SENSOR = 'TYPE_SENSOR'
  }
  enum RadioIndicatorType { TICK, DOT, CUSTOM }
  enum RawInputEventType { TOUCH, MOUSE }
  enum RefreshStatus { Inactive, Drag, OverDrag, Refresh, Done }
  enum RelateType { FILL, FIT }
  enum RenderExitReason { ProcessAbnormalTermination, ProcessWasKilled, ProcessCrashed, ProcessOom, ProcessExitUnknown }
  enum RenderFit {
    CENTER, TOP, BOTTOM, LEFT, RIGHT, TOP_LEFT, TOP_RIGHT, BOTTOM_LEFT, BOTTOM_RIGHT, RESIZE_FILL, RESIZE_CONTAIN,
    RESIZE_CONTAIN_TOP_LEFT, RESIZE_CONTAIN_BOTTOM_RIGHT, RESIZE_COVER, RESIZE_COVER_TOP_LEFT,
    RESIZE_COVER_BOTTOM_RIGHT
  }
  enum RenderMode { ASYNC_RENDER, SYNC_RENDER }
  enum RenderProcessNotRespondingReason { INPUT_TIMEOUT, NAVIGATION_COMMIT_TIMEOUT }
  enum RenderStrategy { FAST, OFFSCREEN }
  enum RepeatMemOptStrategy { DEFAULT, ENABLE_AUTO_CACHE_OPTIMIZATION }
  enum RepeatMode { Repeat, Stretch, Round, Space }
  enum ReplaceEffectType { SEQUENTIAL, CROSS_FADE, SLASH_OVERLAY }
  enum ResponseRegionSupportedTool { ALL, FINGER, PEN, MOUSE }
  enum ResponseType { RightClick, LongPress }
  enum ReusableMemOptStrategy { DEFAULT, ENABLE_AUTO_CACHE_OPTIMIZATION }
  enum RichEditorDeleteDirection { BACKWARD, FORWARD }
  enum RichEditorResponseType { RIGHT_CLICK, LONG_PRESS, SELECT, DEFAULT }
  enum RichEditorSpanType { TEXT, IMAGE, MIXED, BUILDER, DEFAULT }
  enum RouteType { None, Push, Pop }
  enum SafeAreaEdge { TOP, BOTTOM, START, END }
  enum SafeAreaType { SYSTEM, CUTOUT, KEYBOARD }
  enum SaveButtonOnClickResult { SUCCESS, TEMPORARY_AUTHORIZATION_FAILED, CANCELED_BY_USER }
  enum SaveDescription {
    DOWNLOAD, DOWNLOAD_FILE, SAVE, SAVE_IMAGE, SAVE_FILE, DOWNLOAD_AND_SHARE, RECEIVE, CONTINUE_TO_RECEIVE,
    SAVE_TO_GALLERY, EXPORT_TO_GALLERY, QUICK_SAVE_TO_GALLERY, RESAVE_TO_GALLERY, SAVE_ALL
  }
  enum SaveIconStyle { FULL_FILLED, LINES }
  enum ScrollAlign { START, CENTER, END, AUTO }
  enum ScrollBarDirection { Vertical, Horizontal }
  enum ScrollDirection { Vertical, Horizontal, Free, None, FREE }
  enum ScrollDirectionalLockType { ALL, NESTED_SCROLL }
  enum ScrollEffectType { COMMON_BLUR, GRADUAL_BLUR }
  enum ScrollSizeMode { FOLLOW_DETENT, CONTINUOUS }
  enum ScrollSnapAlign { NONE, START, CENTER, END }
  enum ScrollSnapAnimationSpeed { NORMAL, SLOW }
  enum ScrollSource {
    DRAG, FLING, EDGE_EFFECT, OTHER_USER_INPUT, SCROLL_BAR, SCROLL_BAR_FLING, SCROLLER, SCROLLER_ANIMATION
  }
  enum ScrollState { Idle, Scroll, Fling }
  enum ScrollbarLayoutPolicy { CONTENT, SYSTEM }
  enum SearchType { NORMAL, NUMBER, PHONE_NUMBER, EMAIL, NUMBER_DECIMAL, URL, ONE_TIME_CODE }
  enum SecurityComponentLayoutDirection { HORIZONTAL, VERTICAL }
  enum SecurityComponentRoleType { ROLE_NONE, BUTTON }
  enum SeekMode { PreviousKeyframe, NextKeyframe, ClosestKeyframe, Accurate }
  enum SelectStatus { All, Part, None }
  enum SelectedMode { INDICATOR, BOARD }
  enum ShadowStyle {
    OUTER_DEFAULT_XS, OUTER_DEFAULT_SM, OUTER_DEFAULT_MD, OUTER_DEFAULT_LG, OUTER_FLOATING_SM, OUTER_FLOATING_MD
  }
  enum ShadowType { COLOR, BLUR }
  enum SharedTransitionEffectType { Static, Exchange }
  enum SheetKeyboardAvoidMode { NONE, TRANSLATE_AND_RESIZE, RESIZE_ONLY, TRANSLATE_AND_SCROLL, POPUP_SHEET }
  enum SheetMode { OVERLAY, EMBEDDED }
  enum SheetSize { MEDIUM, LARGE, FIT_CONTENT }
  enum SheetType { BOTTOM, CENTER, POPUP, SIDE, CONTENT_COVER }
  enum SideBarContainerType { Embed, Overlay, AUTO, DISPLACE }
  enum SideBarPosition { Start, End }
  enum SizeType { Auto, XS, SM, MD, LG }
  enum SlideEffect { Left, Right, Top, Bottom, START, END }
  enum SliderBlockType { DEFAULT, IMAGE, SHAPE }
  enum SliderChangeMode { Begin, Moving, End, Click }
  enum SliderInteraction { SLIDE_AND_CLICK, SLIDE_ONLY, SLIDE_AND_CLICK_UP }
  enum SliderStyle { OutSet, InSet, NONE }
  enum SmartGestureAction { NONE, PAGE_FORWARD, SCROLL_FORWARD, SELECT, CLICK, BACK_PRESS }
  enum SourceTool { Unknown, Finger, Pen, MOUSE, TOUCHPAD, JOYSTICK }
  enum SourceType { Unknown, Mouse, TouchScreen, KEY, JOYSTICK }
  enum SslError { Invalid, HostMismatch, DateInvalid, Untrusted }
  enum Sticky { None, Normal, Opacity }
  enum StickyStyle { None, Header, Footer, BOTH }
  enum StrokeJoinStyle { MITER_JOIN, ROUND_JOIN, BEVEL_JOIN }
  enum StyledStringKey {
    FONT, DECORATION, BASELINE_OFFSET, LETTER_SPACING, TEXT_SHADOW, LINE_HEIGHT, BACKGROUND_COLOR, URL, LINE_SPACING,
    GESTURE, PARAGRAPH_STYLE, IMAGE, CUSTOM_SPAN, USER_DATA
  }
  enum SubMenuExpandingMode { SIDE_EXPAND, EMBEDDED_EXPAND, STACK_EXPAND }
  enum SuperscriptStyle { NORMAL, SUPERSCRIPT, SUBSCRIPT }
  enum SwipeActionState { COLLAPSED, EXPANDED, ACTIONING }
  enum SwipeDirection { None, Horizontal, Vertical, All }
  enum SwipeEdgeEffect { Spring, None }
  enum SwiperAnimationMode { NO_ANIMATION, DEFAULT_ANIMATION, FAST_ANIMATION }
  enum SwiperDisplayMode { Stretch, AutoLinear, STRETCH, AUTO_LINEAR }
  enum SwiperNestedScrollMode { SELF_ONLY, SELF_FIRST }
  enum SymbolEffectStrategy { NONE, SCALE, HIERARCHICAL }
  enum SymbolRenderingStrategy { SINGLE, MULTIPLE_COLOR, MULTIPLE_OPACITY }
  enum SystemProperties {
    BREAK_POINT = 'system.arkui.breakpoint', WINDOW_AVOID_AREA = 'system.window.avoidarea',
    WINDOW_AVOID_AREA_PX = 'system.window.avoidarea.px', WINDOW_SIZE = 'system.window.size',
    WINDOW_SIZE_PX = 'system.window.size.px'
  }
  enum TabsCacheMode { CACHE_BOTH_SIDE, CACHE_LATEST_SWITCHED }
  enum TabsNestedScrollMode { SELF_ONLY, SELF_FIRST }
  enum TextAlign { Center, Start, End, JUSTIFY, LEFT, RIGHT }
  enum TextAreaType { NORMAL, NUMBER, PHONE_NUMBER, EMAIL, NUMBER_DECIMAL, URL, ONE_TIME_CODE }
  enum TextCase { Normal, LowerCase, UpperCase }
  enum TextContentAlign { TOP, CENTER, BOTTOM }
  enum TextContentStyle { DEFAULT, INLINE }
  enum TextDataDetectorType { PHONE_NUMBER, URL, EMAIL, ADDRESS, DATE_TIME }
  enum TextDecorationStyle { SOLID, DOUBLE, DOTTED, DASHED, WAVY }
  enum TextDecorationType { None, Underline, Overline, LineThrough }
  enum TextDeleteDirection { BACKWARD, FORWARD }
  enum TextDirection { LTR, RTL, DEFAULT, AUTO }
  enum TextEncoding { TEXT_ENCODING_UTF8, TEXT_ENCODING_UTF16 }
  enum TextHeightAdaptivePolicy { MAX_LINES_FIRST, MIN_FONT_SIZE_FIRST, LAYOUT_CONSTRAINT_FIRST }
  enum TextInputStyle { Default, Inline }
  enum TextMenuShowMode { DEFAULT, PREFER_WINDOW }
  enum TextOverflow { None, Clip, Ellipsis, MARQUEE }
  enum TextResponseType { RIGHT_CLICK, LONG_PRESS, SELECT, DEFAULT }
  enum TextSelectableMode { SELECTABLE_UNFOCUSABLE, SELECTABLE_FOCUSABLE, UNSELECTABLE }
  enum TextSpanType { TEXT, IMAGE, MIXED, DEFAULT }
  enum TextVerticalAlign { BASELINE, BOTTOM, CENTER, TOP }
  enum ThemeColorMode { SYSTEM, LIGHT, DARK }
  enum ThreatType { THREAT_ILLEGAL, THREAT_FRAUD, THREAT_RISK, THREAT_WARNING, THREAT_NONE, THREAT_UNPROCESSED }
  enum TimePickerFormat { HOUR_MINUTE, HOUR_MINUTE_SECOND }
  enum TipsAnchorType { TARGET, CURSOR }
  enum TitleHeight { MainOnly, MainWithSub }
  enum ToggleType { Checkbox, Switch, Button }
  enum ToolBarItemPlacement { TOP_BAR_LEADING, TOP_BAR_TRAILING }
  enum ToolbarItemStatus { NORMAL, DISABLED, ACTIVE }
  enum TouchTestStrategy { DEFAULT, FORWARD_COMPETITION, FORWARD }
  enum TouchType { Down, Up, Move, Cancel, HOVER_ENTER, HOVER_MOVE, HOVER_EXIT, HOVER_CANCEL }
  enum TransitionEdge { TOP, BOTTOM, START, END }
  enum TransitionType { All, Insert, Delete }
  enum UIMaterialAnimationMode { IMMERSIVE, NONE }
  enum UndoStyle { CLEAR_STYLE, KEEP_STYLE }
  enum VerticalAlign { Top, Center, Bottom }
  enum ViewportFit { AUTO, CONTAINS, COVER }
  enum Visibility { Visible, Hidden, None }
  enum VisibilityChangeReason { TRANSITION, CONTENT_COVER, APP_STATE }
  enum WaterFlowLayoutMode { ALWAYS_TOP_DOWN, SLIDING_WINDOW }
  enum WebBypassVsyncCondition { NONE, SCROLLBY_FROM_ZERO_OFFSET }
  enum WebCaptureMode { HOME_SCREEN }
  enum WebDarkMode { Off, On, Auto }
  enum WebElementType { IMAGE, LINK, TEXT }
  enum WebKeyboardAppearanceMode { NONE_IMMERSIVE, IMMERSIVE, LIGHT_IMMERSIVE, DARK_IMMERSIVE }
  enum WebKeyboardAvoidMode { RESIZE_VISUAL, RESIZE_CONTENT, OVERLAYS_CONTENT, RETURN_TO_UICONTEXT }
  enum WebLayoutMode { NONE, FIT_CONTENT }
  enum WebNavigationType {
    UNKNOWN, MAIN_FRAME_NEW_ENTRY, MAIN_FRAME_EXISTING_ENTRY, NAVIGATION_TYPE_NEW_SUBFRAME,
    NAVIGATION_TYPE_AUTO_SUBFRAME
  }
  enum WebResponseType { LONG_PRESS, RIGHT_CLICK }
  enum WebRotateEffect { TOPLEFT_EFFECT, RESIZE_COVER_EFFECT }
  enum Week { Mon, Tue, Wed, Thur, Fri, Sat, Sun }
  enum WidthBreakpoint { WIDTH_XS, WIDTH_SM, WIDTH_MD, WIDTH_LG, WIDTH_XL }
  enum WordBreak { NORMAL, BREAK_ALL, BREAK_WORD, HYPHENATION }
  enum XComponentType { SURFACE, COMPONENT, TEXTURE, NODE }
  interface CommonMethod<Self> extends LooseSetters<Self,
    'drawModifier' | 'customProperty' | 'mouseResponseRegion' | 'responseRegionList' | 'onChildTouchTest' |
    'backgroundImageResizable' | 'visualEffect' | 'backgroundFilter' | 'foregroundFilter' | 'compositingFilter' |
    'materialFilter' | 'outlineRadius' | 'onHoverMove' | 'onAccessibilityHover' | 'onAccessibilityHoverTransparent' |
    'onDigitalCrown' | 'onKeyEventDispatch' | 'onFocusAxisEvent' | 'onAxisEvent' | 'nextFocus' | 'tabStop' |
    'groupDefaultFocus' | 'focusScopeId' | 'focusScopePriority' | 'linearGradientBlur' | 'motionBlur' | 'colorBlend' |
    'systemBarEffect' | 'useEffect' | 'gridSpan' | 'gridOffset' | 'transform3D' | 'useSizeType' | 'allowDrop' |
    'dragPreview' | 'dragPreviewOptions' | 'onPreDrag' | 'toolbar' | 'motionPath' | 'bindTips' |
    'bindContextMenuByResponseType' | 'bindContextMenuWithResponse' | 'bindContextMenuByIsShow' | 'sphericalEffect' |
    'lightUpEffect' | 'pixelStretchEffect' | 'accessibilityNextFocusId' | 'accessibilityDefaultFocus' |
    'accessibilityUseSamePage' | 'accessibilityScrollTriggerable' | 'onAccessibilityFocus' |
    'onAccessibilityActionIntercept' | 'accessibilityTextHint' | 'accessibilityVirtualNode' | 'obscured' | 'reuse' |
    'renderFit' | 'gestureModifier' | 'backgroundBrightness' | 'onGestureJudgeBegin' |
    'onGestureRecognizerJudgeBegin' | 'shouldBuiltInRecognizerParallelWith' | 'shouldRecognizerParallelWith' |
    'onTouchIntercept' | 'accessibilityFocusDrawLevel' | 'onTouchTestDone' | 'onGestureCollectIntercept' |
    'onDragSpringLoading' | 'allowForceDark' | 'onNeedSoftkeyboard' | 'accessibilityStateDescription' |
    'accessibilityActionOptions' | 'accessibilityCustomActions' | 'smartGestureShortcut' | 'doubleSided'
  > {}
  interface CommonShapeMethod<Self> extends CommonMethod<Self> {}
  interface ScrollableCommonMethod<Self> extends CommonMethod<Self>, LooseSetters<Self,
    'scrollBarMargin' | 'autoAdjustScrollBarMargin' | 'enableScrollWithMouse' | 'onWillStartDragging' |
    'onWillStopDragging' | 'onDidStopDragging' | 'onWillStartFling' | 'onDidStopFling' | 'clipContent' |
    'digitalCrownSensitivity' | 'scrollBarHeight'
  > {}
  interface BaseSpan<Self> extends CommonMethod<Self> {}
  interface SecurityComponentMethod<Self> extends LooseSetters<Self,
    'layoutDirection' | 'fallbackLineSpacing' | 'accessibilityNextFocusId' | 'accessibilityDefaultFocus'
  > {}
  interface AbilityComponentAttribute extends CommonMethod<AbilityComponentAttribute> {}
  function AbilityComponent(...args: Loose[]): AbilityComponentAttribute;
  interface AlphabetIndexerAttribute extends CommonMethod<AlphabetIndexerAttribute>, LooseSetters<AlphabetIndexerAttribute,
    'popupSelectedColor' | 'popupUnselectedColor' | 'popupItemBackgroundColor' | 'popupItemBorderRadius' |
    'popupBackgroundBlurStyle' | 'popupTitleBackground'
  > {}
  interface BadgeAttribute extends CommonMethod<BadgeAttribute> {}
  interface BlankAttribute extends CommonMethod<BlankAttribute> {}
  interface ButtonAttribute extends CommonMethod<ButtonAttribute>, LooseSetters<ButtonAttribute, 'contentModifier'> {}
  interface CalendarPickerAttribute extends CommonMethod<CalendarPickerAttribute>, LooseSetters<CalendarPickerAttribute,
    'markToday'
  > {}
  interface CanvasAttribute extends CommonMethod<CanvasAttribute> {}
  interface CheckboxAttribute extends CommonMethod<CheckboxAttribute>, LooseSetters<CheckboxAttribute,
    'contentModifier'
  > {}
  interface CheckboxGroupAttribute extends CommonMethod<CheckboxGroupAttribute>, LooseSetters<CheckboxGroupAttribute,
    'contentModifier'
  > {}
  interface CircleAttribute extends CommonShapeMethod<CircleAttribute> {}
  interface ColumnAttribute extends CommonMethod<ColumnAttribute> {}
  interface ColumnSplitAttribute extends CommonMethod<ColumnSplitAttribute>, LooseSetters<ColumnSplitAttribute,
    'divider'
  > {}
  interface Component3DAttribute extends CommonMethod<Component3DAttribute>, LooseSetters<Component3DAttribute,
    'environment' | 'customRender' | 'shader' | 'shaderImageTexture' | 'shaderInputBuffer' | 'renderWidth' |
    'renderHeight'
  > {}
  function Component3D(...args: Loose[]): Component3DAttribute;
  interface ContainerSpanAttribute {}
  interface ContentSlotAttribute {}
  function ContentSlot(...args: Loose[]): ContentSlotAttribute;
  interface CounterAttribute extends CommonMethod<CounterAttribute> {}
  interface DataPanelAttribute extends CommonMethod<DataPanelAttribute>, LooseSetters<DataPanelAttribute,
    'trackShadow' | 'contentModifier'
  > {}
  interface DatePickerAttribute extends CommonMethod<DatePickerAttribute>, LooseSetters<DatePickerAttribute,
    'digitalCrownSensitivity'
  > {}
  interface DividerAttribute extends CommonMethod<DividerAttribute> {}
  interface EllipseAttribute extends CommonShapeMethod<EllipseAttribute> {}
  interface EmbeddedComponentAttribute extends CommonMethod<EmbeddedComponentAttribute>, LooseSetters<EmbeddedComponentAttribute,
    'onTerminated' | 'onError' | 'onDrawReady'
  > {}
  function EmbeddedComponent(...args: Loose[]): EmbeddedComponentAttribute;
  interface FlexAttribute extends CommonMethod<FlexAttribute> {}
  interface FlowItemAttribute extends CommonMethod<FlowItemAttribute> {}
  interface FolderStackAttribute extends CommonMethod<FolderStackAttribute>, LooseSetters<FolderStackAttribute,
    'alignContent' | 'onFolderStateChange' | 'onHoverStatusChange' | 'enableAnimation' | 'autoHalfFold'
  > {}
  function FolderStack(...args: Loose[]): FolderStackAttribute;
  interface FormLinkAttribute extends CommonMethod<FormLinkAttribute> {}
  function FormLink(...args: Loose[]): FormLinkAttribute;
  interface GaugeAttribute extends CommonMethod<GaugeAttribute>, LooseSetters<GaugeAttribute,
    'description' | 'trackShadow' | 'contentModifier'
  > {}
  interface GridAttribute extends ScrollableCommonMethod<GridAttribute>, LooseSetters<GridAttribute,
    'onScrollBarUpdate' | 'cellLength' | 'supportEmptyBranchInLazyLoading' | 'focusWrapMode' | 'editModeOptions' |
    'enableEditMode' | 'onEditModeChange'
  > {}
  interface GridColAttribute extends CommonMethod<GridColAttribute> {}
  interface GridContainerAttribute extends CommonMethod<GridContainerAttribute>, LooseSetters<GridContainerAttribute,
    'alignItems' | 'justifyContent' | 'reverse'
  > {}
  function GridContainer(...args: Loose[]): GridContainerAttribute;
  interface GridItemAttribute extends CommonMethod<GridItemAttribute>, LooseSetters<GridItemAttribute,
    'selectable' | 'selected' | 'onSelect'
  > {}
  interface GridRowAttribute extends CommonMethod<GridRowAttribute> {}
  interface HyperlinkAttribute extends CommonMethod<HyperlinkAttribute> {}
  interface ImageAttribute extends CommonMethod<ImageAttribute>, LooseSetters<ImageAttribute,
    'imageMatrix' | 'dynamicRangeMode' | 'hdrBrightness' | 'onFinish' | 'resizable' | 'orientation' | 'supportSvg2' |
    'contentTransition' | 'antialiased'
  > {}
  interface ImageAnimatorAttribute extends CommonMethod<ImageAnimatorAttribute>, LooseSetters<ImageAnimatorAttribute,
    'preDecode' | 'monitorInvisibleArea'
  > {}
  interface ImageSpanAttribute extends BaseSpan<ImageSpanAttribute>, LooseSetters<ImageSpanAttribute, 'supportSvg2'> {}
  interface IndicatorComponentAttribute extends CommonMethod<IndicatorComponentAttribute>, LooseSetters<IndicatorComponentAttribute,
    'initialIndex' | 'count' | 'style' | 'loop' | 'vertical' | 'onChange'
  > {}
  function IndicatorComponent(...args: Loose[]): IndicatorComponentAttribute;
  interface LazyVGridLayoutAttribute extends CommonMethod<LazyVGridLayoutAttribute>, LooseSetters<LazyVGridLayoutAttribute,
    'columnsTemplate' | 'rowsGap' | 'columnsGap' | 'header' | 'footer' | 'sticky' | 'onVisibleIndexesChange'
  > {}
  function LazyVGridLayout(...args: Loose[]): LazyVGridLayoutAttribute;
  interface LineAttribute extends CommonShapeMethod<LineAttribute> {}
  interface ListAttribute extends ScrollableCommonMethod<ListAttribute>, LooseSetters<ListAttribute,
    'editMode' | 'maintainVisibleContentPosition' | 'focusWrapMode' | 'scrollSnapAnimationSpeed' | 'editModeOptions' |
    'enableEditMode' | 'onEditModeChange' | 'supportEmptyBranchInLazyLoading' | 'backPressBehavior' |
    'onScrollVisibleContentChange' | 'onItemDelete' | 'onItemMove'
  > {}
  interface ListItemAttribute extends CommonMethod<ListItemAttribute>, LooseSetters<ListItemAttribute,
    'sticky' | 'editable' | 'selectable' | 'selected' | 'onSelect'
  > {}
  interface ListItemGroupAttribute extends CommonMethod<ListItemGroupAttribute> {}
  interface LoadingProgressAttribute extends CommonMethod<LoadingProgressAttribute>, LooseSetters<LoadingProgressAttribute,
    'contentModifier'
  > {}
  interface MarqueeAttribute extends CommonMethod<MarqueeAttribute>, LooseSetters<MarqueeAttribute,
    'marqueeUpdateStrategy' | 'onStop'
  > {}
  interface MenuAttribute extends CommonMethod<MenuAttribute>, LooseSetters<MenuAttribute,
    'menuItemGroupDivider' | 'subMenuExpandingMode' | 'subMenuExpandSymbol'
  > {}
  interface MenuItemAttribute extends CommonMethod<MenuItemAttribute>, LooseSetters<MenuItemAttribute,
    'subMenuBuilder'
  > {}
  interface MenuItemGroupAttribute extends CommonMethod<MenuItemGroupAttribute> {}
  interface NavDestinationAttribute extends CommonMethod<NavDestinationAttribute>, LooseSetters<NavDestinationAttribute,
    'recoverable' | 'bindToScrollable' | 'bindToNestedScrollable' | 'customTransition' | 'preferredOrientation' |
    'enableStatusBar' | 'enableNavigationIndicator' | 'fullScreenOverlay' | 'onSaveState' | 'onRestoreState'
  > {}
  interface NavRouterAttribute extends CommonMethod<NavRouterAttribute> {}
  interface NavigationAttribute extends CommonMethod<NavigationAttribute>, LooseSetters<NavigationAttribute,
    'enableToolBarAdaptation' | 'customNavContentTransition' | 'recoverable' | 'enableDragBar' | 'divider' |
    'splitPlaceholder' | 'enableVisibilityLifecycleWithContentCover' | 'configuration'
  > {}
  interface NavigatorAttribute extends CommonMethod<NavigatorAttribute> {}
  interface NodeContainerAttribute extends CommonMethod<NodeContainerAttribute> {}
  interface PageTransitionEnterAttribute extends LooseSetters<PageTransitionEnterAttribute,
    'onEnter' | 'slide' | 'translate' | 'scale' | 'opacity'
  > {}
  function PageTransitionEnter(...args: Loose[]): PageTransitionEnterAttribute;
  interface PageTransitionExitAttribute extends LooseSetters<PageTransitionExitAttribute,
    'onExit' | 'slide' | 'translate' | 'scale' | 'opacity'
  > {}
  function PageTransitionExit(...args: Loose[]): PageTransitionExitAttribute;
  interface PanelAttribute extends CommonMethod<PanelAttribute> {}
  interface ParticleAttribute extends CommonMethod<ParticleAttribute>, LooseSetters<ParticleAttribute,
    'disturbanceFields' | 'emitter' | 'rippleFields' | 'velocityFields'
  > {}
  function Particle(...args: Loose[]): ParticleAttribute;
  interface PasteButtonAttribute extends SecurityComponentMethod<PasteButtonAttribute> {}
  interface PathAttribute extends CommonShapeMethod<PathAttribute> {}
  interface PatternLockAttribute extends CommonMethod<PatternLockAttribute>, LooseSetters<PatternLockAttribute,
    'activateCircleStyle'
  > {}
  interface PolygonAttribute extends CommonShapeMethod<PolygonAttribute> {}
  interface PolylineAttribute extends CommonShapeMethod<PolylineAttribute> {}
  interface ProgressAttribute extends CommonMethod<ProgressAttribute>, LooseSetters<ProgressAttribute,
    'contentModifier'
  > {}
  interface QRCodeAttribute extends CommonMethod<QRCodeAttribute> {}
  interface RadioAttribute extends CommonMethod<RadioAttribute>, LooseSetters<RadioAttribute, 'contentModifier'> {}
  interface RatingAttribute extends CommonMethod<RatingAttribute>, LooseSetters<RatingAttribute, 'contentModifier'> {}
  interface RectAttribute extends CommonShapeMethod<RectAttribute> {}
  interface RefreshAttribute extends CommonMethod<RefreshAttribute>, LooseSetters<RefreshAttribute,
    'pullUpToCancelRefresh'
  > {}
  interface RelativeContainerAttribute extends CommonMethod<RelativeContainerAttribute> {}
  interface RichEditorAttribute extends CommonMethod<RichEditorAttribute>, LooseSetters<RichEditorAttribute,
    'onReady' | 'onSelect' | 'onSelectionChange' | 'aboutToIMEInput' | 'onIMEInputComplete' | 'onDidIMEInput' |
    'aboutToDelete' | 'onDeleteComplete' | 'copyOptions' | 'bindSelectionMenu' | 'customKeyboard' | 'onPaste' |
    'enableDataDetector' | 'enablePreviewText' | 'dataDetectorConfig' | 'enableSelectedDataDetector' | 'placeholder' |
    'caretColor' | 'selectedBackgroundColor' | 'onEditingChange' | 'enterKeyType' | 'onSubmit' | 'onWillChange' |
    'onDidChange' | 'onCut' | 'onCopy' | 'onWillAttachIME' | 'editMenuOptions' | 'enableKeyboardOnFocus' |
    'enableHapticFeedback' | 'barState' | 'maxLength' | 'maxLines' | 'enableAutoSpacing' | 'keyboardAppearance' |
    'stopBackPress' | 'undoStyle' | 'scrollBarColor' | 'singleLine' | 'selectedDragPreviewStyle' |
    'includeFontPadding' | 'fallbackLineSpacing' | 'compressLeadingPunctuation' | 'orphanCharOptimization' |
    'horizontalScrolling' | 'punctuationOverflow'
  > {}
  function RichEditor(...args: Loose[]): RichEditorAttribute;
  interface RichTextAttribute extends CommonMethod<RichTextAttribute>, LooseSetters<RichTextAttribute,
    'onStart' | 'onComplete'
  > {}
  function RichText(...args: Loose[]): RichTextAttribute;
  interface RowAttribute extends CommonMethod<RowAttribute> {}
  interface RowSplitAttribute extends CommonMethod<RowSplitAttribute> {}
  interface SaveButtonAttribute extends SecurityComponentMethod<SaveButtonAttribute>, LooseSetters<SaveButtonAttribute,
    'setIcon' | 'setText' | 'iconBorderRadius' | 'stateEffect' | 'userCancelEvent' | 'symbolIconColor' |
    'symbolRenderingStrategy' | 'symbolFontWeight'
  > {}
  interface ScrollAttribute extends ScrollableCommonMethod<ScrollAttribute>, LooseSetters<ScrollAttribute,
    'maxZoomScale' | 'minZoomScale' | 'zoomScale' | 'enableBouncesZoom' | 'onDidZoom' | 'onZoomStart' | 'onZoomStop'
  > {}
  interface ScrollBarAttribute extends CommonMethod<ScrollBarAttribute>, LooseSetters<ScrollBarAttribute,
    'enableNestedScroll'
  > {}
  interface SearchAttribute extends CommonMethod<SearchAttribute>, LooseSetters<SearchAttribute,
    'enableSelectedDataDetector' | 'onWillCopy' | 'onWillCut' | 'onWillAttachIME' | 'editMenuOptions' |
    'autoCapitalizationMode' | 'stopBackPress' | 'strokeWidth' | 'strokeColor' | 'enableAutoSpacing' |
    'dividerColor' | 'includeFontPadding' | 'fallbackLineSpacing' | 'compressLeadingPunctuation' |
    'selectedDragPreviewStyle' | 'textDirection' | 'strokeJoinStyle' | 'shaderStyle'
  > {}
  interface SelectAttribute extends CommonMethod<SelectAttribute>, LooseSetters<SelectAttribute,
    'menuBackgroundBlurStyle' | 'menuItemContentModifier' | 'textModifier' | 'arrowModifier' | 'optionTextModifier' |
    'selectedOptionTextModifier' | 'dividerStyle' | 'avoidance' | 'menuOutline' | 'showInSubWindow' |
    'showDefaultSelectedIcon' | 'keyboardAvoidMode' | 'minKeyboardAvoidDistance' | 'menuBackgroundBlurStyleOptions' |
    'menuBackgroundEffect'
  > {}
  interface ShapeAttribute extends CommonMethod<ShapeAttribute>, LooseSetters<ShapeAttribute, 'mesh'> {}
  interface SideBarContainerAttribute extends CommonMethod<SideBarContainerAttribute>, LooseSetters<SideBarContainerAttribute,
    'minContentWidth' | 'showSideBarWithGesture'
  > {}
  interface SliderAttribute extends CommonMethod<SliderAttribute>, LooseSetters<SliderAttribute,
    'minLabel' | 'maxLabel' | 'selectedBorderRadius' | 'minResponsiveDistance' | 'contentModifier' |
    'digitalCrownSensitivity' | 'prefix' | 'suffix' | 'trackColorMetrics'
  > {}
  interface SpanAttribute extends BaseSpan<SpanAttribute>, LooseSetters<SpanAttribute, 'fontVariations'> {}
  interface StackAttribute extends CommonMethod<StackAttribute> {}
  interface StepperAttribute extends CommonMethod<StepperAttribute> {}
  interface StepperItemAttribute extends CommonMethod<StepperItemAttribute> {}
  interface SwiperAttribute extends CommonMethod<SwiperAttribute>, LooseSetters<SwiperAttribute,
    'onScrollStateChanged' | 'customContentTransition' | 'onContentDidScroll' | 'pageFlipMode' |
    'onContentWillScroll' | 'maintainVisibleContentPosition'
  > {}
  interface SymbolGlyphAttribute extends CommonMethod<SymbolGlyphAttribute>, LooseSetters<SymbolGlyphAttribute,
    'symbolEffect' | 'symbolShadow' | 'shaderStyle'
  > {}
  interface SymbolSpanAttribute extends CommonMethod<SymbolSpanAttribute> {}
  interface TabContentAttribute extends CommonMethod<TabContentAttribute> {}
  interface TabsAttribute extends CommonMethod<TabsAttribute>, LooseSetters<TabsAttribute,
    'fadingEdge' | 'barGridAlign' | 'customContentTransition' | 'pageFlipMode' | 'barBackgroundEffect' |
    'cachedMaxCount' | 'onContentDidScroll' | 'nestedScroll' | 'barFloatingStyle'
  > {}
  interface TextAttribute extends CommonMethod<TextAttribute>, LooseSetters<TextAttribute,
    'textVerticalAlign' | 'textContentAlign' | 'minLineHeight' | 'maxLineHeight' | 'tailIndents' | 'onCopy' |
    'onWillCopy' | 'selection' | 'caretColor' | 'selectedBackgroundColor' | 'shaderStyle' | 'dataDetectorConfig' |
    'enableSelectedDataDetector' | 'bindSelectionMenu' | 'onTextSelectionChange' | 'marqueeOptions' |
    'onMarqueeStateChange' | 'editMenuOptions' | 'enableAutoSpacing' | 'optimizeTrailingSpace' | 'contentTransition' |
    'selectedDragPreviewStyle' | 'textDirection' | 'includeFontPadding' | 'fallbackLineSpacing' |
    'compressLeadingPunctuation' | 'orphanCharOptimization' | 'fontVariations' | 'incrementalUpdatePolicy' |
    'punctuationOverflow'
  > {}
  interface TextAreaAttribute extends CommonMethod<TextAreaAttribute>, LooseSetters<TextAreaAttribute,
    'onWillCopy' | 'onWillCut' | 'scrollBarColor' | 'enableSelectedDataDetector' | 'onWillAttachIME' |
    'editMenuOptions' | 'autoCapitalizationMode' | 'stopBackPress' | 'enableAutoSpacing' | 'strokeWidth' |
    'strokeColor' | 'selectedDragPreviewStyle' | 'textDirection' | 'includeFontPadding' | 'fallbackLineSpacing' |
    'compressLeadingPunctuation' | 'orphanCharOptimization' | 'horizontalScrolling' | 'strokeJoinStyle' |
    'shaderStyle' | 'punctuationOverflow'
  > {}
  interface TextClockAttribute extends CommonMethod<TextClockAttribute>, LooseSetters<TextClockAttribute,
    'contentModifier' | 'dateTimeOptions'
  > {}
  interface TextInputAttribute extends CommonMethod<TextInputAttribute>, LooseSetters<TextInputAttribute,
    'enableSelectedDataDetector' | 'onWillCopy' | 'onWillCut' | 'onWillAttachIME' | 'editMenuOptions' |
    'autoCapitalizationMode' | 'stopBackPress' | 'enableAutoSpacing' | 'enableAutoFillAnimation' | 'strokeWidth' |
    'strokeColor' | 'selectedDragPreviewStyle' | 'textDirection' | 'includeFontPadding' | 'fallbackLineSpacing' |
    'compressLeadingPunctuation' | 'orphanCharOptimization' | 'strokeJoinStyle' | 'shaderStyle' |
    'punctuationOverflow'
  > {}
  interface TextPickerAttribute extends CommonMethod<TextPickerAttribute>, LooseSetters<TextPickerAttribute,
    'disableTextStyleAnimation' | 'defaultTextStyle' | 'onAccept' | 'onCancel' | 'gradientHeight' |
    'digitalCrownSensitivity' | 'selectedBackgroundStyle'
  > {}
  interface TextTimerAttribute extends CommonMethod<TextTimerAttribute>, LooseSetters<TextTimerAttribute,
    'contentModifier'
  > {}
  interface TimePickerAttribute extends CommonMethod<TimePickerAttribute>, LooseSetters<TimePickerAttribute,
    'dateTimeOptions' | 'digitalCrownSensitivity' | 'enableCascade'
  > {}
  interface ToggleAttribute extends CommonMethod<ToggleAttribute>, LooseSetters<ToggleAttribute, 'contentModifier'> {}
  interface ToolBarItemAttribute {}
  function ToolBarItem(...args: Loose[]): ToolBarItemAttribute;
  interface UIPickerComponentAttribute extends CommonMethod<UIPickerComponentAttribute>, LooseSetters<UIPickerComponentAttribute,
    'onChange' | 'onScrollStop' | 'canLoop' | 'enableHapticFeedback' | 'selectionIndicator' | 'itemHeight' |
    'displayedItemCount'
  > {}
  function UIPickerComponent(...args: Loose[]): UIPickerComponentAttribute;
  interface VideoAttribute extends CommonMethod<VideoAttribute>, LooseSetters<VideoAttribute,
    'analyzerConfig' | 'enableShortcutKey'
  > {}
  interface WaterFlowAttribute extends ScrollableCommonMethod<WaterFlowAttribute>, LooseSetters<WaterFlowAttribute,
    'supportEmptyBranchInLazyLoading'
  > {}
  interface WebAttribute extends CommonMethod<WebAttribute>, LooseSetters<WebAttribute,
    'javaScriptAccess' | 'fileAccess' | 'onlineImageAccess' | 'domStorageAccess' | 'imageAccess' | 'mixedMode' |
    'zoomAccess' | 'geolocationAccess' | 'javaScriptProxy' | 'password' | 'cacheMode' | 'darkMode' |
    'forceDarkAccess' | 'mediaOptions' | 'tableData' | 'wideViewModeAccess' | 'overviewModeAccess' |
    'overScrollMode' | 'blurOnKeyboardHideMode' | 'textZoomAtio' | 'textZoomRatio' | 'databaseAccess' |
    'initialScale' | 'userAgent' | 'metaViewport' | 'onPageEnd' | 'onLoadStarted' | 'onLoadFinished' | 'onPageBegin' |
    'onProgressChange' | 'onTitleReceive' | 'onGeolocationHide' | 'onGeolocationShow' | 'onRequestSelected' |
    'onAlert' | 'onBeforeUnload' | 'onConfirm' | 'onPrompt' | 'onConsole' | 'onErrorReceive' | 'onHttpErrorReceive' |
    'onDownloadStart' | 'onRefreshAccessedHistory' | 'onUrlLoadIntercept' | 'onSslErrorReceive' | 'onRenderExited' |
    'onShowFileSelector' | 'onFileSelectorShow' | 'onResourceLoad' | 'onFullScreenExit' | 'onFullScreenEnter' |
    'onScaleChange' | 'onHttpAuthRequest' | 'onInterceptRequest' | 'onPermissionRequest' | 'onScreenCaptureRequest' |
    'onContextMenuShow' | 'onContextMenuHide' | 'mediaPlayGestureAccess' | 'onSearchResultReceive' | 'onScroll' |
    'onSslErrorEventReceive' | 'onSslErrorEvent' | 'onClientAuthenticationRequest' | 'onVerifyPin' | 'onWindowNew' |
    'onWindowNewExt' | 'onWindowExit' | 'multiWindowAccess' | 'onInterceptKeyEvent' | 'webStandardFont' |
    'webSerifFont' | 'webSansSerifFont' | 'webFixedFont' | 'webFantasyFont' | 'webCursiveFont' |
    'defaultFixedFontSize' | 'defaultFontSize' | 'minFontSize' | 'minLogicalFontSize' | 'defaultTextEncodingFormat' |
    'forceDisplayScrollBar' | 'blockNetwork' | 'horizontalScrollBarAccess' | 'verticalScrollBarAccess' |
    'onTouchIconUrlReceived' | 'onFaviconReceived' | 'onPageVisible' | 'onDataResubmitted' | 'pinchSmooth' |
    'allowWindowOpenMethod' | 'onAudioStateChanged' | 'onFirstContentfulPaint' | 'onFirstMeaningfulPaint' |
    'onLargestContentfulPaint' | 'onLoadIntercept' | 'onControllerAttached' | 'onOverScroll' | 'onPdfScrollAtBottom' |
    'onPdfLoadEvent' | 'onSafeBrowsingCheckResult' | 'onSafeBrowsingCheckFinish' | 'onNavigationEntryCommitted' |
    'onIntelligentTrackingPreventionResult' | 'javaScriptOnDocumentStart' | 'javaScriptOnDocumentEnd' | 'layoutMode' |
    'nestedScroll' | 'enableNativeEmbedMode' | 'registerNativeEmbedRule' | 'onNativeEmbedLifecycleChange' |
    'onNativeEmbedVisibilityChange' | 'onNativeEmbedGestureEvent' | 'onNativeEmbedMouseEvent' | 'copyOptions' |
    'onOverrideUrlLoading' | 'onOverrideErrorPage' | 'textAutosizing' | 'enableNativeMediaPlayer' |
    'onRenderProcessNotResponding' | 'onRenderProcessResponding' | 'selectionMenuOptions' | 'onViewportFitChanged' |
    'onInterceptKeyboardAttach' | 'onAdsBlocked' | 'keyboardAvoidMode' | 'editMenuOptions' | 'enableHapticFeedback' |
    'bindSelectionMenu' | 'enableFollowSystemFontWeight' | 'enableWebAVSession' | 'optimizeParserBudget' |
    'runJavaScriptOnDocumentStart' | 'runJavaScriptOnDocumentEnd' | 'runJavaScriptOnHeadEnd' | 'nativeEmbedOptions' |
    'enableDataDetector' | 'dataDetectorConfig' | 'onActivateContent' | 'bypassVsyncCondition' | 'gestureFocusMode' |
    'forceEnableZoom' | 'onNativeEmbedObjectParamChange' | 'rotateRenderEffect' | 'zoomControlAccess' |
    'onDetectedBlankScreen' | 'blankScreenDetectionConfig' | 'backToTop' | 'enableSelectedDataDetector' |
    'onFirstScreenPaint' | 'enableAutoFill' | 'onTextSelectionChange' | 'enableImageAnalyzer' |
    'onCameraCaptureStateChange' | 'onMicrophoneCaptureStateChange' | 'enableDefaultContextMenu' | 'enableDrag' |
    'scrollbarLayoutPolicy' | 'enableScrollDirectionalLock' | 'aiSessionOptions' | 'keyboardAppearance' |
    'onInputmethodAttached' | 'enableFullscreenVideoOverlay' | 'enableMediaNetworkProxy'
  > {}
  function Web(...args: Loose[]): WebAttribute;
  interface WithThemeAttribute {}
  interface XComponentAttribute extends CommonMethod<XComponentAttribute>, LooseSetters<XComponentAttribute,
    'onLoad' | 'onDestroy' | 'enableAnalyzer' | 'enableSecure' | 'hdrBrightness'
  > {}
  function XComponent(...args: Loose[]): XComponentAttribute;
}
