import { TextClockModel, TextTimerModel } from '../../shared/tickers.js';
import { widget } from './widget.js';

const CSS = 'align-content:center;white-space:pre;font-variant-numeric:tabular-nums';

class DomTextClock extends TextClockModel {
  constructor(element: HTMLElement) {
    super((text) => (element.textContent = text));
  }
}

class DomTextTimer extends TextTimerModel {
  constructor(element: HTMLElement) {
    super((text) => (element.textContent = text));
    element.role = 'timer';
  }
}

export const TextClock = /* @__PURE__ */ widget(() => ({
  model: DomTextClock,
  names: 'args format onDateChange',
  css: CSS,
}));
export const TextTimer = /* @__PURE__ */ widget(() => ({
  model: DomTextTimer,
  names: 'args format onTimer',
  css: CSS,
}));
