import { baseEvent, pointIn } from '../geometry.js';

interface Finger {
  readonly startX: number;
  readonly startY: number;
  clientX: number;
  clientY: number;
}

/** Speed is averaged over this long. */
const SPEED_WINDOW_MS = 100;

/** The fingers of one touch, from the first down to the last up. */
export class Track {
  readonly fingers = new Map<number, Finger>();
  /** The most that were down at once. */
  most = 0;
  offsetX = 0;
  offsetY = 0;
  #samples: [time: number, x: number, y: number][] = [];

  constructor(public event: PointerEvent) {}

  update(event: PointerEvent): void {
    const { pointerId, clientX, clientY, timeStamp } = (this.event = event);
    const finger = this.fingers.get(pointerId);
    if (finger) {
      this.offsetX += (clientX - finger.clientX) / this.fingers.size;
      this.offsetY += (clientY - finger.clientY) / this.fingers.size;
      Object.assign(finger, { clientX, clientY });
    } else this.fingers.set(pointerId, { startX: clientX, startY: clientY, clientX, clientY });
    this.most = Math.max(this.most, this.fingers.size);
    const recent = this.#samples.findLastIndex(([time]) => timeStamp - time > SPEED_WINDOW_MS);
    this.#samples = [...this.#samples.slice(Math.max(0, recent)), [timeStamp, this.offsetX, this.offsetY]];
  }

  get distance(): number {
    return Math.hypot(this.offsetX, this.offsetY);
  }

  /** In vp a second. */
  get velocity(): [x: number, y: number] {
    const [time, x, y] = this.#samples[0];
    const seconds = Math.max(1, this.event.timeStamp - time) / 1000;
    return [(this.offsetX - x) / seconds, (this.offsetY - y) / seconds];
  }

  /** How the line between the first two fingers has changed. */
  get spread(): { growth: number; scale: number; turn: number } {
    const [one, other] = this.fingers.values();
    if (!other) return { growth: 0, scale: 1, turn: 0 };
    const [x, y] = [other.clientX - one.clientX, other.clientY - one.clientY];
    const [startX, startY] = [other.startX - one.startX, other.startY - one.startY];
    const [now, before] = [Math.hypot(x, y), Math.hypot(startX, startY)];
    const turn = (Math.atan2(startX * y - startY * x, startX * x + startY * y) * 180) / Math.PI;
    return { growth: now - before, scale: now / (before || 1), turn };
  }

  /** ArkUI's GestureEvent. */
  describe(element: HTMLElement): object {
    const [velocityX, velocityY] = this.velocity;
    const speed = Math.hypot(velocityX, velocityY);
    const points = [...this.fingers.values()].map((finger) => pointIn(element, finger));
    const mean = (axis: 'x' | 'y'): number => points.reduce((sum, point) => sum + point[axis], 0) / points.length;
    const { scale, turn } = this.spread;
    return {
      ...baseEvent(element, this.event),
      fingerList: points.map(({ x, y, windowX, windowY }, id) => {
        return { id, localX: x, localY: y, globalX: windowX, globalY: windowY, displayX: windowX, displayY: windowY };
      }),
      offsetX: this.offsetX,
      offsetY: this.offsetY,
      velocityX,
      velocityY,
      velocity: speed,
      speed,
      scale,
      angle: this.fingers.size > 1 ? turn : (Math.atan2(this.offsetY, this.offsetX) * 180) / Math.PI,
      pinchCenterX: mean('x'),
      pinchCenterY: mean('y'),
      repeat: false,
    };
  }
}
