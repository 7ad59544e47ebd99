// Containers that scroll.
declare namespace ArkUI {
  interface OffsetResult {
    xOffset: number;
    yOffset: number;
  }
  interface ScrollOptions {
    xOffset: number | string;
    yOffset: number | string;
    animation?: boolean | { duration?: number; curve?: Curve | ICurve; canOverScroll?: boolean };
  }

  class Scroller {
    scrollTo(options: ScrollOptions): void;
    scrollBy(dx: Length, dy: Length): void;
    scrollToIndex(index: number, smooth?: boolean, align?: ScrollAlign, options?: Loose): void;
    scrollEdge(edge: Edge, options?: { velocity?: number }): void;
    scrollPage(options: { next: boolean; animation?: boolean; direction?: Axis }): void;
    currentOffset(): OffsetResult;
    isAtEnd(): boolean;
    getItemRect(index: number): RectResult;
  }
  class ListScroller extends Scroller {}

  interface ScrollableValues {
    scrollBar: BarState;
    scrollBarColor: ResourceColor;
    scrollBarWidth: Length;
    enableScrollInteraction: boolean;
    friction: number | Resource;
    backToTop: boolean;
    flingSpeedLimit: number;
    contentStartOffset: number | Resource;
    contentEndOffset: number | Resource;
    nestedScroll: { scrollForward: NestedScrollMode; scrollBackward: NestedScrollMode };
    onReachStart: VoidCallback;
    onReachEnd: VoidCallback;
    onScrollStart: VoidCallback;
    onScrollStop: VoidCallback;
    onScrollFrameBegin: (offset: number, state: ScrollState) => { offsetRemain: number };
  }
  interface ScrollableCommonMethod<Self> extends Setters<Self, ScrollableValues> {
    fadingEdge(fades: boolean | undefined, options?: { fadingEdgeLength?: LengthMetrics }): Self;
    edgeEffect(effect: EdgeEffect | undefined, options?: { alwaysEnabled: boolean; effectEdge?: number }): Self;
  }

  interface ScrollValues {
    scrollable: ScrollDirection;
    onScroll: (dx: number, dy: number) => void;
    onDidScroll: (dx: number, dy: number, state: ScrollState) => void;
    onWillScroll: (dx: number, dy: number, state: ScrollState, source: ScrollSource) => OffsetResult | void;
    onScrollEnd: VoidCallback;
    enablePaging: boolean;
    initialOffset: { xOffset?: Length; yOffset?: Length };
    scrollSnap: {
      snapAlign: ScrollSnapAlign;
      snapPagination?: Length | Length[];
      enableSnapToStart?: boolean;
      enableSnapToEnd?: boolean;
    };
    onScrollEdge: Callback<Edge>;
  }
  interface ScrollAttribute extends Setters<ScrollAttribute, ScrollValues> {}
  function Scroll(scroller?: Scroller): ScrollAttribute;

  interface ScrollBarAttribute extends Setters<ScrollBarAttribute, { scrollBarColor: ColorMetrics }> {}
  function ScrollBar(options: {
    scroller: Scroller;
    direction?: ScrollBarDirection;
    state?: BarState;
  }): ScrollBarAttribute;

  /** What List, Grid and WaterFlow share. */
  interface RowsValues extends Record<'onScroll' | 'onDidScroll', (offset: number, state: ScrollState) => void> {
    syncLoad: boolean;
    onWillScroll: (offset: number, state: ScrollState, source: ScrollSource) => { offsetRemain: number } | void;
  }
  interface RowsMethod<Self> extends Setters<Self, RowsValues> {
    cachedCount(count: number | object | undefined, show?: boolean): Self;
  }

  /** How the rows of List and Grid are selected and dragged. */
  interface EditingValues {
    multiSelectable: boolean;
    onItemDragStart: (event: ItemDragInfo, index: number) => CustomBuilder;
    onItemDragEnter: Callback<ItemDragInfo>;
    onItemDragMove: (event: ItemDragInfo, index: number, target: number) => void;
    onItemDragLeave: (event: ItemDragInfo, index: number) => void;
    onItemDrop: (event: ItemDragInfo, index: number, target: number, isSuccess: boolean) => void;
  }

