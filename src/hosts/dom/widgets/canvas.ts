import { ARGUMENTS } from '../../../view/index.js';
import { CanvasRenderingContext2D, surfaceOf } from '../../shared/canvas/context.js';
import { Model } from '../../shared/model.js';
import { FILLS, FULL_HEIGHT, FULL_WIDTH } from '../sizing.js';
import { widget } from './widget.js';

/** The context owns the `<canvas>`, because a program may set it up before any component shows it. */
class CanvasModel extends Model {
  // Before the frame is painted, so that a Canvas never shows empty.
  readonly #resized = new ResizeObserver(([{ contentRect }]) => this.#fit(contentRect.width, contentRect.height));
  #context: CanvasRenderingContext2D | undefined;
  #size = '';

  constructor(readonly element: HTMLElement) {
    super();
  }

  protected override accept(name: string): void {
    const context = this.get(ARGUMENTS);
    if (name !== ARGUMENTS || context === this.#context) return;
    this.#context = context instanceof CanvasRenderingContext2D ? context : undefined;
    this.element.querySelector(':scope>canvas')?.remove();
    if (this.#context) this.element.prepend(surfaceOf(this.#context).native!.canvas);
    this.#size = '';
    this.#resized.disconnect();
  }

  protected override update(): void {
    this.#resized.observe(this.element);
  }

  protected override dispose(): void {
    this.#resized.disconnect();
  }

  #fit(width: number, height: number): void {
    // A hidden canvas keeps its picture.
    if (!this.element.checkVisibility() || this.#size === `${width} ${height}`) return;
    this.#size = `${width} ${height}`;
    if (this.#context) surfaceOf(this.#context).resize(width, height);
    this.emit('onReady');
  }
}

export const Canvas = /* @__PURE__ */ widget(() => ({
  model: CanvasModel,
  names: 'args onReady',
  classes: FILLS,
  css: `width:${FULL_WIDTH};height:${FULL_HEIGHT};&.ratio.sized-y:not(.sized-x){width:auto}&>canvas{display:block;width:100%;height:100%;contain:size;border-radius:inherit}`,
}));
