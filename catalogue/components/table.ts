import type { Family } from './families.js';

export type Children = 'none' | 'one' | 'many';

/** Each built-in: the children it takes, the family whose attributes it shares, and its own attributes. */
export const table: Readonly<Record<string, readonly [Children, Family, string]>> = {
  AbilityComponent: ['none', 'common', ''],
  AlphabetIndexer: ['none', 'common', `
    onSelected color selectedColor popupColor selectedBackgroundColor popupBackground popupSelectedColor
    popupUnselectedColor popupItemBackgroundColor usingPopup selectedFont popupFont popupItemFont itemSize font
    alignStyle onSelect onRequestPopupData onPopupSelect selected popupPosition autoCollapse popupItemBorderRadius
    itemBorderRadius popupBackgroundBlurStyle popupTitleBackground enableHapticFeedback`],
  Badge: ['many', 'common', ''],
  Blank: ['none', 'common', 'color'],
  Button: ['one', 'common', `
    type stateEffect buttonStyle controlSize role fontColor fontSize fontWeight fontStyle fontFamily contentModifier
    labelStyle minFontScale maxFontScale`],
  CalendarPicker: ['none', 'common', 'edgeAlign textStyle onChange markToday'],
  Canvas: ['many', 'common', 'onReady enableAnalyzer'],
  Checkbox: ['many', 'common', 'select selectedColor shape unselectedColor mark onChange contentModifier'],
  CheckboxGroup: ['many', 'common', `
    selectAll selectedColor unselectedColor mark onChange checkboxShape contentModifier`],
  Circle: ['none', 'shape', 'stroke fill'],
  Column: ['many', 'common', 'alignItems justifyContent reverse'],
  ColumnSplit: ['many', 'common', 'resizeable divider'],
  Component3D: ['none', 'common', `
    environment customRender shader shaderImageTexture shaderInputBuffer renderWidth renderHeight`],
  ContainerSpan: ['many', 'bare', 'textBackgroundStyle attributeModifier'],
  ContentSlot: ['none', 'bare', ''],
  Counter: ['many', 'common', 'onInc onDec enableDec enableInc'],
  DataPanel: ['many', 'common', 'closeEffect valueColors trackBackgroundColor strokeWidth trackShadow contentModifier'],
  DatePicker: ['many', 'common', `
    lunar disappearTextStyle textStyle selectedTextStyle onChange onDateChange digitalCrownSensitivity
    enableHapticFeedback canLoop`],
  Divider: ['none', 'common', 'vertical color strokeWidth lineCap'],
  Ellipse: ['none', 'shape', ''],
  EmbeddedComponent: ['none', 'common', 'onTerminated onError onDrawReady'],
  Flex: ['many', 'common', ''],
  FlowItem: ['one', 'common', ''],
  FolderStack: ['many', 'common', 'alignContent onFolderStateChange onHoverStatusChange enableAnimation autoHalfFold'],
  FormLink: ['one', 'common', ''],
  Gauge: ['many', 'common', `
    value startAngle endAngle colors strokeWidth description trackShadow indicator privacySensitive contentModifier`],
  Grid: ['many', 'scrollable', `
    columnsTemplate rowsTemplate columnsGap rowsGap scrollBarWidth scrollBarColor scrollBar onScrollBarUpdate
    onScrollIndex cachedCount editMode multiSelectable maxCount minCount cellLength layoutDirection
    supportEmptyBranchInLazyLoading supportAnimation onItemDragStart onItemDragEnter onItemDragMove onItemDragLeave
    onItemDrop edgeEffect nestedScroll enableScrollInteraction friction alignItems focusWrapMode syncLoad
    editModeOptions enableEditMode onEditModeChange onScroll onReachStart onReachEnd onScrollStart onScrollStop
    onScrollFrameBegin`],
  GridCol: ['one', 'common', 'span gridColOffset order'],
  GridContainer: ['many', 'common', 'alignItems justifyContent reverse'],
  GridItem: ['one', 'common', 'rowStart rowEnd columnStart columnEnd forceRebuild selectable selected onSelect'],
  GridRow: ['many', 'common', 'onBreakpointChange alignItems'],
  Hyperlink: ['many', 'common', 'color'],
  Image: ['none', 'common', `
    alt matchTextDirection fitOriginalSize fillColor objectFit imageMatrix objectRepeat autoResize renderMode
    dynamicRangeMode hdrBrightness interpolation sourceSize syncLoad colorFilter copyOption draggable onComplete
    onError onFinish enableAnalyzer resizable privacySensitive orientation supportSvg2 contentTransition antialiased`],
  ImageAnimator: ['many', 'common', `
    images state duration reverse fixedSize preDecode fillMode iterations monitorInvisibleArea onStart onPause
    onRepeat onCancel onFinish`],
  ImageSpan: ['none', 'span', 'verticalAlign colorFilter objectFit onComplete supportSvg2 onError alt'],
  IndicatorComponent: ['none', 'common', 'initialIndex count style loop vertical onChange'],
  LazyVGridLayout: ['many', 'common', 'columnsTemplate rowsGap columnsGap header footer sticky onVisibleIndexesChange'],
  Line: ['none', 'shape', 'startPoint endPoint'],
  List: ['many', 'scrollable', `
    lanes alignListItem listDirection scrollBar edgeEffect contentStartOffset contentEndOffset divider editMode
    multiSelectable cachedCount chainAnimation sticky scrollSnapAlign nestedScroll enableScrollInteraction friction
    childrenMainSize maintainVisibleContentPosition stackFromEnd focusWrapMode syncLoad scrollSnapAnimationSpeed
    editModeOptions enableEditMode onEditModeChange supportEmptyBranchInLazyLoading backPressBehavior onScroll
    onScrollIndex onScrollVisibleContentChange onReachStart onReachEnd onScrollStart onScrollStop onItemDelete
    onItemMove onItemDragStart onItemDragEnter onItemDragMove onItemDragLeave onItemDrop onScrollFrameBegin`],
  ListItem: ['one', 'common', 'sticky editable selectable selected swipeAction onSelect'],
  ListItemGroup: ['many', 'common', 'divider childrenMainSize'],
  LoadingProgress: ['none', 'common', 'color enableLoading contentModifier'],
  Marquee: ['none', 'common', `
    fontColor fontSize allowScale fontWeight fontFamily marqueeUpdateStrategy onStart onBounce onFinish onStop`],
  Menu: ['many', 'common', `
    fontSize font fontColor radius menuItemDivider menuItemGroupDivider subMenuExpandingMode subMenuExpandSymbol`],
  MenuItem: ['many', 'common', `
    selected selectIcon onChange contentFont contentFontColor labelFont labelFontColor subMenuBuilder`],
  MenuItemGroup: ['many', 'common', ''],
  NavDestination: ['many', 'common', `
    title hideTitleBar hideBackButton onShown onHidden onBackPressed onResult mode backButtonIcon menus
    toolbarConfiguration hideToolBar onReady onWillAppear onWillDisappear onWillShow onWillHide ignoreLayoutSafeArea
    systemBarStyle recoverable systemTransition bindToScrollable bindToNestedScrollable onActive onInactive
    customTransition onNewParam preferredOrientation enableStatusBar enableNavigationIndicator fullScreenOverlay
    onSaveState onRestoreState`],
  NavRouter: ['many', 'common', 'onStateChange mode'],
  Navigation: ['many', 'common', `
    navBarWidth navBarPosition navBarWidthRange minContentWidth mode backButtonIcon hideNavBar title subTitle
    hideTitleBar hideBackButton titleMode menus toolBar toolbarConfiguration hideToolBar enableToolBarAdaptation
    onTitleModeChange onNavBarStateChange onNavigationModeChange navDestination customNavContentTransition
    ignoreLayoutSafeArea systemBarStyle recoverable enableDragBar divider enableModeChangeAnimation splitPlaceholder
    enableVisibilityLifecycleWithContentCover configuration`],
  Navigator: ['one', 'common', 'active type target params'],
  NodeContainer: ['none', 'common', ''],
  PageTransitionEnter: ['none', 'bare', 'onEnter slide translate scale opacity'],
  PageTransitionExit: ['none', 'bare', 'onExit slide translate scale opacity'],
  Panel: ['many', 'common', `
    mode type dragBar customHeight fullHeight halfHeight miniHeight show backgroundMask showCloseIcon onChange
    onHeightChange`],
  Particle: ['none', 'common', 'disturbanceFields emitter rippleFields velocityFields'],
  PasteButton: ['none', 'security', 'onClick'],
  Path: ['none', 'shape', 'commands'],
  PatternLock: ['none', 'common', `
    sideLength circleRadius backgroundColor regularColor selectedColor activeColor pathColor pathStrokeWidth
    onPatternComplete autoReset onDotConnect activateCircleStyle skipUnselectedPoint`],
  Polygon: ['none', 'shape', 'points'],
  Polyline: ['none', 'shape', 'points'],
  Progress: ['none', 'common', 'value color style privacySensitive contentModifier'],
  QRCode: ['many', 'common', 'color backgroundColor contentOpacity'],
  Radio: ['none', 'common', 'checked onChange radioStyle contentModifier'],
  Rating: ['many', 'common', 'stars stepSize starStyle onChange contentModifier'],
  Rect: ['none', 'shape', 'radiusWidth radiusHeight radius'],
  Refresh: ['many', 'common', `
    onStateChange onRefreshing refreshOffset pullToRefresh pullUpToCancelRefresh onOffsetChange pullDownRatio
    maxPullDownDistance`],
  RelativeContainer: ['many', 'common', 'guideLine barrier'],
  RichEditor: ['none', 'common', `
    onReady onSelect onSelectionChange aboutToIMEInput onIMEInputComplete onDidIMEInput aboutToDelete onDeleteComplete
    copyOptions bindSelectionMenu customKeyboard onPaste enableDataDetector enablePreviewText dataDetectorConfig
    enableSelectedDataDetector placeholder caretColor selectedBackgroundColor onEditingChange enterKeyType onSubmit
    onWillChange onDidChange onCut onCopy onWillAttachIME editMenuOptions enableKeyboardOnFocus enableHapticFeedback
    barState maxLength maxLines enableAutoSpacing keyboardAppearance stopBackPress undoStyle scrollBarColor singleLine
    selectedDragPreviewStyle includeFontPadding fallbackLineSpacing compressLeadingPunctuation orphanCharOptimization
    horizontalScrolling punctuationOverflow`],
  RichText: ['none', 'common', 'onStart onComplete'],
  Row: ['many', 'common', 'alignItems justifyContent reverse'],
  RowSplit: ['many', 'common', 'resizeable'],
  SaveButton: ['none', 'security', `
    onClick setIcon setText iconSize iconBorderRadius stateEffect userCancelEvent symbolIconColor
    symbolRenderingStrategy symbolFontWeight`],
  Scroll: ['one', 'scrollable', `
    scrollable maxZoomScale minZoomScale zoomScale enableBouncesZoom onScroll onWillScroll onDidScroll onScrollEdge
    onScrollStart onScrollEnd onScrollStop onDidZoom onZoomStart onZoomStop scrollBar scrollBarColor scrollBarWidth
    edgeEffect onScrollFrameBegin nestedScroll enableScrollInteraction friction scrollSnap enablePaging initialOffset`],
  ScrollBar: ['one', 'common', 'enableNestedScroll scrollBarColor'],
  Search: ['none', 'common', `
    searchButton fontColor searchIcon cancelButton enableSelectedDataDetector textIndent inputFilter onEditChange
    selectedBackgroundColor caretStyle placeholderColor placeholderFont textFont enterKeyType onSubmit onChange
    onTextSelectionChange onContentScroll onCopy onWillCopy onCut onWillCut onPaste copyOption maxLength textAlign
    enableKeyboardOnFocus selectionMenuHidden minFontSize maxFontSize minFontScale maxFontScale customKeyboard
    decoration letterSpacing lineHeight type fontFeature onWillInsert onDidInsert onWillDelete onDidDelete
    onWillAttachIME editMenuOptions enablePreviewText enableHapticFeedback onWillChange autoCapitalizationMode
    halfLeading stopBackPress keyboardAppearance strokeWidth strokeColor enableAutoSpacing dividerColor
    includeFontPadding fallbackLineSpacing compressLeadingPunctuation selectedDragPreviewStyle textDirection
    strokeJoinStyle shaderStyle`],
  Select: ['many', 'common', `
    selected value font fontColor selectedOptionBgColor selectedOptionFont selectedOptionFontColor optionBgColor
    optionFont optionFontColor onSelect space arrowPosition menuAlign optionWidth optionHeight menuBackgroundColor
    menuBackgroundBlurStyle controlSize menuItemContentModifier divider textModifier arrowModifier optionTextModifier
    selectedOptionTextModifier dividerStyle avoidance menuOutline showInSubWindow showDefaultSelectedIcon
    keyboardAvoidMode minKeyboardAvoidDistance menuBackgroundBlurStyleOptions menuBackgroundEffect`],
  Shape: ['many', 'common', `
    viewPort stroke fill strokeDashOffset strokeDashArray strokeLineCap strokeLineJoin strokeMiterLimit strokeOpacity
    fillOpacity strokeWidth antiAlias mesh`],
  SideBarContainer: ['many', 'common', `
    showSideBar controlButton showControlButton onChange sideBarWidth minSideBarWidth maxSideBarWidth autoHide
    sideBarPosition divider minContentWidth showSideBarWithGesture`],
  Slider: ['none', 'common', `
    blockColor trackColor selectedColor minLabel maxLabel showSteps showTips trackThickness onChange blockBorderColor
    blockBorderWidth stepColor trackBorderRadius selectedBorderRadius blockSize blockStyle stepSize
    sliderInteractionMode minResponsiveDistance contentModifier slideRange digitalCrownSensitivity
    enableHapticFeedback prefix suffix trackColorMetrics`],
  Span: ['none', 'span', `
    font fontColor fontSize fontStyle fontWeight fontFamily decoration letterSpacing textCase lineHeight textShadow
    fontVariations`],
  Stack: ['many', 'common', 'alignContent syncLoad'],
  Stepper: ['many', 'common', 'onFinish onSkip onChange onNext onPrevious'],
  StepperItem: ['many', 'common', 'prevLabel nextLabel status'],
  Swiper: ['many', 'common', `
    index autoPlay interval indicator displayArrow loop duration vertical itemSpace displayMode cachedCount
    displayCount effectMode disableSwipe curve onChange onSelected indicatorStyle prevMargin nextMargin onUnselected
    onScrollStateChanged onAnimationStart onAnimationEnd onGestureSwipe nestedScroll customContentTransition
    onContentDidScroll indicatorInteractive pageFlipMode onContentWillScroll maintainVisibleContentPosition`],
  SymbolGlyph: ['none', 'common', `
    fontSize fontColor fontWeight effectStrategy renderingStrategy symbolEffect minFontScale maxFontScale symbolShadow
    shaderStyle`],
  SymbolSpan: ['none', 'common', 'fontSize fontColor fontWeight effectStrategy renderingStrategy attributeModifier'],
  TabContent: ['one', 'common', 'tabBar onWillShow onWillHide'],
  Tabs: ['many', 'common', `
    vertical barPosition scrollable barMode barWidth barHeight animationCurve animationDuration animationMode
    edgeEffect onChange onSelected onTabBarClick onUnselected onAnimationStart onAnimationEnd onGestureSwipe
    fadingEdge divider barOverlap barBackgroundColor barGridAlign customContentTransition barBackgroundBlurStyle
    pageFlipMode barBackgroundEffect cachedMaxCount onContentWillChange onContentDidScroll nestedScroll
    barFloatingStyle`],
  Text: ['many', 'common', `
    font fontColor fontSize minFontSize maxFontSize minFontScale maxFontScale fontStyle fontWeight lineSpacing
    textAlign textVerticalAlign textContentAlign lineHeight minLineHeight maxLineHeight lineHeightMultiple
    textOverflow fontFamily maxLines minLines decoration letterSpacing textCase baselineOffset copyOption draggable
    textShadow heightAdaptivePolicy textIndent tailIndents wordBreak lineBreakStrategy onCopy onWillCopy selection
    caretColor selectedBackgroundColor shaderStyle ellipsisMode enableDataDetector dataDetectorConfig
    enableSelectedDataDetector bindSelectionMenu onTextSelectionChange fontFeature marqueeOptions onMarqueeStateChange
    privacySensitive textSelectable editMenuOptions halfLeading enableHapticFeedback enableAutoSpacing
    optimizeTrailingSpace contentTransition selectedDragPreviewStyle textDirection includeFontPadding
    fallbackLineSpacing compressLeadingPunctuation orphanCharOptimization fontVariations incrementalUpdatePolicy
    punctuationOverflow`],
  TextArea: ['none', 'common', `
    placeholderColor placeholderFont enterKeyType textAlign caretColor fontColor fontSize fontStyle fontWeight
    fontFamily textOverflow textIndent inputFilter caretStyle selectedBackgroundColor onSubmit onChange
    onTextSelectionChange onContentScroll onEditChange onCopy onWillCopy onCut onWillCut onPaste copyOption
    enableKeyboardOnFocus maxLength showCounter style barState scrollBarColor selectionMenuHidden minFontSize
    maxFontSize heightAdaptivePolicy maxLines minLines wordBreak lineBreakStrategy customKeyboard decoration
    letterSpacing lineSpacing lineHeight type enableAutoFill contentType enableSelectedDataDetector fontFeature
    onWillInsert onDidInsert onWillDelete onDidDelete onWillAttachIME editMenuOptions enablePreviewText
    autoCapitalizationMode enableHapticFeedback keyboardAppearance minFontScale stopBackPress halfLeading ellipsisMode
    maxFontScale onWillChange enableAutoSpacing strokeWidth strokeColor selectedDragPreviewStyle textDirection
    includeFontPadding fallbackLineSpacing compressLeadingPunctuation orphanCharOptimization horizontalScrolling
    strokeJoinStyle shaderStyle punctuationOverflow`],
  TextClock: ['many', 'common', `
    format onDateChange fontColor fontSize fontStyle fontWeight fontFamily textShadow fontFeature contentModifier
    dateTimeOptions`],
  TextInput: ['none', 'common', `
    type contentType enableSelectedDataDetector placeholderColor textOverflow textIndent placeholderFont enterKeyType
    caretColor onEditChanged onEditChange onSubmit onChange onTextSelectionChange onContentScroll maxLength fontColor
    fontSize fontStyle fontWeight fontFamily inputFilter onCopy onWillCopy onCut onWillCut onPaste copyOption
    showPasswordIcon textAlign style caretStyle selectedBackgroundColor caretPosition enableKeyboardOnFocus
    passwordIcon showError showUnit showUnderline underlineColor selectionMenuHidden barState maxLines wordBreak
    lineBreakStrategy customKeyboard showCounter cancelButton selectAll minFontSize maxFontSize heightAdaptivePolicy
    enableAutoFill decoration letterSpacing lineHeight passwordRules fontFeature showPassword onSecurityStateChange
    onWillInsert onDidInsert onWillDelete onDidDelete onWillAttachIME editMenuOptions enablePreviewText
    autoCapitalizationMode enableHapticFeedback ellipsisMode keyboardAppearance maxFontScale halfLeading onWillChange
    minFontScale stopBackPress enableAutoSpacing enableAutoFillAnimation strokeWidth strokeColor
    selectedDragPreviewStyle textDirection includeFontPadding fallbackLineSpacing compressLeadingPunctuation
    orphanCharOptimization strokeJoinStyle shaderStyle punctuationOverflow`],
  TextPicker: ['many', 'common', `
    defaultPickerItemHeight canLoop disappearTextStyle textStyle selectedTextStyle disableTextStyleAnimation
    defaultTextStyle onAccept onCancel onChange onScrollStop onEnterSelectedArea selectedIndex divider gradientHeight
    enableHapticFeedback digitalCrownSensitivity selectedBackgroundStyle`],
  TextTimer: ['many', 'common', `
    format fontColor fontSize fontStyle fontWeight fontFamily onTimer textShadow contentModifier`],
  TimePicker: ['many', 'common', `
    useMilitaryTime loop disappearTextStyle textStyle selectedTextStyle dateTimeOptions onChange onEnterSelectedArea
    enableHapticFeedback digitalCrownSensitivity enableCascade`],
  Toggle: ['many', 'common', 'onChange contentModifier selectedColor switchPointColor switchStyle'],
  ToolBarItem: ['one', 'bare', ''],
  UIPickerComponent: ['many', 'common', `
    onChange onScrollStop canLoop enableHapticFeedback selectionIndicator itemHeight displayedItemCount`],
  Video: ['none', 'common', `
    muted autoPlay controls loop objectFit onStart onPause onFinish onFullscreenChange onPrepared onSeeking onSeeked
    onUpdate onError onStop enableAnalyzer analyzerConfig enableShortcutKey`],
  WaterFlow: ['many', 'scrollable', `
    columnsTemplate itemConstraintSize rowsTemplate columnsGap rowsGap layoutDirection nestedScroll
    enableScrollInteraction friction cachedCount syncLoad supportEmptyBranchInLazyLoading onReachStart onReachEnd
    onScrollFrameBegin onScrollIndex`],
  Web: ['none', 'common', `
    javaScriptAccess fileAccess onlineImageAccess domStorageAccess imageAccess mixedMode zoomAccess geolocationAccess
    javaScriptProxy password cacheMode darkMode forceDarkAccess mediaOptions tableData wideViewModeAccess
    overviewModeAccess overScrollMode blurOnKeyboardHideMode textZoomAtio textZoomRatio databaseAccess initialScale
    userAgent metaViewport onPageEnd onLoadStarted onLoadFinished onPageBegin onProgressChange onTitleReceive
    onGeolocationHide onGeolocationShow onRequestSelected onAlert onBeforeUnload onConfirm onPrompt onConsole
    onErrorReceive onHttpErrorReceive onDownloadStart onRefreshAccessedHistory onUrlLoadIntercept onSslErrorReceive
    onRenderExited onShowFileSelector onFileSelectorShow onResourceLoad onFullScreenExit onFullScreenEnter
    onScaleChange onHttpAuthRequest onInterceptRequest onPermissionRequest onScreenCaptureRequest onContextMenuShow
    onContextMenuHide mediaPlayGestureAccess onSearchResultReceive onScroll onSslErrorEventReceive onSslErrorEvent
    onClientAuthenticationRequest onVerifyPin onWindowNew onWindowNewExt onWindowExit multiWindowAccess
    onInterceptKeyEvent webStandardFont webSerifFont webSansSerifFont webFixedFont webFantasyFont webCursiveFont
    defaultFixedFontSize defaultFontSize minFontSize minLogicalFontSize defaultTextEncodingFormat
    forceDisplayScrollBar blockNetwork horizontalScrollBarAccess verticalScrollBarAccess onTouchIconUrlReceived
    onFaviconReceived onPageVisible onDataResubmitted pinchSmooth allowWindowOpenMethod onAudioStateChanged
    onFirstContentfulPaint onFirstMeaningfulPaint onLargestContentfulPaint onLoadIntercept onControllerAttached
    onOverScroll onPdfScrollAtBottom onPdfLoadEvent onSafeBrowsingCheckResult onSafeBrowsingCheckFinish
    onNavigationEntryCommitted onIntelligentTrackingPreventionResult javaScriptOnDocumentStart javaScriptOnDocumentEnd
    layoutMode nestedScroll enableNativeEmbedMode registerNativeEmbedRule onNativeEmbedLifecycleChange
    onNativeEmbedVisibilityChange onNativeEmbedGestureEvent onNativeEmbedMouseEvent copyOptions onOverrideUrlLoading
    onOverrideErrorPage textAutosizing enableNativeMediaPlayer onRenderProcessNotResponding onRenderProcessResponding
    selectionMenuOptions onViewportFitChanged onInterceptKeyboardAttach onAdsBlocked keyboardAvoidMode editMenuOptions
    enableHapticFeedback bindSelectionMenu enableFollowSystemFontWeight enableWebAVSession optimizeParserBudget
    runJavaScriptOnDocumentStart runJavaScriptOnDocumentEnd runJavaScriptOnHeadEnd nativeEmbedOptions
    enableDataDetector dataDetectorConfig onActivateContent bypassVsyncCondition gestureFocusMode forceEnableZoom
    onNativeEmbedObjectParamChange rotateRenderEffect zoomControlAccess onDetectedBlankScreen
    blankScreenDetectionConfig backToTop enableSelectedDataDetector onFirstScreenPaint enableAutoFill
    onTextSelectionChange enableImageAnalyzer onCameraCaptureStateChange onMicrophoneCaptureStateChange
    enableDefaultContextMenu enableDrag scrollbarLayoutPolicy enableScrollDirectionalLock aiSessionOptions
    keyboardAppearance onInputmethodAttached enableFullscreenVideoOverlay enableMediaNetworkProxy`],
  WithTheme: ['one', 'bare', ''],
  XComponent: ['many', 'common', 'onLoad onDestroy enableAnalyzer enableSecure hdrBrightness'],
};
