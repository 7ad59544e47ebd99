import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { fileBackend } from '../../src/state/storage/file-backend.js';
import { resetStorage } from '../../src/state/storage/reset.js';
import { load } from '../../src/state/storage/store.js';
import { folderWith } from '../support/scratch.js';
import { freshRuntime } from './support.js';

const reports = freshRuntime();
const built = (path: string) => JSON.stringify(new URL(`../../dist/src/${path}.js`, import.meta.url));

/** A process that runs `body` with its storage in `folder`, which this process reads too. */
function writer(folder: string, body: string, limit = '') {
  resetStorage(fileBackend(folder));
  const program = `
    import { AppStorage, PersistentStorage } from ${built('state/storage/globals')};
    import { setStorageBackend } from ${built('state/storage/backend')};
    import { fileBackend } from ${built('state/storage/file-backend')};
    import preferences from ${built('kits/modules/preferences')};
    setStorageBackend(fileBackend(${JSON.stringify(folder)}));
    ${body}`;
  const command = [process.execPath, '--input-type=module', '-e', program];
  return limit ? spawn('sh', ['-c', `${limit}; exec "$@"`, 'sh', ...command]) : spawn(command[0], command.slice(1));
}

test('a writer that is killed at any moment leaves a whole value', async () => {
  const folder = folderWith({});
  const bodyFor = (run: number) => `
    PersistentStorage.persistProp('big', []);
    for (let count = 0; ; count++) {
      AppStorage.set('big', [${run}, 'ab'[count % 2].repeat(300_000)]);
      if (count === 0) console.log('writing');
    }`;
  for (let run = 0; run < 25; run++) {
    const child = writer(folder, bodyFor(run));
    await once(child.stdout, 'data');
    await new Promise((resolve) => setTimeout(resolve, run * 2));
    child.kill('SIGKILL');
    await once(child, 'exit');
    const [writtenBy, text] = load('persistent-storage', 'big').value;
    expect([writtenBy, text === text[0].repeat(300_000)]).toEqual([run, true]);
  }
  expect(reports.warnings).toEqual([]);
});

test('two processes that write different keys lose neither', async () => {
  const folder = folderWith({});
  const bodyFor = (name: string) => `
    const settings = preferences.getPreferencesSync(undefined, { name: 'shared' });
    PersistentStorage.persistProp('${name}', 0);
    console.log('ready');
    await new Promise((resolve) => process.stdin.on('end', resolve).resume());
    for (let count = 1; count <= 50; count++) {
      AppStorage.set('${name}', count);
      settings.putSync('${name}', count);
      settings.flushSync();
    }`;
  const children = ['left', 'right'].map((name) => writer(folder, bodyFor(name)));
  await Promise.all(children.map((child) => once(child.stdout, 'data')));
  await Promise.all(children.map((child) => (child.stdin.end(), once(child, 'exit'))));
  for (const name of ['left', 'right']) {
    expect([load('persistent-storage', name).value, load('preferences', `shared/${name}`).value]).toEqual([50, 50]);
  }
});

test.skipIf(process.platform === 'win32')(
  'a write that runs out of room is reported, and leaves the old value',
  async () => {
    const folder = folderWith({});
    const body = `PersistentStorage.persistProp('text', 'small'); AppStorage.set('text', 'x'.repeat(100_000));`;
    const child = writer(folder, body, 'ulimit -f 8');
    const [[message], [status]] = await Promise.all([once(child.stderr, 'data'), once(child, 'exit')]);
    expect([String(message), status]).toEqual([expect.stringContaining('storage-full'), 0]);
    expect(load('persistent-storage', 'text').value).toBe('small');
    expect(readdirSync(join(folder, 'persistent-storage'))).toEqual(['key-text.json']);
  },
);
