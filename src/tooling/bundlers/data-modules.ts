import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { SupportedFramework, UnpluginBuildContext } from 'unplugin';
import { buildProfileCode } from '../project/build-profile.js';
import { withSlashes } from '../project/files.js';
import type { Project } from '../project/index.js';
import { mediaTypeOf } from './media-type.js';
import { resourcesCode, routeMapCode } from './project-data.js';

/** Virtual modules that carry a project's resources, route map and BuildProfile to the files that need them. */

/** Not `arkgrain…`, which a library's build marks as external. */
export const DATA_PREFIX = 'ark-project-data~';

const DATA = {
  resources: { setter: 'setResources', neededBy: /\$r\b|\$rawfile\b|\bresourceManager\b/ },
  routes: { setter: 'setRouteMap', neededBy: /\bNav(igation|PathStack)\b/ },
};

/** One line to put before a compiled module. The call stands in the module itself, so that no bundler drops it. */
export function preludeFor(source: string, root: string): string {
  const needed = Object.entries(DATA).filter(([, { neededBy }]) => neededBy.test(source));
  const statements = needed.map(
    ([name, { setter }]) =>
      `import { ${setter} as $${setter} } from 'arkgrain/internal';` +
      `import $${name} from '${dataSpecifier(name, root)}';` +
      `$${setter}($${name});`,
  );
  return statements.join('');
}

export const dataSpecifier = (name: string, folder: string): string =>
  `${DATA_PREFIX}${name}~${Buffer.from(folder).toString('base64url')}`;

export function parseDataId(id: string): { name: string; root: string } {
  const [name, root] = id.slice(id.indexOf(DATA_PREFIX) + DATA_PREFIX.length).split('~');
  return { name, root: Buffer.from(root, 'base64url').toString() };
}

/** `node` is Vite without a browser, as in Vitest: there the files stay where they are. */
export type Target = SupportedFramework | 'node';

export function dataModule(
  name: string,
  folder: string,
  project: Project,
  target: Target,
  context: UnpluginBuildContext,
): string {
  if (name === 'profile') return buildProfileCode(join(folder, 'BuildProfile.ets'), project);
  if (name === 'routes') return `export default ${routeMapCode(project)};`;
  const imports: string[] = [];
  const table = resourcesCode(project, (file) => {
    const path = JSON.stringify(withSlashes(file));
    switch (target) {
      case 'node':
        return JSON.stringify(pathToFileURL(file));
      case 'vite':
        imports.push(`import url${imports.length} from ${JSON.stringify(`${withSlashes(file)}?url`)};`);
        return `url${imports.length - 1}`;
      case 'webpack':
      case 'rspack':
        return `new URL(${path}, import.meta.url).href`;
      case 'esbuild':
        return JSON.stringify(`data:${mediaTypeOf(file)};base64,${readFileSync(file, 'base64')}`);
      default:
        return `import.meta.ROLLUP_FILE_URL_${context.emitFile({ type: 'asset', name: basename(file), source: readFileSync(file) })}`;
    }
  });
  if (target !== 'node') return `${imports.join('\n')}\nexport default ${table};`;
  return `import { readFileSync } from 'node:fs';\nexport default { ...${table}, read: (url) => readFileSync(new URL(url)) };`;
}
