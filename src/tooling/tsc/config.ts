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
  commandLine.fileNames = commandLine.fileNames.map((name) => sources.programName(name));
  return { commandLine, etsFiles };
}

/** In place, because a watch reports from its own reference to the list. */
export function withoutNoInputsError(program: TS.Program): void {
  const errors = program.getConfigFileParsingDiagnostics() as TS.Diagnostic[];
  const index = errors.findIndex(({ code }) => code === NO_INPUTS);
  if (index >= 0) errors.splice(index, 1);
}
