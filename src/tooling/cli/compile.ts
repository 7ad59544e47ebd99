import { realpathSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { importNotFound, packageNotFound } from '../../../catalogue/messages/project.js';
import { type Diagnostic, hasErrors } from '../../../transforms/diagnostics.js';
import { emitModules, withNodeImports } from '../project/emit.js';
import { isFile } from '../project/files.js';
import { findProject } from '../project/index.js';
import { type GraphModule, ModuleGraph } from '../project/module-graph.js';
import { writeOutput } from '../write-output.js';
import { type Invocation, semanticsOf, sourceFilesOf } from './arguments.js';
import { counted, print, printErrorsFirst } from './terminal.js';
import { EXIT, UsageError } from './usage.js';

export function compile(invocation: Invocation): number {
  const { paths, flags } = invocation;
  const outDir = flags.get('out-dir');
  if (!outDir && (paths.length > 1 || !isFile(paths[0]))) {
    throw new UsageError('Only one file can go to standard output. Name a folder for the output: -o DIR');
  }
  const graphs = new Map<string, ModuleGraph>();
  const modules = new Map<string, GraphModule>();
  for (const path of paths) {
    const project = findProject(path);
    const graph = graphs.get(project.root) ?? new ModuleGraph(project, semanticsOf(invocation, project));
    graphs.set(project.root, graph);
    const files = sourceFilesOf(project, path);
    for (const module of outDir ? graph.closureOf(files) : [graph.moduleOf(files[0])]) modules.set(module.file, module);
  }

  // Packages are needed only where the output runs, and a file that is printed alone needs nothing.
  const harmless = outDir ? [packageNotFound.code] : [packageNotFound.code, importNotFound.code];
  const diagnostics = [...modules.values()]
    .flatMap((module) => module.diagnostics)
    .map((found): Diagnostic => (harmless.includes(found.code) ? { ...found, severity: 'warning' } : found));
  printErrorsFirst(diagnostics);
  if (hasErrors(diagnostics)) return EXIT.compileError;
  if (outDir) {
    const folders = paths.map((path) => (isFile(path) ? dirname(realpathSync(path)) : realpathSync(path)));
    writeOutput(outDir, emitModules([...modules.values()], folders, resolve(outDir)), { keepOthers: true });
    print(`Compiled ${counted(modules.size, 'file')} to ${outDir}.`);
  } else {
    const code = withNodeImports([...modules.values()][0]);
    if (process.stdout.isTTY) print(code.trimEnd());
    else process.stdout.write(code);
  }
  return EXIT.fine;
}
