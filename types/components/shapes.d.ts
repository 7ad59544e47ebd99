// Shapes.
declare namespace ArkUI {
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
    strokeMiterLimit: Length;
    antiAlias: boolean;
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
  interface PolylineAttribute extends Setters<PolylineAttribute, { points: Object[][] }> {}
  interface PolygonAttribute extends Setters<PolygonAttribute, { points: Object[][] }> {}
  interface PathAttribute extends Setters<PathAttribute, { commands: ResourceStr }> {}

  interface ShapeAttribute extends Setters<ShapeAttribute, ShapeValues & { viewPort: Position & SizeOptions }> {}

  const Shape: ShapeInterface<PixelMap, ShapeAttribute>;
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
