import { RefreshStatus } from '../../../../catalogue/enums.js';
import { ARGUMENTS } from '../../../view/index.js';
import { Outlet } from '../../shared/outlet.js';
import { RefreshModel } from '../../shared/refresh.js';
import { FILLS, FULL_HEIGHT, FULL_WIDTH } from '../sizing.js';
import { addCss } from '../stylesheet.js';
import { number, text } from '../values.js';
import { draggable } from './drag.js';
import { EASING, SECONDARY } from './theme.js';
import { markerIn, part, partOf, setShown, widget } from './widget.js';

const REFRESH_OFFSET = 64;

class DomRefresh extends RefreshModel {
  readonly #head: HTMLElement;
  readonly #custom: Outlet;
  #offset = 0;

  constructor(readonly element: HTMLElement) {
    super();
    this.#head = partOf(element, 'head');
    this.#custom = new Outlet(this.scope, markerIn(this.#head));
    draggable(element, {
      horizontal: () => false,
      accepts: (distance) => distance > 0 && this.status !== RefreshStatus.Refresh && this.get('pullDownRatio') !== 0,
      move: (distance) => {
        element.classList.add('dragged');
        const pulled = Math.max(0, distance * number(this.get('pullDownRatio'), 0.6));
        this.#pull(Math.min(pulled, number(this.get('maxPullDownDistance'), Infinity)));
        this.enter(this.#offset >= this.#threshold() ? RefreshStatus.OverDrag : RefreshStatus.Drag);
      },
      end: () => {
        element.classList.remove('dragged');
        if (this.status === RefreshStatus.OverDrag && this.get('pullToRefresh') !== false) this.refresh();
        else this.enter(RefreshStatus.Inactive);
      },
    });
  }

  protected override accept(name: string): void {
    super.accept(name);
    if (name !== ARGUMENTS) return;
    const builder = this.option('builder');
    // A new function comes with each change of `refreshing`, and stands for the same builder.
    if (!this.ready || !builder) this.#custom.show(builder);
    setShown(partOf(this.#head, 'spinner'), !builder);
    partOf(this.#head, 'prompt').textContent = builder ? '' : text(this.option('promptText'));
  }

  protected override draw(): void {
    const refreshing = this.status === RefreshStatus.Refresh;
    this.element.ariaBusy = String(refreshing);
    if (refreshing || this.status === RefreshStatus.Inactive) this.#pull(refreshing ? this.#threshold() : 0);
  }

  #threshold(): number {
    return number(this.get('refreshOffset')) || REFRESH_OFFSET + (this.option('promptText') ? 32 : 0);
  }

  #pull(offset: number): void {
    this.#head.style.height = `${offset}px`;
    partOf(this.element, 'pulled').style.transform = offset ? `translateY(${offset}px)` : '';
    if (offset !== this.#offset) this.emit('onOffsetChange', offset);
    this.#offset = offset;
  }
}

export const Refresh = /* @__PURE__ */ widget(() => ({
  model: DomRefresh,
  names: 'args refreshOffset pullToRefresh pullDownRatio maxPullDownDistance onStateChange onRefreshing onOffsetChange',
  classes: FILLS,
  build(element) {
    addCss('@keyframes ark-turn{to{rotate:1turn}}');
    const head = part(element, 'head');
    part(head, 'spinner');
    part(head, 'prompt');
    return part(element, 'pulled');
  },
  css:
    `position:relative;overflow:clip;width:${FULL_WIDTH};height:${FULL_HEIGHT};` +
    `&:not(.dragged)>*{transition:height .25s ${EASING},transform .25s ${EASING}}` +
    '&>*{display:flex;flex-direction:column;align-items:center}&>.ark-pulled{height:100%}' +
    `&>.ark-head{position:absolute;inset:0 0 auto;height:0;overflow:clip;justify-content:center;font-size:14px;color:${SECONDARY}}` +
    '&>*>.ark-spinner{width:26px;height:26px;margin:4px;border:2px solid;border-top-color:#0000;border-radius:50%}' +
    '&[aria-busy=true]>*>.ark-spinner{animation:ark-turn 1s linear infinite}',
}));
