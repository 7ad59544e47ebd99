import { StepperItemModel, StepperModel } from '../../shared/stepper.js';
import { FILLS, FULL_HEIGHT, FULL_WIDTH } from '../sizing.js';
import { BOX } from './theme.js';
import { button, enclosing, modelOf, part, partOf, setShown, widget } from './widget.js';

class DomStepper extends StepperModel {
  readonly #previous: HTMLButtonElement;
  readonly #next: HTMLButtonElement;

  constructor(readonly element: HTMLElement) {
    super();
    const bar = part(element, 'steps');
    this.#previous = button(bar, 'previous', '', () => this.previous());
    this.#next = button(bar, 'next', '', () => this.next());
  }

  protected items(): StepperItemModel[] {
    return [...partOf(this.element, 'body').children].flatMap((child) => modelOf<StepperItemModel>(child) ?? []);
  }

  protected draw(previous: string, next: string, nextEnabled: boolean): void {
    setShown(this.#previous, previous);
    this.#previous.textContent = previous;
    Object.assign(this.#next, { textContent: next, disabled: !nextEnabled });
  }
}

class DomStepperItem extends StepperItemModel {
  constructor(element: HTMLElement) {
    super(enclosing(element, 'Stepper'), (shown) => setShown(element, shown));
  }
}

export const Stepper = /* @__PURE__ */ widget(() => ({
  model: DomStepper,
  names: 'args onChange onNext onPrevious onSkip onFinish',
  classes: FILLS,
  build: (element) => part(element, 'body'),
  css:
    `display:flex;flex-direction:column;width:${FULL_WIDTH};height:${FULL_HEIGHT};&>.ark-body{flex:1 1 auto;height:0}` +
    '&>.ark-steps{display:flex;height:48px;font-weight:500;&>*{padding:0 24px}&>.ark-next{margin-inline-start:auto}}',
}));

export const StepperItem = /* @__PURE__ */ widget(() => ({
  model: DomStepperItem,
  names: 'prevLabel nextLabel status',
  css: `${BOX}height:100%`,
}));
