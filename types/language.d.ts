// Decorators, structs, builders and loops.
declare namespace ArkUI {
  /** Fits any declaration, with `experimentalDecorators` or without: the compiler's rules say where each may stand. */
  type ArkDecorator = (target: ESObject, context?: ESObject, descriptor?: ESObject) => void;
  /** Written bare, or called with options. */
  type ArkDecoratorWith<Options extends unknown[]> = ((...options: Options) => ESObject) & ArkDecorator;

  interface EntryOptions {
    routeName?: string;
    storage?: LocalStorage;
    useSharedStorage?: boolean;
  }
  interface ComponentOptions {
    freezeWhenInactive?: boolean;
  }

  const Entry: ArkDecoratorWith<[options?: LocalStorage | EntryOptions]>;
  const Component: ArkDecoratorWith<[options: ComponentOptions]>;
  const ComponentV2: ArkDecoratorWith<[options: ComponentOptions]>;
  const Preview: ArkDecoratorWith<[options: object]>;
  const Reusable: ArkDecoratorWith<[options: object]>;
  const ReusableV2: ArkDecoratorWith<[options: object]>;
  const Provide: ArkDecoratorWith<[alias: string | { allowOverride?: string }]>;
  const Consume: ArkDecoratorWith<[alias: string]>;
  const Provider: ArkDecoratorWith<[alias?: string]>;
  const Consumer: ArkDecoratorWith<[alias?: string]>;
  const Watch: (method: string) => ArkDecorator;
  const Monitor: (pathOrOptions: string | object, ...paths: string[]) => ArkDecorator;
  const SyncMonitor: (pathOrOptions: string | object, ...paths: string[]) => ArkDecorator;
  const StorageLink: (key: string) => ArkDecorator;
  const StorageProp: (key: string) => ArkDecorator;
  const LocalStorageLink: (key: string) => ArkDecorator;
  const LocalStorageProp: (key: string) => ArkDecorator;
  const Extend: (component: object) => ArkDecorator;
  const AnimatableExtend: (component: object) => ArkDecorator;
  const CustomDialog: ArkDecorator;
  const Observed: ArkDecorator;
  const ObservedV2: ArkDecorator;
  const Track: ArkDecorator;
  const Trace: ArkDecorator;
  const State: ArkDecorator;
  const Prop: ArkDecorator;
  const Link: ArkDecorator;
  const ObjectLink: ArkDecorator;
  const Require: ArkDecorator;
  const Local: ArkDecorator;
  const Param: ArkDecorator;
  const Once: ArkDecorator;
  const Event: ArkDecorator;
  const Computed: ArkDecorator;
  const Builder: ArkDecorator;
  const LocalBuilder: ArkDecorator;
  const BuilderParam: ArkDecorator;
  const Styles: ArkDecorator;
  const Concurrent: ArkDecorator;
  const Sendable: ArkDecorator;

  interface IMonitorValue<T> {
    path: string;
    before: T;
    now: T;
  }
  interface IMonitor {
    dirty: string[];
    value<T>(path?: string): IMonitorValue<T> | undefined;
  }

  /** What every struct is. */
  class CustomComponent {
    constructor(props?: object, storage?: LocalStorage);
    aboutToAppear?(): void;
    onDidBuild?(): void;
    aboutToDisappear?(): void;
    aboutToReuse?(params: ESObject): void;
    aboutToRecycle?(): void;
    onPageShow?(): void;
    onPageHide?(): void;
    onBackPress?(): boolean | void;
    pageTransition?(): void;
    onNewParam?(param: ESObject): void;
    onWillApplyTheme?(theme: Theme): void;
    onMeasureSize?(own: GeometryInfo, children: Measurable[], constraint: ConstraintSizeOptions): SizeResult;
    onPlaceChildren?(own: GeometryInfo, children: Layoutable[], constraint: ConstraintSizeOptions): void;
    getUIContext(): UIContext;
    getUniqueId(): number;
    getDialogController(): ESObject;
    queryNavDestinationInfo(inner?: boolean): ESObject;
    queryNavigationInfo(): ESObject;
    queryRouterPageInfo(): ESObject;
  }

  /** The arguments of a struct without fields. TypeScript would let any property into an empty interface. */
  interface NoFields {
    readonly [Symbol.species]?: never;
  }

  class WrappedBuilder<Args extends unknown[]> {
    constructor(builder: (...args: Args) => void);
    builder: (...args: Args) => void;
  }

  function wrapBuilder<Args extends unknown[]>(builder: (...args: Args) => void): WrappedBuilder<Args>;

  interface DynamicNode {
    onMove(handler: ((from: number, to: number) => void) | undefined, events?: Loose): this;
  }

  /** `Object[]` says nothing about its items. */
  type ItemOf<T> = Object extends T ? (keyof T extends keyof Object ? ESObject : T) : T;

  /** An item has the array's type unless its parameter says otherwise: a device lets it claim any type. */
  function ForEach<Items extends readonly ESObject[], Row = ItemOf<Items[number]>, Keyed = ItemOf<Items[number]>>(
    items: Items,
    row: (item: Row, index: number) => void,
    key?: (item: Keyed, index: number) => string,
  ): DynamicNode;

  function LazyForEach(
    source: IDataSource,
    row: (item: ESObject, index: number) => void,
    key?: (item: ESObject, index: number) => string,
    options?: Loose,
  ): DynamicNode;

  interface IDataSource {
    totalCount(): number;
    getData(index: number): ESObject;
    registerDataChangeListener(listener: DataChangeListener): void;
    unregisterDataChangeListener(listener: DataChangeListener): void;
  }

  interface DataOperation {
    type: DataOperationType;
    index?: number | { from: number; to: number } | { start: number; end: number };
    count?: number;
    key?: string | string[] | { start: string; end: string };
    reuseImmediately?: boolean;
  }

  interface DataChangeListener
    extends
      Record<`onData${'Add' | 'Added' | 'Delete' | 'Deleted' | 'Change' | 'Changed'}`, (index: number) => void>,
      Record<'onDataMove' | 'onDataMoved', (from: number, to: number) => void> {
    onDataReloaded(reuseImmediately?: boolean): void;
    onDatasetChange(operations: DataOperation[]): void;
  }

  interface RepeatItem<T> {
    item: T;
    index: number;
  }
  interface VirtualScrollOptions {
    totalCount?: number;
    reusable?: boolean;
    onTotalCount?(): number;
    onLazyLoading?(index: number): void;
  }

  interface RepeatAttribute<T> extends DynamicNode {
    each(row: (entry: RepeatItem<T>) => void): this;
    key(key: (item: T, index: number) => string): this;
    template(name: string, row: (entry: RepeatItem<T>) => void, options?: { cachedCount?: number }): this;
    templateId(choose: (item: T, index: number) => string): this;
    virtualScroll(options?: VirtualScrollOptions): this;
  }

  function Repeat<T>(items: readonly T[]): RepeatAttribute<T>;

  /** In checked text, stands for a child block or a style: `applied` is checked, and the chain goes on. */
  function $applying<Element>(element: Element, applied: unknown): Element;
  /** In checked text, stands before a leading dot. */
  function $element<Element>(): Element;
}
