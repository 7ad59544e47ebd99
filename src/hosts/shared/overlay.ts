import { DismissReason } from '../../../catalogue/enums.js';
import { ARGUMENTS } from '../../view/index.js';
import { onBackKey } from '../../view/routes.js';
import { asOptions, Model, type Options, reportUndrawn } from './model.js';

const openMenus = /* @__PURE__ */ new Set<Overlay>();

export const ContextMenu = {
  close(): void {
    for (const menu of openMenus) menu.close();
  },
};

/**
 * What bindSheet, bindContentCover, bindMenu, bindContextMenu and bindPopup share: being open or not, dismissal, and
 * the callbacks. The attribute's arguments are set as {@link ARGUMENTS}.
 */
export abstract class Overlay extends Model {
  protected isMenu = false;
  #remove: (() => void) | undefined;
  #stopBackKey: (() => void) | undefined;
  #wanted: boolean | undefined;

  /** Draws it, and returns what removes it. */
  protected abstract present(): () => void;

  /** Menus may leave out the leading `show`, and then open on a gesture. */
  hasFlag(): boolean {
    const first = this.get(ARGUMENTS);
    return typeof first !== 'function' && !Array.isArray(first);
  }

  /** The builder, the menu's items, or a popup's options. */
  content(): unknown {
    return this.get(ARGUMENTS, this.hasFlag() ? 1 : 0);
  }

  options(): Options {
    const last = [2, 1].map((position) => this.get(ARGUMENTS, position));
    return asOptions(last.find((value) => typeof value === 'object' && !Array.isArray(value)));
  }

  get isOpen(): boolean {
    return this.#remove !== undefined;
  }

  open(): void {
    if (this.isOpen) return;
    this.#tell('onWillAppear', 'aboutToAppear');
    this.#remove = this.present();
    if (this.isMenu) openMenus.add(this);
    this.#stopBackKey = onBackKey(() => this.isInView() && (this.dismiss(DismissReason.PRESS_BACK), true));
    this.#tell('onAppear', 'onDidAppear');
    this.scope.call(this.options().onStateChange, [{ isVisible: true }]);
  }

  close(): void {
    if (!this.isOpen) return;
    this.#tell('onWillDisappear', 'aboutToDisappear');
    this.dispose();
    this.write(ARGUMENTS, false);
    this.#tell('onDisappear', 'onDidDisappear');
    this.scope.call(this.options().onStateChange, [{ isVisible: false }]);
  }

  /** The user asks to close it; the program may decide. */
  dismiss(reason: number): void {
    const { onWillDismiss, shouldDismiss } = this.options();
    const decide = onWillDismiss ?? shouldDismiss;
    if (typeof decide === 'function') this.scope.call(decide, [{ reason, dismiss: () => this.close() }]);
    else if (decide !== false) this.close();
  }

  protected abstract isInView(): boolean;

  protected override accept(): void {
    if (this.hasFlag()) this.#wanted = Boolean(this.get(ARGUMENTS));
    if (this.isMenu) reportUndrawn('MenuOptions', this.options(), 'preview enableArrow transition');
  }

  protected override update(): void {
    const wanted = this.#wanted;
    this.#wanted = undefined;
    if (wanted) this.open();
    else if (wanted === false) this.close();
  }

  protected override dispose(): void {
    const remove = this.#remove;
    this.#remove = undefined;
    openMenus.delete(this);
    this.#stopBackKey?.();
    remove?.();
  }

  #tell(...events: string[]): void {
    for (const event of events) this.scope.call(this.options()[event]);
  }
}
