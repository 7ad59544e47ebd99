import { createHash } from 'node:crypto';
import { cpSync, existsSync, mkdirSync, readFileSync, readdirSync, renameSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { type Files, type Outcome, checkout, folderWith, mustRun, run, scratch, writeFiles } from './scratch.js';

export interface InstallOptions {
  /** What to install beside arkgrain. A bare name gets the version that this checkout has. */
  packages?: string[];
  from?: 'tarball' | 'git';
}

export interface InstalledProject {
  dir: string;
  write(files: Files): void;
  read(name: string): string;
  /** For instance `run('npx', 'tspc')` or `run('node', 'out/main.js')`. */
  run(command: string, ...args: string[]): Promise<Outcome>;
}

function claim(folder: string): boolean {
  try {
    mkdirSync(folder);
    return true;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'EEXIST') return false;
    throw error;
  }
}

/** Fills a folder once a run: the first worker to ask does the work, and the others wait for it. */
async function once(name: string, fill: (folder: string) => Promise<void>): Promise<string> {
  const folder = join(scratch, name);
  const outcome = `${folder}.outcome`;
  if (claim(folder)) {
    const failure = await fill(folder).then(() => '', String);
    writeFiles(scratch, { [`${name}.partial`]: failure });
    renameSync(`${folder}.partial`, outcome);
  }
  while (!existsSync(outcome)) await sleep(200);
  const failure = readFileSync(outcome, 'utf8');
  if (failure) throw new Error(failure);
  return folder;
}

/** Packing and installing build dist/, so they work on a copy: other tests are using the checkout's. */
function copySources(folder: string): void {
  const needed = /^(catalogue|transforms|src|types|scripts|LICENSE|README\.md|\.gitignore|(package.*|tsconfig)\.json)$/;
  for (const name of readdirSync(checkout).filter((entry) => needed.test(entry))) {
    cpSync(join(checkout, name), join(folder, name), { recursive: true });
  }
}

/** The path of what `npm pack` makes of the working tree. */
export async function tarball(): Promise<string> {
  const folder = await once('pack', async (copy) => {
    copySources(copy);
    symlinkSync(join(checkout, 'node_modules'), join(copy, 'node_modules'), 'junction');
    await mustRun(copy, 'npm', 'pack', '--silent');
  });
  return join(
    folder,
    readdirSync(folder).find((name) => name.endsWith('.tgz'))!,
  );
}

async function gitUrl(): Promise<string> {
  const folder = await once('repository', async (copy) => {
    copySources(copy);
    const settings = ['-c', 'user.name=test', '-c', 'user.email=test@example.com', '-c', 'commit.gpgsign=false'];
    await mustRun(copy, 'git', 'init', '-q');
    await mustRun(copy, 'git', 'add', '.');
    await mustRun(copy, 'git', ...settings, 'commit', '-qm', 'Snapshot');
  });
  return `git+${pathToFileURL(folder)}`;
}

function withVersion(name: string): string {
  if (name.lastIndexOf('@') > 0) return name;
  return `${name}@${JSON.parse(readFileSync(join(checkout, 'node_modules', name, 'package.json'), 'utf8')).version}`;
}

/**
 * A new project outside the checkout, below a real `npm install` of arkgrain. Projects that ask for the same
 * packages share one install, so only the first is slow.
 */
export async function installedProject(files: Files, options: InstallOptions = {}): Promise<InstalledProject> {
  const { from = 'tarball', packages = [] } = options;
  const wanted = packages.map(withVersion).toSorted();
  const key = createHash('sha1').update(wanted.join()).digest('hex').slice(0, 8);
  const install = await once(`${from}-${key}`, async (folder) => {
    writeFiles(folder, { 'package.json': '{ "private": true }' });
    const product = await (from === 'git' ? gitUrl() : tarball());
    await mustRun(folder, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', product, ...wanted);
  });
  const dir = folderWith({ 'package.json': '{ "private": true, "type": "module" }', ...files }, install);
  return {
    dir,
    write: (more) => writeFiles(dir, more),
    read: (name) => readFileSync(join(dir, name), 'utf8'),
    run: (command, ...args) => run(dir, command, ...args),
  };
}
