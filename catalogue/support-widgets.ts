// The part of catalogue/support.ts for the components that have behaviour.

const SCROLLABLE = `args scrollBarColor scrollBarWidth backToTop edgeEffect friction flingSpeedLimit scrollBar fadingEdge
  enableScrollInteraction nestedScroll onScroll onWillScroll onDidScroll onScrollFrameBegin onScrollStart
  onScrollStop onReachStart onReachEnd`;
const FIELD = `args placeholderColor placeholderFont caretColor caretStyle selectedBackgroundColor
  enableKeyboardOnFocus enablePreviewText selectionMenuHidden keyboardAppearance type maxLength inputFilter enterKeyType
  customKeyboard onChange onWillChange onSubmit onEditChange onTextSelectionChange onContentScroll onCopy onCut onPaste
  onWillInsert onDidInsert onWillDelete onDidDelete`;
const BARS = `systemBarStyle title menus toolbarConfiguration hideTitleBar hideToolBar hideBackButton backButtonIcon
  mode`;
const ITEM_DRAG = 'onItemDragStart onItemDragEnter onItemDragMove onItemDragLeave onItemDrop';
const PICKER = 'args textStyle selectedTextStyle disappearTextStyle onChange';

/** Each component's own attributes. `args` stands for its arguments. */
export const WIDGET_COMPONENTS: Readonly<Record<string, string>> = {
  AlphabetIndexer: `args color selectedColor selectedBackgroundColor popupColor popupBackground popupPosition itemSize
    itemBorderRadius font selectedFont popupFont popupItemFont selected usingPopup alignStyle onSelect onSelected
    onRequestPopupData onPopupSelect`,
  CalendarPicker: 'args edgeAlign textStyle onChange',
  Canvas: 'args onReady',
  Checkbox: 'args selectedColor unselectedColor mark select shape onChange',
  CheckboxGroup: 'args selectedColor unselectedColor mark selectAll checkboxShape onChange',
  Counter: 'enableInc enableDec onInc onDec',
  DatePicker: `${PICKER} canLoop lunar onDateChange`,
  FlowItem: '',
  Grid: `${SCROLLABLE} columnsGap rowsGap layoutDirection alignItems cachedCount columnsTemplate rowsTemplate
    onScrollIndex editMode ${ITEM_DRAG}`,
  GridItem: 'args forceRebuild rowStart rowEnd columnStart columnEnd',
  List: `${SCROLLABLE} divider lanes alignListItem childrenMainSize contentStartOffset contentEndOffset sticky
    scrollSnapAlign cachedCount listDirection stackFromEnd onScrollIndex ${ITEM_DRAG}`,
  ListItem: 'args swipeAction',
  ListItemGroup: 'args divider childrenMainSize',
  Menu: 'radius menuItemDivider',
  MenuItem: 'args contentFont contentFontColor labelFont labelFontColor selected selectIcon onChange',
  MenuItemGroup: 'args',
  NavDestination: `${BARS} systemTransition onReady onWillAppear onWillShow onShown onActive onWillHide onInactive onHidden
    onWillDisappear onBackPressed onResult onNewParam`,
  NavRouter: 'args mode onStateChange',
  Navigation: `${BARS} args navBarWidth subTitle titleMode toolBar hideNavBar navBarPosition navBarWidthRange
    minContentWidth navDestination onNavBarStateChange onNavigationModeChange onTitleModeChange`,
  Navigator: 'args target type params active',
  NodeContainer: 'args',
  Panel: `args show mode type dragBar showCloseIcon miniHeight halfHeight fullHeight customHeight backgroundMask
    backgroundColor onChange onHeightChange`,
  PatternLock: `args sideLength circleRadius regularColor selectedColor activeColor pathColor pathStrokeWidth autoReset
    skipUnselectedPoint onDotConnect onPatternComplete`,
  Radio: 'args radioStyle checked onChange',
  Rating: 'args stars stepSize starStyle onChange',
  Refresh: `args refreshOffset pullToRefresh pullDownRatio maxPullDownDistance onStateChange onRefreshing
    onOffsetChange`,
  Scroll: `${SCROLLABLE} align scrollable initialOffset enablePaging scrollSnap onScrollEdge onScrollEnd`,
  ScrollBar: 'args scrollBarColor',
  Search: `${FIELD} textFont searchButton searchIcon cancelButton`,
  Select: `args space selected value controlSize arrowPosition menuAlign menuBackgroundColor optionWidth
    optionHeight divider optionFont optionFontColor optionBgColor selectedOptionFont selectedOptionFontColor
    selectedOptionBgColor onSelect`,
  SideBarContainer: `args sideBarWidth minSideBarWidth maxSideBarWidth divider showSideBar showControlButton
    controlButton sideBarPosition onChange`,
  Slider: `args selectedColor trackColor trackThickness trackBorderRadius blockColor blockBorderColor
    blockBorderWidth blockSize blockStyle stepColor stepSize sliderInteractionMode slideRange showSteps showTips onChange`,
  Stepper: 'args onChange onNext onPrevious onSkip onFinish',
  StepperItem: 'prevLabel nextLabel status',
  Swiper: `args effectMode nestedScroll index autoPlay interval indicator indicatorStyle indicatorInteractive
    displayArrow loop duration curve vertical itemSpace cachedCount displayCount disableSwipe prevMargin nextMargin
    onChange onSelected onUnselected onAnimationStart onAnimationEnd onGestureSwipe`,
  TabContent: 'content tabBar onWillShow onWillHide',
  Tabs: `args barWidth barHeight barBackgroundBlurStyle barBackgroundColor divider edgeEffect vertical barPosition
    barMode barOverlap scrollable animationDuration animationCurve animationMode onChange onSelected onUnselected
    onTabBarClick onContentWillChange onAnimationStart onAnimationEnd onGestureSwipe`,
  TextArea: `${FIELD} barState enableAutoFill contentType maxLines minLines style showCounter`,
  TextClock: 'args format onDateChange',
  TextInput: `${FIELD} barState enableAutoFill contentType passwordRules underlineColor style caretPosition
    selectAll showPassword showPasswordIcon passwordIcon cancelButton showError showUnit showUnderline showCounter
    onEditChanged onSecurityStateChange`,
  TextPicker: `${PICKER} divider canLoop selectedIndex defaultPickerItemHeight onScrollStop onEnterSelectedArea`,
  TextTimer: 'args format onTimer',
  TimePicker: `${PICKER} loop useMilitaryTime onEnterSelectedArea`,
  Toggle: 'args selectedColor switchPointColor switchStyle onChange',
  Video: `args objectFit muted autoPlay controls loop onStart onPause onFinish onStop onPrepared onSeeking onSeeked
    onUpdate onFullscreenChange onError`,
  WaterFlow: `${SCROLLABLE} itemConstraintSize cachedCount columnsTemplate rowsTemplate columnsGap rowsGap
    layoutDirection onScrollIndex`,
};

/** What works on any component. */
export const WIDGET_ATTRIBUTES = `bindContentCover bindContextMenu bindMenu bindPopup bindSheet
  draggable onDragStart onDragEnter onDragMove onDragLeave onDrop onDragEnd`;
