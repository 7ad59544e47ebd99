import { ARGUMENTS } from '../../view/index.js';
import type { PagerTarget } from './controllers.js';
import { clamp, Model } from './model.js';
import { NO_MOTION } from './tabs.js';
import { backgroundTimeout } from './timers.js';

const DEFAULT_INTERVAL = 3000;

export abstract class SwiperModel extends Model implements PagerTarget {
  index = 0;
  #wanted: number | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #held = false;

  abstract count(): number;

  /** Shows the page at `index`, after sliding over `moved` pages. */
  protected abstract draw(moved: number): void;

  /** How many pages show at once. */
  perView(): number {
    const count = this.get('displayCount');
    return typeof count === 'number' && count >= 1 ? Math.floor(count) : 1;
  }

  loops(): boolean {
    return this.get('loop') !== false && this.count() > this.perView();
  }

  lastIndex(): number {
    if (this.loops()) return this.count() - 1;
    const stride = this.#stride();
    return Math.max(0, stride > 1 ? stride * (Math.ceil(this.count() / stride) - 1) : this.count() - this.perView());
  }

  step(by: number): void {
    const count = this.count();
    const moved = by * this.#stride();
    if (this.loops()) this.#go((((this.index + moved) % count) + count) % count, moved);
    else this.change(clamp(this.index + moved, 0, this.lastIndex()), true);
  }

  change(wanted: number, animated: boolean): void {
    const index = this.#valid(wanted);
    this.#go(index, animated ? index - this.index : 0);
  }

  /** Pages are built with the Swiper, and lazy ones when they come near. */
  preload(): void {}

  /** Automatic play waits while a finger is down. */
  hold(held: boolean): void {
    this.#held = held;
    this.#restartTimer();
  }

  protected override accept(name: string): void {
    if (name === ARGUMENTS) this.obey(this.get(ARGUMENTS));
    else if (name === 'index') this.#wanted = this.get(name);
    else if (name === 'interval' || name === 'autoPlay') this.#stopTimer();
  }

  protected override update(): void {
    const index = this.#valid(this.#wanted ?? this.index);
    if (this.count() > 0) this.#wanted = undefined;
    if (this.ready && index !== this.index) return this.#go(index, 0);
    this.index = index;
    this.draw(0);
    if (this.#timer === undefined) this.#restartTimer();
  }

  protected override dispose(): void {
    this.#stopTimer();
  }

  #stride(): number {
    return this.get('displayCount', 1) ? this.perView() : 1;
  }

  #valid(index: number): number {
    return index >= 0 && index < this.count() ? Math.min(Math.floor(index), this.lastIndex()) : 0;
  }

  #go(index: number, moved: number): void {
    const from = this.index;
    if (index === from) return;
    this.index = index;
    this.emit('onUnselected', from);
    this.emit('onSelected', index);
    if (moved) this.emit('onAnimationStart', from, index, NO_MOTION);
    this.draw(moved);
    this.write('index', index);
    this.emit('onChange', index);
    if (moved) this.emit('onAnimationEnd', index, NO_MOTION);
    this.#restartTimer();
  }

  #stopTimer(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
  }

  #restartTimer(): void {
    this.#stopTimer();
    if (!this.get('autoPlay') || this.#held || this.disposed) return;
    const interval = this.get<number>('interval') ?? DEFAULT_INTERVAL;
    this.#timer = backgroundTimeout(
      () => {
        this.#timer = undefined;
        this.step(1);
      },
      interval < 0 ? DEFAULT_INTERVAL : Math.max(interval, 16),
    );
  }
}
