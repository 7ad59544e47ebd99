import { exportNotFound } from '../../../catalogue/messages/project.js';
import { notInBrowser } from '../../../catalogue/messages/site.js';
import type { Diagnostic } from '../../../transforms/diagnostics.js';
import { diagnosticAt, positionOf } from '../diagnostic-error.js';
import type { GraphModule, ModuleGraph } from '../project/module-graph.js';
import { readText } from '../read-text.js';
import { namesTakenFrom } from './stand-ins.js';

/** A module's diagnostics, and an error for each of Node's own modules that it imports. */
export function browserDiagnostics({ file, links, diagnostics }: GraphModule): Diagnostic[] {
  const builtIn = [...links].filter(([, link]) => link.kind === 'package' && link.specifier.startsWith('node:'));
  return [
    ...diagnostics,
    ...builtIn.map(([name]) => diagnosticAt(file, notInBrowser, [name], positionOf(readText(file), name))),
  ];
}

/** Linkers say which file lacks which export. This finds the import that asked for it. */
export function missingExport(graph: ModuleGraph, exporter: string, name: string): Diagnostic | undefined {
  const imports = [...graph.modules.values()].flatMap((module) =>
    [...module.links].flatMap(([specifier, link]) =>
      link.kind === 'file' && link.file === exporter ? [{ ...module, specifier }] : [],
    ),
  );
  const found = imports.find(({ specifier, code }) => namesTakenFrom(specifier, code).includes(name));
  return (
    found &&
    diagnosticAt(found.file, exportNotFound, [found.specifier, name], positionOf(readText(found.file), found.specifier))
  );
}
