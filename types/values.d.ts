// Lengths, colours and the small records that attributes are made of.
declare namespace ArkUI {
  // oxlint-disable-next-line typescript/no-explicit-any -- ArkTS has an untyped value, and its programs rely on it.
  type ESObject = any;

  /** Any argument. Unlike `any`, it gives the parameters of a callback a type, so `noImplicitAny` accepts them. */
  type Loose = {} | null | undefined | void | ((...args: ESObject[]) => ESObject) | { [key: string]: Loose };

  /** Attributes that take one value each. `undefined` or `null` brings back the default. */
  type Setters<Self, Values> = { [Name in keyof Values]: (value: Values[Name] | null | undefined) => Self };

  /** Attributes that are known by name only. */
  type LooseSetters<Self, Names extends string> = Record<Names, (...args: Loose[]) => Self>;

  /** Optional members that are known by name only. */
  type LooseMembers<Names extends string> = { [Name in Names]?: ESObject };

  interface Resource {
    readonly id: number;
    readonly type?: number;
    readonly params?: ESObject[];
    readonly bundleName: string;
    readonly moduleName: string;
  }

  type Optional<T> = T | undefined;
  type Nullable<T> = T | undefined;
  type Callback<T, Result = void> = (data: T) => Result;
  type VoidCallback = () => void;
  /** A builder, or the call of one, which is typed as giving nothing. */
  type CustomBuilder = (() => ESObject) | void;
  type ResourceStr = string | Resource;
  type ResourceColor = Color | number | ResourceStr;
  type Length = number | ResourceStr;
  type Dimension = number | `${number}${'vp' | 'px' | 'fp' | 'lpx' | '%'}` | Resource;
  type LengthMetrics = import('@ohos.arkui.node').LengthMetrics;
  type ColorMetrics = import('@ohos.arkui.node').ColorMetrics;
  type UIContext = import('@ohos.arkui.UIContext').UIContext;
  type Context = import('@ohos.app.ability.common').default.Context;
  type Want = import('@ohos.app.ability.Want').default;
  type PixelMap = ESObject;

  type Sides<T> = { top?: T; right?: T; bottom?: T; left?: T };
  /** Sides that follow the reading direction. */
  type LogicalSides<T> = { top?: T; end?: T; bottom?: T; start?: T };
  type Padding = Sides<Length>;
  type Margin = Padding;
  type EdgeWidths = Sides<Length>;
  type EdgeColors = Sides<ResourceColor>;
  type EdgeStyles = Sides<BorderStyle>;
  type Edges = Sides<Length>;
  type LocalizedPadding = LogicalSides<LengthMetrics>;
  type LocalizedMargin = LocalizedPadding;
  type LocalizedEdges = LogicalSides<LengthMetrics>;
  type LocalizedEdgeWidths = LogicalSides<LengthMetrics>;
  type LocalizedEdgeColors = LogicalSides<ResourceColor>;
  type BorderRadiuses = Partial<Record<`${'top' | 'bottom'}${'Left' | 'Right'}`, Length>>;
  type LocalizedBorderRadiuses = Partial<Record<`${'top' | 'bottom'}${'Start' | 'End'}`, LengthMetrics>>;
  type Offset = { dx: Length; dy: Length };

  interface Position {
    x?: Length;
    y?: Length;
  }
  interface SizeOptions {
    width?: Length;
    height?: Length;
  }
  interface ConstraintSizeOptions {
    minWidth?: Length;
    maxWidth?: Length;
    minHeight?: Length;
    maxHeight?: Length;
  }
  interface Area {
    width: Length;
    height: Length;
    position: Position;
    globalPosition: Position;
  }
  interface RectResult {
    x: number;
    y: number;
    width: number;
    height: number;
  }
  interface Font {
    size?: Length;
    weight?: FontWeight | number | string;
    family?: ResourceStr;
    style?: FontStyle;
  }

  interface BorderOptions {
    width?: Length | EdgeWidths | LocalizedEdgeWidths;
    color?: ResourceColor | EdgeColors | LocalizedEdgeColors;
    radius?: Length | BorderRadiuses | LocalizedBorderRadiuses;
    style?: BorderStyle | EdgeStyles;
  }

  interface ShadowOptions {
    radius: number | Resource;
    color?: Color | ResourceStr | ColoringStrategy;
    offsetX?: number | Resource;
    offsetY?: number | Resource;
    type?: ShadowType;
    fill?: boolean;
  }

  /** Each stop is a colour and its place from 0 to 1. Arrays made elsewhere lose their tuple type, so any pair passes. */
  type GradientStops = (ResourceColor | ColorMetrics)[][];

  interface Gradient {
    colors: GradientStops;
    repeating?: boolean;
  }
  interface LinearGradientOptions extends Gradient {
    angle?: number | string;
    direction?: GradientDirection;
  }

  function $r(name: string, ...formatArguments: ESObject[]): Resource;
  function $rawfile(path: string): Resource;
  function getContext(component?: object): Context;
  function canIUse(capability: string): boolean;
  function vp2px(vp: number): number;
  function px2vp(px: number): number;
  function fp2px(fp: number): number;
  function px2fp(px: number): number;
  function lpx2px(lpx: number): number;
  function px2lpx(px: number): number;
}
