import { asOptions, clamp, type Model } from '../../shared/model.js';
import {
  DatePickerModel,
  type PickerColumn,
  type PickerModel,
  TextPickerModel,
  TimePickerModel,
} from '../../shared/pickers.js';
import type { AttributeTable } from '../definition.js';
import { FULL_WIDTH } from '../sizing.js';
import { color, extent, number } from '../values.js';
import { draggable } from './drag.js';
import { LINE, SECONDARY, setFont, variables } from './theme.js';
import { onArrows, onPress, part, widget, type WidgetSpec } from './widget.js';

/** Rows on each side of the selected one. The outermost come into view only during a drag. */
const REACH = 3;
const ROW_HEIGHT = 36;
/** A wheel's notch. */
const NOTCH = 50;

/** One column. A drag shifts its rows, and its choice is made when the drag ends. */
class Wheel {
  readonly element: HTMLElement;
  #column!: PickerColumn;

  constructor(
    readonly model: PickerModel,
    parent: HTMLElement,
    readonly position: number,
  ) {
    const element = (this.element = Object.assign(part(parent, 'wheel'), { role: 'spinbutton', tabIndex: 0 }));
    for (let away = -REACH; away <= REACH; away++) {
      const row = part(element, `row away-${Math.abs(away)}`);
      onPress(row, () => this.#turn(away), parent);
    }
    onArrows(element, (by) => this.#turn(by));
    let turned = 0;
    element.addEventListener('wheel', (event) => {
      event.preventDefault();
      turned += event.deltaY;
      if (Math.abs(turned) < NOTCH) return;
      this.#turn(Math.sign(turned));
      turned = 0;
    });
    draggable(element, {
      horizontal: () => false,
      accepts: () => true,
      move: (distance) => {
        const steps = this.#within(Math.round(-distance / this.#rowHeight()));
        this.#drawRows(steps, clamp(distance + steps * this.#rowHeight(), -ROW_HEIGHT, ROW_HEIGHT));
      },
      end: (distance, velocity) => {
        this.#drawRows(0, 0);
        this.#turn(Math.round(-(distance + velocity / 10) / this.#rowHeight()));
      },
    });
  }

  show(column: PickerColumn): void {
    this.#column = column;
    const { name, index, labels } = column;
    Object.assign(this.element, {
      ariaLabel: name,
      ariaValueNow: index,
      ariaValueMin: 0,
      ariaValueMax: labels.length - 1,
      ariaValueText: labels[index],
    });
    this.#drawRows(0, 0);
  }

  #rowHeight(): number {
    return number(this.model.get('defaultPickerItemHeight'), ROW_HEIGHT);
  }

  #loops(): boolean {
    return this.#column.loops && this.#column.labels.length > 2;
  }

  #within(steps: number): number {
    const { index, labels } = this.#column;
    return this.#loops() ? steps : clamp(steps, -index, labels.length - 1 - index);
  }

  #indexAt(steps: number): number {
    const { index, labels } = this.#column;
    return this.#loops() ? (((index + steps) % labels.length) + labels.length) % labels.length : index + steps;
  }

  #turn(steps: number): void {
    const index = this.#indexAt(this.#within(steps));
    if (index !== this.#column.index && index >= 0) this.model.choose(this.position, index);
  }

  #drawRows(steps: number, shift: number): void {
    const styles = ['selectedTextStyle', 'textStyle', 'disappearTextStyle'];
    [...(this.element.children as HTMLCollectionOf<HTMLElement>)].forEach((row, place) => {
      const away = place - REACH;
      const look = asOptions(this.model.get(styles[Math.min(Math.abs(away), 2)]));
      row.textContent = Math.abs(away) < REACH || shift ? (this.#column.labels[this.#indexAt(steps + away)] ?? '') : '';
      row.style.translate = `0 ${shift}px`;
      setFont(row, look.font, look.color);
    });
  }
}

function drawWheels(model: PickerModel, element: HTMLElement, wheels: Wheel[]): void {
  const columns = model.columns();
  for (const gone of wheels.splice(columns.length)) gone.element.remove();
  columns.forEach((column, position) => (wheels[position] ??= new Wheel(model, element, position)).show(column));
  const height = extent(model.get('defaultPickerItemHeight'));
  for (const name of ['--row', '--chosen-row']) element.style.setProperty(name, height);
}

function picker(base: new () => PickerModel, names: string, attributes?: AttributeTable): WidgetSpec {
  class Drawn extends (base as new () => Model) {
    readonly #wheels: Wheel[] = [];

    constructor(readonly element: HTMLElement) {
      super();
    }

    protected override update(): void {
      super.update();
      drawWheels(this as Model as PickerModel, this.element, this.#wheels);
    }
  }
  return {
    model: Drawn,
    names: `args textStyle selectedTextStyle disappearTextStyle onChange ${names}`,
    classes: 'rel-x',
    build: (element) => void (element.role = 'group'),
    attributes,
    css:
      `display:flex;position:relative;overflow:clip;--row:${ROW_HEIGHT}px;--chosen-row:56px;--line:1px;--line-ink:${LINE};` +
      `width:${FULL_WIDTH};&:not(.sized-x){max-width:400px}height:calc(4*var(--row) + var(--chosen-row));` +
      '&:before{content:"";position:absolute;inset:calc(50% - var(--chosen-row)/2) 0;border-block:var(--line) solid var(--line-ink);pointer-events:none}' +
      '&>.ark-wheel{flex:1 1 0;display:flex;flex-direction:column;justify-content:center;cursor:grab;outline-offset:-2px;' +
      'mask:linear-gradient(#0000,#000 25% 75%,#0000);' +
      '&>*{height:var(--row);align-content:center;text-align:center;white-space:pre;overflow-x:clip;text-overflow:ellipsis;' +
      `font-size:14px;color:${SECONDARY}}&>.away-1{font-size:16px;color:inherit}` +
      '&>.away-0{height:var(--chosen-row);font-size:20px;font-weight:500;color:var(--accent)}}',
  };
}

export const TextPicker = /* @__PURE__ */ widget(() =>
  picker(TextPickerModel, 'canLoop selectedIndex defaultPickerItemHeight onScrollStop onEnterSelectedArea', {
    divider(element, options: unknown) {
      variables({ strokeWidth: ['--line', extent], color: ['--line-ink', color] })(
        element,
        (options ?? { strokeWidth: 0 }) as never,
      );
    },
  }),
);
export const DatePicker = /* @__PURE__ */ widget(() => picker(DatePickerModel, 'canLoop lunar onDateChange'));
export const TimePicker = /* @__PURE__ */ widget(() =>
  picker(TimePickerModel, 'loop useMilitaryTime onEnterSelectedArea'),
);
