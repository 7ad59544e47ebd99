import type * as TS from 'typescript';
import { isEts } from '../check/ark-file.js';
import type { Sources } from '../check/sources.js';

const NO_INPUTS = 18003;

/** Reads a tsconfig.json as if TypeScript knew .ets files. In the command line they go by their names in a program. */
export function withEtsFiles(
  sources: Sources,
  configFile: string,
): { commandLine: TS.ParsedCommandLine; etsFiles: string[] } | undefined {
  const { ts } = sources;
  const host = { ...ts.sys, onUnRecoverableConfigFileDiagnostic: () => {} };
  const ets = { extension: '.ets', isMixedContent: false, scriptKind: ts.ScriptKind.Deferred };
  const commandLine = ts.getParsedCommandLineOfConfigFile(configFile, undefined, host, undefined, undefined, [ets]);
  if (!commandLine) return undefined;
  const etsFiles = commandLine.fileNames.filter(isEts);
  commandLine.fileNames = withoutOutputs(sources, commandLine.fileNames).map((name) => sources.programName(name));
  return { commandLine, etsFiles };
}

/** What an earlier build wrote beside an .ets file is no input, as it would be none beside a .ts file. */
export function withoutOutputs(sources: Sources, fileNames: readonly string[]): string[] {
  return fileNames.filter(
    (name) => !/\.(d\.ts|js)$/.test(name) || !sources.etsBehind(name.replace(/\.(d\.ts|js)$/, '.ts')),
  );
}

/** In place, because a watch reports from its own reference to the list. */
export function withoutNoInputsError(program: TS.Program): void {
  const errors = program.getConfigFileParsingDiagnostics() as TS.Diagnostic[];
  const index = errors.findIndex(({ code }) => code === NO_INPUTS);
  if (index >= 0) errors.splice(index, 1);
}
