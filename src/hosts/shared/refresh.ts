import { RefreshStatus } from '../../../catalogue/enums.js';
import { ARGUMENTS } from '../../view/index.js';
import { Model } from './model.js';

export class RefreshModel extends Model {
  status: number = RefreshStatus.Inactive;
  #wanted: boolean | undefined;

  refresh(): void {
    if (this.status === RefreshStatus.Refresh) return;
    this.writeOption('refreshing', true);
    this.enter(RefreshStatus.Refresh);
    this.emit('onRefreshing');
  }

  protected enter(status: number): void {
    if (status === this.status) return;
    this.status = status;
    this.draw();
    this.emit('onStateChange', status);
  }

  protected draw(): void {}

  protected override accept(name: string): void {
    if (name === ARGUMENTS) this.#wanted = Boolean(this.option('refreshing'));
  }

  protected override update(): void {
    const wanted = this.#wanted;
    this.#wanted = undefined;
    if (wanted) this.refresh();
    else if (wanted === false && this.status === RefreshStatus.Refresh) {
      this.enter(RefreshStatus.Done);
      this.enter(RefreshStatus.Inactive);
    }
  }
}
