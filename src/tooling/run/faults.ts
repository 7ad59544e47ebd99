import { relative, resolve } from 'node:path';
import type { TraceMap as DecodedMap } from '@jridgewell/trace-mapping';
import { exportNotFound, programThrew } from '../../../catalogue/messages/project.js';
import type { Diagnostic, Place } from '../../../transforms/diagnostics.js';
import { diagnosticAt, positionOf } from '../diagnostic-error.js';
import { withSlashes } from '../project/files.js';
import type { GraphModule, ModuleGraph } from '../project/module-graph.js';
import { readText } from '../read-text.js';
import type { Thrown } from './protocol.js';

/** A fault at its place in the source, and the calls in the user's code that led there. */
export interface LocatedFault extends Diagnostic {
  readonly step: number;
  readonly callers: readonly Place[];
  /** Thrown while the ability's files were loading. */
  readonly isFromAbility: boolean;
}

const MAX_CALLERS = 8;
const maps = new WeakMap<GraphModule, DecodedMap>();

/** The frames of a stack that lie in the user's files, mapped back to the source. */
export async function placesIn(stack: string, graph: ModuleGraph): Promise<Place[]> {
  const { TraceMap, originalPositionFor, LEAST_UPPER_BOUND } = await import('@jridgewell/trace-mapping');
  const modules = [...graph.modules.values()];
  return [...stack.matchAll(/^\s+at (.*):(\d+):(\d+)\)?$/gm)].flatMap(([, frame, line, column]) => {
    const module = modules.find(({ file }) => frame.endsWith(file));
    if (!module) return [];
    const { file: fileName, map } = module;
    if (!map) return [{ fileName, line: Number(line), column: Number(column) }];
    if (!maps.has(module)) maps.set(module, new TraceMap(JSON.stringify(map)));
    const wanted = { line: Number(line), column: Number(column) - 1 };
    let found = originalPositionFor(maps.get(module)!, wanted);
    if (found.line === null) found = originalPositionFor(maps.get(module)!, { ...wanted, bias: LEAST_UPPER_BOUND });
    return found.line === null ? [] : [{ fileName, line: found.line, column: found.column + 1 }];
  });
}

/** The first of those frames, written as emitted code writes a place. */
export async function placeNameIn(stack: string, graph: ModuleGraph): Promise<string | undefined> {
  const [place] = await placesIn(stack, graph);
  return place && `${withSlashes(relative(graph.project.root, place.fileName))}:${place.line}:${place.column}`;
}

/** `entry/src/Index.ets:12:7`, as emitted code writes it, in full. */
export function parsePlace(place: string | undefined, root: string): Place | undefined {
  const [, file, line, column] = /^(.*):(\d+):(\d+)$/.exec(place ?? '') ?? [];
  return file ? { fileName: resolve(root, file), line: Number(line), column: Number(column) } : undefined;
}

export async function locateFault(
  thrown: Thrown,
  step: number,
  graph: ModuleGraph,
  fallback: string,
): Promise<LocatedFault> {
  const frames = await placesIn(thrown.stack, graph);
  const given = parsePlace(thrown.place, graph.project.root);
  const places = frames.length ? frames : [given ?? { fileName: fallback, line: 1, column: 1 }];
  const lines = new Map(places.toReversed().map((place) => [`${place.fileName}:${place.line}`, place]));
  const [place, ...callers] = places.filter((other) => lines.get(`${other.fileName}:${other.line}`) === other);
  const [summary, ...rest] = thrown.text.split('\n');
  const text = [thrown.component ? `${summary} (in ${thrown.component})` : summary, ...rest].join('\n');
  const message = { ...programThrew, code: thrown.code ?? programThrew.code };
  return {
    ...diagnosticAt(place.fileName, message, [text], place),
    step,
    callers: callers.slice(0, MAX_CALLERS),
    isFromAbility: thrown.component === 'the ability',
  };
}

export const isSameFault = (a: Diagnostic, b: Diagnostic): boolean =>
  a.fileName === b.fileName && a.line === b.line && a.column === b.column && a.message === b.message;

/** V8 names the module and the export that did not link, but not who asked for it. */
export function linkDiagnostic(message: string, graph: ModuleGraph): Diagnostic | undefined {
  const [, specifier, name] = /module '(.*)' does not provide an export named '(.*)'/.exec(message) ?? [];
  if (!name) return undefined;
  const importers = [...graph.modules.values()].filter(({ links }) => links.has(specifier));
  const asks = (line: string): boolean => line.includes(specifier) && line.split(/[\s{},]+/).includes(name);
  const importer = importers.find(({ code }) => code.split('\n').some(asks)) ?? importers[0];
  const at = importer && positionOf(readText(importer.file), specifier);
  return importer && diagnosticAt(importer.file, exportNotFound, [specifier, name], at);
}
