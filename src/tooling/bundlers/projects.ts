import { dirname, join } from 'node:path';
import { isModule } from '../project/app-module.js';
import { foldersUpFrom, isFile, isFolder } from '../project/files.js';
import { type Project, findProject } from '../project/index.js';
import { PACKAGE_FILE } from '../project/resolve.js';

/** The projects that a build's files belong to. One build may hold several, and files that belong to none. */
export class Projects {
  readonly #byFolder = new Map<string, Project>();
  readonly #devEco = new Map<string, string | undefined>();

  of(file: string): Project {
    const folder = this.#devEcoFolderOf(file) ?? dirname(file);
    let project = this.#byFolder.get(folder);
    if (!project) this.#byFolder.set(folder, (project = findProject(folder)));
    return project;
  }

  /** In a DevEco module or an ohpm package, all TypeScript is ours to compile. */
  isDevEco(file: string): boolean {
    return this.#devEcoFolderOf(file) !== undefined;
  }

  /** The folder whose project gives a file its resources and routes. */
  dataRootOf(file: string): string | undefined {
    if (this.isDevEco(file)) return this.of(file).root;
    for (const folder of foldersUpFrom(dirname(file))) {
      if (isFolder(join(folder, 'resources'))) return folder;
      if (isFile(join(folder, 'package.json'))) break;
    }
    return undefined;
  }

  clear(): void {
    this.#byFolder.clear();
    this.#devEco.clear();
  }

  #devEcoFolderOf(file: string): string | undefined {
    const folder = dirname(file);
    if (!this.#devEco.has(folder)) {
      // The app's own oh-package.json5 lies at the root, beside tests and configs that are not ArkTS.
      const isPackage = (path: string): boolean => path.includes('oh_modules') && isFile(join(path, PACKAGE_FILE));
      const found = [...foldersUpFrom(folder)].find((path) => isModule(path) || isPackage(path));
      this.#devEco.set(folder, found);
    }
    return this.#devEco.get(folder);
  }
}
