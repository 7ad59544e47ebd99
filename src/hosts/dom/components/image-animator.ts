import { AnimationStatus, FillMode } from '../../../../catalogue/enums.js';
import { currentScope } from '../../../view/index.js';
import type { Attribute, Component } from '../definition.js';
import { fire, handler } from '../events.js';
import { pictureUrl } from '../picture.js';
import { FILLS, FULL_HEIGHT, FULL_WIDTH } from '../sizing.js';
import { number, type Options } from '../values.js';

class Player {
  frames: { source: string; duration: number }[] = [];
  duration = 1000;
  iterations = 1;
  reverse = false;
  keepsLast = true;
  #status: number = AnimationStatus.Initial;
  /** Frames shown since the start, over all iterations. */
  #played = 0;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(readonly element: HTMLElement) {}

  show(): Player['frames'][number] | undefined {
    const place = this.#played % this.frames.length;
    const frame = this.frames.at(this.reverse ? -1 - place : place);
    if (frame) this.element.setAttribute('src', frame.source);
    return frame;
  }

  enter(status: number): void {
    const was = this.#status;
    if (status === was) return;
    this.stop();
    this.#status = status;
    if (status !== AnimationStatus.Paused && was !== AnimationStatus.Paused) this.#played = 0;
    // The attributes that follow `state` in the chain have not been set yet.
    this.#timer = setTimeout(() => {
      const events = { [AnimationStatus.Running]: 'onStart', [AnimationStatus.Paused]: 'onPause' };
      fire(
        this.element,
        events[status as keyof typeof events] ?? (status === AnimationStatus.Initial ? 'onCancel' : 'onFinish'),
      );
      if (this.#status === AnimationStatus.Running) this.#play();
      else this.show();
    });
  }

  stop(): void {
    clearTimeout(this.#timer);
  }

  #play(): void {
    const frame = this.show();
    const timed = this.frames.some(({ duration }) => duration > 0);
    if (frame)
      this.#timer = setTimeout(() => this.#advance(), timed ? frame.duration : this.duration / this.frames.length);
  }

  #advance(): void {
    const laps = (this.#played + 1) / this.frames.length;
    if (this.iterations < 0 || laps < this.iterations) {
      this.#played++;
      this.#play();
      if (Number.isInteger(laps)) fire(this.element, 'onRepeat');
      return;
    }
    this.#status = AnimationStatus.Stopped;
    if (!this.keepsLast) this.#played = 0;
    this.show();
    fire(this.element, 'onFinish');
  }
}

const players = /* @__PURE__ */ new WeakMap<HTMLElement, Player>();

function control<Value>(change: (player: Player, value: Value) => unknown): Attribute {
  return (element, value: Value) => {
    change(players.get(element)!, value);
    players.get(element)!.show();
  };
}

export const ImageAnimator = /* @__PURE__ */ ((): Component => ({
  tag: 'img',
  css: `display:block;width:${FULL_WIDTH};height:${FULL_HEIGHT};object-fit:cover`,
  classes: FILLS,
  build: (element) => void Object.assign(element, { alt: '', draggable: false }),
  setup(element) {
    const player = new Player(element);
    players.set(element, player);
    currentScope().onDispose(() => player.stop());
  },
  attributes: {
    images: control((player, images: Options[] = []) => {
      player.frames = images.map(({ src, duration }) => ({ source: pictureUrl(src), duration: number(duration) }));
    }),
    state: control((player, status: unknown) => player.enter(number(status, AnimationStatus.Initial))),
    duration: control((player, duration: unknown) => (player.duration = number(duration, 1000))),
    iterations: control((player, count: unknown) => (player.iterations = number(count, 1))),
    reverse: control((player, on: unknown) => (player.reverse = !!on)),
    fillMode: control(
      (player, mode: unknown) => (player.keepsLast = mode !== FillMode.None && mode !== FillMode.Backwards),
    ),
    ...Object.fromEntries(
      ['onStart', 'onPause', 'onRepeat', 'onCancel', 'onFinish'].map((name) => [name, handler(name)]),
    ),
  },
}))();
