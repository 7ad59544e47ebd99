import { gzipSync } from 'node:zlib';
import { buildOurs, buildPeer } from './bundle.mjs';
import { figure, mapValues, printTable } from './harness.mjs';

const HTML = '<!doctype html><meta charset="utf-8"><title>Counter</title><script type="module" src="app.js"></script>';
const sites = {
  arkgrain: Object.values(buildOurs('counter/Counter.ets')),
  Solid: [HTML, await buildPeer('counter/solid.jsx')],
  Svelte: [HTML, await buildPeer('counter/svelte.js')],
};
const bytes = mapValues(sites, (files) => files.reduce((sum, file) => sum + gzipSync(file, { level: 9 }).length, 0));
printTable(
  'A counter page, all its files minified and gzipped',
  ['', 'bytes', 'arkgrain ÷ this'],
  Object.entries(bytes).map(([name, size]) => [name, size.toLocaleString('en-US'), figure(bytes.arkgrain / size)]),
);
