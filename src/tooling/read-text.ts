import { isUtf8 } from 'node:buffer';
import { readFileSync } from 'node:fs';
import { legacyEncoding, unreadableFile } from '../../catalogue/messages/project.js';
import { DiagnosticError, diagnosticAt, positionAt, reasonOf } from './diagnostic-error.js';

/** Reads a source, config or resource file. Throws a DiagnosticError if it is neither UTF-8 nor UTF-16. */
export function readText(path: string): string {
  let bytes: Uint8Array;
  try {
    bytes = readFileSync(path);
  } catch (error) {
    throw new DiagnosticError(diagnosticAt(path, unreadableFile, [reasonOf(error)]));
  }
  return decodeText(bytes, path);
}

/** The text without its byte-order mark. A legacy encoding is refused, since its bytes do not say which it is. */
export function decodeText(bytes: Uint8Array, path: string): string {
  const wide = wideEncodingOf(bytes);
  if (wide === 'UTF-32') throw new DiagnosticError(diagnosticAt(path, legacyEncoding, [wide]));
  if (wide) return new TextDecoder(wide).decode(bytes);
  const text = new TextDecoder().decode(bytes);
  if (isUtf8(bytes)) return text;
  const at = positionAt(text, text.indexOf('\uFFFD'));
  throw new DiagnosticError(diagnosticAt(path, legacyEncoding, [guessLegacyEncoding(bytes)], at));
}

/** Without a mark, the zero bytes of ASCII characters give a wide encoding away. */
function wideEncodingOf(bytes: Uint8Array): 'utf-16le' | 'utf-16be' | 'UTF-32' | undefined {
  const [a, b, c, d] = bytes;
  if ((a === 0 && b === 0) || (c === 0 && d === 0)) return 'UTF-32';
  if (a === 0xff && b === 0xfe) return 'utf-16le';
  if (a === 0xfe && b === 0xff) return 'utf-16be';
  const sample = bytes.subarray(0, 1024);
  const zeros = [0, 0];
  sample.forEach((byte, index) => (zeros[index % 2] += byte === 0 ? 1 : 0));
  if (Math.max(...zeros) * 8 <= sample.length) return undefined;
  return zeros[1] > zeros[0] ? 'utf-16le' : 'utf-16be';
}

/** Each encoding with characters that are common in its language and rare in a wrong decoding. */
const LEGACY_ENCODINGS: readonly [label: string, name: string, common: RegExp][] = [
  ['gbk', 'GBK', /[的一是不了在人有我这个们中来上大为和到时文件数据页面点击设置你好，。：]/g],
  ['big5', 'Big5', /[的一是不了在人有我這個們中來上大為和到時文件數據頁面點擊設置你好，。：]/g],
  ['shift_jis', 'Shift_JIS', /[ぁ-ヶ]/g],
  ['euc-kr', 'EUC-KR', /[이다는의에를을하가고지한안녕세요]/g],
];

function guessLegacyEncoding(bytes: Uint8Array): string {
  const sample = bytes.subarray(0, 1 << 16);
  const paired = sample.some((byte, index) => byte > 0x7f && sample[index + 1] > 0x7f);
  let best = { name: 'Windows-1252 or another legacy code page', score: -1 };
  for (const [label, name, common] of LEGACY_ENCODINGS) {
    try {
      const text = new TextDecoder(label, { fatal: true }).decode(sample, { stream: true });
      const score = text.match(common)?.length ?? 0;
      if (score > best.score && (score > 0 || paired)) best = { name, score };
    } catch {
      // These bytes cannot be in that encoding.
    }
  }
  return best.name;
}
