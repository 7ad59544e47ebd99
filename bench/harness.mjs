import { deepStrictEqual } from 'node:assert';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { compile } from 'arkgrain';

/** Checks that everything still runs; the figures mean nothing. */
export const quick = process.argv.includes('--quick');
export const scratch = join(import.meta.dirname, '.out');

export function quantile(samples, share) {
  const sorted = samples.toSorted((a, b) => a - b);
  const at = (sorted.length - 1) * share;
  return (sorted[Math.floor(at)] + sorted[Math.ceil(at)]) / 2;
}

export const median = (samples) => quantile(samples, 0.5);
export const figure = (value) => Number(value.toPrecision(3)).toLocaleString('en-US', { maximumFractionDigits: 4 });

/** The median, and half the interquartile range as a share of it. */
export function summary(samples) {
  const spread = (quantile(samples, 0.75) - quantile(samples, 0.25)) / 2 / median(samples);
  return `${figure(median(samples))} ±${Math.round(100 * spread)}%`;
}

export function printTable(title, header, rows) {
  const widths = header.map((_, column) => Math.max(...[header, ...rows].map((row) => row[column].length)));
  const line = (cells) => `| ${cells.map((cell, column) => cell.padEnd(widths[column])).join(' | ')} |`;
  console.log(`\n${title}\n\n${[header, widths.map((width) => '-'.repeat(width)), ...rows].map(line).join('\n')}`);
}

/**
 * Takes samples from the contenders in turn, starting each round with another. A contender returns
 * `{ result, ...measures }`, and all must give the same result. Returns `samples[measure][contender]`.
 */
export async function interleave(contenders, rounds, warmUp = 3) {
  const names = Object.keys(contenders);
  const samples = {};
  for (let round = quick ? 0 : -warmUp; round < (quick ? 1 : rounds); round++) {
    const results = {};
    for (let turn = 0; turn < names.length; turn++) {
      const name = names[(turn + round + warmUp) % names.length];
      const { result, ...measures } = await contenders[name]();
      results[name] = result;
      if (round < 0) continue;
      for (const [measure, value] of Object.entries(measures)) ((samples[measure] ??= {})[name] ??= []).push(value);
    }
    for (const name of names) deepStrictEqual(results[name], results[names[0]], `${name} gave another result`);
  }
  return samples;
}

/** A contender that runs `work(count)` and takes nanoseconds for each of `count`. */
export function timed(work, count) {
  return () => {
    globalThis.gc();
    const start = process.hrtime.bigint();
    const result = work(count);
    return { result, time: Number(process.hrtime.bigint() - start) / count };
  };
}

export function mapValues(object, change) {
  return Object.fromEntries(Object.entries(object).map(([name, value]) => [name, change(value, name)]));
}

/** Compiles an .ets file as any user's would be, and imports it. */
export function importEts(url) {
  const { code, diagnostics } = compile(readFileSync(url, 'utf8'), { fileName: basename(url.pathname) });
  deepStrictEqual(diagnostics, []);
  const output = join(scratch, `${basename(url.pathname)}.mjs`);
  mkdirSync(scratch, { recursive: true });
  writeFileSync(output, code);
  return import(pathToFileURL(output));
}
