// Runs the app inside the preview's frame, and again after each change.
import { createDomHost } from '../../../hosts/dom/host.js';
import * as parts from '../../../hosts/dom/parts.js';
import { type SavedState, captureState, inspect, record, restoreState } from '../../../inspect/index.js';
import { type AppDescription, type RunningApp, startApp } from '../../../kits/app.js';
import type { Loader, Route } from '../../../kits/page-stack.js';
import { flush } from '../../../reactive/index.js';
import { onSystemChange, setSystem, setting } from '../../../state/system.js';
import { flash } from './flash.js';
import type { AppFacts, Frame } from './link.js';
import { NotCompiled, Problems } from './problems.js';

const REPORT_INTERVAL = 200;
/** Tabs and lazy rows build some of their components a moment after the page. */
const RESTORE_TIME = 300;

const shell = parent.arkgrainShell;
const problems = new Problems(shell);
const recorder = record({ onRerun: (node) => shell?.inspecting && flash(node) });
const host = createDomHost(document.body, parts);
const filesOf = new WeakMap<Loader, string>();

let app: RunningApp | undefined;
/** What the last good run left, kept until a run starts without a fault. */
let saved: { stack: Route[]; state: SavedState } | undefined;
let queue = Promise.resolve();

const frame: Frame = {
  back: () => void app?.back(),
  setDark: (dark) => setSystem({ dark }),
  inspect: () => inspect(recorder),
};

if (shell) setSystem({ dark: shell.dark });
onSystemChange(() => shell?.showDark(setting('dark')));
setInterval(() => {
  const { evaluations, reruns } = recorder.step();
  if (evaluations > 0 || reruns.length > 0) shell?.showUpdate(reruns);
}, REPORT_INTERVAL);

/** A loader that first asks whether its file compiles. */
export function checked(file: string, load: Loader): Loader {
  let loading: ReturnType<Loader> | undefined;
  const loader: Loader = async () => {
    if (!loading && !(await problems.compiles([file]))) throw new NotCompiled();
    return (loading ??= load());
  };
  filesOf.set(loader, file);
  return loader;
}

export function show(facts: AppFacts, description: AppDescription): void {
  shell?.connect(frame, facts, Object.keys(description.pages));
  queue = queue
    .then(() => restart(description))
    .catch((error: unknown) => {
      if (!(error instanceof NotCompiled)) console.error(error);
      return problems.threw({ error });
    });
}

async function restart(description: AppDescription): Promise<void> {
  const { pages, ability, abilityStage, routeMap = [] } = description;
  const picked = new URLSearchParams(location.search).get('page');
  const firstPage = picked !== null && Object.hasOwn(pages, picked) ? picked : description.firstPage;
  const stack = (app?.stack() ?? saved?.stack)?.filter(({ url, named }) => named || Object.hasOwn(pages, url));
  const shown = stack?.map(({ url }) => url) ?? [firstPage ?? ''];
  const loaders = [ability, abilityStage, ...shown.map((url) => pages[url])].filter((load) => load !== undefined);

  // Until the new code has compiled and loaded, the old app stays.
  if (!(await problems.compiles([...loaders, ...routeMap.map(({ load }) => load)].map((load) => filesOf.get(load)!))))
    return;
  if (app) for (const load of loaders) await load();
  problems.clear();
  if (app) saved = { stack: app.stack(), state: captureState(recorder) };
  app?.dispose();
  app = undefined;

  const stopRestoring = restoreState(new Map([...(saved?.state ?? [])].map(([key, values]) => [key, [...values]])));
  try {
    app = await startApp(host, { ...description, firstPage, stack, onPage: (url) => shell?.showPage(url) });
    flush();
    await new Promise((done) => setTimeout(done, saved ? RESTORE_TIME : 0));
  } finally {
    stopRestoring();
  }
}
