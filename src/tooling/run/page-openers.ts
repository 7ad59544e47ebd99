// Where a page's parameters come from.
import { relative } from 'node:path';
import { positionOf } from '../diagnostic-error.js';
import { withSlashes } from '../project/files.js';
import type { Page } from '../project/index.js';
import type { ModuleGraph } from '../project/module-graph.js';
import { readText } from '../read-text.js';
import type { AppPlan } from './protocol.js';

export interface Opener {
  readonly page: Page;
  /** Where it, or a file that it imports, names the other page: `entry/src/Index.ets:12`. */
  readonly place: string;
}

/** The pages that may open this one, those that name it themselves first. */
export function openersOf(target: Page, { pages, root }: AppPlan, graph: ModuleGraph): Opener[] {
  const naming = new RegExp(`['"\`]\\/?${target.name.replace(/\W/g, '\\$&')}['"\`]`);
  const found = pages.flatMap((page) => {
    const modules = page.file === target.file ? [] : graph.closureOf([page.file]);
    const file = modules.find(({ code }) => naming.test(code))?.file;
    if (!file) return [];
    const source = readText(file);
    const { line } = positionOf(source, naming.exec(source)?.[0] ?? target.name);
    return [{ page, place: `${withSlashes(relative(root, file))}:${line}`, isDirect: file === page.file }];
  });
  return found.sort((a, b) => Number(b.isDirect) - Number(a.isDirect));
}
