import { AnimationMode, BarMode, BarPosition } from '../../../../catalogue/enums.js';
import { asOptions, type Options } from '../../shared/model.js';
import { Outlet } from '../../shared/outlet.js';
import { NO_MOTION, TabContentModel, TabsModel } from '../../shared/tabs.js';
import { backgroundBlurStyle } from '../attributes/effects.js';
import { measureSoon } from '../measure.js';
import { FILLS, FULL_WIDTH, SCREENFUL } from '../sizing.js';
import { style } from '../style.js';
import { color, extent, length, number, numeric, text } from '../values.js';
import { draggable, pagesTurned } from './drag.js';
import { drawFace, faceCss } from './tab-face.js';
import { BOX, leftToBrowser, LINE, play, variables } from './theme.js';
import { enclosing, markerIn, modelOf, onArrows, onPress, part, partOf, setShown, widget } from './widget.js';

class DomTabContent extends TabContentModel {
  /** Its place in the bar. */
  readonly tab = part(undefined, 'tab');
  readonly #custom = new Outlet(this.scope, markerIn(this.tab));
  readonly #face = part(this.tab, 'face');

  constructor(readonly element: HTMLElement) {
    const tabs = enclosing<DomTabs>(element, 'Tabs');
    super(tabs);
    this.tab.role = 'tab';
    onPress(this.tab, () => tabs?.press(tabs.tabs().indexOf(this)));
    this.tab.addEventListener(
      'keydown',
      ({ key, target }) => target === this.tab && /^(Enter| )$/.test(key) && this.tab.click(),
    );
    if (tabs) partOf(tabs.element, 'bar').append(this.tab);
  }

  protected contentAnchor(): Node {
    return markerIn(this.element);
  }

