// Enums that belong to one component or a few.
export const AnimationMode = {
  CONTENT_FIRST: 0, ACTION_FIRST: 1, NO_ANIMATION: 2, CONTENT_FIRST_WITH_JUMP: 3, ACTION_FIRST_WITH_JUMP: 4,
} as const;
export const ArrowPosition = { END: 0, START: 1 } as const;
export const AutoCapitalizationMode = { NONE: 0, WORDS: 1, SENTENCES: 2, ALL_CHARACTERS: 3 } as const;
export const AvoidanceMode = { COVER_TARGET: 0, AVOID_AROUND_TARGET: 1 } as const;
export const BadgePosition = { RightTop: 0, Right: 1, Left: 2 } as const;
export const BarMode = { Scrollable: 'Scrollable', Fixed: 'Fixed' } as const;
export const BarPosition = { Start: 0, End: 1 } as const;
export const BarStyle = { STANDARD: 0, STACK: 1, SAFE_AREA_PADDING: 2 } as const;
export const BarrierDirection = { LEFT: 0, RIGHT: 1, TOP: 2, BOTTOM: 3 } as const;
export const BreakpointsReference = { WindowSize: 0, ComponentSize: 1 } as const;
export const ButtonRole = { NORMAL: 0, ERROR: 1 } as const;
export const ButtonStyleMode = { NORMAL: 0, EMPHASIZED: 1, TEXTUAL: 2 } as const;
export const ButtonType = { Capsule: 1, Circle: 2, Normal: 0, ROUNDED_RECTANGLE: 3 } as const;
export const CalendarAlign = { START: 0, CENTER: 1, END: 2 } as const;
export const CancelButtonStyle = { CONSTANT: 'CONSTANT', INVISIBLE: 'INVISIBLE', INPUT: 'INPUT' } as const;
export const ContentType = {
  USER_NAME: 0, PASSWORD: 1, NEW_PASSWORD: 2, FULL_STREET_ADDRESS: 3, HOUSE_NUMBER: 4, DISTRICT_ADDRESS: 5,
  CITY_ADDRESS: 6, PROVINCE_ADDRESS: 7, COUNTRY_ADDRESS: 8, PERSON_FULL_NAME: 9, PERSON_LAST_NAME: 10,
  PERSON_FIRST_NAME: 11, PHONE_NUMBER: 12, PHONE_COUNTRY_CODE: 13, FULL_PHONE_NUMBER: 14, EMAIL_ADDRESS: 15,
  BANK_CARD_NUMBER: 16, ID_CARD_NUMBER: 17, NICKNAME: 23, DETAIL_INFO_WITHOUT_STREET: 24, FORMAT_ADDRESS: 25,
  PASSPORT_NUMBER: 26, VALIDITY: 27, ISSUE_AT: 28, ORGANIZATION: 29, TAX_ID: 30, ADDRESS_CITY_AND_STATE: 31,
  FLIGHT_NUMBER: 32, LICENSE_NUMBER: 33, LICENSE_FILE_NUMBER: 34, LICENSE_PLATE: 35, ENGINE_NUMBER: 36,
  LICENSE_CHASSIS_NUMBER: 37,
} as const;
export const ControlSize = { SMALL: 'small', NORMAL: 'normal' } as const;
export const DataOperationType = {
  ADD: 'add', DELETE: 'delete', EXCHANGE: 'exchange', MOVE: 'move', CHANGE: 'change', RELOAD: 'reload',
} as const;
export const DataPanelType = { Line: 0, Circle: 4 } as const;
export const DatePickerMode = { DATE: 0, YEAR_AND_MONTH: 1, MONTH_AND_DAY: 2 } as const;
export const DialogAlignment = {
  Top: 0, Center: 1, Bottom: 2, Default: 3, TopStart: 4, TopEnd: 5, CenterStart: 6, CenterEnd: 7, BottomStart: 8,
  BottomEnd: 9,
} as const;
export const DialogButtonDirection = { AUTO: 0, HORIZONTAL: 1, VERTICAL: 2 } as const;
export const DistributionType = { UNIFORM: 0, GAUSSIAN: 1 } as const;
export const DisturbanceFieldShape = { RECT: 0, CIRCLE: 1, ELLIPSE: 2 } as const;
export const DynamicRangeMode = { HIGH: 0, CONSTRAINT: 1, STANDARD: 2 } as const;
export const EditMode = { None: 0, Deletable: 1, Movable: 2 } as const;
export const EffectDirection = { DOWN: 0, UP: 1 } as const;
export const EffectFillStyle = { CUMULATIVE: 0, ITERATIVE: 1 } as const;
export const EffectScope = { LAYER: 0, WHOLE: 1 } as const;
export const EmbeddedDpiFollowStrategy = { FOLLOW_HOST_DPI: 0, FOLLOW_UI_EXTENSION_ABILITY_DPI: 1 } as const;
export const EmbeddedWindowModeFollowStrategy = {
  FOLLOW_HOST_WINDOW_MODE: 0, FOLLOW_UI_EXTENSION_ABILITY_WINDOW_MODE: 1,
} as const;
export const EnterKeyType = { Go: 2, Search: 3, Send: 4, Next: 5, Done: 6, PREVIOUS: 7, NEW_LINE: 8 } as const;
export const FlipDirection = { DOWN: 0, UP: 1 } as const;
export const GridDirection = { Row: 0, Column: 1, RowReverse: 2, ColumnReverse: 3 } as const;
export const GridItemAlignment = { DEFAULT: 0, STRETCH: 1 } as const;
export const GridItemStyle = { NONE: 0, PLAIN: 1 } as const;
export const GridRowDirection = { Row: 0, RowReverse: 1 } as const;
export const HdrType = { DEFAULT: 0, AIHDR: 1 } as const;
export const ImageAnalyzerType = { SUBJECT: 0, TEXT: 1, OBJECT_LOOKUP: 2 } as const;
export const ImageContent = { EMPTY: 0 } as const;
export const ImageInterpolation = { None: 0, Low: 1, Medium: 2, High: 3 } as const;
export const ImageRenderMode = { Original: 0, Template: 1 } as const;
export const ImageRotateOrientation = {
  AUTO: 0, UP: 1, RIGHT: 2, DOWN: 3, LEFT: 4, UP_MIRRORED: 5, RIGHT_MIRRORED: 6, DOWN_MIRRORED: 7, LEFT_MIRRORED: 8,
} as const;
export const IncrementalUpdatePolicy = { NONE: 0, PARAGRAPH_CACHE: 1 } as const;
export const IndexerAlign = { Left: 0, Right: 1, START: 2, END: 3 } as const;
export const InputType = {
  Normal: 0, Number: 2, PhoneNumber: 3, Email: 5, Password: 7, NUMBER_PASSWORD: 8, USER_NAME: 10, NEW_PASSWORD: 11,
  NUMBER_DECIMAL: 12, URL: 13, ONE_TIME_CODE: 14,
} as const;
export const ItemState = { Normal: 0, Disabled: 1, Waiting: 2, Skip: 3 } as const;
export const KeyboardAppearance = { NONE_IMMERSIVE: 0, IMMERSIVE: 1, LIGHT_IMMERSIVE: 2, DARK_IMMERSIVE: 3 } as const;
export const LaunchMode = { STANDARD: 0, MOVE_TO_TOP_SINGLETON: 1, POP_TO_SINGLETON: 2, NEW_INSTANCE: 3 } as const;
export const LayoutMode = { AUTO: 0, VERTICAL: 1, HORIZONTAL: 2 } as const;
export const LayoutStyle = { ALWAYS_CENTER: 0, ALWAYS_AVERAGE_SPLIT: 1, SPACE_BETWEEN_OR_CENTER: 2 } as const;
export const LazyForEachCustomComponentFreezeMode = { AUTO: 0, DISABLED: 1, ENABLED: 2 } as const;
export const LazyForEachMemOptStrategy = { DEFAULT: 0, ENABLE_AUTO_CACHE_OPTIMIZATION: 1 } as const;
export const LazyForEachReleaseStrategy = { BATCH: 0, PROGRESSIVE: 1 } as const;
export const ListItemAlign = { Start: 0, Center: 1, End: 2 } as const;
export const ListItemGroupArea = { NONE: 0, IN_LIST_ITEM_AREA: 1, IN_HEADER_AREA: 2, IN_FOOTER_AREA: 3 } as const;
export const ListItemGroupHeaderFooterStyle = { NONE: 0, FLOATING: 1 } as const;
export const ListItemGroupStyle = { NONE: 0, CARD: 1 } as const;
export const ListItemStyle = { NONE: 0, CARD: 1 } as const;
export const ListItemSwipeActionDirection = { START: 0, END: 1 } as const;
export const LoadingProgressStyle = { Default: 0, Circular: 1, Orbital: 2 } as const;
export const LocalizedBarrierDirection = { START: 0, END: 1, TOP: 2, BOTTOM: 3 } as const;
export const MarqueeStartPolicy = { DEFAULT: 0, ON_FOCUS: 1 } as const;
export const MarqueeState = { START: 0, BOUNCE: 1, FINISH: 2 } as const;
export const MarqueeUpdatePolicy = { DEFAULT: 0, PRESERVE_POSITION: 1 } as const;
export const MaxLinesMode = { CLIP: 0, SCROLL: 1 } as const;
export const MenuAlignType = { START: 0, CENTER: 1, END: 2 } as const;
export const MenuType = { SELECTION_MENU: 0, PREVIEW_MENU: 1 } as const;
export const ModelType = { TEXTURE: 0, SURFACE: 1 } as const;
export const NavBarPosition = { Start: 0, End: 1 } as const;
export const NavDestinationActiveReason = {
  TRANSITION: 0, CONTENT_COVER: 1, SHEET: 2, DIALOG: 3, OVERLAY: 4, APP_STATE: 5,
} as const;
export const NavDestinationMode = { STANDARD: 0, DIALOG: 1 } as const;
export const NavRouteMode = { PUSH_WITH_RECREATE: 0, PUSH: 1, REPLACE: 2 } as const;
export const NavigationMode = { Stack: 0, Split: 1, Auto: 2, AUTO_WITH_ASPECT_RATIO: 3 } as const;
export const NavigationOperation = { PUSH: 1, POP: 2, REPLACE: 3 } as const;
export const NavigationSystemTransitionType = {
  DEFAULT: 0, NONE: 1, TITLE: 2, CONTENT: 3, FADE: 4, EXPLODE: 5, SLIDE_RIGHT: 6, SLIDE_BOTTOM: 7,
} as const;
export const NavigationTitleMode = { Free: 0, Full: 1, Mini: 2 } as const;
export const NavigationType = { Push: 1, Back: 3, Replace: 2 } as const;
export const PanelHeight = { WRAP_CONTENT: 'wrapContent' } as const;
export const PanelMode = { Mini: 0, Half: 1, Full: 2 } as const;
export const PanelType = { Minibar: 0, Foldable: 1, Temporary: 2, CUSTOM: 3 } as const;
export const ParticleEmitterShape = {
  RECTANGLE: 'rectangle', CIRCLE: 'circle', ELLIPSE: 'ellipse', ANNULUS: 'annulus',
} as const;
export const ParticleType = { POINT: 'point', IMAGE: 'image' } as const;
export const ParticleUpdater = { NONE: 'none', RANDOM: 'random', CURVE: 'curve' } as const;
export const PasteButtonOnClickResult = { SUCCESS: 0, TEMPORARY_AUTHORIZATION_FAILED: 1 } as const;
export const PasteDescription = { PASTE: 0 } as const;
export const PasteIconStyle = { LINES: 0 } as const;
export const PatternLockChallengeResult = { CORRECT: 1, WRONG: 2 } as const;
export const PickerIndicatorType = { BACKGROUND: 0, DIVIDER: 1 } as const;
export const PlaybackSpeed = {
  Speed_Forward_0_75_X: '0.75', Speed_Forward_1_00_X: '1.00', Speed_Forward_1_25_X: '1.25',
  Speed_Forward_1_75_X: '1.75', Speed_Forward_2_00_X: '2.00', SPEED_FORWARD_0_50_X: '0.50',
  SPEED_FORWARD_1_50_X: '1.50', SPEED_FORWARD_3_00_X: '3.00', SPEED_FORWARD_0_25_X: '0.25',
  SPEED_FORWARD_0_125_X: '0.125',
} as const;
export const ProgressStatus = { LOADING: 'LOADING', PROGRESSING: 'PROGRESSING' } as const;
export const ProgressStyle = { Linear: 0, Ring: 1, Eclipse: 2, ScaleRing: 3, Capsule: 4 } as const;
export const ProgressType = { Linear: 0, Ring: 1, Eclipse: 2, ScaleRing: 3, Capsule: 4 } as const;
export const RadioIndicatorType = { TICK: 0, DOT: 1, CUSTOM: 2 } as const;
export const RefreshStatus = { Inactive: 0, Drag: 1, OverDrag: 2, Refresh: 3, Done: 4 } as const;
export const RepeatMemOptStrategy = { DEFAULT: 0, ENABLE_AUTO_CACHE_OPTIMIZATION: 1 } as const;
export const ReplaceEffectType = { SEQUENTIAL: 0, CROSS_FADE: 1, SLASH_OVERLAY: 2 } as const;
export const RichEditorDeleteDirection = { BACKWARD: 0, FORWARD: 1 } as const;
export const RichEditorResponseType = { RIGHT_CLICK: 0, LONG_PRESS: 1, SELECT: 2, DEFAULT: 3 } as const;
export const RichEditorSpanType = { TEXT: 0, IMAGE: 1, MIXED: 2, BUILDER: 3, DEFAULT: 4 } as const;
export const RouteType = { None: 0, Push: 1, Pop: 2 } as const;
export const SaveButtonOnClickResult = { SUCCESS: 0, TEMPORARY_AUTHORIZATION_FAILED: 1, CANCELED_BY_USER: 2 } as const;
export const SaveDescription = {
  DOWNLOAD: 0, DOWNLOAD_FILE: 1, SAVE: 2, SAVE_IMAGE: 3, SAVE_FILE: 4, DOWNLOAD_AND_SHARE: 5, RECEIVE: 6,
  CONTINUE_TO_RECEIVE: 7, SAVE_TO_GALLERY: 8, EXPORT_TO_GALLERY: 9, QUICK_SAVE_TO_GALLERY: 10, RESAVE_TO_GALLERY: 11,
  SAVE_ALL: 12,
} as const;
export const SaveIconStyle = { FULL_FILLED: 0, LINES: 1 } as const;
export const ScrollAlign = { START: 0, CENTER: 1, END: 2, AUTO: 3 } as const;
export const ScrollBarDirection = { Vertical: 0, Horizontal: 1 } as const;
export const ScrollDirection = { Vertical: 0, Horizontal: 1, Free: 2, None: 3, FREE: 4 } as const;
export const ScrollEffectType = { COMMON_BLUR: 0, GRADUAL_BLUR: 1 } as const;
export const ScrollSnapAlign = { NONE: 0, START: 1, CENTER: 2, END: 3 } as const;
export const ScrollSnapAnimationSpeed = { NORMAL: 0, SLOW: 1 } as const;
export const ScrollState = { Idle: 0, Scroll: 1, Fling: 2 } as const;
export const SearchType = {
  NORMAL: 0, NUMBER: 2, PHONE_NUMBER: 3, EMAIL: 5, NUMBER_DECIMAL: 12, URL: 13, ONE_TIME_CODE: 14,
} as const;
export const SecurityComponentLayoutDirection = { HORIZONTAL: 0, VERTICAL: 1 } as const;
export const SecurityComponentRoleType = { ROLE_NONE: 0, BUTTON: 1 } as const;
export const SeekMode = { PreviousKeyframe: 0, NextKeyframe: 1, ClosestKeyframe: 2, Accurate: 3 } as const;
export const SelectStatus = { All: 0, Part: 1, None: 2 } as const;
export const SelectedMode = { INDICATOR: 0, BOARD: 1 } as const;
export const SideBarContainerType = { Embed: 0, Overlay: 1, AUTO: 2, DISPLACE: 3 } as const;
export const SideBarPosition = { Start: 0, End: 1 } as const;
export const SizeType = { Auto: 0, XS: 1, SM: 2, MD: 3, LG: 4 } as const;
export const SlideEffect = { Left: 0, Right: 1, Top: 2, Bottom: 3, START: 5, END: 6 } as const;
export const SliderBlockType = { DEFAULT: 0, IMAGE: 1, SHAPE: 2 } as const;
export const SliderChangeMode = { Begin: 0, Moving: 1, End: 2, Click: 3 } as const;
export const SliderInteraction = { SLIDE_AND_CLICK: 0, SLIDE_ONLY: 1, SLIDE_AND_CLICK_UP: 2 } as const;
export const SliderStyle = { OutSet: 0, InSet: 1, NONE: 2 } as const;
export const Sticky = { None: 0, Normal: 1, Opacity: 2 } as const;
export const StickyStyle = { None: 0, Header: 1, Footer: 2, BOTH: 3 } as const;
export const StrokeJoinStyle = { MITER_JOIN: 0, ROUND_JOIN: 1, BEVEL_JOIN: 2 } as const;
export const StyledStringKey = {
  FONT: 0, DECORATION: 1, BASELINE_OFFSET: 2, LETTER_SPACING: 3, TEXT_SHADOW: 4, LINE_HEIGHT: 5, BACKGROUND_COLOR: 6,
  URL: 7, LINE_SPACING: 8, GESTURE: 100, PARAGRAPH_STYLE: 200, IMAGE: 300, CUSTOM_SPAN: 400, USER_DATA: 500,
} as const;
export const SubMenuExpandingMode = { SIDE_EXPAND: 0, EMBEDDED_EXPAND: 1, STACK_EXPAND: 2 } as const;
export const SuperscriptStyle = { NORMAL: 0, SUPERSCRIPT: 1, SUBSCRIPT: 2 } as const;
export const SwipeActionState = { COLLAPSED: 0, EXPANDED: 1, ACTIONING: 2 } as const;
export const SwipeEdgeEffect = { Spring: 0, None: 1 } as const;
export const SwiperAnimationMode = { NO_ANIMATION: 0, DEFAULT_ANIMATION: 1, FAST_ANIMATION: 2 } as const;
export const SwiperDisplayMode = { Stretch: 0, AutoLinear: 1, STRETCH: 0, AUTO_LINEAR: 1 } as const;
export const SwiperNestedScrollMode = { SELF_ONLY: 0, SELF_FIRST: 1 } as const;
export const SymbolEffectStrategy = { NONE: 0, SCALE: 1, HIERARCHICAL: 2 } as const;
export const SymbolRenderingStrategy = { SINGLE: 0, MULTIPLE_COLOR: 1, MULTIPLE_OPACITY: 2 } as const;
export const TabsCacheMode = { CACHE_BOTH_SIDE: 0, CACHE_LATEST_SWITCHED: 1 } as const;
export const TabsNestedScrollMode = { SELF_ONLY: 0, SELF_FIRST: 1 } as const;
export const TextAreaType = {
  NORMAL: 0, NUMBER: 2, PHONE_NUMBER: 3, EMAIL: 5, NUMBER_DECIMAL: 12, URL: 13, ONE_TIME_CODE: 14,
} as const;
export const TextContentAlign = { TOP: 0, CENTER: 1, BOTTOM: 2 } as const;
export const TextDataDetectorType = { PHONE_NUMBER: 0, URL: 1, EMAIL: 2, ADDRESS: 3, DATE_TIME: 4 } as const;
export const TextDeleteDirection = { BACKWARD: 0, FORWARD: 1 } as const;
export const TextDirection = { LTR: 0, RTL: 1, DEFAULT: 2, AUTO: 3 } as const;
export const TextEncoding = { TEXT_ENCODING_UTF8: 0, TEXT_ENCODING_UTF16: 1 } as const;
export const TextInputStyle = { Default: 'Default', Inline: 'Inline' } as const;
export const TextMenuShowMode = { DEFAULT: 0, PREFER_WINDOW: 1 } as const;
export const TextResponseType = { RIGHT_CLICK: 0, LONG_PRESS: 1, SELECT: 2, DEFAULT: 3 } as const;
export const TextSpanType = { TEXT: 0, IMAGE: 1, MIXED: 2, DEFAULT: 3 } as const;
export const TextVerticalAlign = { BASELINE: 0, BOTTOM: 1, CENTER: 2, TOP: 3 } as const;
export const TimePickerFormat = { HOUR_MINUTE: 0, HOUR_MINUTE_SECOND: 1 } as const;
export const ToggleType = { Checkbox: 0, Switch: 1, Button: 2 } as const;
export const ToolBarItemPlacement = { TOP_BAR_LEADING: 0, TOP_BAR_TRAILING: 1 } as const;
export const ToolbarItemStatus = { NORMAL: 0, DISABLED: 1, ACTIVE: 2 } as const;
export const UndoStyle = { CLEAR_STYLE: 0, KEEP_STYLE: 1 } as const;
export const VisibilityChangeReason = { TRANSITION: 0, CONTENT_COVER: 1, APP_STATE: 2 } as const;
export const WaterFlowLayoutMode = { ALWAYS_TOP_DOWN: 0, SLIDING_WINDOW: 1 } as const;
