// Enums of the Web component.
export const AISessionResultType = { SUCCESS: 0, FAILURE: 1, RUNNING: 2 } as const;
export const AISessionType = {
  TRANSLATOR: 1, LANGUAGE_DETECTOR: 2, SUMMARIZER: 3, WRITER: 4, REWRITER: 5, PROMPT: 6, PROOFREADER: 7,
} as const;
export const AudioSessionType = { AMBIENT: 3 } as const;
export const BlankScreenDetectionMethod = { DETECTION_CONTENTFUL_NODES_SEVENTEEN: 0 } as const;
export const BlurOnKeyboardHideMode = { SILENT: 0, BLUR: 1 } as const;
export const CacheMode = { Default: 0, None: 1, Online: 2, Only: 3 } as const;
export const CameraCaptureState = { NONE: 0, PAUSED: 1, ACTIVE: 2 } as const;
export const ConsoleMessageSource = {
  XML: 0, JAVASCRIPT: 1, NETWORK: 2, CONSOLE_API: 3, STORAGE: 4, RENDERING: 5, SECURITY: 6, OTHER: 7, DEPRECATION: 8,
  WORKER: 9, VIOLATION: 10, INTERVENTION: 11, RECOMMENDATION: 12,
} as const;
export const ContextMenuDataMediaType = { NONE: 0, IMAGE: 1, VIDEO: 2, AUDIO: 3, CANVAS: 4 } as const;
export const ContextMenuEditStateFlags = { NONE: 0, CAN_CUT: 1, CAN_COPY: 2, CAN_PASTE: 4, CAN_SELECT_ALL: 8 } as const;
export const ContextMenuInputFieldType = {
  None: 0, PlainText: 1, Password: 2, Number: 3, Telephone: 4, Other: 5,
} as const;
export const ContextMenuMediaType = { None: 0, Image: 1 } as const;
export const ContextMenuSourceType = { None: 0, Mouse: 1, LongPress: 2 } as const;
export const CredentialType = { CREDENTIAL_USER: 2, CREDENTIAL_APP: 3, CREDENTIAL_UKEY: 4 } as const;
export const DetectedBlankScreenReason = { NO_CONTENTFUL_NODES: 0, SUB_THRESHOLD_CONTENTFUL_NODES: 1 } as const;
export const FileSelectorMode = {
  FileOpenMode: 0, FileOpenMultipleMode: 1, FileOpenFolderMode: 2, FileSaveMode: 3,
} as const;
export const GestureFocusMode = { DEFAULT: 0, GESTURE_TAP_AND_LONG_PRESS: 1 } as const;
export const HitTestType = {
  EditText: 0, Email: 1, HttpAnchor: 2, HttpAnchorImg: 3, Img: 4, Map: 5, Phone: 6, Unknown: 7,
} as const;
export const MessageLevel = { Debug: 1, Info: 2, Warn: 3, Error: 4, Log: 5 } as const;
export const MicrophoneCaptureState = { NONE: 0, PAUSED: 1, ACTIVE: 2 } as const;
export const MixedMode = { All: 0, Compatible: 1, None: 2 } as const;
export const NativeEmbedParamStatus = { ADD: 0, UPDATE: 1, DELETE: 2 } as const;
export const NativeEmbedStatus = { CREATE: 0, UPDATE: 1, DESTROY: 2, ENTER_BFCACHE: 3, LEAVE_BFCACHE: 4 } as const;
export const NavigationPolicy = { NEW_POPUP: 0, NEW_WINDOW: 1, NEW_BACKGROUND_TAB: 2, NEW_FOREGROUND_TAB: 3 } as const;
export const OverScrollMode = { NEVER: 0, ALWAYS: 1 } as const;
export const PdfLoadResult = {
  LOAD_SUCCESS: 0, PARSE_ERROR_FILE: 1, PARSE_ERROR_FORMAT: 2, PARSE_ERROR_PASSWORD: 3, PARSE_ERROR_HANDLER: 4,
} as const;
export const PinVerifyResult = { PIN_VERIFICATION_SUCCESS: 0, PIN_VERIFICATION_FAILED: 1 } as const;
export const ProtectedResourceType = {
  MidiSysex: 'TYPE_MIDI_SYSEX', VIDEO_CAPTURE: 'TYPE_VIDEO_CAPTURE', AUDIO_CAPTURE: 'TYPE_AUDIO_CAPTURE',
  SENSOR: 'TYPE_SENSOR',
} as const;
export const RenderExitReason = {
  ProcessAbnormalTermination: 0, ProcessWasKilled: 1, ProcessCrashed: 2, ProcessOom: 3, ProcessExitUnknown: 4,
} as const;
export const RenderMode = { ASYNC_RENDER: 0, SYNC_RENDER: 1 } as const;
export const RenderProcessNotRespondingReason = { INPUT_TIMEOUT: 0, NAVIGATION_COMMIT_TIMEOUT: 1 } as const;
export const ScrollDirectionalLockType = { ALL: 0, NESTED_SCROLL: 1 } as const;
export const ScrollbarLayoutPolicy = { CONTENT: 0, SYSTEM: 1 } as const;
export const SslError = { Invalid: 0, HostMismatch: 1, DateInvalid: 2, Untrusted: 3 } as const;
export const ThreatType = {
  THREAT_ILLEGAL: 0, THREAT_FRAUD: 1, THREAT_RISK: 2, THREAT_WARNING: 3, THREAT_NONE: 4, THREAT_UNPROCESSED: 5,
} as const;
export const ViewportFit = { AUTO: 0, CONTAINS: 1, COVER: 2 } as const;
export const WebBypassVsyncCondition = { NONE: 0, SCROLLBY_FROM_ZERO_OFFSET: 1 } as const;
export const WebCaptureMode = { HOME_SCREEN: 0 } as const;
export const WebDarkMode = { Off: 0, On: 1, Auto: 2 } as const;
export const WebElementType = { IMAGE: 1, LINK: 2, TEXT: 3 } as const;
export const WebKeyboardAppearanceMode = {
  NONE_IMMERSIVE: 0, IMMERSIVE: 1, LIGHT_IMMERSIVE: 2, DARK_IMMERSIVE: 3,
} as const;
export const WebKeyboardAvoidMode = {
  RESIZE_VISUAL: 0, RESIZE_CONTENT: 1, OVERLAYS_CONTENT: 2, RETURN_TO_UICONTEXT: 3,
} as const;
export const WebLayoutMode = { NONE: 0, FIT_CONTENT: 1 } as const;
export const WebNavigationType = {
  UNKNOWN: 0, MAIN_FRAME_NEW_ENTRY: 1, MAIN_FRAME_EXISTING_ENTRY: 2, NAVIGATION_TYPE_NEW_SUBFRAME: 4,
  NAVIGATION_TYPE_AUTO_SUBFRAME: 5,
} as const;
export const WebResponseType = { LONG_PRESS: 1, RIGHT_CLICK: 2 } as const;
export const WebRotateEffect = { TOPLEFT_EFFECT: 0, RESIZE_COVER_EFFECT: 1 } as const;
