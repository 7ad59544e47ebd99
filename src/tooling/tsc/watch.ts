import type * as TS from 'typescript';
import type { ArkProgram } from '../check/program.js';

interface Internals {
  getSupportedExtensions(options: TS.CompilerOptions): string[][];
}

/** Makes `--watch` build again when an .ets file is edited, added or removed. */
export function watchEtsFiles({ ts, program, etsOf }: ArkProgram, host: TS.CompilerHost): void {
  // The watcher of a folder ignores files whose extension is not in this list.
  const [extensions] = (ts as unknown as Internals).getSupportedExtensions(program.getCompilerOptions());
  if (!extensions.includes('.ets')) extensions.push('.ets');
  // The host watches each file that it is asked for.
  for (const file of program.getSourceFiles().map(etsOf)) {
    if (file) host.getSourceFile(file.fileName, ts.ScriptTarget.Latest);
  }
}
