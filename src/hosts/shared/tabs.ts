import { ARGUMENTS, type HostNode } from '../../view/index.js';
import type { PagerTarget } from './controllers.js';
import { Model } from './model.js';
import { Outlet } from './outlet.js';

export const NO_MOTION = { currentOffset: 0, targetOffset: 0, velocity: 0 };

export abstract class TabContentModel extends Model {
  #content: Outlet | undefined;

  constructor(readonly tabs: TabsModel<TabContentModel> | undefined) {
    super();
    tabs?.updateSoon();
  }

  /** As on a device, the children are built when they are first needed. */
  load(): void {
    (this.#content ??= new Outlet(this.scope, this.contentAnchor())).show(this.given('content'));
  }

  protected abstract contentAnchor(): HostNode;

  protected override update(): void {
    if (!this.tabs) this.load();
  }

  protected override dispose(): void {
    this.tabs?.updateSoon();
  }
}

export abstract class TabsModel<Tab extends TabContentModel> extends Model implements PagerTarget {
  index = 0;
  #shown: Tab | undefined;
  #asked: number | undefined;
  #wanted: number | undefined;

  abstract tabs(): Tab[];

  /** Shows the tab at `index`. `from` is the one to slide away, if the change is animated. */
  protected abstract draw(tabs: Tab[], from?: number): void;

  press(index: number): void {
    this.change(index, true);
    this.emit('onTabBarClick', index);
  }

  change(index: number, animated: boolean): void {
    const tabs = this.tabs();
    if (!this.ready || !tabs[index]) {
      // The tab may be one that the pending flush adds.
      this.#wanted = index;
      return this.updateSoon();
    }
    const from = this.index;
    if (index === from || this.emit('onContentWillChange', from, index) === false) return;
    this.index = index;
    this.emit('onUnselected', from);
    this.emit('onSelected', index);
    this.#show(tabs, animated ? from : undefined);
    if (animated) this.emit('onAnimationStart', from, index, NO_MOTION);
    this.#asked = undefined;
    this.writeOption('index', index);
    this.emit('onChange', index);
    if (animated) this.emit('onAnimationEnd', index, NO_MOTION);
  }

  step(by: number): void {
    if (this.tabs()[this.index + by]) this.change(this.index + by, true);
  }

  preload(indices: readonly number[]): void {
    for (const index of indices) this.tabs()[index]?.load();
  }

  protected override accept(name: string): void {
    if (name !== ARGUMENTS) return;
    this.obey(this.option('controller'));
    const index = this.option<number>('index');
    if (index !== this.#asked) this.#wanted = this.#asked = index;
  }

  protected override update(): void {
    const tabs = this.tabs();
    const wanted = this.#wanted ?? this.index;
    const index = tabs[wanted] ? wanted : 0;
    if (tabs.length > 0) this.#wanted = undefined;
    if (this.#shown && tabs[this.index]) this.change(index, false);
    else this.index = index;
    this.#show(tabs);
  }

  #show(tabs: Tab[], from?: number): void {
    const [before, tab] = [this.#shown, tabs[this.index]];
    this.#shown = tab;
    if (tab !== before) {
      before?.emit('onWillHide');
      tab?.emit('onWillShow');
    }
    this.draw(tabs, from);
    tab?.load();
  }
}
