import { asOptions, clamp, type Options } from '../../shared/model.js';
import { SwiperModel } from '../../shared/swiper.js';
import { NO_MOTION } from '../../shared/tabs.js';
import { inLocale } from '../../../view/words.js';
import { FILLS, FULL_WIDTH } from '../sizing.js';
import { color, extent, length, number } from '../values.js';
import { draggable, pagesTurned } from './drag.js';
import { itemsOf, type LazyContainer, type LazyRun } from './lazy-run.js';
import { BACK, FORWARD, glyph, label, leftToBrowser, play, setFont, TRACK } from './theme.js';
import { button, onArrows, part, partOf, setShown, widget } from './widget.js';

/** Lazy rows come as one range, so showing both ends of a loop takes all of them. That is done up to this many. */
const LONGEST_LOOP_BUILT = 16;
const MOST_DOTS = 15;

class DomSwiper extends SwiperModel implements LazyContainer {
  readonly #pages: HTMLElement;
  readonly #runs = new Set<LazyRun>();
  readonly #changes = new MutationObserver(() => this.updateSoon());
  readonly #resized = new ResizeObserver(
    () => this.get('displayCount') && requestAnimationFrame(() => this.updateSoon()),
  );
  #slide: Animation | undefined;
  /** How far the pages stand from their places, during a drag or at the start of a slide. */
  #offset = 0;
  #indicated = '';

  constructor(readonly element: HTMLElement) {
    super();
    this.#pages = partOf(partOf(element, 'viewport'), 'pages');
    this.#changes.observe(this.#pages, { childList: true });
    this.#resized.observe(element);
    onArrows(element, (by) => this.step(by), '.ark-Swiper,.ark-dot');
    for (const [by, outline, name] of [
      [-1, BACK, inLocale('Previous', '上一页')],
      [1, FORWARD, inLocale('Next', '下一页')],
    ] as const) {
      button(element, `arrow ${by < 0 ? 'back' : 'forward'}`, name, () => this.step(by)).append(glyph(outline, 18));
    }
    draggable(element, {
      horizontal: () => !this.#isVertical(),
      accepts: (distance) => !this.get('disableSwipe') && this.#canTurn(distance),
      move: (distance) => {
        this.hold(true);
        this.finishAnimation();
        this.#offset = this.#canTurn(distance) ? distance : distance / 4;
        this.#pages.style.transform = this.#shift(this.#offset);
        this.#placePages();
        this.emit('onGestureSwipe', this.index, { ...NO_MOTION, currentOffset: distance });
      },
      end: (distance, velocity) => {
        const from = this.index;
        const many = this.get('displayCount', 1) ? 0 : Math.round(-distance / this.#pitch());
        this.step(many || pagesTurned(distance, velocity, this.#pitch()));
        if (this.index === from) this.#slideHome();
        this.hold(false);
      },
    });
  }

  adopt(run: LazyRun): () => void {
    this.#runs.add(run);
    return () => this.updateSoon();
  }

  release(run: LazyRun): void {
    this.#runs.delete(run);
  }

  count(): number {
    return itemsOf(this.#pages).count;
  }

  override perView(): number {
    const least = number(asOptions(this.get('displayCount')).minSize);
    return least > 0 ? Math.max(1, Math.floor(this.element.clientWidth / least)) : super.perView();
  }

  finishAnimation(): void {
    if (!this.#slide) return;
    this.#slide.cancel();
    this.#slide = undefined;
    this.#offset = 0;
    this.#placePages();
  }

  protected draw(moved: number): void {
    const { element } = this;
    element.classList.toggle('upright', this.#isVertical());
    element.classList.toggle('arrows', Boolean(this.get('displayArrow')));
    const sizes = {
      shown: this.perView(),
      space: extent(this.get('itemSpace')),
      before: this.#margin('prevMargin'),
      after: this.#margin('nextMargin'),
    };
    for (const [name, value] of Object.entries(sizes)) element.style.setProperty(`--${name}`, String(value));
    this.#drawIndicator();
    if (!moved) return this.#placePages();
    this.finishAnimation();
    // A long jump slides in from next door.
    this.#offset += clamp(moved, -this.perView(), this.perView()) * this.#pitch();
    this.#slideHome();
  }

  protected override dispose(): void {
    super.dispose();
    this.#changes.disconnect();
    this.#resized.disconnect();
  }

  #isVertical(): boolean {
    return this.get('vertical') === true;
  }

  #margin(name: string): string {
    return this.get(name) ? `calc(${extent(this.get(name)) || '0px'} + var(--space))` : '';
  }

  #canTurn(distance: number): boolean {
    return this.loops() || (distance > 0 ? this.index > 0 : this.index < this.lastIndex());
  }

  /** From one page to the next. */
  #pitch(): number {
    const room = this.#isVertical() ? this.#pages.clientHeight : this.#pages.clientWidth;
    return (room + number(this.get('itemSpace'))) / this.perView() || 1;
  }

  #shift(pixels: number): string {
    return `translate${this.#isVertical() ? 'Y' : 'X'}(${pixels}px)`;
  }

  #slideHome(): void {
    this.#placePages();
    this.#pages.style.transform = '';
    this.#slide = play(
      this.#pages,
      { transform: [this.#shift(this.#offset), 'none'] },
      number(this.get('duration'), 400),
      this.get('curve'),
    );
    this.#slide.onfinish = () => this.finishAnimation();
  }

  #placePages(): void {
    const [count, loops, perView] = [this.count(), this.loops(), this.perView()];
    const beside = this.#offset ? Math.ceil(Math.abs(this.#offset) / this.#pitch()) : 0;
    const peeksBack = this.get('prevMargin') && (this.#offset >= 0 || count > perView + 2) ? 1 : 0;
    // The places in view, counted from the current page's.
    const first = -(this.#offset > 0 ? beside : 0) - peeksBack;
    const end = perView + (this.#offset < 0 ? beside : 0) + (this.get('nextMargin') ? 1 : 0);
    const wraps = loops && (this.index + first < 0 || this.index + end > count);
    const cached = number(this.get('cachedCount'), 1);
    for (const run of this.#runs) {
      const at = this.index - run.base;
      if (wraps && count <= LONGEST_LOOP_BUILT) run.show(0, count);
      else run.show(at + Math.min(first, -cached), at + Math.max(end, perView + cached));
    }
    for (const [index, page] of itemsOf(this.#pages).items) {
      const ahead = index - this.index;
      const place = loops ? ((((ahead - first) % count) + count) % count) + first : ahead;
      page.style.setProperty('--place', `${place}`);
      page.classList.toggle('away', place < first || place >= end);
      page.inert = place < first || place >= end;
    }
    this.#changes.takeRecords();
  }

  #drawIndicator(): void {
    const given = this.get('indicator');
    const options: Options = { ...asOptions(this.get('indicatorStyle')), ...asOptions(asOptions(given).options) };
    const holder = partOf(this.element, 'indicator');
    const count = this.get('displayCount', 1) ? this.count() : this.lastIndex() + 1;
    const state = JSON.stringify([given, options, count, this.index]);
    if (state === this.#indicated) return;
    this.#indicated = state;
    setShown(holder, given !== false && this.count() > 0);
    for (const side of ['left', 'top', 'right', 'bottom'] as const) holder.style[side] = length(options[side]);
    holder.classList.toggle('set-x', (options.left ?? options.right) !== undefined);
    holder.classList.toggle('set-y', (options.top ?? options.bottom) !== undefined);
    if (given === false) holder.replaceChildren();
    else if (asOptions(given).digits) this.#drawDigits(holder, options, count);
    else this.#drawDots(holder, options, count);
  }

  #drawDigits(holder: HTMLElement, options: Options, count: number): void {
    const [current, total] = [label(this.index + 1), label(`/${count}`)];
    setFont(current, options.selectedFont, options.selectedColor);
    setFont(total, options.font, options.color);
    holder.replaceChildren(current, total);
  }

  #drawDots(holder: HTMLElement, options: Options, count: number): void {
    const shown = Math.min(count, number(options.maxDisplayCount) || MOST_DOTS);
    const first = clamp(this.index - Math.floor(shown / 2), 0, count - shown);
    const focused = holder.contains(document.activeElement);
    const dots = Array.from({ length: shown }, (_, place) => {
      const index = first + place;
      const current = index === this.index;
      const dot = button(
        undefined,
        'dot',
        `${index + 1}/${count}`,
        () => this.get('indicatorInteractive') !== false && this.change(index, true),
      );
      const size = (name: string): string =>
        extent(options[current ? `selectedItem${name}` : `item${name}`] ?? options.size);
      const doubled = current && options.selectedItemWidth === undefined;
      dot.ariaCurrent = String(current);
      dot.tabIndex = current ? 0 : -1;
      dot.style.inlineSize = `calc(${size('Width') || '6px'}*${doubled ? 2 : 1})`;
      dot.style.blockSize = size('Height') || '6px';
      dot.style.marginInline = `${number(asOptions(options.space).value, 8) / 2}px`;
      dot.style.background = color(current ? options.selectedColor : options.color);
      return dot;
    });
    holder.replaceChildren(...dots);
    if (focused) dots[this.index - first]?.focus({ preventScroll: true });
  }
}

export const Swiper = /* @__PURE__ */ widget(() => ({
  model: DomSwiper,
  names: `args index autoPlay interval indicator indicatorStyle indicatorInteractive displayArrow loop duration curve vertical
    itemSpace cachedCount displayCount disableSwipe prevMargin nextMargin onChange onSelected onUnselected
    onAnimationStart onAnimationEnd onGestureSwipe`,
  classes: `wrap-y ${FILLS}`,
  build(element) {
    element.role = 'group';
    element.ariaRoleDescription = 'carousel';
    const pages = part(part(element, 'viewport wrap-y'), 'pages wrap-y');
    part(element, 'indicator');
    return pages;
  },
  css:
    `position:relative;isolation:isolate;display:grid;grid-template:100%/100%;overflow:clip;width:${FULL_WIDTH};` +
    '--shown:1;--space:0px;--before:0px;--after:0px;--page:calc((100% - (var(--shown) - 1)*var(--space))/var(--shown));' +
    '&>.ark-viewport{overflow:clip;padding:0 var(--after) 0 var(--before);&>.ark-pages{height:100%;display:grid;' +
    'grid-template:100%/var(--page);&>*{grid-area:1/1;position:relative;--place:0;--ruled-x:1;left:calc(var(--place)*(100% + var(--space)))}' +
    '&>.away{visibility:hidden}}}' +
    '&.upright>.ark-viewport{padding:var(--before) 0 var(--after);&>.ark-pages{grid-template:var(--page)/100%;' +
    '&>*{--ruled-y:1;left:0;top:calc(var(--place)*(100% + var(--space)))}}}' +
    '&>.ark-indicator{position:absolute;display:flex;align-items:center;padding-inline:8px;block-size:32px;font-size:14px;' +
    '&:not(.set-x){left:50%;translate:-50%}&:not(.set-y){bottom:0}' +
    `&>.ark-dot{border-radius:99px;background:${TRACK};&[aria-current=true]{background:var(--accent)}}}` +
    '&.upright>.ark-indicator{writing-mode:vertical-lr;translate:0;&:not(.set-x){left:auto;right:0}&:not(.set-y){bottom:50%;translate:0 50%}}' +
    '&>.ark-arrow{display:none;position:absolute;top:50%;translate:0 -50%;width:32px;height:32px;&.back{left:8px}&.forward{right:8px}}' +
    '&.arrows>.ark-arrow{display:flex}' +
    '&.upright>.ark-arrow{rotate:90deg;inset:auto 50%;translate:-50%;&.back{top:8px;left:50%}&.forward{bottom:8px}}',
  attributes: {
    effectMode: leftToBrowser,
    nestedScroll: leftToBrowser,
  },
}));
