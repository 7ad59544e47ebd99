import { CheckBoxShape, RadioIndicatorType, SelectStatus, ToggleType } from '../../../../catalogue/enums.js';
import { CheckboxGroupModel, CheckboxModel, type Choice, RadioModel, ToggleModel } from '../../shared/choices.js';
import type { AttributeTable } from '../definition.js';
import { style } from '../style.js';
import { color, extent, text } from '../values.js';
import { BOX, PLAIN, TERTIARY, TINT, TRACK, variables } from './theme.js';
import { onPress, widget } from './widget.js';

/** A tick, to use as a mask. */
const TICK_MASK =
  "url(\"data:image/svg+xml,%3Csvg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 20 20'%3E%3Cpath d='M5 10l3.5 3.5 6.5-7' " +
  "fill='none' stroke='red' stroke-width='1.8' stroke-linecap='round' stroke-linejoin='round'/%3E%3C/svg%3E\") center/contain no-repeat";

/** A round box that `on` fills and ticks. */
const markCss = (on: string): string =>
  `${PLAIN}position:relative;width:20px;height:20px;margin:2px;cursor:pointer;border-radius:50%;` +
  `--on:var(--accent);--off:${TERTIARY};--ink:#fff;box-shadow:inset 0 0 0 1px var(--off);&.square{border-radius:20%}` +
  '&.sized-x:not(.sized-y){height:auto;aspect-ratio:1}&.sized-y:not(.sized-x){width:auto;aspect-ratio:1}' +
  `&:disabled{opacity:.4}&${on}{box-shadow:inset 0 0 0 99px var(--on);` +
  `&:after{content:"";position:absolute;inset:0;background:var(--ink);mask:${TICK_MASK}}}`;

const pageOf = (element: Element): object => element.closest('.ark-destination,.ark-layer,.ark') ?? document;

class DomToggle extends ToggleModel {
  constructor(element: HTMLElement) {
    super();
    onPress(element, () => this.press());
    this.draw = () => {
      const type = this.option('type');
      const look = type === ToggleType.Button ? 'button' : type === ToggleType.Checkbox ? 'checkbox' : 'switch';
      element.role = look;
      element[look === 'button' ? 'ariaPressed' : 'ariaChecked'] = String(this.on);
      element.classList.toggle('on', this.on);
    };
  }
}

export const Toggle = /* @__PURE__ */ widget(() => ({
  tag: 'button',
  model: DomToggle,
  names: 'args onChange',
  build: (element) => element.setAttribute('type', 'button'),
  css:
    `${PLAIN}cursor:pointer;&[role=checkbox]{${markCss('.on')}}` +
    `&[role=switch]{position:relative;width:36px;height:20px;margin:6px;--on:var(--accent);--off:${TRACK};--ink:#fff;` +
    'border-radius:99px;box-shadow:inset 0 0 0 99px var(--off);transition:box-shadow .15s;' +
    '&.sized-x:not(.sized-y){height:auto;aspect-ratio:1.8}&.sized-y:not(.sized-x){width:auto;aspect-ratio:1.8}' +
    '&:after{content:"";position:absolute;top:2px;left:2px;height:calc(100% - 4px);aspect-ratio:1;border-radius:50%;' +
    'background:var(--ink);box-shadow:0 1px 2px #0002;transition:left .15s,translate .15s}' +
    '&.on{box-shadow:inset 0 0 0 99px var(--on);&:after{left:calc(100% - 2px);translate:-100%}}}' +
    `&[role=button]{${BOX}min-height:28px;padding:0 8px;border-radius:99px;background-color:${TINT};--on:#007dff33;` +
    '&.on{background-color:var(--on)!important}}',
  attributes: {
    selectedColor: style('--on', color),
    switchPointColor: style('--ink', color),
    switchStyle: variables({
      unselectedColor: ['--off', color],
      pointColor: ['--ink', color],
      trackBorderRadius: ['border-radius', extent],
    }),
  },
}));

/** Ties a model to its `<input>`, which the browser has already ticked by the time it is clicked. */
function drive(model: Choice, input: HTMLInputElement, drawMore?: () => void): void {
  onPress(input, () => {
    model.press();
    model.updateSoon();
  });
  model.draw = () => {
    input.checked = model.on;
    drawMore?.();
  };
}

class DomCheckbox extends CheckboxModel {
  constructor(input: HTMLInputElement) {
    super(pageOf(input));
    drive(this, input, () => {
      input.name = text(this.option('name'));
      input.classList.toggle('square', this.shape() === CheckBoxShape.ROUNDED_SQUARE);
    });
  }
}

class DomCheckboxGroup extends CheckboxGroupModel {
  constructor(input: HTMLInputElement) {
    super(pageOf(input));
    drive(this, input, () => {
      input.indeterminate = this.status === SelectStatus.Part;
      input.classList.toggle('square', this.get('checkboxShape') === CheckBoxShape.ROUNDED_SQUARE);
    });
  }
}

const checkboxAttributes = (): AttributeTable => ({
  selectedColor: style('--on', color),
  unselectedColor: style('--off', color),
  mark: variables({ strokeColor: ['--ink', color] }),
});

const asInput = (type: string) => (element: HTMLElement) => element.setAttribute('type', type);

export const Checkbox = /* @__PURE__ */ widget(() => ({
  tag: 'input',
  model: DomCheckbox,
  names: 'args select shape onChange',
  build: asInput('checkbox'),
  css: markCss(':checked'),
  attributes: checkboxAttributes(),
}));

export const CheckboxGroup = /* @__PURE__ */ widget(() => ({
  tag: 'input',
  model: DomCheckboxGroup,
  names: 'args selectAll checkboxShape onChange',
  build: asInput('checkbox'),
  css: `${markCss(':is(:checked,:indeterminate)')}&:indeterminate:after{mask:none!important;inset:45% 25%!important}`,
  attributes: checkboxAttributes(),
}));

const pageNumbers = /* @__PURE__ */ new WeakMap<object, number>();
let lastPage = 0;

class DomRadio extends RadioModel {
  constructor(input: HTMLInputElement) {
    super(pageOf(input));
    if (!pageNumbers.has(this.page)) pageNumbers.set(this.page, ++lastPage);
    drive(this, input, () => {
      // The shared name is what gives a group its arrow keys.
      input.name = `${text(this.option('group'))}-${pageNumbers.get(this.page)}`;
      input.value = text(this.option('value'));
      input.classList.toggle('dot', this.option('indicatorType') === RadioIndicatorType.DOT);
    });
  }
}

export const Radio = /* @__PURE__ */ widget(() => ({
  tag: 'input',
  model: DomRadio,
  names: 'args checked onChange',
  build: asInput('radio'),
  css: `${markCss(':checked')}&.dot:checked:after{mask:none;inset:25%;border-radius:50%}`,
  attributes: {
    radioStyle: variables({
      checkedBackgroundColor: ['--on', color],
      uncheckedBorderColor: ['--off', color],
      indicatorColor: ['--ink', color],
    }),
  },
}));
