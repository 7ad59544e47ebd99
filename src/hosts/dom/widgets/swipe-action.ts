import { SwipeActionState, SwipeEdgeEffect } from '../../../../catalogue/enums.js';
import { asOptions, clamp, Model, type Options } from '../../shared/model.js';
import { Outlet } from '../../shared/outlet.js';
import { addCss } from '../stylesheet.js';
import { number } from '../values.js';
import { draggable } from './drag.js';
import { EASING } from './theme.js';
import { markerIn, onArrows, part, setShown } from './widget.js';

type Side = 'start' | 'end';

const css = (): string =>
  '.swiped{position:relative;overflow-x:clip;&>*{transform:translateX(var(--swipe))}' +
  `&:not(.dragged)>*{transition:transform .25s ${EASING}}` +
  '&>.ark-actions{position:absolute;grid-area:auto;inset-block:0;height:100%;width:max-content;display:flex;align-items:center;' +
  '&.start{right:100%}&.end{left:100%}}}';

/** How far beyond its buttons an item is dragged to fire `onAction`. */
const ACTION_DISTANCE = 56;

let opened: SwipeAction | undefined;

export function closeSwipeActions(): void {
  opened?.rest(0);
}

/** One item is open at a time. */
function takeOver(action: SwipeAction): void {
  if (opened !== action) closeSwipeActions();
  opened = action;
}

/** A ListItem's buttons, which a sideways drag or an arrow key uncovers. */
export class SwipeAction extends Model {
  #offset = 0;
  #resting = 0;
  #armed = false;
  readonly #areas: { [S in Side]?: { holder: HTMLElement; outlet: Outlet } } = {};

  constructor(readonly element: HTMLElement) {
    super();
    draggable(element, {
      horizontal: () => true,
      accepts: (distance) => this.#resting !== 0 || this.#item(distance).builder !== undefined,
      move: (distance) => this.#drag(this.#resting + distance),
      end: (distance, velocity) => this.#release(distance, velocity),
    });
    onArrows(element, (by) => this.rest(this.#resting ? 0 : by * this.#width(by)));
    element.addEventListener('click', ({ target }) => (target as Element).closest('.ark-actions') || this.rest(0));
  }

  rest(offset: number): void {
    if (offset) takeOver(this);
    else if (opened === this) opened = undefined;
    const side = offset || this.#offset;
    const changed = offset !== this.#resting;
    this.#resting = offset;
    if (offset !== this.#offset) this.#moveTo(offset);
    for (const { holder } of Object.values(this.#areas)) holder.inert = offset === 0;
    if (changed) this.#tell(side, 'onStateChange', offset ? SwipeActionState.EXPANDED : SwipeActionState.COLLAPSED);
  }

  protected override update(): void {
    if (this.#areas.start) this.#width(1);
    if (this.#areas.end) this.#width(-1);
  }

  protected override dispose(): void {
    if (opened === this) opened = undefined;
  }

  /** The side that an offset uncovers. */
  #item(offset: number): Options {
    const given = this.option(offset > 0 ? 'start' : 'end');
    return typeof given === 'function' ? { builder: given } : asOptions(given);
  }

  /** Builds that side's buttons if need be. */
  #width(offset: number): number {
    const side = offset > 0 ? 'start' : 'end';
    const { builder } = this.#item(offset);
    if (!this.#areas[side]) {
      addCss(css());
      this.element.classList.add('swiped');
      const holder = part(this.element, `actions ${side}`);
      this.#areas[side] = { holder, outlet: new Outlet(this.scope, markerIn(holder)) };
    }
    const { holder, outlet } = this.#areas[side];
    outlet.show(builder);
    setShown(holder, builder);
    return holder.offsetWidth;
  }

  #drag(wanted: number): void {
    takeOver(this);
    this.element.classList.add('dragged');
    const width = this.#width(wanted);
    const { onAction, actionAreaDistance } = this.#item(wanted);
    const beyond = Math.max(0, Math.abs(wanted) - width);
    const stretch = !width || this.option('edgeEffect') === SwipeEdgeEffect.None ? 0 : onAction ? beyond : beyond / 4;
    this.#moveTo(clamp(wanted, -width - stretch, width + stretch));
    const threshold = number(actionAreaDistance, ACTION_DISTANCE);
    const armed = onAction !== undefined && threshold > 0 && stretch > threshold;
    if (armed !== this.#armed) this.#tell(wanted, armed ? 'onEnterActionArea' : 'onExitActionArea');
    this.#armed = armed;
  }

  #release(distance: number, velocity: number): void {
    const offset = this.#offset;
    const armed = this.#armed;
    const width = this.#width(offset);
    const outward = distance * offset > 0;
    const opens = !armed && outward && (Math.abs(offset) > width / 4 || Math.abs(velocity) > 600);
    this.#armed = false;
    this.element.classList.remove('dragged');
    this.rest(opens ? Math.sign(offset) * width : 0);
    if (armed) this.#tell(offset, 'onAction');
  }

  #moveTo(offset: number): void {
    this.#offset = offset;
    this.element.style.setProperty('--swipe', `${offset}px`);
    this.scope.call(this.option('onOffsetChange'), [offset]);
  }

  #tell(offset: number, event: string, ...args: unknown[]): void {
    this.scope.call(this.#item(offset)[event], args);
  }
}
