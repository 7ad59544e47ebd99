import { basename, join, posix, resolve } from 'node:path';
import { lowCodePage, missingListedFile } from '../../../catalogue/messages/project.js';
import type { Diagnostic } from '../../../transforms/diagnostics.js';
import { diagnosticAt, positionOf } from '../diagnostic-error.js';
import { readText } from '../read-text.js';
import { isFile } from './files.js';
import { type JsonObject, asList, asObject, asText, readObject } from './json.js';
import { packageManifest, resolveFile } from './resolve.js';

export interface Page {
  /** As the router knows it: `pages/Index`. */
  readonly name: string;
  readonly file: string;
}

export interface Ability {
  readonly name: string;
  readonly file: string;
}

export interface Route {
  readonly name: string;
  readonly file: string;
  readonly buildFunction: string;
  readonly data?: JsonObject;
}

/** One module of a DevEco project: an entry, a feature or a library. */
export interface AppModule {
  readonly name: string;
  readonly packageName?: string;
  readonly folder: string;
  readonly isEntry: boolean;
  readonly pages: readonly Page[];
  /** Where a picture's path such as `/common/logo.png` starts. */
  readonly codeFolders: readonly string[];
  /** The main one first. */
  readonly abilities: readonly Ability[];
  /** The file of its AbilityStage. */
  readonly stage?: string;
  readonly routes: readonly Route[];
}

const STAGE_MANIFEST = 'src/main/module.json5';
/** The manifest of the older FA model. */
const FA_MANIFEST = 'src/main/config.json';

export const isModule = (folder: string): boolean =>
  isFile(join(folder, STAGE_MANIFEST)) || isFile(join(folder, FA_MANIFEST));

type Locate = (listedIn: string, base: string, path: string | undefined) => string | undefined;

export function readModule(folder: string, warnings: Diagnostic[]): AppModule {
  const locate: Locate = (listedIn, base, path) => {
    if (!path) return undefined;
    const file = resolveFile(resolve(base, path))?.file;
    if (!file) warnings.push(diagnosticAt(listedIn, missingListedFile, [path], positionOf(readText(listedIn), path)));
    return file;
  };
  const packageName = asText(packageManifest(folder).name);
  const read = isFile(join(folder, STAGE_MANIFEST)) ? readStageModule : readFaModule;
  const module = { folder, packageName, ...read(folder, locate) };
  for (const { name, file } of module.pages) {
    const layout = `src/main/supervisual/${name}.visual`;
    if (isFile(join(folder, layout))) warnings.push(diagnosticAt(file, lowCodePage, [layout]));
  }
  return module;
}

function readStageModule(folder: string, locate: Locate): Omit<AppModule, 'folder'> {
  const main = join(folder, 'src/main');
  const manifestFile = join(folder, STAGE_MANIFEST);
  const manifest = asObject(readObject(manifestFile).module);
  const profile = (reference: unknown): string =>
    join(main, 'resources/base/profile', `${basename(asText(reference)?.replace('$profile:', '') ?? '')}.json`);

  const pagesFile = profile(manifest.pages);
  const pages = asList(readObject(pagesFile).src).flatMap((entry) => {
    const name = asText(entry) ?? asText(asObject(entry).name);
    const file = locate(pagesFile, join(main, 'ets'), name);
    return name && file ? [{ name: posix.normalize(name).replace(/\.ets$/, ''), file }] : [];
  });

  const abilities = asList(manifest.abilities).flatMap((entry) => {
    const { name, srcEntry, srcEntrance } = asObject(entry);
    const file = locate(manifestFile, main, asText(srcEntry ?? srcEntrance));
    return file ? [{ name: String(name), file }] : [];
  });
  abilities.sort((a, b) => Number(b.name === manifest.mainElement) - Number(a.name === manifest.mainElement));

  const routesFile = profile(manifest.routerMap);
  const routes = asList(readObject(routesFile).routerMap).flatMap((entry) => {
    const { name, pageSourceFile, buildFunction, data } = asObject(entry);
    const file = locate(routesFile, folder, asText(pageSourceFile));
    const route = { name: String(name), buildFunction: String(buildFunction), data: data ? asObject(data) : undefined };
    return file ? [{ ...route, file }] : [];
  });

  const name = asText(manifest.name) ?? basename(folder);
  const stage = locate(manifestFile, main, asText(manifest.srcEntry ?? manifest.srcEntrance));
  return {
    name,
    isEntry: manifest.type === 'entry',
    pages,
    codeFolders: [join(main, 'ets')],
    abilities,
    stage,
    routes,
  };
}

function readFaModule(folder: string, locate: Locate): Omit<AppModule, 'folder'> {
  const manifestFile = join(folder, FA_MANIFEST);
  const manifest = asObject(readObject(manifestFile).module);
  const codeFolders: string[] = [];
  const pages = asList(manifest.js).flatMap((entry) => {
    const { name: instance, pages: names, mode } = asObject(entry);
    if (asObject(mode).syntax !== 'ets') return [];
    const base = join(folder, 'src/main/ets', asText(instance)?.replace(/^\./, '') ?? '');
    codeFolders.push(base);
    return asList(names).flatMap((name) => {
      const file = locate(manifestFile, base, asText(name));
      return file ? [{ name: String(name), file }] : [];
    });
  });
  const { moduleName, moduleType } = asObject(manifest.distro);
  const name = asText(moduleName) ?? basename(folder);
  return { name, isEntry: moduleType === 'entry', pages, codeFolders, abilities: [], routes: [] };
}
