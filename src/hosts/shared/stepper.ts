import { ItemState } from '../../../catalogue/enums.js';
import { ARGUMENTS } from '../../view/index.js';
import { Model } from './model.js';
import { inLocale } from '../../view/words.js';

export class StepperItemModel extends Model {
  constructor(
    readonly stepper: StepperModel | undefined,
    readonly setShown: (shown: boolean) => void,
  ) {
    super();
  }

  protected override update(): void {
    this.stepper?.updateSoon();
  }

  protected override dispose(): void {
    this.stepper?.updateSoon();
  }
}

export abstract class StepperModel extends Model {
  #index = 0;

  protected abstract items(): StepperItemModel[];

  /** An empty label means that there is no such button. */
  protected abstract draw(previous: string, next: string, nextEnabled: boolean): void;

  previous(): void {
    if (this.#index > 0) this.#go(this.#index - 1, 'onPrevious');
  }

  next(): void {
    const items = this.items();
    const status = items[this.#index]?.get('status') ?? ItemState.Normal;
    if (status === ItemState.Skip) this.emit('onSkip');
    else if (status !== ItemState.Normal) return;
    else if (this.#index === items.length - 1) this.emit('onFinish');
    else this.#go(this.#index + 1, 'onNext');
  }

  protected override accept(name: string): void {
    if (name === ARGUMENTS) this.#index = this.option<number>('index') ?? this.#index;
  }

  protected override update(): void {
    const items = this.items();
    if (!items[this.#index]) this.#index = 0;
    const item = items[this.#index] as StepperItemModel | undefined;
    const status = item?.get('status') ?? ItemState.Normal;
    const forward = this.#index === items.length - 1 ? inLocale('Start', '开始') : inLocale('Next', '下一步');
    for (const each of items) each.setShown(each === item);
    this.draw(
      this.#index > 0 ? (item?.get<string>('prevLabel') ?? inLocale('Back', '返回')) : '',
      item?.get<string>('nextLabel') ?? (status === ItemState.Skip ? inLocale('Skip', '跳过') : forward),
      status === ItemState.Normal || status === ItemState.Skip,
    );
  }

  #go(index: number, event: string): void {
    const from = this.#index;
    this.#index = index;
    this.updateSoon();
    this.writeOption('index', index);
    this.emit('onChange', from, index);
    this.emit(event, from, index);
  }
}
