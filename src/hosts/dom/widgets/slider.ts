import { Axis, SliderChangeMode, SliderInteraction, SliderStyle } from '../../../../catalogue/enums.js';
import { reportUndrawn } from '../../shared/model.js';
import { SliderModel } from '../../shared/ranges.js';
import { colorsOf } from '../paint.js';
import { pictureUrl } from '../picture.js';
import { FILLS, FULL_HEIGHT, FULL_WIDTH } from '../sizing.js';
import { style } from '../style.js';
import { color, extent, type Options, text, url } from '../values.js';
import { adornment } from './adornment.js';
import { PLAIN, TRACK, variables } from './theme.js';
import { onPress, part, widget } from './widget.js';

class DomSlider extends SliderModel {
  /** How the pointer that is down has moved the value so far. */
  #gesture: 'pressed' | 'clicked' | 'moving' | undefined;
  #tip: HTMLElement | undefined;

  constructor(readonly input: HTMLInputElement) {
    super();
    onPress(input, () => {});
    input.addEventListener('pointerdown', () => {
      const listeners = new AbortController();
      const release = (): void => {
        listeners.abort();
        this.#release();
      };
      for (const type of ['pointerup', 'pointercancel']) addEventListener(type, release, { signal: listeners.signal });
      this.#gesture = 'pressed';
      this.slide(this.value, SliderChangeMode.Begin);
    });
    input.addEventListener('input', () => this.#moved(input.valueAsNumber));
  }

  protected override update(): void {
    const { input } = this;
    const { min, max, step } = this.limits();
    const share = (this.value - min) / (max - min);
    const look = this.option('style');
    Object.assign(input, { min, max, step, value: this.value });
    input.style.setProperty('--share', `${share}`);
    input.style.setProperty('--steps', `${(max - min) / step}`);
    const classes = {
      upright: this.option('direction') === Axis.Vertical,
      reversed: this.option('reverse'),
      inset: look === SliderStyle.InSet,
      bare: look === SliderStyle.NONE,
      stepped: this.get('showSteps'),
    };
    for (const [name, on] of Object.entries(classes)) input.classList.toggle(name, Boolean(on));
    if (this.#gesture && this.get('showTips')) this.#tip ??= part(adornment(input), 'tip');
    if (!this.#tip) return;
    this.#tip.textContent = this.#gesture ? text(this.get('showTips', 1) ?? `${Math.round(share * 100)}%`) : '';
    this.#tip.style.left = classes.upright
      ? '50%'
      : `calc(10px + ${classes.reversed ? 1 - share : share}*(100% - 20px))`;
  }

  protected override dispose(): void {
    this.#tip?.parentElement!.remove();
  }

  #moved(value: number): void {
    if (this.#gesture) {
      this.#gesture = this.#gesture === 'pressed' ? 'clicked' : 'moving';
      return this.slide(value, this.#gesture === 'clicked' ? SliderChangeMode.Click : SliderChangeMode.Moving);
    }
    this.jump(value);
  }

  #release(): void {
    this.#gesture = undefined;
    if (!this.disposed) this.slide(this.value, SliderChangeMode.End);
  }
}

/** A colour or a LinearGradient, as the stops of a CSS gradient. */
function stops(value: unknown): string {
  const colors = colorsOf(value);
  return (colors.length === 1 ? [...colors, ...colors] : colors).join();
}

const trackCss = (): string =>
  'block-size:var(--thickness);border-radius:var(--track-radius);' +
  'background:var(--dots),linear-gradient(var(--towards),var(--on)) var(--from)/var(--filled) no-repeat,' +
  'linear-gradient(var(--towards),var(--off))';

const blockCss = (): string =>
  'appearance:none;box-sizing:border-box;inline-size:var(--block-width);block-size:var(--block-height);border-radius:99px;' +
  'border:var(--block-border) solid var(--block-edge);background:var(--block-picture,var(--block));pointer-events:auto;box-shadow:var(--block-shadow);' +
  'outline:0;';

export const Slider = /* @__PURE__ */ widget(() => ({
  tag: 'input',
  model: DomSlider,
  names: 'args slideRange showSteps showTips onChange',
  classes: FILLS,
  build: (element) => element.setAttribute('type', 'range'),
  css:
    `${PLAIN}width:${FULL_WIDTH};height:40px;padding-inline:4px;cursor:pointer;&:disabled{opacity:.4}` +
    `--thickness:4px;--track-radius:99px;--on:var(--accent),var(--accent);--off:${TRACK},${TRACK};--dots:none;--step-ink:#8886;--step:4px;&.slide-only{pointer-events:none}` +
    '--block:#fff;--block-width:16px;--block-height:16px;--block-border:0px;--block-edge:#0000;--block-shadow:0 0 4px #0005;' +
    '--reach:calc(var(--block-width)/2 + var(--share)*(100% - var(--block-width)));' +
    '--towards:90deg;--from:left;--filled:var(--reach) 100%;&.reversed{direction:rtl;--towards:270deg;--from:right}' +
    `&.upright{writing-mode:vertical-lr;width:40px;height:${FULL_HEIGHT};--towards:180deg;--from:top;--filled:100% var(--reach);` +
    '&.reversed{--towards:0deg;--from:bottom}}' +
    '&.inset{--thickness:20px;--block-width:var(--thickness);--block-height:var(--thickness);--block-shadow:none;--block-border:4px;' +
    '--block-edge:var(--rim,var(--accent))}&.bare{--block-width:0px;--block-height:0px;--block-shadow:none}' +
    '&.stepped:not(.upright){--dots:radial-gradient(circle at calc(var(--step)/2),var(--step-ink) calc(var(--step)/2 - .5px),#0000 calc(var(--step)/2)) ' +
    'calc((var(--block-width) - var(--step))/2) 0/calc((100% - var(--block-width))/var(--steps)) 100%}' +
    `&::-webkit-slider-runnable-track{${trackCss()}}&::-moz-range-track{${trackCss()}}` +
    `&::-webkit-slider-thumb{${blockCss()}margin-block-start:calc((var(--thickness) - var(--block-height))/2)}` +
    `&::-moz-range-thumb{${blockCss()}}` +
    '&+*>.ark-tip:not(:empty){position:absolute;bottom:100%;translate:-50%;padding:6px 10px;border-radius:16px;' +
    'font-size:14px;color:#fff;background:#333;white-space:pre}',
  attributes: {
    selectedColor(element, value: unknown) {
      element.style.setProperty('--on', stops(value));
      element.style.setProperty('--rim', colorsOf(value).at(-1) ?? '');
    },
    trackColor: style('--off', stops),
    trackThickness: style('--thickness', extent),
    trackBorderRadius: style('--track-radius', extent),
    blockColor: style('--block', color),
    blockBorderColor: style('--block-edge', color),
    blockBorderWidth: style('--block-border', extent),
    blockSize: variables({ width: ['--block-width', extent], height: ['--block-height', extent] }),
    blockStyle(element, look: Options = {}) {
      const picture = url(pictureUrl(look.image));
      element.style.setProperty('--block-picture', picture && `${picture} center/cover`);
      reportUndrawn('SliderBlockStyle', look, 'shape');
    },
    sliderInteractionMode: (element, mode) =>
      void element.classList.toggle('slide-only', mode === SliderInteraction.SLIDE_ONLY),
    stepSize: style('--step', extent),
    stepColor: style('--step-ink', color),
  },
}));
