import { expect, test } from 'vitest';
import { page, runJson } from './cli.js';

test('timers fire by due time, then in the order they were set; an interval can clear itself', async () => {
  const members = `aboutToAppear() {
    const order: number[] = [];
    for (let index = 0; index < 20000; index++) setTimeout(() => order.push(index), (index * 7) % 10);
    const id = setInterval(() => { console.log(order.length, order.slice(0, 3), order[2000]); clearInterval(id) }, 10);
  }`;
  expect((await runJson(page(members, ''), '--wait', '100')).logs[1]).toEqual(['20000 0,10,20 3']);
});

test('Date is still Date', async () => {
  const members = `aboutToAppear() {
    class Day extends Date {}
    console.log(new Day() instanceof Day, new Date() instanceof Date, new Date(5).getTime(), new Date().constructor === Date);
  }`;
  expect((await runJson(page(members, ''))).logs).toEqual([['true true 5 true']]);
});

test('a top-level wait for a timer ends the run, and says why', async () => {
  const { status, stderr } = await runJson(page('', '', 'await new Promise<void>((done) => setTimeout(done, 1));'));
  expect([status, stderr]).toEqual([2, expect.stringContaining('at its top level')]);
});
