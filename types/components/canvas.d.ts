// The Canvas component and what draws on it.
declare namespace ArkUI {
  class RenderingContextSettings {
    constructor(antialias?: boolean);
    antialias?: boolean;
  }
  class CanvasGradient {
    addColorStop(offset: number, color: string | ColorMetrics): void;
  }
  interface TextMetrics {
    readonly width: number;
    readonly height: number;
  }

  type RectangleArguments = [x: number, y: number, width: number, height: number];

  class CanvasPath {
    moveTo(x: number, y: number): void;
    lineTo(x: number, y: number): void;
    rect(...rectangle: RectangleArguments): void;
    arc(x: number, y: number, radius: number, from: number, to: number, anticlockwise?: boolean): void;
    arcTo(x1: number, y1: number, x2: number, y2: number, radius: number): void;
    quadraticCurveTo(controlX: number, controlY: number, x: number, y: number): void;
    bezierCurveTo(x1: number, y1: number, x2: number, y2: number, x: number, y: number): void;
    closePath(): void;
  }

  class Path2D extends CanvasPath {
    constructor(from?: Path2D | string | number, unit?: number);
  }

  class CanvasRenderer extends CanvasPath {
    fillStyle: string | number | object;
    strokeStyle: string | number | object;
    globalAlpha: number;
    lineWidth: number;
    font: string;
    beginPath(): void;
    fill(path?: Path2D | string, rule?: string): void;
    stroke(path?: Path2D): void;
    clearRect(...rectangle: RectangleArguments): void;
    fillRect(...rectangle: RectangleArguments): void;
    strokeRect(...rectangle: RectangleArguments): void;
    fillText(text: string, x: number, y: number, maxWidth?: number): void;
    strokeText(text: string, x: number, y: number, maxWidth?: number): void;
    measureText(text: string): TextMetrics;
    createLinearGradient(x0: number, y0: number, x1: number, y1: number): CanvasGradient;
    createRadialGradient(x0: number, y0: number, r0: number, x1: number, y1: number, r1: number): CanvasGradient;
    setLineDash(segments: number[]): void;
    translate(x: number, y: number): void;
    scale(x: number, y: number): void;
    rotate(radians: number): void;
    save(): void;
    restore(): void;
  }

  class CanvasRenderingContext2D extends CanvasRenderer {
    constructor(settings?: RenderingContextSettings, unit?: number);
    readonly width: number;
    readonly height: number;
  }

  interface CanvasAttribute {
    onReady(handler: ((context: ESObject) => void) | undefined): CanvasAttribute;
    enableAnalyzer(enabled: boolean | undefined): CanvasAttribute;
  }
  function Canvas(context?: CanvasRenderingContext2D | object, options?: Loose): CanvasAttribute;
}
