import { SliderChangeMode } from '../../../catalogue/enums.js';
import { ARGUMENTS } from '../../view/index.js';
import { asOptions, clamp, Model, type Options } from './model.js';

/** Rounds to a whole number of steps above `least`, without the noise of binary fractions. */
function toStep(value: number, least: number, step: number): number {
  return Number((least + Math.round((value - least) / step) * step).toPrecision(12));
}

export class SliderModel extends Model {
  value = 0;

  limits(): { min: number; max: number; step: number } {
    const [min, max] = [this.option<number>('min') ?? 0, this.option<number>('max') ?? 100];
    const step = this.option<number>('step') ?? 1;
    return min < max ? { min, max, step: step > 0 ? step : 1 } : { min: 0, max: 100, step: 1 };
  }

  /** A whole gesture at once, as a key or a test makes it. */
  jump(to: number): void {
    this.slide(this.value, SliderChangeMode.Begin);
    this.slide(to, SliderChangeMode.Click);
    this.slide(to, SliderChangeMode.End);
  }

  /** `mode` is a member of `SliderChangeMode`. */
  slide(to: number, mode: number): void {
    const { min, max, step } = this.limits();
    const { from = min, to: limit = max } = asOptions(this.get('slideRange')) as Record<string, number>;
    this.value = clamp(toStep(to, min, step), Math.max(min, from), Math.min(max, limit));
    this.updateSoon();
    this.writeOption('value', this.value);
    this.emit('onChange', this.value, mode);
  }

  protected override accept(name: string): void {
    if (name !== ARGUMENTS) return;
    const { min, max } = this.limits();
    this.value = clamp(Number(this.option('value') ?? this.value) || 0, min, max);
  }
}

export class RatingModel extends Model {
  rating = 0;

  stars(): number {
    const stars = this.get<number>('stars') ?? 0;
    return stars >= 1 ? Math.floor(stars) : 5;
  }

  stepSize(): number {
    const step = this.get<number>('stepSize') ?? 0;
    return step >= 0.1 ? step : 0.5;
  }

  rate(wanted: number): void {
    const rating = clamp(toStep(wanted, 0, this.stepSize()), 0, this.stars());
    if (this.option('indicator') || rating === this.rating) return;
    this.rating = rating;
    this.updateSoon();
    this.writeOption('rating', rating);
    this.emit('onChange', rating);
  }

  protected override accept(name: string): void {
    if (name === ARGUMENTS) this.rating = Math.max(0, this.option<number>('rating') ?? 0);
  }
}

export class SelectModel extends Model {
  index = -1;
  #text: string | undefined;

  options(): Options[] {
    const options = this.get(ARGUMENTS);
    return Array.isArray(options) ? options.map(asOptions) : [];
  }

  label(): string {
    return this.#text ?? String(this.options()[this.index]?.value ?? '');
  }

  choose(index: number): void {
    const text = String(this.options()[index].value);
    this.index = index;
    this.#text = text;
    this.updateSoon();
    this.write('selected', index);
    this.write('value', text);
    this.emit('onSelect', index, text);
  }

  protected override accept(name: string): void {
    if (name === 'value') this.#text = this.get(name) === undefined ? undefined : String(this.get(name));
    if (name !== 'selected') return;
    this.index = this.get<number>(name) ?? -1;
    if (this.get('value') === undefined) this.#text = undefined;
  }
}
