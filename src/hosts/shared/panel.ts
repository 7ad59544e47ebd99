import { PanelMode, PanelType } from '../../../catalogue/enums.js';
import { ARGUMENTS } from '../../view/index.js';
import { Model } from './model.js';

export class PanelModel extends Model {
  shown = false;
  #mode: number | undefined;

  get mode(): number {
    return this.#mode ?? (this.get('type') === PanelType.Minibar ? PanelMode.Mini : PanelMode.Half);
  }

  enter(mode: number): void {
    this.#mode = mode;
    this.updateSoon();
    this.write('mode', mode);
  }

  hide(): void {
    this.shown = false;
    this.updateSoon();
  }

  protected override accept(name: string): void {
    if (name === ARGUMENTS || name === 'show') this.shown = Boolean(this.get('show') ?? this.get(ARGUMENTS));
    if (name === 'mode') this.#mode = this.get(name);
  }
}
