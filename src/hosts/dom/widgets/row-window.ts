import { clamp } from '../../shared/model.js';
import { type LazyRun, outerSize } from './lazy-run.js';
import type { Scrollable } from './scrollable.js';
import { setShown } from './widget.js';

export interface Viewport extends Scrollable {
  /** How many lines to keep on each side of those in view. */
  cachedLines(): number;
  /** The part of the viewport that a user can see. */
  visibleSpan(): [number, number];
}

const FIRST_GUESS = 48;
/** Once this many lines are known the estimate stays, so that the scroll position need not be corrected for it. */
const SAMPLE = 24;
/** Browsers lay out no box much larger than this. */
const MAX_EXTENT = 16_000_000;
/** New lines a pass, in case the estimate is far too small. */
const MAX_GROWTH = 32;
const MAX_PASSES = 40;

/** Keeps the rows of a run that are in view built, and its spacers as large as the rest would be. */
export class RowWindow {
  /** Each line's size with the gap after it; NaN where it has never been built. */
  #sizes = new Float64Array(0);
  #estimate = FIRST_GUESS;
  #sampled = 0;
  #lanes = 1;
  #gap = 0;
  /** New rows get their final sizes just after they are built. The line that was kept still then is kept still again. */
  #anchor: number | undefined;

  constructor(
    readonly viewport: Viewport,
    readonly run: LazyRun,
  ) {}

  layout(): void {
    const { run, viewport } = this;
    this.#readTracks();
    if (run.rows.count === 0 || !run.before.parentElement?.checkVisibility()) {
      if (run.stale) this.#show(Math.floor(run.start / this.#lanes), Math.ceil(run.end / this.#lanes));
      return;
    }
    this.#setSpacers();
    const atEnd = viewport.position > 0 && viewport.isAtEnd() && run.end < run.rows.count && !run.stale;
    const held = this.#anchor;
    this.#anchor = undefined;
    for (let pass = 0; pass < MAX_PASSES && this.#pass(this.#anchor ?? held); pass++) {
      if (atEnd) viewport.position = viewport.limit;
    }
  }

