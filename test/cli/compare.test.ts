import { expect, test } from 'vitest';
import { folderWith } from '../support/scratch.js';
import { arkgrain, counter, page, runJson } from './cli.js';

const nested = page(
  '@State outer: Outer = new Outer();',
  "Text(`Size ${this.outer.inner.size}`)\nButton('Grow').onClick(() => this.outer.inner.size++)",
  'class Inner { size: number = 1 }\nclass Outer { inner: Inner = new Inner() }',
);

test('names the stale value and the write that went unseen, and exits 4', async () => {
  const { status, stdout } = await arkgrain(
    folderWith({ 'Page.ets': nested }),
    'run',
    'Page.ets',
    '--compare',
    '--click',
    'Grow',
  );
  expect(status).toBe(4);
  expect(stdout).toContain('stale: Text at Page.ets:4:1 shows "Size 1" on a device, not "Size 2"');
  expect(stdout).toMatch(/unseen: the write to Inner\.size at Page\.ets:5:\d+/);
});

test('a target that the device lacks is a difference, and one that both lack is bad usage', async () => {
  const { status, json } = await runJson(nested, '--compare', '--click', 'Grow', '--click', 'Size 2');
  expect([status, json.comparison.stopped]).toEqual([4, { step: 2, semantics: 'device', missingTarget: 'Size 2' }]);
  expect((await runJson(counter, '--compare', '--click', 'Nothing')).status).toBe(3);
});

test('both runs have fresh modules, one clock and the same random numbers', async () => {
  const members = 'seen: string = `${++runs} ${Date.now()} ${Math.random()} ${util.generateRandomUUID()}`;';
  const source = page(members, 'Text(this.seen)', "import { util } from '@kit.ArkTS';\nlet runs = 0;");
  expect(await runJson(source, '--compare')).toMatchObject({
    status: 0,
    texts: [[expect.stringMatching(/^1 \d+ 0\./)]],
  });
});

test('the flag overrides the config, which overrides the default', async () => {
  const files = { 'Page.ets': nested, 'arkgrain.config.json5': "{ semantics: 'device' }" };
  expect((await runJson(files, '--click', 'Grow')).texts[1][0]).toBe('Size 1');
  expect((await runJson(files, '--click', 'Grow', '--semantics', 'fine')).texts[1][0]).toBe('Size 2');
});
