export type Family = 'bare' | 'common' | 'shape' | 'scrollable' | 'span' | 'security';

/** Attributes that several components share. All families but `bare` and `security` also have the common ones. */
export const families: Readonly<Record<Family, string>> = {
  bare: '',
  common: `
    width height drawModifier customProperty expandSafeArea ignoreLayoutSafeArea responseRegion mouseResponseRegion
    responseRegionList size constraintSize touchable hitTestBehavior onChildTouchTest layoutWeight chainWeight padding
    safeAreaPadding margin background backgroundColor pixelRound backgroundImage backgroundImageSize
    backgroundImagePosition backgroundBlurStyle backgroundEffect backgroundImageResizable foregroundEffect
    visualEffect backgroundFilter foregroundFilter compositingFilter materialFilter foregroundBlurStyle opacity border
    borderStyle borderWidth borderColor borderRadius borderImage outline outlineStyle outlineWidth outlineColor
    outlineRadius foregroundColor onClick onHover onHoverMove onAccessibilityHover onAccessibilityHoverTransparent
    hoverEffect onMouse onTouch onKeyEvent onDigitalCrown onKeyPreIme onKeyEventDispatch onFocusAxisEvent onAxisEvent
    focusable nextFocus tabStop onFocus onBlur tabIndex defaultFocus groupDefaultFocus focusOnTouch focusBox
    focusScopeId focusScopePriority animation transition gesture priorityGesture parallelGesture blur
    linearGradientBlur motionBlur brightness contrast grayscale colorBlend saturate sepia invert systemBarEffect
    hueRotate useShadowBatching useEffect backdropBlur renderGroup freeze translate scale gridSpan gridOffset rotate
    transform transform3D onAppear onDisAppear onAttach onDetach onAreaChange visibility flexGrow flexShrink flexBasis
    alignSelf layoutGravity displayPriority zIndex sharedTransition direction align position markAnchor offset enabled
    useSizeType alignRules chainMode aspectRatio clickEffect enableClickSoundEffect onDragStart onDragEnter onDragMove
    onDragLeave onDrop onDragEnd allowDrop draggable dragPreview dragPreviewOptions onPreDrag overlay toolbar
    linearGradient sweepGradient radialGradient motionPath shadow blendMode clip clipShape mask maskShape key id
    geometryTransition bindTips bindPopup bindMenu bindContextMenu bindContextMenuByResponseType
    bindContextMenuWithResponse bindContextMenuByIsShow bindContentCover bindSheet stateStyles restoreId
    onVisibleAreaChange onVisibleAreaApproximateChange sphericalEffect lightUpEffect pixelStretchEffect
    keyboardShortcut accessibilityGroup accessibilityText accessibilityNextFocusId accessibilityDefaultFocus
    accessibilityUseSamePage accessibilityScrollTriggerable accessibilityRole onAccessibilityFocus
    onAccessibilityActionIntercept accessibilityTextHint accessibilityDescription accessibilityLevel
    accessibilityVirtualNode accessibilityChecked accessibilitySelected obscured reuseId reuse renderFit
    attributeModifier gestureModifier backgroundBrightness onGestureJudgeBegin onGestureRecognizerJudgeBegin
    shouldBuiltInRecognizerParallelWith shouldRecognizerParallelWith monopolizeEvents onTouchIntercept onSizeChange
    accessibilityFocusDrawLevel onTouchTestDone onGestureCollectIntercept onDragSpringLoading allowForceDark
    onNeedSoftkeyboard accessibilityStateDescription accessibilityActionOptions accessibilityCustomActions
    smartGestureShortcut inspectorLabel doubleSided`,
  shape: `
    stroke fill strokeDashOffset strokeLineCap strokeLineJoin strokeMiterLimit strokeOpacity fillOpacity strokeWidth
    antiAlias strokeDashArray`,
  scrollable: `
    scrollBar scrollBarColor scrollBarWidth scrollBarMargin autoAdjustScrollBarMargin edgeEffect fadingEdge
    nestedScroll enableScrollInteraction friction contentStartOffset contentEndOffset enableScrollWithMouse onScroll
    onWillScroll onDidScroll onWillStartDragging onWillStopDragging onDidStopDragging onWillStartFling onDidStopFling
    onReachStart onReachEnd onScrollStart onScrollStop flingSpeedLimit clipContent digitalCrownSensitivity backToTop
    scrollBarHeight`,
  span: 'textBackgroundStyle baselineOffset',
  security: `
    iconSize layoutDirection position markAnchor offset fontSize fontStyle fontFamily fontColor iconColor
    backgroundColor borderStyle borderWidth borderColor borderRadius padding textIconSpace width height size
    constraintSize align minFontScale maxFontScale minFontSize maxFontSize heightAdaptivePolicy enabled alignRules id
    chainMode maxLines fontWeight focusBox fallbackLineSpacing accessibilityNextFocusId accessibilityDefaultFocus
    accessibilityRole accessibilityDescription`,
};
