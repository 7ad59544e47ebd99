import { importOf, routeMapCode } from '../bundlers/project-data.js';
import type { Page, Project } from '../project/index.js';

/** The files from which everything else in the app is reached. */
export function rootsOf(project: Project, pages: readonly Page[]): string[] {
  const files = [
    project.abilityStage,
    project.ability?.file,
    ...[...pages, ...project.routeMap].map(({ file }) => file),
  ];
  return files.filter((file) => file !== undefined);
}

/** What `startApp` takes, as an expression. `loaderOf` writes the function that loads a file. */
export function descriptionCode(
  project: Project,
  pages: readonly Page[],
  resources: string,
  loaderOf = importOf,
): string {
  const { ability, abilityStage, app, file, firstPage } = project;
  const facts = { ...app, abilityName: ability?.name, firstPage: file || !ability ? firstPage?.name : undefined };
  return `{
  ...${JSON.stringify(facts)},
  pages: { ${pages.map((page) => `[${JSON.stringify(page.name)}]: ${loaderOf(page.file)}`).join(', ')} },
  ability: ${ability && loaderOf(ability.file)},
  abilityStage: ${abilityStage && loaderOf(abilityStage)},
  routeMap: ${routeMapCode(project, loaderOf)},
  resources: ${resources},
}`;
}
