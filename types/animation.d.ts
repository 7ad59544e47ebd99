// Animations, transitions and the transforms that they move.
declare namespace ArkUI {
  interface ICurve {
    interpolate(fraction: number): number;
  }

  interface AnimateParam {
    duration?: number;
    delay?: number;
    curve?: Curve | ICurve | string;
    iterations?: number;
    playMode?: PlayMode;
    tempo?: number;
    onFinish?: () => void;
  }

  function animateTo(options: AnimateParam, change: () => void): void;
  function animateToImmediately(options: AnimateParam, change: () => void): void;

  type Axes<T> = { x?: T; y?: T; z?: T };
  type Centre = { centerX?: number | string; centerY?: number | string };
  interface TranslateOptions extends Axes<number | string> {}
  interface ScaleOptions extends Axes<number>, Centre {}
  interface RotateOptions extends Axes<number>, Centre {
    angle: number | string;
  }

  interface TransitionOptions {
    type?: TransitionType;
    opacity?: number;
    translate?: TranslateOptions;
    scale?: ScaleOptions;
    rotate?: RotateOptions;
  }

  class TransitionEffect<_Kind = ESObject, _Effect = ESObject> {
    constructor(kind: string, effect: ESObject);
    static readonly IDENTITY: TransitionEffect;
    static readonly OPACITY: TransitionEffect;
    static readonly SLIDE: TransitionEffect;
    static readonly SLIDE_SWITCH: TransitionEffect;
    static opacity(alpha: number): TransitionEffect;
    static move(edge: TransitionEdge): TransitionEffect;
    static translate(options: TranslateOptions): TransitionEffect;
    static scale(options: ScaleOptions): TransitionEffect;
    static rotate(options: RotateOptions): TransitionEffect;
    static asymmetric(entering: TransitionEffect, leaving: TransitionEffect): TransitionEffect;
    combine(other: TransitionEffect): TransitionEffect;
    animation(options: AnimateParam): TransitionEffect;
  }
}
