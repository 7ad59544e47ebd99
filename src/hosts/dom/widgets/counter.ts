import { inLocale } from '../../../view/words.js';
import { Model } from '../../shared/model.js';
import { BOX, glyph, LINE } from './theme.js';
import { button, part, partOf, widget } from './widget.js';

class CounterModel extends Model {
  readonly #buttons: HTMLButtonElement[];

  constructor(element: HTMLElement) {
    super();
    this.#buttons = [
      button(undefined, 'step', inLocale('Decrease', '减少'), () => this.emit('onDec')),
      button(undefined, 'step', inLocale('Increase', '增加'), () => this.emit('onInc')),
    ];
    this.#buttons[0].append(glyph('M5 12h14', 16));
    this.#buttons[1].append(glyph('M5 12h14M12 5v14', 16));
    partOf(element, 'value').before(this.#buttons[0]);
    element.append(this.#buttons[1]);
  }

  protected override update(): void {
    this.#buttons[0].disabled = this.get('enableDec') === false;
    this.#buttons[1].disabled = this.get('enableInc') === false;
  }
}

export const Counter = /* @__PURE__ */ widget(() => ({
  model: CounterModel,
  names: 'enableInc enableDec onInc onDec',
  build: (element) => part(element, 'value'),
  css:
    `display:flex;width:100px;height:32px;border:1px solid ${LINE};border-radius:4px;&>.ark-step{width:32px}` +
    `&>.ark-value{flex:1 1 0;overflow:clip;border-inline:1px solid ${LINE};${BOX}}`,
}));
