import { Controller, targetOf } from './controller.js';

export interface PagerTarget {
  change(index: number, animated: boolean): void;
  step(by: 1 | -1): void;
  preload(indices: readonly number[]): void;
  finishAnimation?(): void;
  styleBar?(style: { opacity?: number; translate?: { x?: unknown; y?: unknown } }): void;
}

export class TabsController extends Controller<PagerTarget> {
  changeIndex(index: number): void {
    targetOf(this)?.change(index, true);
  }

  async preloadItems(indices: readonly number[] = []): Promise<void> {
    targetOf(this)?.preload(indices);
  }

  setTabBarOpacity(opacity: number): void {
    targetOf(this)?.styleBar?.({ opacity });
  }

  setTabBarTranslate(translate: { x?: unknown; y?: unknown }): void {
    targetOf(this)?.styleBar?.({ translate });
  }
}

export class SwiperController extends Controller<PagerTarget> {
  showNext(): void {
    targetOf(this)?.step(1);
  }

  showPrevious(): void {
    targetOf(this)?.step(-1);
  }

  changeIndex(index: number, animation: boolean | number = false): void {
    targetOf(this)?.change(index, Boolean(animation));
  }

  finishAnimation(callback?: () => void): void {
    targetOf(this)?.finishAnimation?.();
    callback?.();
  }

  async preloadItems(indices: readonly number[] = []): Promise<void> {
    targetOf(this)?.preload(indices);
  }
}

export interface TextRange {
  start?: number;
  end?: number;
}

export interface TextTarget {
  text(): string;
  /** Changes the text as typing would, with its events. */
  edit(text: string): void;
  selection(): Required<TextRange>;
  select(start: number, end: number, focus: boolean): void;
  stopEditing(): void;
  measure(): { x: number; y: number; width: number; height: number; lines: number };
}

class TextController extends Controller<TextTarget> {
  caretPosition(index: number): void {
    targetOf(this)?.select(index, index, false);
  }

  setTextSelection(start: number, end: number): void {
    targetOf(this)?.select(start, end, true);
  }

  stopEditing(): void {
    targetOf(this)?.stopEditing();
  }

  getSelection(): Required<TextRange> {
    return targetOf(this)?.selection() ?? { start: 0, end: 0 };
  }

  getCaretOffset(): { index: number; x: number; y: number } {
    const { x, y } = this.getTextContentRect();
    return { index: this.getSelection().end, x, y };
  }

  getTextContentRect(): { x: number; y: number; width: number; height: number } {
    const { x = 0, y = 0, width = 0, height = 0 } = targetOf(this)?.measure() ?? {};
    return { x, y, width, height };
  }

  getTextContentLineCount(): number {
    return targetOf(this)?.measure().lines ?? 0;
  }

  getText(range?: TextRange): string {
    return targetOf(this)?.text().slice(range?.start, range?.end) ?? '';
  }

  addText(added: string, options?: { offset?: number }): number {
    const offset = options?.offset ?? this.getText().length;
    return this.#replace(offset, offset, added);
  }

  deleteText(range?: TextRange): void {
    this.#replace(range?.start ?? 0, range?.end ?? Infinity, '');
  }

  deleteBackward(): void {
    const { start, end } = this.getSelection();
    const last = start === end ? ([...this.getText({ end })].at(-1)?.length ?? 0) : 0;
    this.#replace(start - last, end, '');
  }

  #replace(start: number, end: number, added: string): number {
    const text = this.getText();
    const head = text.slice(0, start) + added;
    targetOf(this)?.edit(head + text.slice(end));
    this.caretPosition(head.length);
    return head.length;
  }
}

export class TextInputController extends TextController {}
export class TextAreaController extends TextController {}
export class SearchController extends TextController {}

export interface TickerTarget {
  start(): void;
  pause(): void;
  reset?(): void;
}

export class TextTimerController extends Controller<TickerTarget> {
  start(): void {
    targetOf(this)?.start();
  }

  pause(): void {
    targetOf(this)?.pause();
  }

  reset(): void {
    targetOf(this)?.reset?.();
  }
}

export class TextClockController extends Controller<TickerTarget> {
  start(): void {
    targetOf(this)?.start();
  }

  stop(): void {
    targetOf(this)?.pause();
  }
}

export interface VideoTarget {
  start(): void;
  pause(): void;
  stop(): void;
  seek(seconds: number): void;
  fullscreen(on: boolean): void;
}

export class VideoController extends Controller<VideoTarget> {
  start(): void {
    targetOf(this)?.start();
  }

  pause(): void {
    targetOf(this)?.pause();
  }

  stop(): void {
    targetOf(this)?.stop();
  }

  reset(): void {
    this.pause();
    this.setCurrentTime(0);
  }

  setCurrentTime(seconds: number): void {
    targetOf(this)?.seek(seconds);
  }

  requestFullscreen(on: boolean): void {
    targetOf(this)?.fullscreen(on);
  }

  exitFullscreen(): void {
    this.requestFullscreen(false);
  }
}

export interface PatternTarget {
  reset(): void;
  judge(result: number): void;
}

export class PatternLockController extends Controller<PatternTarget> {
  reset(): void {
    targetOf(this)?.reset();
  }

  setChallengeResult(result: number): void {
    targetOf(this)?.judge(result);
  }
}
