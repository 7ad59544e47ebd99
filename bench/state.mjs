import { figure, interleave, mapValues, median, printTable, quick, summary, timed } from './harness.mjs';
import { libraries } from './state/contenders.mjs';

const names = Object.keys(libraries);
const work = Object.fromEntries(
  await Promise.all(names.map(async (name) => [name, await import(`./state/work.mjs?${name}`)])),
);
const rows = [];

function addRow(title, samples) {
  const ratio = (peer) => (samples[peer] ? figure(median(samples.arkgrain) / median(samples[peer])) : '');
  rows.push([
    title,
    ...names.map((name) => (samples[name] ? summary(samples[name]) : '')),
    ratio('alien-signals'),
    ratio('MobX'),
  ]);
}

async function measure(title, entrants, task, count, argument, unit = 1) {
  const contenders = mapValues(entrants, (library, name) =>
    timed(work[name][task](library, argument), quick ? 100 : count),
  );
  const { time } = await interleave(contenders, 15);
  addRow(
    title,
    mapValues(time, (samples) => samples.map((sample) => sample / unit)),
  );
}

function bytesEach({ create }) {
  const count = quick ? 2000 : 20_000;
  const kept = Array.from({ length: count });
  globalThis.gc();
  const before = process.memoryUsage().heapUsed;
  for (let index = 0; index < count; index++) kept[index] = create();
  globalThis.gc();
  return { bytes: (process.memoryUsage().heapUsed - before) / count, result: kept.at(-1).e };
}

await measure('untracked read, ns', libraries, 'reads', 2_000_000);
await measure('unobserved write, ns', libraries, 'writes', 1_000_000);
await measure('create, none alive, ns', libraries, 'creation', 10_000, false);
await measure('create, ns', libraries, 'creation', 10_000, true);
addRow(
  'bytes an instance',
  (
    await interleave(
      mapValues(libraries, (library) => () => bytesEach(library)),
      5,
      1,
    )
  ).bytes,
);

const pair = { arkgrain: libraries.arkgrain, 'alien-signals': libraries['alien-signals'] };
await measure('1,000 effects on 1,000 fields, µs', pair, 'effects', 500, 1000, 1000);
await measure('1,000 effects on one field, µs', pair, 'effects', 500, 1, 1000);
for (const shape of ['wide', 'deep', 'diamond'])
  await measure(`${shape} graph of 1,000, µs`, pair, 'graph', 200, shape, 1000);

printTable('Observed classes and updates', ['', ...names, '÷ alien-signals', '÷ MobX'], rows);
