// `npm run example`: the counter's source, the code it compiles to, and what one click re-runs.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const root = new URL('..', import.meta.url);
const { bin } = JSON.parse(readFileSync(new URL('package.json', root), 'utf8'));
const page = 'examples/counter/Counter.ets';

function heading(text) {
  console.log(`\n── ${text} ${'─'.repeat(Math.max(2, 96 - text.length))}\n`);
}

function arkgrain(title, ...args) {
  heading(`${title}: arkgrain ${args.join(' ')}`);
  const { status } = spawnSync(process.execPath, [bin.arkgrain, ...args], {
    cwd: fileURLToPath(root),
    stdio: 'inherit',
  });
  if (status !== 0) process.exit(status ?? 1);
}

heading(`The source: ${page}`);
console.log(readFileSync(new URL(page, root), 'utf8').trimEnd());
arkgrain('The emitted code', 'compile', page);
arkgrain('One click', 'run', page, '--click', 'Add');
