// An observed value behaves like the plain one under any operations, and its readers are never stale or idle.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { effect, flush } from '../../src/runtime.js';
import { load, runs } from './program.js';

const BODY = `a: number = 0; b?: number; list: number[] = []; get sum() { return this.a + (this.b ?? 0) } bump() { this.a++ }`;
const { Box, Decorated, Undecorated } = load(`
  @Observed export class Box { value: Object; constructor(value: Object) { this.value = value } }
  @Observed export class Decorated { ${BODY} }
  export class Undecorated { ${BODY} }`).exports;

const small = fc.integer({ min: -1, max: 5 });
const index = (n) => Math.abs(n);

const instanceKind = {
  writes: [
    (o, n) => (o.a = n),
    (o, n) => (o.b = n),
    (o) => o.bump(),
    (o, n) => o.list.push(n),
    (o, a, b) => void Object.assign(o, { b, a }),
  ],
  exact: [(o) => o.a, (o) => o.list.length],
  reads: [(o) => o.sum, (o) => o.b, (o) => o.list.join()],
  quiet: [(o) => Object.entries(o), (o) => ({ ...o }), (o) => structuredClone(o), (o) => JSON.stringify(o)],
};

const KINDS = {
  array: {
    create: () => [3, 1, 2],
    writes: [
      (a, n, m) => a.push(n, m),
      (a) => a.pop(),
      (a) => a.shift(),
      (a, n) => a.unshift(n),
      (a, n, m) => a.splice(n, m),
      (a, n, m) => a.splice(n, 1, m, m),
      (a) => a.sort() === a,
      (a) => a.reverse() === a,
      (a, n, m) => a.fill(n, m) === a,
      (a, n, m) => a.copyWithin(n, m) === a,
      (a, n, m) => (a[n] = m),
      (a, n) => (a.length = index(n)),
      (a, n) => delete a[n],
    ],
    exact: [(a) => a[0], (a) => a[2], (a) => a.length],
    reads: [
      (a) => a.join(),
      (a) => [...a],
      (a) => a.map((x) => x * 2),
      (a) => a.indexOf(2),
      (a) => a.find((x) => x > 2),
      (a) => a.slice(1, 3),
      (a) => a.at(-1),
      (a) => 1 in a,
      (a) => Object.keys(a),
      (a) => JSON.stringify(a),
      (a) => [0].concat(a),
    ],
    quiet: [(a) => structuredClone(a), (a) => Array.isArray(a)],
  },
  map: {
    create: () => new Map([[1, 1]]),
    writes: [
      (m, k, v) => m.set(k, v) === m,
      (m, k) => m.set(k, undefined).size,
      (m, k) => m.delete(k),
      (m) => m.clear(),
    ],
    exact: [(m) => m.size],
    reads: [
      (m) => m.get(1),
      (m) => m.has(2),
      (m) => [...m],
      (m) => [...m.keys()],
      (m) => [...m.values()],
      (m) => new Map(m),
    ],
    quiet: [(m) => structuredClone(m), (m) => m.constructor === Map, (m) => Object.keys(m)],
  },
  set: {
    create: () => new Set([1]),
    writes: [(s, n) => s.add(n) === s, (s, n) => s.delete(n), (s) => s.clear()],
    exact: [(s) => s.size, (s) => s.has(2)],
    reads: [(s) => [...s], (s) => [...s.entries()], (s) => [...s.keys()]],
    quiet: [(s) => structuredClone(s), (s) => String(s)],
  },
  date: {
    create: () => new Date(0),
    writes: [(d, n) => d.setUTCDate(n), (d, n, m) => d.setUTCHours(n, m), (d, n) => d.setTime(n)],
    exact: [(d) => d.getTime()],
    reads: [(d) => +d, (d) => `${d}`, (d) => JSON.stringify(d)],
    quiet: [(d) => structuredClone(d)],
  },
  record: {
    create: () => ({ 1: 1, k0: 0 }),
    writes: [(r, n, m) => (r[n] = m), (r, n, m) => (r[`k${n}`] = m)],
    exact: [],
    reads: [(r) => r[2], (r) => r.k0, (r) => Object.entries(r), (r) => JSON.stringify(r), (r) => 'k1' in r],
    quiet: [(r) => structuredClone(r), (r) => r instanceof Object, (r) => String(r)],
  },
  'decorated class': { ...instanceKind, create: () => new Decorated(), createPlain: () => new Undecorated() },
  'undecorated class': { ...instanceKind, create: () => new Undecorated() },
};

test.each(Object.entries(KINDS))('%s', (_, { create, createPlain = create, writes, exact, reads, quiet }) => {
  const operations = fc.array(fc.tuple(fc.nat(writes.length - 1), small, small), { maxLength: 25 });
  const property = fc.property(operations, (steps) => {
    const [plain, box] = [createPlain(), new Box(create())];
    const readers = [...exact, ...reads].map((read) => {
      const reader = { read, runs: 0 };
      reader.stop = effect(() => void ((reader.value = read(box.value)), reader.runs++));
      return reader;
    });
    for (const [which, n, m] of steps) {
      const before = readers.map((reader) => ({ ...reader }));
      expect(writes[which](box.value, n, m)).toEqual(writes[which](plain, n, m));
      flush();
      for (const read of quiet) expect(read(box.value)).toEqual(read(plain));
      readers.forEach(({ read, value, runs: count }, at) => {
        expect(value).toEqual(read(plain));
        // A hole and undefined read alike, but are a change.
        const idle = exact.includes(read) && value !== undefined && value === before[at].value;
        if (idle) expect(count).toBe(before[at].runs);
      });
    }
    for (const { stop } of readers) stop();
  });
  fc.assert(property, { seed: 20, numRuns: runs(150) });
});
