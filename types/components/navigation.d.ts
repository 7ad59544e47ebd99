// Containers that show one page at a time.
declare namespace ArkUI {
  class SwiperController {
    showNext(): void;
    showPrevious(): void;
    changeIndex(index: number, animation?: boolean | SwiperAnimationMode): void;
    finishAnimation(onFinish?: VoidCallback): void;
  }

  /** What Swiper and Tabs report as their page changes. */
  interface PagingEvents
    extends
      Record<'onChange' | 'onSelected' | 'onUnselected', Callback<number>>,
      Record<'onAnimationEnd' | 'onGestureSwipe', (index: number, event: SwiperAnimationEvent) => void> {
    onAnimationStart: (index: number, target: number, event: SwiperAnimationEvent) => void;
  }

  interface SwiperValues extends PagingEvents {
    index: number;
    interval: number;
    duration: number;
    loop: boolean;
    vertical: boolean;
    disableSwipe: boolean;
    itemSpace: number | string;
    indicator: boolean | object;
    curve: Curve | ICurve | string;
    indicatorInteractive: boolean;
    nestedScroll: SwiperNestedScrollMode;
    displayMode: SwiperDisplayMode;
    effectMode: EdgeEffect;
  }
  interface SwiperAttribute extends Setters<SwiperAttribute, SwiperValues> {
    indicatorStyle(style?: object): SwiperAttribute;
    displayArrow(arrow: boolean | object | undefined, onHoverOnly?: boolean): SwiperAttribute;
    prevMargin(margin: Length | undefined, ignoreBlank?: boolean): SwiperAttribute;
    nextMargin(margin: Length | undefined, ignoreBlank?: boolean): SwiperAttribute;
    autoPlay(plays: boolean | undefined, options?: Loose): SwiperAttribute;
    cachedCount(count: number | undefined, options?: Loose): SwiperAttribute;
    displayCount(count: number | string | object | undefined, swipeByGroup?: boolean): SwiperAttribute;
  }
  function Swiper(controller?: SwiperController): SwiperAttribute;

  class TabsController {
    changeIndex(index: number): void;
  }

  interface TabsOptions {
    barPosition?: BarPosition;
    index?: number;
    controller?: TabsController;
  }
  interface TabsValues extends PagingEvents {
    vertical: boolean;
    scrollable: boolean;
    barPosition: BarPosition;
    barWidth: Length;
    barBackgroundColor: ResourceColor;
    barOverlap: boolean;
    animationDuration: number;
    animationCurve: Curve | ICurve;
    animationMode: AnimationMode;
    edgeEffect: EdgeEffect;
    divider: ListDividerOptions;
    onContentWillChange: (index: number, target: number) => boolean;
    onTabBarClick: Callback<number>;
  }
  interface TabsAttribute extends Setters<TabsAttribute, TabsValues> {
    barHeight(height: Length | undefined, noMinimum?: boolean): TabsAttribute;
    barBackgroundBlurStyle(style: BlurStyle | undefined, options?: Loose): TabsAttribute;
    barMode(mode: BarMode | undefined, options?: Loose): TabsAttribute;
  }
  function Tabs(options?: TabsOptions): TabsAttribute;

  interface TabContentAttribute extends Setters<
    TabContentAttribute,
    { tabBar: ResourceStr | CustomBuilder | object; onWillShow: VoidCallback; onWillHide: VoidCallback }
  > {}
  function TabContent(): TabContentAttribute;

  interface PopInfo {
    info: NavPathInfo;
    result: Object;
  }
  interface NavigationOptions {
    launchMode?: LaunchMode;
    animated?: boolean;
  }

  class NavPathInfo {
    constructor(name: string, param: unknown, onPop?: Callback<PopInfo>, isEntry?: boolean);
    name: string;
    param?: unknown;
    onPop?: Callback<PopInfo>;
  }

