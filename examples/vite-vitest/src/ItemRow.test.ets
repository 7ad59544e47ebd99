import { render } from 'arkgrain/testing';
import { expect, test } from 'vitest';
import { ItemRow } from './Basket';
import { Item } from './model';

// A test in .ets can declare the parent that it needs.
@Component
struct TwoViews {
  @State item: Item = new Item('Jam', 2);

  build() {
    Column() {
      ItemRow({ item: this.item })
      Text(`The parent sees ${this.item.count}`)
    }
  }
}

test('a row writes through to its parent', () => {
  const screen = render(TwoViews);
  screen.getByText('Add').click();
  expect(screen.texts()).toContain('The parent sees 1');
});
