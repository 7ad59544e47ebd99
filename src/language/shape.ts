/** A shape that is an argument, as in `.clip(new Circle({ width: 80 }))`. */
export interface ShapeValue {
  readonly shape: string;
  readonly options: Readonly<Record<string, unknown>>;
}

/** Each of its methods, such as `.width(80)` or `.fill(color)`, sets an option and gives the shape back. */
export function shape(name: string, given?: object): ShapeValue {
  const options: Record<string, unknown> = { ...given };
  const value = { shape: name, options };
  for (const attribute of [
    'width',
    'height',
    'size',
    'offset',
    'position',
    'fill',
    'radius',
    'radiusWidth',
    'radiusHeight',
    'commands',
    'stroke',
    'strokeWidth',
  ]) {
    const set = (argument: unknown): ShapeValue => {
      Object.assign(options, attribute === 'size' ? argument : { [attribute]: argument });
      return value;
    };
    Object.defineProperty(value, attribute, { value: set });
  }
  return value;
}
