// The build with its WebAssembly inside, which needs no asset handling from a bundler.
declare module 'sql.js/dist/sql-wasm-inline.js' {
  export { default } from 'sql.js';
}