  class NavPathStack {
    pushPath(info: NavPathInfo, options?: boolean | NavigationOptions): void;
    pushPathByName(name: string, param: unknown, onPop?: Callback<PopInfo> | boolean, animated?: boolean): void;
    pushDestination(info: NavPathInfo, options?: boolean | NavigationOptions): Promise<void>;
    pushDestinationByName(
      name: string,
      param: unknown,
      onPop?: Callback<PopInfo> | boolean,
      animated?: boolean,
    ): Promise<void>;
    replacePath(info: NavPathInfo, options?: boolean | NavigationOptions): void;
    replacePathByName(name: string, param: unknown, animated?: boolean): void;
    pop(result?: Object, animated?: boolean): NavPathInfo | undefined;
    popToName(name: string, result?: Object, animated?: boolean): number;
    popToIndex(index: number, result?: Object, animated?: boolean): void;
    removeByName(name: string): number;
    removeByIndexes(indexes: number[]): number;
    moveToTop(name: string, animated?: boolean): number;
    clear(animated?: boolean): void;
    size(): number;
    getAllPathName(): string[];
    getIndexByName(name: string): number[];
    getParamByName(name: string): ESObject[];
    getParamByIndex(index: number): ESObject;
    getParent(): NavPathStack | null;
  }

  interface NavigationMenuItem {
    value: ResourceStr;
    icon?: ResourceStr;
    action?: VoidCallback;
    isEnabled?: boolean;
  }

  /** The bars of Navigation and NavDestination. */
  interface TitleBarMethod<Self> {
    title(title: ResourceStr | CustomBuilder | object, options?: Loose): Self;
    menus(items: NavigationMenuItem[] | CustomBuilder, options?: Loose): Self;
    toolbarConfiguration(items: object[] | CustomBuilder, options?: Loose): Self;
    backButtonIcon(icon: ImageSource | undefined, description?: ResourceStr): Self;
    systemBarStyle(style: object | undefined): Self;
    hideTitleBar(hidden: boolean | undefined, animated?: boolean): Self;
    hideToolBar(hidden: boolean | undefined, animated?: boolean): Self;
    hideBackButton(hidden: boolean | undefined): Self;
  }

  interface NavigationValues {
    mode: NavigationMode;
    titleMode: NavigationTitleMode;
    hideNavBar: boolean;
    navBarWidth: Length;
    navBarWidthRange: Length[];
    navBarPosition: NavBarPosition;
    minContentWidth: Length;
    subTitle: string;
    toolBar: object | CustomBuilder;
    enableModeChangeAnimation: boolean;
    onTitleModeChange: Callback<NavigationTitleMode>;
    onNavBarStateChange: Callback<boolean>;
    onNavigationModeChange: Callback<NavigationMode>;
    navDestination: (name: string, param: ESObject) => void;
  }
  interface NavigationAttribute
    extends TitleBarMethod<NavigationAttribute>, Setters<NavigationAttribute, NavigationValues> {}
  function Navigation(stack?: NavPathStack, home?: { name: string; param?: Object }): NavigationAttribute;

  interface NavDestinationContext {
    pathInfo: NavPathInfo;
    pathStack: NavPathStack;
    navDestinationId?: string;
  }
  interface NavDestinationValues extends Record<`onWill${'Appear' | 'Show' | 'Hide' | 'Disappear'}`, VoidCallback> {
    mode: NavDestinationMode;
    onReady: Callback<NavDestinationContext>;
    onShown: Callback<VisibilityChangeReason>;
    onHidden: Callback<VisibilityChangeReason>;
    systemTransition: NavigationSystemTransitionType;
    onActive: Callback<NavDestinationActiveReason>;
    onInactive: Callback<NavDestinationActiveReason>;
    onResult: Callback<ESObject>;
    onNewParam: Callback<ESObject>;
    onBackPressed: () => boolean;
  }
  interface NavDestinationAttribute
    extends TitleBarMethod<NavDestinationAttribute>, Setters<NavDestinationAttribute, NavDestinationValues> {}
  function NavDestination(): NavDestinationAttribute;

  interface NavRouterAttribute extends Setters<
    NavRouterAttribute,
    { mode: NavRouteMode; onStateChange: Callback<boolean> }
  > {}
  function NavRouter(route?: { name: string; param?: unknown }): NavRouterAttribute;

  interface NavigatorAttribute extends Setters<
    NavigatorAttribute,
    { target: string; type: NavigationType; active: boolean; params: object }
  > {}
  function Navigator(options?: { target: string; type?: NavigationType }): NavigatorAttribute;
}
