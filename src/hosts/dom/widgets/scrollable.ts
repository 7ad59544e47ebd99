import { BarState, Edge, NestedScrollMode, ScrollSource, ScrollState } from '../../../../catalogue/enums.js';
import { afterFlush } from '../../../view/index.js';
import { asOptions, clamp, Model } from '../../shared/model.js';
import type { Distance, ScrollAnimation, ScrollTarget } from '../../shared/scroller.js';
import { length, number } from '../values.js';
import { draggable } from './drag.js';
import { Thumb } from './scroll-look.js';
import { modelOf } from './widget.js';

export const SCROLLABLE_NAMES = `args scrollBar fadingEdge enableScrollInteraction nestedScroll onScroll onWillScroll onDidScroll
  onScrollFrameBegin onScrollStart onScrollStop onReachStart onReachEnd`;

/** Scrolling has stopped when no event has come for this many milliseconds. */
const QUIET = 120;

/** An element that scrolls on one axis, with ArkUI's events and Scroller's calls. */
export class Scrollable extends Model implements ScrollTarget {
  horizontal = false;
  /** ScrollBar components, which are told of every change. */
  readonly followers = new Set<() => void>();
  readonly #bar: Thumb;
  readonly #sizes = new ResizeObserver(() => this.#reviewNextFrame());
  readonly #children = new MutationObserver(() => this.updateSoon());
  #watched = new Set<Element>();
  #last = 0;
  #origin = 0;
  /** Set while the movement is the program's, not the user's. */
  #commanded = false;
  #glide = 0;
  #review = 0;
  #stopTimer: ReturnType<typeof setTimeout> | undefined;
  #atStart = false;
  #atEnd = false;

