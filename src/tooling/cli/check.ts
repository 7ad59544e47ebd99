import { type Diagnostic, hasErrors, sortDiagnostics } from '../../../transforms/diagnostics.js';
import { checkProject } from '../check/index.js';
import { DiagnosticError } from '../diagnostic-error.js';
import { switchedOn } from '../project/config.js';
import { type Project, findProject } from '../project/index.js';
import { type Invocation, sourceFilesOf } from './arguments.js';
import { counted, print, printDiagnostics, printJson, shownPath } from './terminal.js';
import { EXIT } from './usage.js';

export function check({ paths, flags }: Invocation): number {
  const found: Diagnostic[] = [];
  const filesByRoot = new Map<string, { project: Project; files: Set<string> }>();
  // A broken config is a diagnostic like any other, also in the JSON.
  const collect = (work: () => void): void => {
    try {
      work();
    } catch (error) {
      if (!(error instanceof DiagnosticError)) throw error;
      found.push(error.diagnostic);
    }
  };

  for (const path of paths) {
    collect(() => {
      const project = findProject(path);
      const group = filesByRoot.get(project.root) ?? { project, files: new Set<string>() };
      for (const file of sourceFilesOf(project, path)) group.files.add(file);
      filesByRoot.set(project.root, group);
    });
  }
  for (const { project, files } of filesByRoot.values()) {
    collect(() => found.push(...checkProject(project, [...files])));
    collect(() => project.resources((file) => file));
    found.push(...switchedOn(project.warnings, project.config));
  }

  const diagnostics = sortDiagnostics(found);
  if (flags.has('json')) {
    printJson(diagnostics.map((diagnostic) => ({ ...diagnostic, fileName: shownPath(diagnostic.fileName) })));
  } else {
    printDiagnostics(diagnostics);
    const errors = diagnostics.filter(({ severity }) => severity === 'error').length;
    const checked = [...filesByRoot.values()].reduce((sum, { files }) => sum + files.size, 0);
    print(
      `Checked ${counted(checked, 'file')}: ${counted(errors, 'error')}, ${counted(diagnostics.length - errors, 'warning')}.`,
    );
  }
  return hasErrors(diagnostics) ? EXIT.compileError : EXIT.fine;
}
