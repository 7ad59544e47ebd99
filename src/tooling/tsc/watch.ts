import type * as TS from 'typescript';
import type { ArkProgram } from '../check/program.js';

interface Internals {
  getSupportedExtensions(options: TS.CompilerOptions): string[][];
}

/** If tsc is watching, makes it build again when an .ets file is edited, added or removed. */
export function watchEtsFiles({ ts, program, etsOf }: ArkProgram, original: TS.Program, host: TS.CompilerHost): void {
  const options = program.getCompilerOptions();
  const hostWatches = 'onReleaseOldSourceFile' in host;
  if (!options.watch && !hostWatches) return;

  // The watcher of a folder ignores files whose extension is not in this list.
  const [extensions] = (ts as unknown as Internals).getSupportedExtensions(options);
  if (!extensions.includes('.ets')) extensions.push('.ets');

  // `--watch` watches each file that its host is asked for; `--build --watch`, each file in this list.
  const roots = original.getRootFileNames() as string[];
  const listed = new Set(roots);
  for (const { fileName } of program.getSourceFiles().flatMap((sourceFile) => etsOf(sourceFile) ?? [])) {
    if (hostWatches) host.getSourceFile(fileName, ts.ScriptTarget.Latest);
    else if (!listed.has(fileName)) roots.push(fileName);
  }
}
