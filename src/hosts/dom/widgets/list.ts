import { Axis, ListItemGroupStyle, ListItemStyle, ScrollAlign, StickyStyle } from '../../../../catalogue/enums.js';
import { ARGUMENTS } from '../../../view/index.js';
import { Model, type Options } from '../../shared/model.js';
import { Outlet } from '../../shared/outlet.js';
import type { ItemPlace } from '../../shared/scroller.js';
import type { Attribute } from '../definition.js';
import { FILLS, FULL_HEIGHT, FULL_WIDTH, WRAPS } from '../sizing.js';
import { choice, style } from '../style.js';
import { color, isOptions, keyword, length, number } from '../values.js';
import { ITEM_DRAG_NAMES } from './item-drag.js';
import { ItemScrollable, itemScrollableNames } from './item-scrollable.js';

import { SCROLLABLE_CSS, scrollableAttributes } from './scroll-look.js';
import { closeSwipeActions, SwipeAction } from './swipe-action.js';
import { BOX, CARD, leftToBrowser } from './theme.js';
import { attachment, markerIn, part, plain, setShown, widget } from './widget.js';

class ListModel extends ItemScrollable {
  closeSwipeActions(): void {
    closeSwipeActions();
  }

  protected override indices(first: number, last: number, middle: number): number[] {
    return [first, last, middle];
  }

  protected override spanOfItem(item: ItemPlace, container: Element = this.element): [number, number] | undefined {
    const span = super.spanOfItem(item, container);
    const header = this.element.matches('.sticky-header') && container.querySelector<HTMLElement>(':scope>.ark-header');
    return span && header ? [span[0] - (this.horizontal ? header.offsetWidth : header.offsetHeight), span[1]] : span;
  }

  protected override accept(name: string): void {
    super.accept(name);
    if (name === ARGUMENTS) {
      this.obey(this.option('scroller'));
      this.element.style.setProperty('--list-space', length(this.option('spaceWidth') ?? this.option('space')));
    } else if (name === 'listDirection') {
      this.setAxis(this.get(name) === Axis.Horizontal);
      this.element.classList.toggle('wrap-x', this.horizontal);
      this.element.classList.toggle('wrap-y', !this.horizontal);
    }
  }

  protected override update(): void {
    super.update();
    if (this.ready) return;
    const index = this.option<number>('initialIndex');
    if (index) this.scrollToItem({ index }, false, ScrollAlign.START);
    else if (this.get('stackFromEnd')) this.scrollToEdge(true);
  }
}

/** A line in the middle of each gap. A List and a group each have their own, hence `name`. */
function dividerCss(name: string): string {
  const lineAt = `calc((max(var(--${name}-space),var(--${name}-line)) + var(--${name}-line))/-2)`;
  return (
    `--${name}-space:0px;--${name}-line:0px;--${name}-start:0px;--${name}-end:0px;` +
    `--${name}-ink:light-dark(#00000008,#ffffff19);gap:max(var(--${name}-space),var(--${name}-line));` +
    '&.divided>:not(.ark-part)~:not(.ark-part){:where(&){position:relative}&:before{content:"";position:absolute;' +
    `grid-area:auto;background:var(--${name}-ink);opacity:var(--${name}-cover);top:${lineAt};height:var(--${name}-line);` +
    `inset-inline:var(--${name}-start) var(--${name}-end)}}` +
    `&.divided:is(.across,.across>*)>:not(.ark-part)~:not(.ark-part):before{inset-inline:${lineAt} auto;` +
    `inset-block:var(--${name}-start) var(--${name}-end);height:auto;width:var(--${name}-line)}`
  );
}

function divider(name: string): Attribute {
  return (element, options?: Options | null) => {
    element.classList.toggle('divided', Boolean(options));
    element.style.setProperty(`--${name}-line`, length(options?.strokeWidth));
    // A browser draws a hairline a whole pixel thick, so it is made that much fainter.
    const pixels = parseFloat(length(options?.strokeWidth)) * devicePixelRatio;
    element.style.setProperty(`--${name}-cover`, pixels < 1 ? `${pixels}` : '1');
    element.style.setProperty(`--${name}-start`, length(options?.startMargin));
    element.style.setProperty(`--${name}-end`, length(options?.endMargin));
    element.style.setProperty(`--${name}-ink`, color(options?.color));
  };
}

function lanes(element: HTMLElement, value: unknown, gutter: unknown): void {
  const least = isOptions(value) ? length(value.minLength ?? value.maxLength) : '';
  const count = Math.floor(number(value, 1));
  element.classList.toggle('laned', least !== '' || count > 1);
  element.style.setProperty(
    '--lanes',
    least ? `repeat(auto-fill,minmax(min(${least},100%),1fr))` : `repeat(${count},minmax(0,1fr))`,
  );
  element.style.setProperty('--gutter', length(gutter));
}

const LANES_CSS =
  '&.laned,&.laned>.ark-ListItemGroup{display:grid;grid-template-columns:var(--lanes);grid-auto-rows:max-content;' +
  'column-gap:var(--gutter);place-items:start var(--lane-align);&>:is(.ark-ListItemGroup,.ark-part){grid-column:1/-1}}' +
  '&.laned.across{grid-auto-flow:column;grid-template:var(--lanes)/none;grid-auto-columns:max-content;' +
  'gap:var(--gutter) var(--list-space);place-items:var(--lane-align) start}' +
  '&.laned:not(.across)>.ark-ListItem,&.laned>*>.ark-ListItem{&:not(.sized-x):has(.rel-x){justify-self:stretch;justify-items:var(--lane-align);--ruled-x:1}}';

