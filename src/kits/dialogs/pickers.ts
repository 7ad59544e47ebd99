// The picker dialogs, from ordinary components, so that every host can draw them.
import { $r } from '../../state/resources.js';
import { set, template, type ElementSpec } from '../../view/index.js';
import { inLocale } from '../../view/words.js';
import { guarded } from '../async.js';
import { openDialog, type DialogOptions } from './layer.js';

type Options = Readonly<Record<string, unknown>>;

const TEXT_STYLES = 'textStyle selectedTextStyle disappearTextStyle';

function tell(options: Options, event: string, ...args: unknown[]): void {
  guarded(() => (options[event] as ((...args: unknown[]) => void) | undefined)?.(...args));
}

/**
 * A picker that takes the dialog's options as its arguments, and those in `names` as attributes too. It calls
 * `report` with its value at the start and after each change.
 */
function picker<Value>(
  type: string,
  options: Options,
  names: string,
  report: (value: Value, changed: boolean) => void,
): ElementSpec {
  const given = names.split(' ').filter((name) => options[name] !== undefined);
  return {
    type,
    args: [{ ...options, report }],
    attributes: Object.fromEntries(given.map((name) => [name, [options[name]]])),
  };
}

function answer(label: string, style: unknown): ElementSpec {
  const { fontColor = $r('sys.color.font_emphasize'), backgroundColor = '#00000000' } = (style ?? {}) as Options;
  const attributes = { layoutWeight: [1], fontColor: [fontColor], backgroundColor: [backgroundColor] };
  return { type: 'Button', args: [label], bound: true, attributes };
}

function showPickers(options: DialogOptions, pickers: ElementSpec[], accept: () => void): void {
  const buttons = [
    answer(inLocale('Cancel', '取消'), options.cancelButtonStyle),
    answer(inLocale('OK', '确定'), options.acceptButtonStyle),
  ];
  const view = template([
    {
      type: 'Column',
      args: [{ space: 8 }],
      attributes: { width: ['100%'], padding: [{ left: 16, right: 16, top: 24, bottom: 16 }] },
      children: [...pickers, { type: 'Row', attributes: { width: ['100%'] }, children: buttons }],
    },
  ]);
  const cancel = (): void => tell(options, 'onCancel');
  const close = openDialog({ ...options, cancel }, () => {
    view().forEach((button, index) =>
      set(button, 'onClick', () => {
        [cancel, accept][index]();
        close?.();
      }),
    );
  });
}

/** A dialog whose callbacks get what its one picker reports. */
function showOne(type: string, options: Options, names: string): void {
  let current: unknown;
  const report = (value: unknown, changed: boolean): void => {
    current = value;
    if (changed) for (const event of ['onChange', 'onScrollStop']) tell(options, event, value);
  };
  showPickers(options, [picker(type, options, names, report)], () => tell(options, 'onAccept', current));
}

export const TextPickerDialog = {
  show: (options: Options = {}): void =>
    showOne('TextPicker', options, `${TEXT_STYLES} canLoop defaultPickerItemHeight`),
};

export const TimePickerDialog = {
  show: (options: Options = {}): void => showOne('TimePicker', options, `${TEXT_STYLES} useMilitaryTime`),
};

export const CalendarPickerDialog = {
  show: (options: Options = {}): void => showOne('CalendarPicker', { ...options, inline: true }, ''),
};

export const DatePickerDialog = {
  show(options: Options = {}): void {
    const date = new Date((options.selected as Date | undefined)?.getTime() || Date.now());
    const announce = (withParts: string, withDate: string): void => {
      tell(options, withParts, { year: date.getFullYear(), month: date.getMonth(), day: date.getDate() });
      tell(options, withDate, new Date(date));
    };
    const pickers = [
      picker<Record<string, number>>(
        'DatePicker',
        options,
        `${TEXT_STYLES} canLoop lunar`,
        ({ year, month, day }, changed) => {
          date.setFullYear(year, month, day);
          if (changed) announce('onChange', 'onDateChange');
        },
      ),
    ];
    if (options.showTime) {
      const allDay = { ...options, start: undefined, end: undefined };
      pickers.push(
        picker<Record<string, number>>(
          'TimePicker',
          allDay,
          `${TEXT_STYLES} useMilitaryTime`,
          ({ hour, minute }, changed) => {
            date.setHours(hour, minute);
            if (changed) announce('onChange', 'onDateChange');
          },
        ),
      );
    }
    showPickers(options, pickers, () => announce('onAccept', 'onDateAccept'));
  },
};
