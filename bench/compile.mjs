// compile() with its source map, warm, beside ts.transpileModule on the bridged text, which only erases types.
import { deepStrictEqual } from 'node:assert';
import { readFileSync } from 'node:fs';
import { compile } from 'arkgrain';
import { parse } from '../dist/transforms/syntax/parse.js';
import { loadTypeScript } from '../dist/transforms/typescript.js';
import { figure, interleave, median, printTable, quick, summary } from './harness.mjs';

const ts = loadTypeScript();
const page = readFileSync(new URL('compile/page.ets', import.meta.url), 'utf8');
const [imports, body] = page.split(/(?=^enum )/m);
const compilerOptions = { target: 'es2022', module: 'esnext', sourceMap: true, experimentalDecorators: true };

/** One file that holds the page's declarations many times, each time under other names. */
function fileOf(copies) {
  const renamed = (copy) => body.replace(/\b(Stage|Filter|Order|OrderCard|OrderPage|caption)\b/g, `$1_${copy}`);
  return imports + Array.from({ length: copies }, (_, copy) => renamed(copy)).join('\n');
}

/** Takes microseconds a line. Processor time includes V8's own threads. The result is the structs emitted. */
function contender(emit, lines, repeats) {
  return () => {
    const start = process.cpuUsage();
    const began = performance.now();
    let code;
    for (let repeat = 0; repeat < repeats; repeat++) code = emit();
    const { user, system } = process.cpuUsage(start);
    const wall = ((performance.now() - began) * 1000) / repeats / lines;
    return { result: code.match(/class Order(Card|Page)\w+/g), wall, processor: (user + system) / repeats / lines };
  };
}

const rows = [];
for (const copies of quick ? [1] : [1, 13, 130]) {
  const source = fileOf(copies);
  const lines = source.split('\n').length;
  const bridged = parse(ts, source, 'Page.ets').bridged.text;
  const ours = () => {
    const { code, diagnostics } = compile(source, { fileName: 'Page.ets' });
    deepStrictEqual(diagnostics, []);
    return code;
  };
  const theirs = () => ts.transpileModule(bridged, { fileName: 'Page.ts', compilerOptions }).outputText;
  const repeats = quick ? 1 : Math.ceil(25 / copies);
  // The first size also warms both up for the others. Each takes about 100,000 lines to settle.
  const { wall, processor } = await interleave(
    { ours: contender(ours, lines, repeats), theirs: contender(theirs, lines, repeats) },
    copies > 100 ? 7 : 21,
    copies === 1 ? 24 : 1,
  );
  const speed = ({ ours, theirs }) => `${figure(median(theirs) / median(ours))}x`;
  rows.push([lines.toLocaleString('en-US'), summary(wall.ours), summary(wall.theirs), speed(wall), speed(processor)]);
}
printTable(
  'Compiling one file, µs a line',
  ['Lines', 'arkgrain', 'ts.transpileModule', 'Our speed', 'In processor time'],
  rows,
);
