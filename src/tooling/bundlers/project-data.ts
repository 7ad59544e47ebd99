import { relative } from 'node:path';
import { withSlashes } from '../project/files.js';
import type { Project } from '../project/index.js';

/** Source text for what a project gives its running app. */

export const importOf = (file: string): string => `() => import(${JSON.stringify(withSlashes(file))})`;

/** The resource table as an expression, in which `urlOf` writes the expression for each file's URL. */
export function resourcesCode(project: Project, urlOf: (file: string) => string): string {
  const files: string[] = [];
  const table = project.resources((file) => `\0${files.push(file) - 1}`);
  // A computed key, because a raw file may be called `__proto__`.
  const json = JSON.stringify(table).replace(/(?<=[{,])"__proto__":/g, '["__proto__"]:');
  return json.replace(/(?<=:)"\\u0000(\d+)"/g, (_, index: string) => urlOf(files[Number(index)]));
}

export function routeMapCode({ routeMap, root }: Project, loaderOf = importOf): string {
  const entries = routeMap.map(({ file, ...route }) => {
    const known = JSON.stringify({ ...route, pageSourceFile: withSlashes(relative(root, file)) });
    return `{ ...${known}, load: ${loaderOf(file)} }`;
  });
  return `[${entries.join(', ')}]`;
}
