import { readFileSync } from 'node:fs';
import { basename, extname, resolve } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import type { RolldownError } from 'rolldown';
import { PAGE_WITHOUT_ENTRY } from '../../../catalogue/messages/kits.js';
import { bundlingFailed } from '../../../catalogue/messages/site.js';
import { type Diagnostic, hasErrors } from '../../../transforms/diagnostics.js';
import { ownFile } from '../bundlers/own-package.js';
import { resourcesCode } from '../bundlers/project-data.js';
import { DiagnosticError, diagnosticAt } from '../diagnostic-error.js';
import { type Page, type Project, type Semantics, findProject } from '../project/index.js';
import { ModuleGraph } from '../project/module-graph.js';
import { writeOutput } from '../write-output.js';
import { descriptionCode, rootsOf } from './app-code.js';
import { type Bundle, bundle } from './bundle.js';
import { hashOf } from './hash.js';
import { partsNamedBy, partsNeededBy } from './host-parts.js';
import { appPage, titleOf } from './html.js';
import { browserDiagnostics, missingExport } from './link-errors.js';

export interface BuiltSite {
  readonly diagnostics: readonly Diagnostic[];
  /** None if there is an error. */
  readonly files: readonly { readonly name: string; readonly bytes: number }[];
}

type Files = Map<string, string | Uint8Array>;

/** What the script has to hold beside the app's own files. It only grows, as each bundle shows what it calls. */
interface Needs {
  readonly parts: ReadonlySet<string>;
  readonly startUp: boolean;
  readonly resources: boolean;
  /** AppStorageV2 and PersistenceV2 store an object under its class's name. */
  readonly names: boolean;
}

const quotedOwnFile = (path: string): string => JSON.stringify(ownFile(path));

/** Beside a lone page there may be others that have nothing to do with it: it gets those that it may route to. */
function pagesOf(project: Project, graph: ModuleGraph): readonly Page[] {
  if (project.ability || !project.file) return project.pages;
  const pages = new Set([project.firstPage!]);
  for (const page of pages) {
    const code = graph
      .closureOf([page.file])
      .map((module) => module.code)
      .join();
    if (!/router|Navigator/i.test(code)) continue;
    const isNamed = ({ name }: Page): boolean =>
      new RegExp(`['"\`/]${basename(name).replace(/\W/g, '.')}['"\`]`).test(code);
    for (const other of project.pages) if (code.includes('NamedRoute') || isNamed(other)) pages.add(other);
  }
  return [...pages];
}

function requireEntry({ firstPage }: Project, graph: ModuleGraph): void {
  if (!firstPage || graph.moduleOf(firstPage.file).code.includes('$entry')) return;
  throw new DiagnosticError(diagnosticAt(firstPage.file, PAGE_WITHOUT_ENTRY, [firstPage.name]));
}

function entryCode(
  project: Project,
  pages: readonly Page[],
  semantics: Semantics,
  needs: Needs,
  resources: string,
): string {
  const parts = [...needs.parts].join(', ');
  const common = `${semantics === 'device' ? "import 'arkgrain/internal/device';" : ''}
import { createDomHost } from ${quotedOwnFile('hosts/dom/host.js')};
import { ${parts} } from ${quotedOwnFile('hosts/dom/parts.js')};`;
  const host = `const host = createDomHost(document.body, { ${parts} });`;
  if (needs.startUp) {
    return `${common}
import { startSite } from ${quotedOwnFile('tooling/site/client/start-site.js')};
${host}
startSite(host, ${descriptionCode(project, pages, resources)});`;
  }
  // The page's top level may already read a resource, so the table is set by a module that runs before it.
  return `${common}
import { mountPage } from ${quotedOwnFile('view/mount.js')};
${needs.resources ? "import 'arkgrain:resources';" : ''}
import { $entry } from ${JSON.stringify(project.firstPage!.file)};
${host}
mountPage($entry, host, host.anchor);`;
}

function needsOf({ runtime }: Bundle, known: Needs): Needs {
  const routes = runtime.has('kits/page-stack.js') || runtime.has('kits/app-info.js') || known.parts.has('Navigator');
  return {
    parts: new Set([...known.parts, ...partsNeededBy(runtime)]),
    startUp: known.startUp || routes,
    resources: known.resources || routes || runtime.has('state/resources/table.js'),
    names: known.names || runtime.has('kits/modules/state-management.js'),
  };
}

async function siteFiles(graph: ModuleGraph, pages: readonly Page[], semantics: Semantics): Promise<Files> {
  const { project } = graph;
  const media: Files = new Map();
  const resources = resourcesCode(project, (file) => {
    const content = readFileSync(file);
    const name = `assets/${hashOf(content)}${extname(file).replace(/[^\w.]/g, '')}`;
    media.set(name, content);
    return JSON.stringify(name);
  });
  const setResources = `import { setResources } from 'arkgrain/internal'; setResources(${resources});`;
  const startUp = project.ability !== undefined || project.routeMap.length > 0;
  const parts = new Set(partsNamedBy(graph.closureOf(rootsOf(project, pages))));
  const summary = (needs: Needs): string => JSON.stringify({ ...needs, parts: needs.parts.size });

  for (let needs: Needs = { parts, startUp, resources: startUp, names: false }; ;) {
    const entry = entryCode(project, pages, semantics, needs, resources);
    const bundled = await bundle({ 'arkgrain:entry': entry, 'arkgrain:resources': setResources }, graph, needs.names);
    const found = needsOf(bundled, needs);
    if (summary(found) === summary(needs)) {
      const script = `app-${hashOf(bundled.code)}.js`;
      const page = appPage(titleOf(project), `<script src="${script}"></script>`);
      return new Map([...(needs.resources ? media : []), [script, bundled.code], ['index.html', page]]);
    }
    needs = found;
  }
}

/** The bundler's own errors, such as an import of a name that a file does not export. */
function asDiagnosticError(error: unknown, graph: ModuleGraph): unknown {
  const [first] = (error as { errors?: RolldownError[] }).errors ?? [];
  if (!first) return error;
  const summary = stripVTControlCharacters(first.message)
    .split('\n')[0]
    .replace(/^\[\w+\] /, '');
  const [, name, exporter] = /"(.*)" is not exported by "(.*)"/.exec(summary) ?? [];
  const { root } = graph.project;
  const unlinked = name ? missingExport(graph, resolve(root, exporter), name) : undefined;
  return new DiagnosticError(unlinked ?? diagnosticAt(first.id ?? root, bundlingFailed, [summary]));
}

/** Writes a static site. Nothing is written unless all of it can be. */
export async function buildSite(
  path: string,
  outDir: string,
  options: { semantics?: Semantics } = {},
): Promise<BuiltSite> {
  const project = findProject(path);
  const semantics = options.semantics ?? project.config.semantics ?? 'fine';
  const graph = new ModuleGraph(project, semantics, { places: false });
  const pages = pagesOf(project, graph);
  const compiled = graph.closureOf(rootsOf(project, pages)).flatMap(browserDiagnostics);
  if (hasErrors(compiled)) return { diagnostics: [...project.warnings, ...compiled], files: [] };

  requireEntry(project, graph);
  const files = await siteFiles(graph, pages, semantics).catch((error: unknown) => {
    throw asDiagnosticError(error, graph);
  });
  writeOutput(outDir, files);
  const sizes = [...files].map(([name, content]) => ({ name, bytes: Buffer.byteLength(content) }));
  return { diagnostics: [...project.warnings, ...compiled], files: sizes };
}
