import { relative } from 'node:path';
import type { Worker } from 'node:worker_threads';
import { withSlashes } from '../project/files.js';
import type { Project } from '../project/index.js';
import { ModuleGraph } from '../project/module-graph.js';
import { type Attempt, runLonePage } from './lone-page.js';
import type { Network } from './network.js';
import type { AppPlan, RunPlan } from './protocol.js';
import { type Outcome, startWorker, supervise } from './supervisor.js';

export interface LaunchOptions extends Omit<RunPlan, 'app'> {
  readonly params?: object;
  readonly network: Network;
}

function planApp(project: Project, params: object | undefined): AppPlan {
  const { root, pages, routeMap, ability, abilityStage, firstPage } = project;
  return {
    root,
    pages,
    routeMap,
    abilityStage,
    ability: ability?.file,
    stack: firstPage && (project.file || params) ? [{ url: firstPage.name, params }] : undefined,
    info: { ...project.app, abilityName: ability?.name },
    resources: project.resources((file) => withSlashes(relative(root, file))),
  };
}

/** Runs a project, or the one page of it that was asked for. */
export async function launch(project: Project, { params, network, ...settings }: LaunchOptions): Promise<Outcome> {
  // The first worker loads the runtime while this thread loads TypeScript and compiles.
  const spare: Worker[] = [startWorker()];
  const graph = new ModuleGraph(project, settings.semantics);
  const attempt: Attempt = (app, changes) =>
    supervise(spare.pop() ?? startWorker(), { ...settings, app, ...changes }, graph, network);
  try {
    const app = planApp(project, params);
    if (!project.file) return await attempt(app);
    return await runLonePage(project.file, app, graph, attempt, Boolean(settings.dataDir) && !settings.isTrial);
  } finally {
    await spare.pop()?.terminate();
  }
}
