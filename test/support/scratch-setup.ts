import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Vitest's global setup: one folder outside the checkout that every worker of the run shares. */
export default function setup(): () => void {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'arkgrain-test-')));
  process.env.ARKGRAIN_SCRATCH = folder;
  return () => rmSync(folder, { recursive: true, force: true });
}