  interface ListDividerOptions {
    strokeWidth: Length;
    color?: ResourceColor;
    startMargin?: Length;
    endMargin?: Length;
  }
  interface ListOptions {
    space?: number | string;
    initialIndex?: number;
    scroller?: Scroller;
  }
  interface ListValues extends EditingValues {
    listDirection: Axis;
    divider: ListDividerOptions;
    alignListItem: ListItemAlign;
    sticky: StickyStyle;
    scrollSnapAlign: ScrollSnapAlign;
    chainAnimation: boolean;
    stackFromEnd: boolean;
    childrenMainSize: object;
    onScrollIndex: (first: number, last: number, centre: number) => void;
  }
  interface ListAttribute extends RowsMethod<ListAttribute>, Setters<ListAttribute, ListValues> {
    lanes(lanes: number | object | undefined, gutter?: Length): ListAttribute;
  }
  function List(options?: ListOptions): ListAttribute;

  interface SwipeActionOptions {
    start?: CustomBuilder | object;
    end?: CustomBuilder | object;
    edgeEffect?: SwipeEdgeEffect;
  }
  interface ListItemAttribute extends Setters<ListItemAttribute, { swipeAction: SwipeActionOptions }> {}
  function ListItem(options?: { style?: ListItemStyle } | string): ListItemAttribute;

  interface ListItemGroupOptions {
    header?: CustomBuilder;
    footer?: CustomBuilder;
    space?: number | string;
  }
  interface ListItemGroupAttribute extends Setters<
    ListItemGroupAttribute,
    Pick<ListValues, 'divider' | 'childrenMainSize'>
  > {}
  function ListItemGroup(options?: ListItemGroupOptions): ListItemGroupAttribute;

  interface TrackValues {
    columnsTemplate: string | object;
    rowsTemplate: string;
    columnsGap: Length;
    rowsGap: Length;
    onScrollIndex: (first: number, last: number) => void;
  }

  interface GridValues extends TrackValues, EditingValues, Record<'editMode' | 'supportAnimation', boolean> {
    layoutDirection: GridDirection;
    alignItems: GridItemAlignment;
    maxCount: number;
    minCount: number;
  }
  interface GridAttribute extends RowsMethod<GridAttribute>, Setters<GridAttribute, GridValues> {}
  function Grid(scroller?: Scroller, layout?: Loose): GridAttribute;

  interface GridItemAttribute extends Setters<
    GridItemAttribute,
    Record<`${'row' | 'column'}${'Start' | 'End'}`, number> & { forceRebuild: boolean }
  > {}
  function GridItem(options?: { style?: GridItemStyle }): GridItemAttribute;

  interface WaterFlowOptions {
    scroller?: Scroller;
    footer?: CustomBuilder;
  }
  interface WaterFlowAttribute
    extends
      RowsMethod<WaterFlowAttribute>,
      Setters<
        WaterFlowAttribute,
        TrackValues & { layoutDirection: FlexDirection; itemConstraintSize: ConstraintSizeOptions }
      > {}
  function WaterFlow(options?: WaterFlowOptions): WaterFlowAttribute;
  function FlowItem(): FlowItemAttribute;

  interface RefreshOptions {
    refreshing: boolean;
    builder?: CustomBuilder;
    promptText?: ResourceStr;
  }
  interface RefreshValues extends Record<'refreshOffset' | 'maxPullDownDistance', number | Resource> {
    pullToRefresh: boolean;
    pullDownRatio: number;
    onRefreshing: VoidCallback;
    onStateChange: Callback<RefreshStatus>;
    onOffsetChange: Callback<number>;
  }
  interface RefreshAttribute extends Setters<RefreshAttribute, RefreshValues> {}
  function Refresh(options: RefreshOptions): RefreshAttribute;
}
