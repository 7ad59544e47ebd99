import { readFileSync } from 'node:fs';

/** The SQLite behind relationalStore. */
export const SQLITE_ENTRY = 'sql.js/dist/sql-wasm-inline.js';
export const SQLITE = /[\\/]sql\.js[\\/]dist[\\/]sql-wasm-inline\.js(\?.*)?$/;

/** It is published as UMD that requires Node's modules if it finds itself there; browser bundlers take neither. */
export function sqliteAsModule(id: string): string {
  const code = readFileSync(id.replace(/\?.*/, ''), 'utf8').replaceAll(
    'require("node:',
    'process.getBuiltinModule("node:',
  );
  return `var module, exports, define, __dirname = '.', __filename;\n${code}\nexport default initSqlJs;\n`;
}
