// A cold `arkgrain run` of a small page, beside a Node process that only requires TypeScript.
// Usage: node bench/cold-start.mjs [ROUNDS]
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const TARGET_RATIO = 2.5;
const rounds = Number(process.argv[2] ?? 15);
const checkout = fileURLToPath(new URL('..', import.meta.url));
const folder = mkdtempSync(join(tmpdir(), 'arkgrain-cold-'));
const page = join(folder, 'Counter.ets');
const meter = join(folder, 'meter.cjs');

writeFileSync(
  page,
  `@Entry
@Component
struct Counter {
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

const subjects = [
  { name: 'require typescript', args: ['-e', "console.log(typeof require('typescript').version)"], expected: 'string' },
  {
    name: 'arkgrain run',
    args: ['dist/src/tooling/cli/main.js', 'run', page, '--click', 'Add', '--json'],
    expected: 'Count 1',
  },
].map((subject) => ({ ...subject, wall: [], cpu: [] }));

function measure({ name, args, expected }) {
  const start = performance.now();
  const options = { cwd: checkout, encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit', 'pipe'] };
  const { status, output } = spawnSync(process.execPath, ['--require', meter, ...args], options);
  const wall = performance.now() - start;
  if (status !== 0 || !output[1].includes(expected)) throw new Error(`${name} gave exit ${status}: ${output[1]}`);
  return { wall, cpu: Number(output[3].trim().split('\n').at(-1)) };
}

const quantile = (values, share) => values.toSorted((a, b) => a - b)[Math.round(share * (values.length - 1))];
const summary = (values) =>
  `${quantile(values, 0.5).toFixed(0)} ms (${quantile(values, 0.25).toFixed(0)} to ${quantile(values, 0.75).toFixed(0)})`;

try {
  subjects.forEach(measure);
  for (let round = 0; round < rounds; round++) {
    for (const subject of round % 2 ? subjects.toReversed() : subjects) {
      const { wall, cpu } = measure(subject);
      subject.wall.push(wall);
      subject.cpu.push(cpu);
    }
  }
} finally {
  rmSync(folder, { recursive: true });
}

const [peer, ours] = subjects;
const ratio = (kind) => `${(quantile(ours[kind], 0.5) / quantile(peer[kind], 0.5)).toFixed(2)}x`;
const row = (...cells) =>
  console.log(
    cells
      .map((cell) => cell.padEnd(26))
      .join('')
      .trimEnd(),
  );
console.log(`Cold start: median and quartiles of ${rounds} interleaved runs`);
row('', 'wall time', 'processor time');
for (const { name, wall, cpu } of subjects) row(name, summary(wall), summary(cpu));
row(`ratio (target ${TARGET_RATIO}x)`, ratio('wall'), ratio('cpu'));
