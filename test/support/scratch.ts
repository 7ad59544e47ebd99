import { execFile } from 'node:child_process';
import { mkdirSync, mkdtempSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export type Files = Record<string, string | Uint8Array>;

export interface Outcome {
  status: number;
  stdout: string;
  stderr: string;
  /** Both streams, for assertions that do not care which. */
  output: string;
}

export const checkout = fileURLToPath(new URL('../..', import.meta.url));

/** The folder of this test run, outside the checkout. It is removed when the run ends. */
export const scratch = process.env.ARKGRAIN_SCRATCH!;

export function writeFiles(folder: string, files: Files): void {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
}

/** A new folder holding `files`. */
export function folderWith(files: Files, parent = scratch): string {
  const folder = mkdtempSync(join(parent, 'case-'));
  writeFiles(folder, files);
  return folder;
}

/** Runs a command as a user's shell would: without the variables that npm and Vitest set for this run. */
export function run(cwd: string, command: string, ...args: string[]): Promise<Outcome> {
  const ours = /^(npm_(package|lifecycle|config_local_prefix)|VITEST|NODE_ENV$|INIT_CWD$|FORCE_COLOR$)/;
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !ours.test(name)));
  return new Promise((resolve) => {
    execFile(command, args, { cwd, env: { ...env, NO_COLOR: '1' }, maxBuffer: 2 ** 26 }, (error, stdout, stderr) => {
      const status = typeof error?.code === 'number' ? error.code : error ? -1 : 0;
      resolve({ status, stdout, stderr, output: stdout + stderr + (status < 0 ? error!.message : '') });
    });
  });
}

/** Like `run`, but gives standard output and throws if the command fails. */
export async function mustRun(cwd: string, command: string, ...args: string[]): Promise<string> {
  const { status, stdout, output } = await run(cwd, command, ...args);
  if (status !== 0) throw new Error(`${command} ${args.join(' ')} exited with ${status}:\n${output}`);
  return stdout;
}
