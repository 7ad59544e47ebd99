/** A shape as a value, for `clipShape` and `maskShape`: `new Circle({ width: 40, height: 40 })`. */
export abstract class ShapeValue {
  readonly options: Record<string, unknown>;

  constructor(options?: object) {
    this.options = { ...options };
  }

  abstract get kind(): 'circle' | 'ellipse' | 'rect' | 'path';

  size(options?: object): this {
    Object.assign(this.options, options);
    return this;
  }

  width(width: unknown): this {
    return this.size({ width });
  }

  height(height: unknown): this {
    return this.size({ height });
  }

  position(position: unknown): this {
    return this.size({ position });
  }

  offset(offset: unknown): this {
    return this.size({ offset });
  }

  fill(fill: unknown): this {
    return this.size({ fill });
  }
}

export class Circle extends ShapeValue {
  get kind(): 'circle' {
    return 'circle';
  }
}

export class Ellipse extends ShapeValue {
  get kind(): 'ellipse' {
    return 'ellipse';
  }
}

export class Rect extends ShapeValue {
  get kind(): 'rect' {
    return 'rect';
  }

  radius(radius: unknown): this {
    return this.size({ radius });
  }

  radiusWidth(radiusWidth: unknown): this {
    return this.size({ radiusWidth });
  }

  radiusHeight(radiusHeight: unknown): this {
    return this.size({ radiusHeight });
  }
}

export class Path extends ShapeValue {
  get kind(): 'path' {
    return 'path';
  }

  commands(commands: unknown): this {
    return this.size({ commands });
  }
}
