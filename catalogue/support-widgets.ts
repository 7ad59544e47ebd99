// The part of catalogue/support.ts for the components that have behaviour.

const SCROLLABLE = `args scrollBar scrollBarColor scrollBarWidth enableScrollInteraction nestedScroll edgeEffect friction
  flingSpeedLimit onScroll onWillScroll onDidScroll onScrollFrameBegin onScrollStart onScrollStop onReachStart onReachEnd`;
const ITEMS = `${SCROLLABLE} cachedCount onScrollIndex`;
const GRID = `${ITEMS} columnsTemplate rowsTemplate columnsGap rowsGap layoutDirection`;
const BARS = `title menus toolbarConfiguration hideTitleBar hideToolBar hideBackButton backButtonIcon systemBarStyle`;

/** Each component's own attributes. `args` stands for its arguments. */
export const WIDGET_COMPONENTS: Readonly<Record<string, string>> = {
  FlowItem: '',
  Grid: `${GRID} alignItems`,
  GridItem: 'args forceRebuild rowStart rowEnd columnStart columnEnd',
  List: `${ITEMS} listDirection stackFromEnd divider lanes alignListItem childrenMainSize contentStartOffset
    contentEndOffset sticky scrollSnapAlign`,
  ListItem: 'args swipeAction',
  ListItemGroup: 'args divider childrenMainSize',
  Refresh: 'args refreshOffset pullToRefresh pullDownRatio maxPullDownDistance onStateChange onRefreshing onOffsetChange',
  Scroll: `${SCROLLABLE} scrollable initialOffset enablePaging align onScrollEdge onScrollEnd`,
  Swiper: `args index autoPlay interval indicator indicatorStyle indicatorInteractive displayArrow loop duration vertical
    itemSpace cachedCount displayCount disableSwipe prevMargin nextMargin effectMode curve nestedScroll onChange
    onSelected onUnselected onAnimationStart onAnimationEnd onGestureSwipe`,
  TabContent: 'content tabBar onWillShow onWillHide',
  Tabs: `args vertical barPosition barMode barOverlap barWidth barHeight barBackgroundColor divider scrollable
    animationDuration animationMode edgeEffect onChange onSelected onUnselected onTabBarClick onContentWillChange
    onAnimationStart onAnimationEnd onGestureSwipe`,
  WaterFlow: `${GRID} itemConstraintSize`,
};

/** What works on any component. */
export const WIDGET_ATTRIBUTES = '';
