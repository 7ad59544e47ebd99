import { Overlay } from '../../shared/overlay.js';

export abstract class DomOverlay extends Overlay {
  constructor(readonly element: HTMLElement) {
    super();
  }

  protected isInView(): boolean {
    return this.element.closest('.ark-layer,.ark')?.checkVisibility() ?? false;
  }
}
