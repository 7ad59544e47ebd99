import { ARGUMENTS } from '../../view/index.js';
import { Model } from './model.js';

export class IndexerModel extends Model {
  index = 0;

  letters(): string[] {
    const letters = this.option('arrayValue');
    return Array.isArray(letters) ? letters.map(String) : [];
  }

  choose(index: number): void {
    this.index = index;
    this.updateSoon();
    this.write('selected', index);
    this.writeOption('selected', index);
    this.emit('onSelect', index);
    this.emit('onSelected', index);
  }

  protected override accept(name: string): void {
    if (name === ARGUMENTS || name === 'selected')
      this.index = this.get<number>('selected') ?? this.option<number>('selected') ?? 0;
  }
}
