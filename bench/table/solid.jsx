import { batch, createSelector, createSignal, For } from 'solid-js';
import { render } from 'solid-js/web';
import { onButtons } from './buttons.js';
import { makeRows } from './labels.ts';

function makeLine(id, text) {
  const [label, setLabel] = createSignal(text);
  return { id, label, setLabel };
}

function Table() {
  const [lines, setLines] = createSignal([]);
  const [selected, setSelected] = createSignal(0);
  const isSelected = createSelector(selected);
  onButtons({
    run: () => setLines(makeRows(1000, makeLine)),
    runlots: () => setLines(makeRows(10_000, makeLine)),
    add: () => setLines((all) => [...all, ...makeRows(1000, makeLine)]),
    update: () =>
      batch(() => {
        const all = lines();
        for (let index = 0; index < all.length; index += 10) all[index].setLabel((label) => `${label} !!!`);
      }),
    clear: () => setLines([]),
    swap: () => setLines((all) => all.with(1, all[998]).with(998, all[1])),
  });
  return (
    <For each={lines()}>
      {(line) => {
        const { id } = line;
        return (
          <div data-as="0" style={{ 'background-color': isSelected(id) ? '#f2dede' : undefined }}>
            <div data-as="1" textContent={id} />
            <div data-as="2" onClick={() => setSelected(id)} textContent={line.label()} />
            <div data-as="3" onClick={() => setLines((all) => all.toSpliced(all.indexOf(line), 1))}>
              ×
            </div>
          </div>
        );
      }}
    </For>
  );
}

render(Table, document.getElementById('rows'));
