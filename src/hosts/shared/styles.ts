/** The chainable option objects of tab bars and Swiper indicators. Each only records what it is told. */

class Recorder {
  readonly options: Record<string, unknown> = {};

  protected record(name: string, value: unknown): this {
    this.options[name] = value;
    return this;
  }
}

class TabBarStyle extends Recorder {
  labelStyle(value: unknown): this {
    return this.record('labelStyle', value);
  }
  padding(value: unknown): this {
    return this.record('padding', value);
  }
  id(value: string): this {
    return this.record('id', value);
  }
}

export class SubTabBarStyle extends TabBarStyle {
  readonly kind = 'sub';

  constructor(readonly text: unknown) {
    super();
  }
  static of(text: unknown): SubTabBarStyle {
    return new SubTabBarStyle(text);
  }
  indicator(value: unknown): this {
    return this.record('indicator', value);
  }
  selectedMode(value: number): this {
    return this.record('selectedMode', value);
  }
  board(value: unknown): this {
    return this.record('board', value);
  }
}

/** A bottom tab's symbol in each of its states. */
export class TabBarSymbol {
  normal: unknown;
  selected: unknown;
}

export class BottomTabBarStyle extends TabBarStyle {
  readonly kind = 'bottom';

  constructor(
    readonly icon: unknown,
    readonly text: unknown,
  ) {
    super();
  }
  static of(icon: unknown, text: unknown): BottomTabBarStyle {
    return new BottomTabBarStyle(icon, text);
  }
  layoutMode(value: number): this {
    return this.record('layoutMode', value);
  }
  verticalAlign(value: number): this {
    return this.record('verticalAlign', value);
  }
  symmetricExtensible(value: boolean): this {
    return this.record('symmetricExtensible', value);
  }
  iconStyle(value: unknown): this {
    return this.record('iconStyle', value);
  }
}

export class Indicator extends Recorder {
  static dot(): DotIndicator {
    return new DotIndicator();
  }
  static digit(): DigitIndicator {
    return new DigitIndicator();
  }
  left(value: unknown): this {
    return this.record('left', value);
  }
  top(value: unknown): this {
    return this.record('top', value);
  }
  right(value: unknown): this {
    return this.record('right', value);
  }
  bottom(value: unknown): this {
    return this.record('bottom', value);
  }
  start(value: unknown): this {
    return this.left(value);
  }
  end(value: unknown): this {
    return this.right(value);
  }
}

export class DotIndicator extends Indicator {
  itemWidth(value: unknown): this {
    return this.record('itemWidth', value);
  }
  itemHeight(value: unknown): this {
    return this.record('itemHeight', value);
  }
  selectedItemWidth(value: unknown): this {
    return this.record('selectedItemWidth', value);
  }
  selectedItemHeight(value: unknown): this {
    return this.record('selectedItemHeight', value);
  }
  mask(value: boolean): this {
    return this.record('mask', value);
  }
  color(value: unknown): this {
    return this.record('color', value);
  }
  selectedColor(value: unknown): this {
    return this.record('selectedColor', value);
  }
  maxDisplayCount(value: number): this {
    return this.record('maxDisplayCount', value);
  }
  space(value: unknown): this {
    return this.record('space', value);
  }
}

export class DigitIndicator extends Indicator {
  readonly digits = true;

  fontColor(value: unknown): this {
    return this.record('color', value);
  }
  selectedFontColor(value: unknown): this {
    return this.record('selectedColor', value);
  }
  digitFont(value: unknown): this {
    return this.record('font', value);
  }
  selectedDigitFont(value: unknown): this {
    return this.record('selectedFont', value);
  }
}