  /** Where a row is, or would be, in the viewport. */
  spanOf(row: number): [number, number] {
    const line = Math.floor(row / this.#lanes);
    const start = this.#origin() + this.#offsetOf(line);
    return [start, start + this.#sizeOf(line) - this.#gap];
  }

  /** Says whether anything changed. */
  #pass(held: number | undefined): boolean {
    const { viewport, run } = this;
    const lines = this.#sizes.length;
    const [origin, position, cached] = [this.#origin(), viewport.position, viewport.cachedLines()];
    const [from, to] = viewport.visibleSpan().map((end) => end - origin);
    const [builtFrom, builtTo] = [Math.floor(run.start / this.#lanes), Math.ceil(run.end / this.#lanes)];
    const first = this.#lineAt(from + 0.5);
    const last = Math.max(first, this.#lineAt(to - 0.5));
    // What the user sees must stay where it is: the first line in view that already stands.
    const anchor = [held ?? -1, builtFrom].find((line) => line > first && line <= last) ?? first;
    const anchorOffset = this.#offsetOf(anchor);

    const reach = cached * this.#estimate;
    const growth = Math.max(builtTo, first) + (this.#sampled > 0 ? MAX_GROWTH : 1);
    const { stale } = run;
    let built: boolean;
    if (to < -reach) built = this.#show(0, 0);
    else if (from > this.#offsetOf(lines) + reach && this.#sampled > 0) built = this.#show(lines, lines);
    else built = this.#show(first - cached, Math.min(last + 1 + cached, growth));
    if (built && !stale) this.#anchor = anchor;
    const resized = this.#measure();
    if (!built && !resized) return false;
    this.#setSpacers();
    viewport.compensate(position, from > 0 && position > 0 ? this.#offsetOf(anchor) - anchorOffset : 0);
    return true;
  }

  #show(firstLine: number, endLine: number): boolean {
    const changed = this.run.show(firstLine * this.#lanes, endLine * this.#lanes);
    if (changed) this.#setSpacers();
    return changed;
  }

  #readTracks(): void {
    const { horizontal } = this.viewport;
    const style = getComputedStyle(this.run.before.parentElement!);
    const tracks = horizontal ? style.gridTemplateRows : style.gridTemplateColumns;
    const lanes = style.display === 'grid' && /^\d/.test(tracks) ? tracks.split(' ').length : 1;
    const lines = Math.ceil(this.run.rows.count / lanes);
    this.#gap = parseFloat(horizontal ? style.columnGap : style.rowGap) || 0;
    if (lanes === this.#lanes && lines === this.#sizes.length) return;
    const sizes = new Float64Array(lines).fill(NaN);
    if (lanes === this.#lanes) sizes.set(this.#sizes.subarray(0, lines));
    this.#sizes = sizes;
    this.#lanes = lanes;
  }

  /** Takes note of the built lines' sizes, and says whether any is news. */
  #measure(): boolean {
    const { run } = this;
    const sizes = run.elements().map((element) => outerSize(element, this.viewport.horizontal));
    const pitch = (line: number): number => {
      const size = Math.max(0, ...sizes.slice(line * this.#lanes, (line + 1) * this.#lanes));
      return size && size + this.#gap;
    };
    const lines = Math.ceil((run.end - run.start) / this.#lanes);
    // Where a row is no element, or several, the lines share the total.
    const regular = sizes.length === run.end - run.start;
    const mean = regular ? 0 : sizes.reduce((sum, _, line) => sum + pitch(line), 0) / lines;
    let changed = false;
    for (let line = 0, at = Math.floor(run.start / this.#lanes); line < lines; line++, at++) {
      const size = regular ? pitch(line) : mean;
      const known = this.#sizes[at];
      if (Math.abs(known - size) < 0.05) continue;
      if (isNaN(known) && size > 0 && this.#sampled < SAMPLE)
        this.#estimate += (size - this.#estimate) / ++this.#sampled;
      this.#sizes[at] = size;
      changed = true;
    }
    return changed;
  }

  #setSpacers(): void {
    const { run } = this;
    const lines = this.#sizes.length;
    const [first, end] = [run.start, run.end].map((row) => Math.min(lines, Math.ceil(row / this.#lanes)));
    const fit = (spacer: HTMLElement, shown: boolean, size: number): void => {
      setShown(spacer, shown);
      const pixels = `${Math.max(0, size - this.#gap)}px`;
      spacer.style.cssText = this.viewport.horizontal
        ? `width:${pixels};grid-row:1/-1`
        : `height:${pixels};grid-column:1/-1`;
    };
    fit(run.before, first > 0, this.#offsetOf(first));
    fit(run.after, end < lines, this.#offsetOf(lines) - this.#offsetOf(end));
  }

  /** Where line 0 starts in the viewport. */
  #origin(): number {
    const { run, viewport } = this;
    const shown = [run.before, ...run.elements(), run.after].find((element) => element.checkVisibility());
    if (!shown) return 0;
    const margin = parseFloat(getComputedStyle(shown)[viewport.horizontal ? 'marginInlineStart' : 'marginTop']) || 0;
    return viewport.span(shown.getBoundingClientRect())[0] - margin;
  }

  #sizeOf(line: number): number {
    const size = this.#sizes[line];
    return size >= 0 ? size : Math.min(this.#estimate, MAX_EXTENT / this.#sizes.length);
  }

  #offsetOf(line: number): number {
    let offset = 0;
    for (let at = 0; at < line; at++) offset += this.#sizeOf(at);
    return offset;
  }

  #lineAt(offset: number): number {
    let line = 0;
    for (let end = this.#sizeOf(0); line < this.#sizes.length && end <= offset;) end += this.#sizeOf(++line);
    return clamp(line, 0, this.#sizes.length - 1);
  }
}
