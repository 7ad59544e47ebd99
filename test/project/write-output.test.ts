import { readFileSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { expect, test } from 'vitest';
import { filesBelow } from '../../src/tooling/project/files.js';
import { writeOutput } from '../../src/tooling/write-output.js';
import { folderWith } from '../support/scratch.js';

const write = (folder: string, files: Record<string, string>, options = {}) =>
  writeOutput(folder, new Map(Object.entries(files)), options);

function contentOf(folder: string) {
  const files = filesBelow(folder).filter((file) => !file.endsWith('.arkgrain-output.json'));
  return Object.fromEntries(files.map((file) => [relative(folder, file), readFileSync(file, 'utf8')]));
}

test('replaces its own files, removes its stale ones and leaves all others', () => {
  const folder = folderWith({ 'notes.txt': 'mine' });
  write(folder, { 'a.js': '1', 'old/b.js': '1' });
  write(folder, { 'a.js': '2' });
  expect(contentOf(folder)).toEqual({ 'a.js': '2', 'notes.txt': 'mine' });
});

test('keepOthers lets several runs share a folder', () => {
  const folder = folderWith({});
  for (const files of [{ 'a.js': '1' }, { 'b.js': '1' }, { 'a.js': '2' }]) write(folder, files, { keepOthers: true });
  expect(contentOf(folder)).toEqual({ 'a.js': '2', 'b.js': '1' });
});

test('refuses to overwrite a file that it did not write, and writes nothing', () => {
  const folder = folderWith({ 'index.html': 'mine' });
  expect(() => write(folder, { 'a.js': '1', 'index.html': 'new' })).toThrow(
    /index\.html:1:1 - error output-overwrites/,
  );
  expect(contentOf(folder)).toEqual({ 'index.html': 'mine' });
});

test('an output file that was edited is neither overwritten nor removed', () => {
  const folder = folderWith({});
  write(folder, { 'a.js': '1' });
  writeFileSync(join(folder, 'a.js'), 'edited');
  expect(() => write(folder, { 'a.js': '2' })).toThrow('output-overwrites');
  write(folder, { 'b.js': '1' });
  expect(contentOf(folder)).toEqual({ 'a.js': 'edited', 'b.js': '1' });
});

test('a failure half way puts the last output back', () => {
  const folder = folderWith({});
  write(folder, { 'a.js': '1' });
  expect(() => write(folder, { 'a.js': '2', b: 'a file', 'b/c.js': 'needs b as a folder' })).toThrow('output-failed');
  expect(contentOf(folder)).toEqual({ 'a.js': '1' });
  write(folder, { 'a.js': '3' });
  expect(contentOf(folder)).toEqual({ 'a.js': '3' });
});

test('writes nothing outside its folder', () => {
  const folder = folderWith({});
  expect(() => write(join(folder, 'out'), { '../a.js': '1' })).toThrow('outside');
  expect(contentOf(folder)).toEqual({});
});
