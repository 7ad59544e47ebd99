import type * as TS from 'typescript';
import type { TypeScript } from './typescript.js';

type Pass = TS.TransformerFactory<TS.SourceFile>;

/**
 * Runs passes over a file in a context from `ts.transform`. That context has accessors, which V8 keeps in its old
 * generation with all that they reach. So it gets a stand-in for the file, and loses its way to the tree afterwards:
 * otherwise every tree would be copied twice by the collector, which costs a fifth of the time.
 */
export function transform(ts: TypeScript, sourceFile: TS.SourceFile, passes: readonly Pass[]): TS.SourceFile {
  let job: { file: TS.SourceFile; readonly passes: readonly Pass[] } | undefined = { file: sourceFile, passes };
  const runAll: TS.TransformerFactory<TS.Node> = (context) => (standIn) => {
    for (const pass of job!.passes) job!.file = pass(context)(job!.file);
    return standIn;
  };
  ts.transform<TS.Node>(ts.factory.createEmptyStatement(), [runAll], { target: ts.ScriptTarget.ESNext });
  const { file } = job;
  job = undefined;
  return file;
}
