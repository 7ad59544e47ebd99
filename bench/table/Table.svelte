<script>
  import { onButtons } from './buttons.js';
  import { makeRows } from './labels.ts';

  class Line {
    constructor(id, label) {
      this.id = id;
      this.label = $state.raw(label);
    }
  }

  const makeLine = (id, label) => new Line(id, label);
  let lines = $state.raw([]);
  let selected = $state.raw(0);

  onButtons({
    run: () => (lines = makeRows(1000, makeLine)),
    runlots: () => (lines = makeRows(10_000, makeLine)),
    add: () => (lines = [...lines, ...makeRows(1000, makeLine)]),
    update() {
      for (let index = 0; index < lines.length; index += 10) lines[index].label += ' !!!';
    },
    clear: () => (lines = []),
    swap: () => (lines = lines.with(1, lines[998]).with(998, lines[1])),
  });
</script>

{#each lines as line (line)}
  <div data-as="0" style:background-color={selected === line.id ? '#f2dede' : undefined}><div data-as="1">{line.id}</div><div data-as="2" onclick={() => (selected = line.id)}>{line.label}</div><div data-as="3" onclick={() => (lines = lines.toSpliced(lines.indexOf(line), 1))}>×</div></div>
{/each}
