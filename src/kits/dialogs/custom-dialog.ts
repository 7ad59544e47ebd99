import { markOpaque } from '../../reactive/index.js';
import { cursor } from '../../view/block.js';
import { call, withDialogController, type Builder } from '../../view/index.js';
import { openDialog, type DialogOptions } from './layer.js';

// The members of promptAction.CommonState.
const INITIALIZED = 1;
const APPEARED = 3;
const DISAPPEARED = 5;

export class CustomDialogController {
  readonly #options: DialogOptions;
  readonly #owner = cursor.view?.instance;
  /** Opening it again puts a second copy on top, as on a device. */
  readonly #open: { close?: () => void }[] = [];
  #wasOpened = false;

  constructor(options: DialogOptions & { readonly builder: Builder }) {
    this.#options = options;
    markOpaque(CustomDialogController);
  }

  open(): void {
    const copy: { close?: () => void } = {};
    const content = (): unknown => withDialogController(this, () => call(undefined, this.#options.builder));
    const forget = (): void => void (this.#open.includes(copy) && this.#open.splice(this.#open.indexOf(copy), 1));
    this.#open.push(copy);
    copy.close = openDialog(this.#options, content, this.#owner, forget);
    this.#wasOpened = true;
    // It was closed while it was being drawn, or there is nothing to draw on.
    if (!this.#open.includes(copy)) copy.close?.();
    if (!copy.close) forget();
  }

  close(): void {
    this.#open.pop()?.close?.();
  }

  getState(): number {
    return this.#open.length > 0 ? APPEARED : this.#wasOpened ? DISAPPEARED : INITIALIZED;
  }
}
