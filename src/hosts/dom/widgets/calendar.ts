import { CalendarAlign, Placement } from '../../../../catalogue/enums.js';
import { setting } from '../../../state/system.js';
import { asOptions } from '../../shared/model.js';
import { CalendarPickerModel, daysIn } from '../../shared/pickers.js';
import { inLocale } from '../../../view/words.js';
import { addCss } from '../stylesheet.js';
import { number } from '../values.js';
import { openMenu } from './menu-surface.js';
import { BACK, FORWARD, glyph, label, LINE, SECONDARY, setFont } from './theme.js';
import { button, part, setShown, widget } from './widget.js';

const monthCss = (): string =>
  '.ark-month{display:grid;grid-template-columns:repeat(7,1fr);place-items:center;width:280px;padding:8px;font-weight:400;' +
  '&>button{width:36px;height:36px;border-radius:50%;&[aria-current]{color:var(--accent)}' +
  '&[aria-pressed=true]{color:#fff;background:var(--accent)}}&>.ark-label{grid-column:span 3;font-weight:500}' +
  `&>.ark-weekday{font-size:12px;padding:8px 0;color:${SECONDARY}}}`;

const formatted = (date: Date, options: Intl.DateTimeFormatOptions): string =>
  date.toLocaleDateString(setting('locale'), options);

class DomCalendarPicker extends CalendarPickerModel {
  readonly #entry: HTMLElement;
  #inline: HTMLElement | undefined;
  #close: (() => void) | undefined;

  constructor(readonly element: HTMLElement) {
    super();
    addCss(monthCss());
    this.#entry = button(element, 'entry', '', () => this.#open());
    this.#entry.ariaHasPopup = 'dialog';
  }

  protected override update(): void {
    super.update();
    const { font, color } = asOptions(this.get('textStyle'));
    this.#entry.textContent = formatted(this.date, { year: 'numeric', month: '2-digit', day: '2-digit' });
    setFont(this.#entry, font, color);
    // CalendarPickerDialog shows the month itself.
    if (!this.option('inline')) return;
    setShown(this.#entry, false);
    this.#drawMonth((this.#inline ??= part(this.element, 'month')), this.date);
  }

  protected override dispose(): void {
    this.#close?.();
  }

  #open(): void {
    const align = this.get('edgeAlign');
    const { dx, dy } = asOptions(this.get('edgeAlign', 1));
    const placement =
      align === CalendarAlign.START
        ? Placement.BottomLeft
        : align === CalendarAlign.CENTER
          ? Placement.Bottom
          : Placement.BottomRight;
    const place = { placement, gap: 8, shift: [number(dx), number(dy)] as const };
    const fill = (card: HTMLElement): void =>
      this.#drawMonth(part(Object.assign(card, { role: 'dialog' }), 'month'), this.date);
    this.#close = openMenu(
      this.element,
      () => this.element.getBoundingClientRect(),
      place,
      () => this.#close?.(),
      fill,
    ).remove;
  }

  #drawMonth(grid: HTMLElement, shown: Date): void {
    const [year, month] = [shown.getFullYear(), shown.getMonth()];
    const focused = grid.querySelector(':focus')?.ariaLabel;
    const turn = (months: number, name: string): HTMLElement => {
      const control = button(undefined, 'turn', name, () => this.#drawMonth(grid, new Date(year, month + months)));
      const double = months < 0 ? 'M12 5l-7 7 7 7M19 5l-7 7 7 7' : 'M5 5l7 7-7 7M12 5l7 7-7 7';
      control.append(glyph(Math.abs(months) > 1 ? double : months < 0 ? BACK : FORWARD, 16));
      return control;
    };
    const offset = new Date(year, month).getDay();
    const weekdays = Array.from({ length: 7 }, (_, day) =>
      label(formatted(new Date(year, month, day + 1 - offset), { weekday: 'narrow' }), 'weekday'),
    );
    const days = Array.from({ length: daysIn(year, month) }, (_, day) =>
      this.#day(new Date(new Date(this.date).setFullYear(year, month, day + 1))),
    );
    days[0].style.gridColumn = `${offset + 1}`;
    grid.replaceChildren(
      turn(-12, inLocale('Previous year', '上一年')),
      turn(-1, inLocale('Previous month', '上个月')),
      label(formatted(shown, { year: 'numeric', month: 'short' })),
      turn(1, inLocale('Next month', '下个月')),
      turn(12, inLocale('Next year', '下一年')),
      ...weekdays,
      ...days,
    );
    [...grid.querySelectorAll('button')].find(({ ariaLabel }) => ariaLabel === focused)?.focus();
  }

  #day(date: Date): HTMLElement {
    const control = button(undefined, 'day', formatted(date, { dateStyle: 'long' }), () => {
      this.#close?.();
      this.pick(date);
    });
    const is = (other: Date): boolean => other.toDateString() === date.toDateString();
    control.textContent = String(date.getDate());
    control.disabled = !is(this.within(date));
    control.ariaPressed = String(is(this.date));
    if (is(new Date())) control.ariaCurrent = 'date';
    return control;
  }
}

export const CalendarPicker = /* @__PURE__ */ widget(() => ({
  model: DomCalendarPicker,
  names: 'args edgeAlign textStyle onChange',
  css: `display:grid;&>.ark-entry{min-height:40px;padding:0 12px;border:1px solid ${LINE};border-radius:8px}`,
}));
