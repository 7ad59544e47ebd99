// Containers that arrange their children.
declare namespace ArkUI {
  interface ColumnOptions {
    space?: Length;
  }
  interface ColumnAttribute extends Setters<
    ColumnAttribute,
    { alignItems: HorizontalAlign; justifyContent: FlexAlign; reverse: boolean }
  > {}
  function Column(options?: ColumnOptions): ColumnAttribute;

  interface RowOptions {
    space?: Length;
  }
  interface RowAttribute extends Setters<
    RowAttribute,
    { alignItems: VerticalAlign; justifyContent: FlexAlign; reverse: boolean }
  > {}
  function Row(options?: RowOptions): RowAttribute;

  interface StackOptions {
    alignContent?: Alignment;
  }
  interface StackAttribute extends Setters<StackAttribute, { alignContent: Alignment; syncLoad: boolean }> {}
  function Stack(options?: StackOptions): StackAttribute;

  interface FlexOptions {
    direction?: FlexDirection;
    wrap?: FlexWrap;
    justifyContent?: FlexAlign;
    alignItems?: ItemAlign;
    alignContent?: FlexAlign;
    space?: { main?: LengthMetrics; cross?: LengthMetrics };
  }
  function Flex(options?: FlexOptions): FlexAttribute;

  interface RelativeContainerValues {
    guideLine: { id: string; direction: Axis; position: { start?: Length; end?: Length } }[];
    barrier: {
      id: string;
      referencedId: string[];
      direction?: BarrierDirection;
      localizedDirection?: LocalizedBarrierDirection;
    }[];
  }
  interface RelativeContainerAttribute extends Setters<RelativeContainerAttribute, RelativeContainerValues> {}
  function RelativeContainer(): RelativeContainerAttribute;

  interface ColumnSplitAttribute extends Setters<ColumnSplitAttribute, { resizeable: boolean }> {}
  function ColumnSplit(): ColumnSplitAttribute;

  interface RowSplitAttribute extends Setters<RowSplitAttribute, { resizeable: boolean }> {}
  function RowSplit(): RowSplitAttribute;

  function NodeContainer(controller: object | undefined): NodeContainerAttribute;
  function WithTheme(options: { theme?: object; colorMode?: ThemeColorMode }): WithThemeAttribute;

  interface BlankAttribute extends Setters<BlankAttribute, { color: ResourceColor }> {}
  function Blank(minimum?: number | string): BlankAttribute;

  interface DividerAttribute extends Setters<
    DividerAttribute,
    { vertical: boolean; color: ResourceColor; strokeWidth: number | string; lineCap: LineCapStyle }
  > {}
  function Divider(): DividerAttribute;

  type PerBreakpoint<T> = Partial<Record<'xs' | 'sm' | 'md' | 'lg' | 'xl' | 'xxl', T>>;
  type GridColumns = number | PerBreakpoint<number>;

  interface GridRowOptions {
    columns?: GridColumns;
    gutter?: Length | { x?: Length | PerBreakpoint<Length>; y?: Length | PerBreakpoint<Length> };
    breakpoints?: { value?: string[]; reference?: BreakpointsReference };
    direction?: GridRowDirection;
  }
  interface GridRowAttribute extends Setters<
    GridRowAttribute,
    { alignItems: ItemAlign; onBreakpointChange: Callback<string> }
  > {}
  function GridRow(options?: GridRowOptions): GridRowAttribute;

  interface GridColOptions {
    span?: GridColumns;
    offset?: GridColumns;
    order?: GridColumns;
  }
  interface GridColAttribute extends Setters<
    GridColAttribute,
    { span: GridColumns; gridColOffset: GridColumns; order: GridColumns }
  > {}
  function GridCol(options?: GridColOptions): GridColAttribute;
}
