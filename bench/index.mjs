// npm run bench [-- SUITE… --quick]. Each suite has a process of its own, and measures us and the peers in turn.
import { spawnSync } from 'node:child_process';
import { availableParallelism, cpus } from 'node:os';
import { join } from 'node:path';

const SUITES = ['table', 'state', 'page-size', 'compile', 'cold-start', 'bundle-size'];
const flags = process.argv.slice(2).filter((word) => word.startsWith('--'));
const chosen = process.argv.slice(2).filter((word) => !word.startsWith('--'));
const unknown = chosen.find((name) => !SUITES.includes(name));
if (unknown) throw new Error(`There is no suite ${unknown}. The suites are ${SUITES.join(', ')}.`);

console.log(`Node ${process.versions.node}, ${availableParallelism()} cores of ${cpus()[0].model}`);
for (const suite of chosen.length > 0 ? chosen : SUITES) {
  const script = join(import.meta.dirname, `${suite}.mjs`);
  const { status } = spawnSync(process.execPath, ['--expose-gc', script, ...flags], { stdio: 'inherit' });
  if (status !== 0) process.exit(1);
}
