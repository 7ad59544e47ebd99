import { render } from 'arkgrain/testing';
import { expect, test } from 'vitest';
import { Basket } from './Basket';

test('adding an item re-runs its count and the total, and nothing else', () => {
  const screen = render(Basket);
  screen.getById('add-Scone').click();
  expect(screen.texts()).toEqual(['Tea', '× 0', 'Add', 'Scone', '× 1', 'Add', 'Total: 3']);
  expect(
    screen
      .reruns()
      .map(({ component }) => component)
      .sort(),
  ).toEqual(['Basket', 'ItemRow']);
});