  constructor(readonly element: HTMLElement) {
    super();
    this.#bar = new Thumb(this);
    this.#children.observe(element, { childList: true });
    element.addEventListener('scroll', () => this.#scrolled(), { passive: true });
    for (const type of ['wheel', 'pointerdown']) element.addEventListener(type, () => this.#halt(), { passive: true });
    let dragged = 0;
    draggable(element, {
      scrollsNatively: true,
      horizontal: () => this.horizontal,
      accepts: (distance) => !this.locked() && (distance * this.#sign > 0 ? this.position > 0 : !this.isAtEnd()),
      move: (distance) => {
        element.classList.add('dragged');
        this.position -= (distance - dragged) * this.#sign;
        dragged = distance;
      },
      end: (_, velocity) => {
        dragged = 0;
        element.classList.remove('dragged');
        if (!element.matches('.snaps')) this.fling(velocity * this.#sign);
      },
    });
  }

  /** From right to left, the browser's offsets are negative. */
  get #sign(): number {
    return this.horizontal && getComputedStyle(this.element).direction === 'rtl' ? -1 : 1;
  }

  get position(): number {
    return this.horizontal ? Math.abs(this.element.scrollLeft) : this.element.scrollTop;
  }

  set position(value: number) {
    if (this.horizontal) this.element.scrollLeft = Math.max(0, value) * this.#sign;
    else this.element.scrollTop = value;
  }

  /** The viewport's size on the axis. */
  get length(): number {
    return this.horizontal ? this.element.clientWidth : this.element.clientHeight;
  }

  get limit(): number {
    return (this.horizontal ? this.element.scrollWidth : this.element.scrollHeight) - this.length;
  }

  /** Where a box starts and ends on the axis, from the viewport's start. */
  span(box: DOMRect): [number, number] {
    const { element } = this;
    const own = element.getBoundingClientRect();
    const scale = (this.horizontal ? own.width / element.offsetWidth : own.height / element.offsetHeight) || 1;
    const across =
      this.#sign < 0 ? [own.right - box.right, own.right - box.left] : [box.left - own.left, box.right - own.left];
    const ends = this.horizontal ? across : [box.top - own.top, box.bottom - own.top];
    const border = this.horizontal ? element.clientLeft : element.clientTop;
    // The offset sizes are rounded, so a scale near 1 is none.
    return ends.map((end) => end / (Math.abs(scale - 1) < 0.01 ? 1 : scale) - border) as [number, number];
  }

  /** Sets the position to make up for content that moved by `shift`. That is no scrolling, and fires nothing. */
  compensate(position: number, shift: number): void {
    if (Math.abs(this.position - position - shift) >= 0.5) this.position = position + shift;
    this.#last += shift;
  }

  offset(): { xOffset: number; yOffset: number } {
    return this.horizontal ? { xOffset: this.position, yOffset: 0 } : { xOffset: 0, yOffset: this.position };
  }

  scrollTo(x: Distance | undefined, y: Distance | undefined, animation?: ScrollAnimation | boolean): void {
    const to = this.pixels(this.horizontal ? x : y);
    const duration = animation ? number(asOptions(animation).duration, 400) : 0;
    const beyond = to > this.limit;
    this.moveTo(() => to, duration);
    // The pending flush may add the content that it needs.
    if (beyond && !duration) this.moveAfterFlush(() => to, 0);
  }

  scrollBy(dx: Distance, dy: Distance): void {
    const to = this.position + this.pixels(this.horizontal ? dx : dy);
    this.moveTo(() => to, 0);
  }

  scrollToEdge(end: boolean): void {
    this.moveAfterFlush(() => (end ? this.limit : 0), 0);
  }

  scrollPage(next: boolean, animated: boolean): void {
    const to = this.position + (next ? this.length : -this.length);
    this.moveTo(() => to, animated ? 400 : 0);
  }

  fling(velocity: number): void {
    const to = this.position - clamp(velocity, -9000, 9000) * 0.25;
    if (Math.abs(velocity) > 100) this.moveTo(() => to, 700);
  }

  isAtEnd(): boolean {
    return this.position >= this.limit - 1;
  }

  contentSize(): { width: number; height: number } {
    return { width: this.element.scrollWidth, height: this.element.scrollHeight };
  }

  /** Brings what depends on the position and the sizes up to date. */
  review(): void {
    if (this.disposed) return;
    this.arrange();
    if (this.length > 0) this.report();
  }

  protected locked(): boolean {
    return this.get('enableScrollInteraction') === false;
  }

  /** Lets lazy rows follow the position. */
  protected arrange(): void {}

  protected report(): void {
    const [wasAtStart, wasAtEnd] = [this.#atStart, this.#atEnd];
    this.#atStart = this.position <= 0;
    this.#atEnd = this.isAtEnd() && this.element.childElementCount > 0;
    for (const follow of this.followers) follow();
    if (this.get('fadingEdge')) this.#fadeEdges();
    if (this.#atStart && !wasAtStart) this.emit('onReachStart');
    if (this.#atEnd && !wasAtEnd) this.emit('onReachEnd');
  }

  /** A movement that began at `origin` is over. */
  protected rested(_origin: number): void {}

  /** The arguments of onScroll and its kin that say how far it went. */
  protected amounts(delta: number): number[] {
    return [delta];
  }

  protected setAxis(horizontal: boolean): void {
    this.horizontal = horizontal;
    this.element.classList.toggle('across', horizontal);
  }

  /** `target` is asked again and again, because building lazy rows moves it. */
  protected moveTo(target: () => number, duration: number): void {
    this.#halt();
    const [from, began] = [this.position, performance.now()];
    const frame = (): void => {
      const progress = duration > 0 ? Math.min(1, (performance.now() - began) / duration) : 1;
      this.#commanded = true;
      for (let tries = progress < 1 ? 1 : 6; tries-- > 0;) {
        const to = from + (clamp(target(), 0, this.limit) - from) * (1 - (1 - progress) ** 3);
        if (Math.abs(to - this.position) < 0.5) break;
        this.position = to;
        this.arrange();
      }
      this.#glide = progress < 1 ? requestAnimationFrame(frame) : 0;
    };
    frame();
  }

  /** As on a device, it sees the changes that were made just before. */
  protected moveAfterFlush(target: () => number, duration: number): void {
    const move = (): void => void (this.disposed || this.moveTo(target, duration));
    afterFlush(() => {
      move();
      // Once more when the new content's percentages have been measured.
      if (!duration) queueMicrotask(move);
    });
  }

  protected override accept(name: string): void {
    this.element.classList.toggle('locked', this.locked());
    if (name === 'fadingEdge') this.element.style.mask = '';
    if (name === 'scrollBar') this.#bar.state = this.get(name) ?? BarState.Auto;
  }

  protected override update(): void {
    const watched = new Set([this.element, ...this.watchedChildren()]);
    for (const old of this.#watched) if (!watched.has(old)) this.#sizes.unobserve(old);
    for (const fresh of watched) if (!this.#watched.has(fresh)) this.#sizes.observe(fresh);
    this.#watched = watched;
    this.#reviewNextFrame();
  }

  /** The children whose sizes matter. */
  protected watchedChildren(): Iterable<Element> {
    return this.element.children;
  }

  protected override dispose(): void {
    this.#halt();
    this.#sizes.disconnect();
    this.#children.disconnect();
    this.#bar.hide();
    cancelAnimationFrame(this.#review);
    clearTimeout(this.#stopTimer);
  }

  protected pixels(distance: Distance | undefined): number {
    const css = length(distance);
    return (parseFloat(css) || 0) * (css.endsWith('%') ? this.length / 100 : 1);
  }

  #fadeEdges(): void {
    const size = length(asOptions(this.get('fadingEdge', 1)).fadingEdgeLength) || '32px';
    const [start, end] = [this.#atStart, this.#atEnd].map((reached) => (reached ? '0px' : size));
    this.element.style.mask = `linear-gradient(${this.horizontal ? 90 * this.#sign : 180}deg,#0000,#000 ${start} calc(100% - ${end}),#0000)`;
  }

  #halt(): void {
    cancelAnimationFrame(this.#glide);
    this.#glide = 0;
    this.#commanded = false;
  }

  #reviewNextFrame(): void {
    this.#review ||= requestAnimationFrame(() => {
      this.#review = 0;
      this.#bar.around(() => this.review());
    });
  }

  #scrolled(): void {
    const moved = this.position - this.#last;
    if (this.disposed || Math.abs(moved) < 0.5) return;
    if (this.#stopTimer === undefined) {
      this.#origin = this.#last;
      this.emit('onScrollStart');
    }
    clearTimeout(this.#stopTimer);
    this.#stopTimer = setTimeout(() => this.#stopped(), QUIET);

    const state = this.#commanded ? ScrollState.Idle : ScrollState.Scroll;
    const allowed = this.#allow(moved, state);
    if (allowed !== moved) this.position = this.#last + allowed;
    const delta = this.position - this.#last;
    this.#last = this.position;
    this.arrange();
    this.#bar.flash();
    if (delta) for (const event of ['onScroll', 'onDidScroll']) this.emit(event, ...this.amounts(delta), state);
    this.report();
    if (delta < 0 && this.position <= 0) this.emit('onScrollEdge', Edge.Top);
    if (delta > 0 && this.isAtEnd()) this.emit('onScrollEdge', Edge.Bottom);
  }

  /** The browser has scrolled already. This is how much of that the program and the outer scroller leave standing. */
  #allow(moved: number, state: number): number {
    let allowed = moved;
    if (!this.#commanded) {
      allowed = number(asOptions(this.emit('onScrollFrameBegin', allowed, state)).offsetRemain, allowed);
      const mode = asOptions(this.get('nestedScroll'))[moved > 0 ? 'scrollForward' : 'scrollBackward'];
      if (mode === NestedScrollMode.PARENT_FIRST) allowed -= this.#scrollOuter(allowed);
      else if (mode === NestedScrollMode.PARALLEL) this.#scrollOuter(allowed);
    }
    const source = this.#commanded ? ScrollSource.SCROLLER : ScrollSource.DRAG;
    const answer = asOptions(this.emit('onWillScroll', ...this.amounts(allowed), state, source));
    return number(answer.offsetRemain ?? answer[this.horizontal ? 'xOffset' : 'yOffset'], allowed);
  }

  #scrollOuter(delta: number): number {
    const selector = this.horizontal ? '.scrolls.across' : '.scrolls:not(.across)';
    const outer = modelOf<Scrollable>(this.element.parentElement?.closest(selector));
    if (!outer) return 0;
    const before = outer.position;
    outer.position += delta;
    return outer.position - before;
  }

  #stopped(): void {
    // A slow frame is not the end of a glide.
    if (this.#glide) return void (this.#stopTimer = setTimeout(() => this.#stopped(), QUIET));
    this.#stopTimer = undefined;
    this.#commanded = false;
    if (!this.element.matches('.dragged')) this.rested(this.#origin);
    this.emit('onScrollEnd');
    this.emit('onScrollStop');
  }
}
