import { resolveResource } from '../../state/resources.js';
import { colorNumber, packColor } from '../colors.js';
import { ComponentContent } from '../dialogs/component-content.js';
import { enumeration } from '../enumeration.js';
import { partial, partialClass } from '../missing.js';
import { BuilderNode, FrameNode, NodeController } from '../nodes.js';

const LengthUnit = enumeration('PX VP FP PERCENT LPX');

class LengthMetrics {
  constructor(
    public value: number,
    public unit = LengthUnit.VP,
  ) {}

  static px = (value: number): LengthMetrics => new LengthMetrics(value, LengthUnit.PX);
  static vp = (value: number): LengthMetrics => new LengthMetrics(value, LengthUnit.VP);
  static fp = (value: number): LengthMetrics => new LengthMetrics(value, LengthUnit.FP);
  static lpx = (value: number): LengthMetrics => new LengthMetrics(value, LengthUnit.LPX);
  /** 1 is 100%. */
  static percent = (value: number): LengthMetrics => new LengthMetrics(value, LengthUnit.PERCENT);

  static resource(resource: unknown): LengthMetrics {
    const text = String(resolveResource(resource));
    if (text.endsWith('%')) return LengthMetrics.percent(parseFloat(text) / 100);
    return new LengthMetrics(parseFloat(text) || 0, LengthUnit[/(?:l?px|fp)$/.exec(text)?.[0].toUpperCase() ?? 'VP']);
  }
}

class ColorMetrics {
  readonly alpha: number;
  readonly red: number;
  readonly green: number;
  readonly blue: number;

  private constructor(argb: number) {
    [this.alpha, this.red, this.green, this.blue] = [24, 16, 8, 0].map((shift) => (argb >>> shift) & 0xff);
  }

  static numeric = (color: number): ColorMetrics => new ColorMetrics(colorNumber(color));
  static resourceColor = (color: unknown): ColorMetrics => new ColorMetrics(colorNumber(color));
  static rgba = (red: number, green: number, blue: number, opacity?: number): ColorMetrics =>
    new ColorMetrics(packColor(red, green, blue, opacity));

  get color(): string {
    return `rgba(${this.red}, ${this.green}, ${this.blue}, ${this.alpha / 255})`;
  }

  blendColor(overlay: ColorMetrics): ColorMetrics {
    const above = overlay.alpha / 255;
    const below = (this.alpha / 255) * (1 - above);
    const mix = (channel: 'red' | 'green' | 'blue'): number =>
      (overlay[channel] * above + this[channel] * below) / (above + below || 1);
    return ColorMetrics.rgba(mix('red'), mix('green'), mix('blue'), above + below);
  }
}

export default partial('@ohos.arkui.node', {
  LengthUnit,
  LengthMetricsUnit: enumeration('DEFAULT PX'),
  LengthMetrics,
  ColorMetrics,
  ComponentContent,
  NodeController,
  BuilderNode: partialClass('BuilderNode', BuilderNode),
  FrameNode: partialClass('FrameNode', FrameNode),
});
