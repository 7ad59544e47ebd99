import { PatternLockChallengeResult } from '../../../../catalogue/enums.js';
import { ARGUMENTS } from '../../../view/index.js';
import type { PatternTarget } from '../../shared/controllers.js';
import { Model } from '../../shared/model.js';
import { style } from '../style.js';
import { color, extent } from '../values.js';
import { glyph, PRIMARY } from './theme.js';
import { button, isDisabled, widget } from './widget.js';

/** How near to a dot's middle a pointer joins it, in cells. */
const REACH = 0.3;

const placeOf = (dot: number): number[] => [(dot % 3) + 0.5, Math.floor(dot / 3) + 0.5];

class PatternLockModel extends Model implements PatternTarget {
  readonly #dots: HTMLElement[];
  readonly #line = glyph('');
  #pattern: number[] = [];
  #state: 'empty' | 'drawing' | 'done' = 'empty';

  constructor(readonly element: HTMLElement) {
    super();
    this.#line.removeAttribute('style');
    this.#line.setAttribute('viewBox', '0 0 3 3');
    element.append(this.#line);
    this.#dots = Array.from({ length: 9 }, (_, dot) =>
      button(element, 'dot', `${dot + 1}`, () => this.#pressByKey(dot)),
    );
    element.addEventListener('pointerdown', (event) => {
      if (isDisabled(element) || !this.#begin()) return;
      element.setPointerCapture(event.pointerId);
      this.#follow(event);
    });
    element.addEventListener(
      'pointermove',
      (event) => element.hasPointerCapture(event.pointerId) && this.#follow(event),
    );
    element.addEventListener('lostpointercapture', () => this.#finish());
  }

  reset(): void {
    this.#pattern = [];
    this.#state = 'empty';
    this.element.classList.remove('wrong');
    this.#draw();
  }

  judge(result: number): void {
    this.element.classList.toggle('wrong', result === PatternLockChallengeResult.WRONG);
  }

  protected override accept(name: string): void {
    if (name === ARGUMENTS) this.obey(this.get(ARGUMENTS));
  }

  #begin(): boolean {
    if (this.#state === 'done' && this.get('autoReset') === false) return false;
    if (this.#state === 'done') this.reset();
    this.#state = 'drawing';
    return true;
  }

  /** Pressing the last dot again ends the pattern. */
  #pressByKey(dot: number): void {
    if (this.#state === 'drawing' && this.#pattern.at(-1) === dot) this.#finish();
    else if (this.#begin()) this.#join(dot);
  }

  #follow({ clientX, clientY }: PointerEvent): void {
    const { x, y, width } = this.element.getBoundingClientRect();
    const [across, down] = [((clientX - x) / width) * 3, ((clientY - y) / width) * 3];
    const near = this.#dots.findIndex((_, dot) => Math.hypot(placeOf(dot)[0] - across, placeOf(dot)[1] - down) < REACH);
    if (near >= 0) this.#join(near);
    this.#draw([across, down]);
  }

  /** A dot that lies between the last one and this is joined first. */
  #join(dot: number): void {
    if (this.#pattern.includes(dot)) return;
    const last = this.#pattern.at(-1) ?? dot;
    const passesOne = last !== dot && placeOf(dot).every((place, axis) => (place - placeOf(last)[axis]) % 2 === 0);
    if (passesOne && !this.get('skipUnselectedPoint')) this.#join((last + dot) / 2);
    this.#pattern.push(dot);
    this.#draw();
    this.emit('onDotConnect', dot);
  }

  #finish(): void {
    this.#state = this.#pattern.length > 0 ? 'done' : 'empty';
    this.#draw();
    if (this.#state === 'done') this.emit('onPatternComplete', [...this.#pattern]);
  }

  #draw(pointer: number[] = []): void {
    const points = [...this.#pattern.flatMap(placeOf), ...pointer];
    this.#line.firstElementChild!.setAttribute('d', this.#pattern.length > 0 ? `M${points.join(' ')}` : '');
    this.#dots.forEach((dot, index) => {
      dot.ariaPressed = String(this.#pattern.includes(index));
      dot.classList.toggle('active', this.#state === 'drawing' && this.#pattern.at(-1) === index);
    });
  }
}

export const PatternLock = /* @__PURE__ */ widget(() => ({
  model: PatternLockModel,
  names: 'args autoReset skipUnselectedPoint onDotConnect onPatternComplete',
  build: (element) => void (element.role = 'group'),
  css:
    'position:relative;display:grid;grid-template:repeat(3,1fr)/repeat(3,1fr);place-items:center;touch-action:none;' +
    `--side:288px;--radius:6px;--idle:${PRIMARY};--chosen:${PRIMARY};--active:${PRIMARY};--path:#8884;--stroke:12px;` +
    'width:var(--side);aspect-ratio:1;&.wrong>svg{stroke:#e8402666}' +
    '&>svg{position:absolute;inset:0;fill:none;stroke:var(--path);stroke-width:var(--stroke);stroke-linecap:round;' +
    'stroke-linejoin:round;&>*{vector-effect:non-scaling-stroke}}' +
    '&>.ark-dot{position:relative;width:calc(2*var(--radius));aspect-ratio:1;border-radius:50%;background:var(--idle);' +
    '&[aria-pressed=true]{background:var(--chosen);scale:1.2}&.active{background:var(--active)}}',
  attributes: {
    sideLength: style('--side', extent),
    circleRadius: style('--radius', extent),
    regularColor: style('--idle', color),
    selectedColor: style('--chosen', color),
    activeColor: style('--active', color),
    pathColor: style('--path', color),
    pathStrokeWidth: style('--stroke', extent),
  },
}));
