import { ARGUMENTS } from '../../../view/index.js';
import { Model } from '../../shared/model.js';
import { Outlet } from '../../shared/outlet.js';
import { __Common__ } from '../components/layout.js';
import { markerIn, widget } from './widget.js';

class DomNodeContainer extends Model {
  readonly #outlet: Outlet;

  constructor(element: HTMLElement) {
    super();
    this.#outlet = new Outlet(this.scope, markerIn(element));
  }

  protected override update(): void {
    this.#outlet.show(this.get(ARGUMENTS));
  }
}

export const NodeContainer = /* @__PURE__ */ widget(() => ({ ...__Common__, model: DomNodeContainer, names: 'args' }));
