// One change on pages of very different sizes should cost the same.
import { flush } from 'arkgrain/runtime';
import { HeadlessHost, Screen } from '../dist/src/hosts/headless/index.js';
import { mountComponent } from '../dist/src/view/index.js';
import { figure, importEts, interleave, median, printTable, quick, summary, timed } from './harness.mjs';

const { Ledger } = await importEts(new URL('state/models.ets', import.meta.url));
const SIZES = quick ? [100, 1000] : [100, 10_000, 100_000];

function page(rows) {
  const host = new HeadlessHost();
  const { instance } = mountComponent(Ledger, host, host.anchor, { props: { rows } });
  const [text] = new Screen(host).allByType('Text').slice(rows / 2);
  const entry = instance.entries[rows / 2];
  return (count) => {
    for (let index = 0; index < count; index++) {
      entry.count++;
      flush();
    }
    return text.text;
  };
}

const { time } = await interleave(Object.fromEntries(SIZES.map((rows) => [rows, timed(page(rows), 50_000)])), 15);
printTable(
  'One write and flush, headless',
  ['bindings', 'ns', '÷ smallest'],
  SIZES.map((rows) => [figure(rows), summary(time[rows]), figure(median(time[rows]) / median(time[SIZES[0]]))]),
);
