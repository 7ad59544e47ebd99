import { statSync } from 'node:fs';
import { extname, relative } from 'node:path';
import { type Diagnostic, formatDiagnostic, hasErrors, sortDiagnostics } from '../../../transforms/diagnostics.js';
import { ownFile } from '../bundlers/own-package.js';
import { importOf, resourcesCode } from '../bundlers/project-data.js';
import { DiagnosticError } from '../diagnostic-error.js';
import { withSlashes } from '../project/files.js';
import { type Project, type Semantics, findProject } from '../project/index.js';
import { ModuleGraph } from '../project/module-graph.js';
import { readText } from '../read-text.js';
import { descriptionCode, rootsOf } from './app-code.js';
import { hashOf } from './hash.js';
import { titleOf } from './html.js';
import { browserDiagnostics } from './link-errors.js';

/** The project that `arkgrain dev` shows, as it is on disk now. */
export class Preview {
  project: Project;
  graph: ModuleGraph;
  /** The only files that are served as they are, by URL. */
  readonly media = new Map<string, string>();
  #configFault: Diagnostic | undefined;
  #resources = 'undefined';

  constructor(
    private readonly path: string,
    readonly semantics: Semantics,
    private readonly print: (diagnostics: readonly Diagnostic[]) => void,
  ) {
    this.project = findProject(path);
    this.graph = new ModuleGraph(this.project, semantics);
    this.#readProject();
  }

  /** An edit of one source file, or without one, a change that may affect how any file links. */
  changed(file?: string): void {
    this.#readProject();
    if (file) this.graph.forget(file);
    else this.graph = new ModuleGraph(this.project, this.semantics);
  }

  /** The errors that keep these roots of the app from running, as text. */
  problemsOf(files: readonly string[]): string[] {
    const known = new Set(this.graph.modules.values());
    const roots = rootsOf(this.project, this.project.pages).filter((root) => files.includes(root));
    const modules = this.graph.closureOf(roots);
    this.print(modules.filter((module) => !known.has(module)).flatMap(browserDiagnostics));
    const diagnostics = this.#configFault ? [this.#configFault] : modules.flatMap(browserDiagnostics);
    return sortDiagnostics(diagnostics)
      .filter((diagnostic) => hasErrors([diagnostic]))
      .map((diagnostic) => this.format(diagnostic));
  }

  format(diagnostic: Diagnostic): string {
    const shown = { ...diagnostic, fileName: withSlashes(relative(this.project.root, diagnostic.fileName)) };
    try {
      return formatDiagnostic(shown, readText(diagnostic.fileName));
    } catch (error) {
      if (error instanceof DiagnosticError) return formatDiagnostic(shown);
      throw error;
    }
  }

  /** The frame's entry. It accepts its own hot updates, so each change runs it again. */
  entryCode(): string {
    const { project, semantics } = this;
    const loaderOf = (file: string): string => `checked(${JSON.stringify(file)}, ${importOf(file)})`;
    return `${semantics === 'device' ? "import 'arkgrain/internal/device';" : ''}
import { checked, show } from ${JSON.stringify(ownFile('tooling/site/client/frame.js'))};
import.meta.hot.accept();
show(${JSON.stringify({ title: titleOf(project), semantics })}, ${descriptionCode(project, project.pages, this.#resources, loaderOf)});`;
  }

  #readProject(): void {
    const told = new Set(this.#resources === 'undefined' ? [] : this.project.warnings.map(({ message }) => message));
    try {
      const project = findProject(this.path);
      this.#resources = resourcesCode(project, (file) => JSON.stringify(this.#urlOf(file)));
      this.project = project;
      this.#configFault = undefined;
      this.print(project.warnings.filter(({ message }) => !told.has(message)));
    } catch (error) {
      if (!(error instanceof DiagnosticError)) throw error;
      this.#configFault = error.diagnostic;
      this.print([error.diagnostic]);
    }
  }

  #urlOf(file: string): string {
    const hash = hashOf(`${file} ${statSync(file).mtimeMs}`);
    const url = `/@media/${hash}${extname(file).replace(/[^\w.]/g, '')}`;
    this.media.set(url, file);
    return url;
  }
}
