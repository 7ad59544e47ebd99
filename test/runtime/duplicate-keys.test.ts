import fc from 'fast-check';
import { expect, test } from 'vitest';
import { onWarning } from '../../src/reactive/index.js';
import { load, page } from './program.js';
import { render } from '../../src/testing/index.js';

test('whatever the order of the keys, ForEach draws the first item of each and warns of the rest', () => {
  const members = '@State keys: string[] = []; aboutToAppear() { log((keys: string[]) => this.keys = keys) }';
  const { exports, logs } = load(page(members, 'ForEach(this.keys, (key: string) => Text(key), (key: string) => key)'));
  const keys = fc.array(fc.nat(12), { maxLength: 6 });
  const lists = fc
    .oneof(
      keys,
      keys.map((list) => list.toSorted((a, b) => a - b)),
    )
    .map((list) => list.map(String));
  const check = (steps: string[][]) => {
    const screen = render(exports.$entry);
    const show = logs.pop() as (keys: string[]) => void;
    for (const step of steps) {
      const codes: string[] = [];
      const restore = onWarning(({ code }) => codes.push(code));
      show(step);
      const shown = screen.texts();
      restore();
      expect(shown).toEqual([...new Set(step)]);
      expect(codes).toEqual(Array(step.length - shown.length).fill('duplicate-key'));
    }
    screen.unmount();
  };
  fc.assert(fc.property(fc.array(lists, { maxLength: 4 }), check), { seed: 1, numRuns: 200 });
});