export const List = /* @__PURE__ */ widget(() => ({
  model: ListModel,
  names: `${itemScrollableNames()} ${ITEM_DRAG_NAMES} listDirection stackFromEnd`,
  classes: `scrolls wrap-y ${FILLS}`,
  build: (element) => void (element.role = 'list'),
  css:
    `${SCROLLABLE_CSS}${dividerCss('list')}display:flex;flex-direction:column;--gutter:0px;--lane-align:start;` +
    `align-items:safe var(--lane-align);width:${FULL_WIDTH};&:not(.sized-y){max-height:${FULL_HEIGHT}}` +
    `&.across{flex-direction:row;width:auto;height:${FULL_HEIGHT};&:not(.sized-x){max-width:${FULL_WIDTH}}}` +
    '&.divided:not(.across)>*{min-width:100%}' +
    '&.sticky-header>*>.ark-header{position:sticky;top:0;left:0;z-index:1}' +
    '&.sticky-footer>*>.ark-footer{position:sticky;bottom:0;right:0;z-index:1}' +
    '&.snaps{scroll-snap-type:both mandatory;&>:not(.ark-part){scroll-snap-align:var(--snap)}}' +
    `--start-offset:0px;--end-offset:0px;&.offset{padding-block:var(--start-offset) var(--end-offset)}` +
    `&.offset.across{padding-block:0;padding-inline:var(--start-offset) var(--end-offset)}${LANES_CSS}`,
  attributes: {
    ...scrollableAttributes(),
    divider: divider('list'),
    lanes,
    alignListItem: choice('--lane-align', 'start center end'),
    childrenMainSize: leftToBrowser,
    contentStartOffset: contentOffset('start'),
    contentEndOffset: contentOffset('end'),
    sticky(element, member: unknown) {
      element.classList.toggle('sticky-header', Boolean(number(member) & StickyStyle.Header));
      element.classList.toggle('sticky-footer', Boolean(number(member) & StickyStyle.Footer));
    },
    scrollSnapAlign(element, member: unknown) {
      element.classList.toggle('snaps', number(member) > 0);
      element.style.setProperty('--snap', keyword('none start center end', member));
    },
  },
}));

function contentOffset(side: string): Attribute {
  const set = style(`--${side}-offset`, length);
  return (element, value) => {
    element.classList.add('offset');
    set(element, value);
  };
}

export const ListItem = /* @__PURE__ */ plain(() => ({
  classes: WRAPS,
  build: (element) => void (element.role = 'listitem'),
  css: `${BOX}:where(.ark-List:not(.across),.ark-List:not(.across)>.ark-ListItemGroup)>&:not(.sized-x){max-width:100%}&.card{min-width:100%;min-height:48px;padding:0 8px}`,
  attributes: {
    args: (element, options?: Options) => void element.classList.toggle('card', options?.style === ListItemStyle.CARD),
    swipeAction: attachment(SwipeAction),
  },
}));

class GroupModel extends Model {
  readonly #ends: Record<string, { holder: HTMLElement; outlet: Outlet } | undefined> = {};

  constructor(readonly element: HTMLElement) {
    super();
  }

  protected override accept(): void {
    this.element.style.setProperty('--group-space', length(this.option('spaceWidth') ?? this.option('space')));
    this.element.classList.toggle('card', this.option('style') === ListItemGroupStyle.CARD);
    for (const name of ['header', 'footer']) {
      const builder = this.option(name);
      const end = builder ? (this.#ends[name] ??= this.#addEnd(name)) : this.#ends[name];
      end?.outlet.show(builder);
      if (end) setShown(end.holder, builder);
    }
  }

  #addEnd(name: string): { holder: HTMLElement; outlet: Outlet } {
    const holder = part(undefined, name);
    this.element[name === 'header' ? 'prepend' : 'append'](holder);
    return { holder, outlet: new Outlet(this.scope, markerIn(holder)) };
  }
}

export const ListItemGroup = /* @__PURE__ */ widget(() => ({
  model: GroupModel,
  names: ARGUMENTS,
  classes: 'wrap-y',
  build: (element) => void (element.role = 'group'),
  css:
    `${dividerCss('group')}display:flex;flex-direction:column;align-items:safe var(--lane-align);` +
    'place-self:stretch;&.divided:not(.across>*)>*{min-width:100%}' +
    '&>:is(.ark-header,.ark-footer){place-self:stretch;display:flex;flex-direction:column;align-items:var(--lane-align)}' +
    // `space` is between the items only.
    '--back:calc(-1*max(var(--group-space),var(--group-line)));' +
    '&>.ark-header{margin-bottom:var(--back)}&>.ark-footer{margin-top:var(--back)}' +
    '.across>&{flex-direction:row;&>.ark-header{margin:0 var(--back) 0 0}&>.ark-footer{margin:0 0 0 var(--back)}}' +
    `&.card{margin:0 12px;padding:4px;border-radius:20px;background-color:${CARD}}`,
  attributes: { divider: divider('group'), childrenMainSize: leftToBrowser },
}));
