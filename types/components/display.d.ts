// Text, images, indicators and shapes.
declare namespace ArkUI {
  interface DecorationStyleInterface {
    type: TextDecorationType;
    color?: ResourceColor;
    style?: TextDecorationStyle;
  }

  interface TypographyValues {
    lineHeight: Length;
    letterSpacing: Length;
    textCase: TextCase;
    decoration: DecorationStyleInterface;
    textShadow: ShadowOptions | ShadowOptions[];
  }

  interface TextValues extends TypographyValues {
    textAlign: TextAlign;
    textOverflow: { overflow: TextOverflow };
    textIndent: Length;
    maxLines: number;
    minFontSize: Length;
    maxFontSize: Length;
    wordBreak: WordBreak;
    copyOption: CopyOptions;
  }
  interface TextAttribute extends FontMethod<TextAttribute>, Setters<TextAttribute, TextValues> {
    font(font: Font | undefined, options?: Loose): TextAttribute;
  }
  function Text(content?: ResourceStr, options?: { controller: TextController }): TextAttribute;

  interface SpanAttribute extends FontMethod<SpanAttribute>, Setters<SpanAttribute, TypographyValues> {
    font(font: Font | undefined, options?: Loose): SpanAttribute;
  }
  function Span(content: ResourceStr): SpanAttribute;

  interface SymbolGlyphAttribute extends Setters<
    SymbolGlyphAttribute,
    { fontSize: Length; fontColor: (ResourceColor | ColorMetrics)[] }
  > {}
  function SymbolGlyph(symbol?: Resource): SymbolGlyphAttribute;

  /** A path, a URL or a resource; objects such as a PixelMap come from modules that are typed loosely. */
  type ImageSource = ResourceStr | ImageContent | object;
  type ImageLoaded = Record<
    | 'width'
    | 'height'
    | 'loadingStatus'
    | `${'component' | 'content'}${'Width' | 'Height'}`
    | `contentOffset${'X' | 'Y'}`,
    number
  >;

  interface ImageValues {
    alt: ImageSource;
    objectFit: ImageFit;
    objectRepeat: ImageRepeat;
    renderMode: ImageRenderMode;
    interpolation: ImageInterpolation;
    fillColor: ResourceColor | object;
    onComplete: (event?: ImageLoaded) => void;
  }
  interface ImageAttribute extends Setters<ImageAttribute, ImageValues> {}
  function Image(source: ImageSource | undefined, ...options: Loose[]): ImageAttribute;

  interface ProgressOptions<_Type = ProgressType> {
    value: number;
    total?: number;
    type?: ProgressType;
    style?: ProgressStyle;
  }
  interface ProgressAttribute extends Setters<
    ProgressAttribute,
    { value: number; color: ResourceColor | LinearGradient }
  > {}
  function Progress(options: ProgressOptions): ProgressAttribute;

  interface LoadingProgressAttribute extends Setters<
    LoadingProgressAttribute,
    { color: ResourceColor; enableLoading: boolean }
  > {}
  function LoadingProgress(): LoadingProgressAttribute;

  interface BadgeStyle {
    color?: ResourceColor;
    fontSize?: Length;
    badgeColor?: ResourceColor;
    badgeSize?: Length;
  }
  interface BadgeParam {
    style: BadgeStyle;
    position?: BadgePosition | Position;
  }
  function Badge(options: BadgeParam & ({ count: number; maxCount?: number } | { value: ResourceStr })): BadgeAttribute;

  interface ShapeValues {
    fill: ResourceColor;
    fillOpacity: Length;
    stroke: ResourceColor;
    strokeOpacity: Length;
    strokeWidth: Length;
    strokeDashArray: Length[];
    strokeDashOffset: Length;
    strokeLineCap: LineCapStyle;
    strokeLineJoin: LineJoinStyle;
  }
  interface CommonShapeMethod<Self> extends Setters<Self, ShapeValues> {}

  /** A shape is also made with `new`, as the argument of `clip` or `mask`. */
  interface ShapeInterface<Options, Attribute> {
    (options?: Options): Attribute;
    new (options?: Options): Attribute;
  }
  type CornerRadii = Length | (Length | Length[])[];

  interface RectAttribute extends Setters<
    RectAttribute,
    { radius: CornerRadii; radiusWidth: Length; radiusHeight: Length }
  > {}
  interface LineAttribute extends Setters<LineAttribute, { startPoint: Length[]; endPoint: Length[] }> {}
  interface PolylineAttribute extends Setters<PolylineAttribute, { points: Length[][] }> {}
  interface PolygonAttribute extends Setters<PolygonAttribute, { points: Length[][] }> {}
  interface PathAttribute extends Setters<PathAttribute, { commands: ResourceStr }> {}

  const Circle: ShapeInterface<SizeOptions, CircleAttribute>;
  const Ellipse: ShapeInterface<SizeOptions, EllipseAttribute>;
  const Rect: ShapeInterface<
    SizeOptions & { radius?: CornerRadii; radiusWidth?: Length; radiusHeight?: Length },
    RectAttribute
  >;
  const Line: ShapeInterface<SizeOptions, LineAttribute>;
  const Polyline: ShapeInterface<SizeOptions, PolylineAttribute>;
  const Polygon: ShapeInterface<SizeOptions, PolygonAttribute>;
  const Path: ShapeInterface<SizeOptions & { commands?: ResourceStr }, PathAttribute>;
}
