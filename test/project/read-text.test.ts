import { expect, test } from 'vitest';
import { decodeText, readText } from '../../src/tooling/read-text.js';

const TEXT = "// 你好 😀\r\nText('é')";
const utf16 = (text: string) => Buffer.from(text, 'utf16le');
const inString = (hex: string) => Buffer.concat([Buffer.from("\nText('"), Buffer.from(hex, 'hex'), Buffer.from("')")]);

test.each([
  ['UTF-8', Buffer.from(TEXT)],
  ['UTF-8 with a mark', Buffer.from(`\ufeff${TEXT}`)],
  ['UTF-16LE', utf16(`\ufeff${TEXT}`)],
  ['UTF-16BE', utf16(`\ufeff${TEXT}`).swap16()],
  ['UTF-16LE without a mark', utf16(TEXT)],
  ['UTF-16BE without a mark', utf16(TEXT).swap16()],
])('%s gives the text', (_, bytes) => expect(decodeText(bytes, 'a.ets')).toBe(TEXT));

test.each([
  ['GBK', 'c4e3bac3a3accac0bde7'],
  ['Big5', 'a741a66ea141a540acc9'],
  ['Shift_JIS', '82b182f182c982bf82cd'],
  ['Windows-1252', 'e974e9'],
])('%s is refused by name, at its first character', (name, hex) => {
  expect(() => decodeText(inString(hex), 'a.ets')).toThrow(
    new RegExp(`^a.ets:2:\\d - error legacy-encoding: .*${name}`),
  );
});

test('UTF-32 is refused by name', () => {
  expect(() => decodeText(Buffer.from('fffe000061000000', 'hex'), 'a.ets')).toThrow('UTF-32');
});

test('an empty file and a real replacement character are fine', () => {
  expect([decodeText(Buffer.alloc(0), 'a'), decodeText(Buffer.from('\ufffd'), 'a')]).toEqual(['', '\ufffd']);
});

test('a file that cannot be read says why', () => {
  expect(() => readText('no-such.ets')).toThrow(
    'no-such.ets:1:1 - error unreadable-file: This file cannot be read: no such file',
  );
});