  protected override accept(name: string): void {
    if (name !== 'tabBar') return;
    const given = this.get(name);
    const bar: Options =
      typeof given === 'object' ? asOptions(given) : { [typeof given === 'function' ? 'builder' : 'text']: given };
    // A SubTabBarStyle may hold a ComponentContent in place of its text.
    const builder = typeof bar.text === 'function' ? bar.text : bar.builder;
    const { id } = asOptions(bar.options);
    this.#custom.show(builder);
    setShown(this.#face, !builder);
    if (!builder) drawFace(this.#face, bar);
    if (id) this.tab.id = text(id);
  }

  protected override dispose(): void {
    super.dispose();
    this.tab.remove();
  }
}

class DomTabs extends TabsModel<DomTabContent> {
  readonly #bar: HTMLElement;
  readonly #panels: HTMLElement;
  readonly #reordered = new MutationObserver(() => this.updateSoon());
  #slides: Animation[] = [];
  /** How far a finger has moved the current tab. */
  #dragged = 0;

  constructor(readonly element: HTMLElement) {
    super();
    this.#bar = partOf(element, 'bar');
    this.#panels = partOf(element, 'panels');
    this.#reordered.observe(this.#panels, { childList: true });
    onArrows(this.#bar, (by) => (this.step(by), this.tabs()[this.index]?.tab.focus()), '.ark-tab');
    this.#dragPanels();
    this.#dragBar();
  }

  tabs(): DomTabContent[] {
    const elements = this.#panels.querySelectorAll(':scope>.ark-TabContent,:scope>.ark-__Common__>.ark-TabContent');
    return [...elements].map((element) => modelOf<DomTabContent>(element)!);
  }

  styleBar({ opacity, translate }: { opacity?: number; translate?: { x?: unknown; y?: unknown } }): void {
    if (translate) this.#bar.style.translate = `${length(translate.x) || 0} ${length(translate.y) || 0}`;
    else this.#bar.style.opacity = numeric(opacity);
  }

  protected override accept(name: string): void {
    super.accept(name);
    const { classList } = this.element;
    classList.toggle('upright', this.#isVertical());
    classList.toggle('bar-last', (this.get('barPosition') ?? this.option('barPosition')) === BarPosition.End);
    classList.toggle('bar-scrolls', this.get('barMode') === BarMode.Scrollable);
    classList.toggle('bar-over', this.get('barOverlap') === true);
    this.#bar.ariaOrientation = this.#isVertical() ? 'vertical' : 'horizontal';
  }

  protected draw(tabs: DomTabContent[], from?: number): void {
    const changed = tabs[this.index]?.tab.ariaSelected !== 'true';
    tabs.forEach(({ tab }, index) => {
      if (this.#bar.children[index] !== tab) this.#bar.insertBefore(tab, this.#bar.children[index] ?? null);
      tab.ariaSelected = String(index === this.index);
      tab.tabIndex = index === this.index ? 0 : -1;
    });
    if (!changed && from === undefined && this.#slides.length + Math.abs(this.#dragged) > 0) return;
    this.#settle(from);
    if (changed && this.get('barMode') === BarMode.Scrollable) this.#centre(tabs[this.index]?.tab);
  }

  protected override dispose(): void {
    this.#reordered.disconnect();
  }

  #isVertical(): boolean {
    return this.get('vertical') === true;
  }

  #size(): number {
    return this.#isVertical() ? this.#panels.clientHeight : this.#panels.clientWidth;
  }

  #shift(pixels: number): string {
    return `translate${this.#isVertical() ? 'Y' : 'X'}(${pixels}px)`;
  }

  /** Shows the current tab, and the one at `other` beside it. */
  #showOnly(other?: number): void {
    for (const slide of this.#slides.splice(0)) slide.cancel();
    this.tabs().forEach(({ element }, index) => {
      const shown = index === this.index || index === other;
      const holder = element.parentElement === this.#panels ? element : element.parentElement!;
      if (shown && holder.matches('.ark-gone')) measureSoon(holder);
      setShown(holder, shown);
      element.style.transform = '';
    });
  }

  /** Slides from the tab at `from`, or from where a drag has left it. */
  #settle(from?: number): void {
    const tabs = this.tabs();
    const dragged = this.#dragged;
    const bottomStyle = this.#bar.querySelector('.pictured') !== null && !dragged;
    const duration =
      this.get('animationMode') === AnimationMode.NO_ANIMATION
        ? 0
        : number(this.get('animationDuration'), bottomStyle ? 0 : 300);
    this.#dragged = 0;
    if (from === undefined || !tabs[from] || duration <= 0) return this.#showOnly();
    this.#showOnly(from);
    const distance = Math.sign(this.index - from) * this.#size();
    const slide = (index: number, start: number, end: number): Animation =>
      play(
        tabs[index].element,
        { transform: [this.#shift(start), this.#shift(end)] },
        duration,
        this.get('animationCurve'),
      );
    this.#slides = [slide(this.index, dragged + distance, 0)];
    if (from !== this.index) this.#slides.push(slide(from, dragged, -distance));
    this.#slides[0].onfinish = () => this.#showOnly();
  }

  #centre(tab: HTMLElement | undefined): void {
    const bar = this.#bar;
    if (!tab) return;
    const left = tab.offsetLeft - (bar.clientWidth - tab.offsetWidth) / 2;
    bar.scrollTo({
      left,
      top: tab.offsetTop - (bar.clientHeight - tab.offsetHeight) / 2,
      behavior: this.ready ? 'smooth' : 'instant',
    });
  }

  #dragPanels(): void {
    draggable(this.#panels, {
      horizontal: () => !this.#isVertical(),
      accepts: (distance) =>
        this.get('scrollable') !== false && this.tabs()[this.index - Math.sign(distance)] !== undefined,
      move: (distance) => {
        const tabs = this.tabs();
        const next = this.index - Math.sign(distance);
        this.#dragged = tabs[next] ? distance : 0;
        this.#showOnly(next);
        tabs[next]?.load();
        tabs[next]?.element.style.setProperty('transform', this.#shift(distance + (next - this.index) * this.#size()));
        tabs[this.index]?.element.style.setProperty('transform', this.#shift(this.#dragged));
        this.emit('onGestureSwipe', this.index, { ...NO_MOTION, currentOffset: distance });
      },
      end: (distance, velocity) => {
        const from = this.index;
        this.step(pagesTurned(distance, velocity, this.#size()));
        if (this.index === from) this.#settle(from);
      },
    });
  }

  #dragBar(): void {
    let last = 0;
    draggable(this.#bar, {
      scrollsNatively: true,
      horizontal: () => !this.#isVertical(),
      accepts: () => this.get('barMode') === BarMode.Scrollable,
      move: (distance) => {
        this.#bar[this.#isVertical() ? 'scrollTop' : 'scrollLeft'] -= distance - last;
        last = distance;
      },
      end: () => void (last = 0),
    });
  }
}

export const Tabs = /* @__PURE__ */ widget(() => ({
  model: DomTabs,
  names: `args vertical barPosition barMode barOverlap scrollable animationDuration animationCurve animationMode onChange onSelected
    onUnselected onTabBarClick onContentWillChange onAnimationStart onAnimationEnd onGestureSwipe`,
  classes: FILLS,
  build(element) {
    part(element, 'bar').role = 'tablist';
    part(element, 'rule');
    return part(element, 'panels');
  },
  css:
    `display:flex;flex-direction:column;position:relative;width:${FULL_WIDTH};${SCREENFUL}` +
    `--tabs-width:100%;--tabs-height:56px;--tabs-ground:none;--rule:0px;--rule-ink:${LINE};--rule-start:0px;--rule-end:0px;` +
    '&.bar-last{flex-direction:column-reverse}' +
    '&.upright{flex-direction:row;--tabs-width:56px;--tabs-height:100%;&.bar-last{flex-direction:row-reverse}' +
    '&>.ark-bar{flex-direction:column}&>.ark-rule{margin:var(--rule-start) 0 var(--rule-end)}}' +
    '&>.ark-rule{flex-basis:var(--rule);background:var(--rule-ink);margin:0 var(--rule-end) 0 var(--rule-start)}' +
    '&>.ark-panels{flex:1 1 auto;display:grid;grid-template:100%/100%;overflow:clip;isolation:isolate;&>*{grid-area:1/1}' +
    '&>.ark-__Common__{width:100%;height:100%}}&.upright>.ark-panels{flex-basis:0}' +
    '&>.ark-bar{display:flex;position:relative;align-self:center;width:var(--tabs-width);height:var(--tabs-height);' +
    'max-width:100%;background:var(--tabs-ground);overflow:clip;' +
    `&>.ark-tab{flex:1 1 0;cursor:pointer;${BOX}&>.ark-face{${faceCss()}}}}` +
    '&.bar-scrolls>.ark-bar{overflow:auto hidden;scrollbar-width:none;justify-content:safe center;' +
    '&>.ark-tab{flex:none;&>.ark-face{margin:0 12px;max-width:none}}}' +
    '&.bar-scrolls.upright>.ark-bar{overflow:hidden auto;&>.ark-tab>.ark-face{margin:16px 0}}' +
    '&.bar-over>.ark-bar{position:absolute;z-index:1;backdrop-filter:blur(20px)}',
  attributes: {
    barWidth: style('--tabs-width', extent),
    barHeight: style('--tabs-height', (value) => (value === 'auto' ? 'auto' : extent(value))),
    barBackgroundBlurStyle: (element, member) => backgroundBlurStyle(partOf(element, 'bar'), member),
    barBackgroundColor: style('--tabs-ground', color),
    divider: variables({
      strokeWidth: ['--rule', extent],
      color: ['--rule-ink', color],
      startMargin: ['--rule-start', extent],
      endMargin: ['--rule-end', extent],
    }),
    edgeEffect: leftToBrowser,
  },
}));

export const TabContent = /* @__PURE__ */ widget(() => ({
  model: DomTabContent,
  names: 'content tabBar onWillShow onWillHide',
  build: (element) => void (element.role = 'tabpanel'),
  css: `${BOX}overflow:clip;height:100%!important`,
}));
