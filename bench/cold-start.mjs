// A cold `arkgrain run` of a small page, beside a Node process that only requires TypeScript.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { figure, interleave, median, printTable, summary } from './harness.mjs';

const ROUNDS = 21;
const checkout = join(import.meta.dirname, '..');
const folder = mkdtempSync(join(tmpdir(), 'arkgrain-cold-'));
const page = join(folder, 'Tally.ets');
const meter = join(folder, 'meter.cjs');

writeFileSync(
  page,
  `@Entry
@Component
struct Tally {
  @State count: number = 0;

  build() {
    Column({ space: 8 }) {
      Text(\`Count \${this.count}\`).fontSize(20)
      Button('Add').onClick(() => this.count++)
    }
  }
}
`,
);
// Reports the processor time of all threads, which a busy machine disturbs less than wall time.
writeFileSync(
  meter,
  `process.on('exit', () => {
  const { user, system } = process.cpuUsage();
  require('node:fs').writeSync(3, (user + system) / 1000 + '\\n');
});`,
);

/** A contender that starts Node, and must print `expected`. */
const processOf = (args, expected) => () => {
  const start = performance.now();
  const options = { cwd: checkout, encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit', 'pipe'] };
  const { status, output } = spawnSync(process.execPath, ['--require', meter, ...args], options);
  const wall = performance.now() - start;
  if (status !== 0 || !output[1].includes(expected))
    throw new Error(`${args.join(' ')} exited ${status}: ${output[1]}`);
  return { wall, processor: Number(output[3].trim().split('\n').at(-1)) };
};

const contenders = {
  ours: processOf(['dist/src/tooling/cli/main.js', 'run', page, '--click', 'Add', '--json'], 'Count 1'),
  peer: processOf(['-e', "console.log(typeof require('typescript').version)"], 'string'),
};
const samples = await interleave(contenders, ROUNDS, 1).finally(() => rmSync(folder, { recursive: true }));
printTable(
  'Cold start, ms',
  ['Time', 'arkgrain run', 'require typescript', 'Ratio'],
  Object.entries(samples).map(([time, { ours, peer }]) => [
    time,
    summary(ours),
    summary(peer),
    `${figure(median(ours) / median(peer))}x`,
  ]),
);
