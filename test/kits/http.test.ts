import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import http from '../../src/kits/modules/http.js';
import { allowNetwork } from '../../src/kits/network.js';
import { freshRuntime } from '../storage/support.js';

const reports = freshRuntime();
let requests = 0;
let origin: string;
const server = createServer(async (request, response) => {
  requests++;
  if (request.url === '/silent') return;
  if (request.url === '/broken') return void request.socket.destroy();
  response.writeHead(request.url === '/absent' ? 404 : 200, { 'x-kind': 'echo' });
  response.end(JSON.stringify([request.method, request.url, await text(request)]));
});
const request = (path: string, options?: object) => http.createHttp().request(origin + path, options);

beforeAll(async () => {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  origin = `http://127.0.0.1:${server.address().port}`;
});
afterEach(() => allowNetwork(true));
afterAll(() => {
  server.closeAllConnections();
  server.close();
});

test.each([
  [{ extraData: { q: 'a b' } }, ['GET', '/?x=1&q=a+b', '']],
  [{ method: 'POST', extraData: { n: 1 } }, ['POST', '/?x=1', '{"n":1}']],
  [
    { method: 'PUT', extraData: { n: 1 }, header: { 'Content-Type': 'application/x-www-form-urlencoded' } },
    ['PUT', '/?x=1', 'n=1'],
  ],
])('%j is sent', async (options, echoed) => {
  expect((await request('/?x=1', { ...options, expectDataType: http.HttpDataType.OBJECT })).result).toEqual(echoed);
});

test('an error status is a response, in the callback form too', async () => {
  const [error, response] = await new Promise((resolve) =>
    http.createHttp().request(`${origin}/absent`, (...args) => resolve(args)),
  );
  expect([error, response.responseCode, response.header['x-kind'], typeof response.result]).toEqual([
    null,
    http.ResponseCode.NOT_FOUND,
    'echo',
    'string',
  ]);
});

test('failures carry the codes of the device', async () => {
  await expect(request('/silent', { readTimeout: 20 })).rejects.toMatchObject({ code: 2300028 });
  await expect(request('/broken')).rejects.toMatchObject({ code: 2300007 });
  await expect(http.createHttp().request('no url')).rejects.toMatchObject({ code: 2300003 });
  await expect(http.createHttp().request('data:,x')).rejects.toMatchObject({ code: 2300001 });
});

test('with the network off, nothing is sent and that is said', async () => {
  const before = requests;
  allowNetwork(false);
  await expect(request('/')).rejects.toMatchObject({ code: 2300007 });
  expect([requests, reports.warnings]).toEqual([before, ['network-off']]);
});
