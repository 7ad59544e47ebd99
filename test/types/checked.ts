import { relative } from 'node:path';
import { checkProject } from '../../src/tooling/check/index.js';
import { findProject } from '../../src/tooling/project/index.js';
import { type Files, folderWith } from '../support/scratch.js';

/** What `check` says of these files, each as `file:line:column code: message`. */
export function checked(files: Files, severity: 'error' | 'warning' = 'error'): string[] {
  const project = findProject(folderWith(files));
  return checkProject(project, project.sourceFiles())
    .filter((each) => each.severity === severity)
    .map(
      ({ fileName, line, column, code, message }) =>
        `${relative(project.root, fileName)}:${line}:${column} ${code}: ${message.split('\n')[0]}`,
    );
}

/** The same without the messages. */
export const places = (files: Files, severity?: 'error' | 'warning'): string[] =>
  checked(files, severity).map((text) => text.slice(0, text.indexOf(': ')));
