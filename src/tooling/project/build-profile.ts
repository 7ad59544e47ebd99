// DevEco generates `BuildProfile` at each build, so it is seldom in a checkout.
import { basename, dirname, join, resolve } from 'node:path';
import { isModule } from './app-module.js';
import { foldersUpFrom } from './files.js';
import type { Project } from './index.js';
import { type JsonObject, asList, asObject, readObject } from './json.js';
import { PROFILE_FILE, packageManifest } from './resolve.js';

const GENERATED_FILE = 'BuildProfile.ets';

/** Where the file would lie, if the import asks for it: by name in a HAP, by its path in a library. */
export function buildProfileFile(specifier: string, importer: string): string | undefined {
  if (basename(specifier) !== 'BuildProfile') return undefined;
  const folder = [...foldersUpFrom(dirname(importer))].find(isModule);
  const file = folder && join(folder, GENERATED_FILE);
  return specifier === 'BuildProfile' || `${resolve(dirname(importer), specifier)}.ets` === file ? file : undefined;
}

export const isBuildProfile = (file: string): boolean => basename(file) === GENERATED_FILE;

const named = (list: unknown, name: string): JsonObject =>
  asObject(asList(list).find((each) => asObject(each).name === name));

const fieldsOf = (buildOption: unknown): JsonObject =>
  asObject(asObject(asObject(buildOption).arkOptions).buildProfileFields);

/** The module as a debug build of the default product has it. */
export function buildProfileCode(file: string, { root, app }: Project): string {
  const { products, buildModeSet } = asObject(readObject(join(root, PROFILE_FILE)).app);
  const own = readObject(join(dirname(file), PROFILE_FILE));
  const fields = {
    BUNDLE_NAME: app.bundleName,
    BUNDLE_TYPE: 'app',
    VERSION_CODE: app.versionCode,
    VERSION_NAME: app.versionName,
    HAR_VERSION: packageManifest(dirname(file)).version ?? '',
    PRODUCT_NAME: 'default',
    TARGET_NAME: 'default',
    BUILD_MODE_NAME: 'debug',
    DEBUG: true,
    ...fieldsOf(named(products, 'default').buildOption),
    ...fieldsOf(named(buildModeSet, 'debug').buildOption),
    ...fieldsOf(own.buildOption),
    ...fieldsOf(named(own.buildOptionSet, 'debug')),
    ...fieldsOf(asObject(named(own.targets, 'default').config).buildOption),
  };
  const names = Object.keys(fields).filter((name) => /^[A-Za-z_]\w*$/.test(name));
  return `const fields = ${JSON.stringify(fields)};
export default fields;
${names.map((name) => `const $${name} = fields.${name};\nexport { $${name} as ${name} };\n`).join('')}`;
}
