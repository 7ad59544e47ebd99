import { useDeviceSemantics } from '../device/policy.js';
import { HeadlessHost } from '../hosts/headless/index.js';
import {
  captureStep,
  compareRuns,
  formatComparedStep,
  record,
  type CapturedStep,
  type Comparison,
} from '../inspect/index.js';
import { deepCopy } from '../reactive/clone.js';
import { AppStorage } from '../state/storage/app-storage.js';
import { resetStorage } from '../state/storage/reset.js';
import { descriptionOf } from '../view/component.js';
import { Session, type StructLike } from './render.js';

/** Targets are those of `arkgrain run`: an exact text, `text@2` or `#id`. */
export type Action = { readonly click: string } | { readonly input: string; readonly text: string };

export interface CompareResult extends Comparison {
  /** The findings in words, as `arkgrain run --compare` prints them. */
  readonly report: string;
}

/** Gives the second run the random numbers and the time that the first one saw. */
function createReplay(): () => () => void {
  const numbers: number[] = [];
  const start = Date.now();
  return () => {
    const { random } = Math;
    const RealDate = Date;
    let drawn = 0;
    Math.random = () => (numbers[drawn++] ??= random());
    globalThis.Date = new Proxy(RealDate, {
      construct: (target, args, newTarget) => Reflect.construct(target, args.length > 0 ? args : [start], newTarget),
      get: (target, key) => (key === 'now' ? () => start : Reflect.get(target, key)),
    });
    return () => {
      Math.random = random;
      globalThis.Date = RealDate;
    };
  };
}

function takeSteps(session: Session, actions: readonly Action[], onDevice: boolean): CapturedStep[] {
  const { screen, recorder } = session;
  const steps = [captureStep(recorder, screen)];
  for (const action of actions) {
    const target = 'click' in action ? action.click : action.input;
    const found = screen.find(target);
    // The device's screen lacks it, which the comparison reports.
    if (!found && onDevice) break;
    const node = session.require(found, target);
    if ('click' in action) node.click();
    else node.input(action.text);
    steps.push(captureStep(recorder, screen));
  }
  return steps;
}

/**
 * Takes the same actions under our semantics and a device's, each with fresh storage. Both runs share a struct's
 * module; to give each its own, pass a function that loads the struct afresh.
 */
export async function compare(
  page: StructLike | (() => Promise<StructLike>),
  actions: readonly Action[] = [],
  props?: Readonly<Record<string, unknown>>,
): Promise<CompareResult> {
  const stored = [...AppStorage.keys()].map((key) => [key, deepCopy(AppStorage.get(key))] as const);
  const restoreStorage = (): void => {
    resetStorage();
    for (const [key, value] of stored) AppStorage.setOrCreate(key, deepCopy(value));
  };
  const replay = createReplay();
  const run = async (onDevice: boolean): Promise<CapturedStep[]> => {
    const before = useDeviceSemantics(onDevice);
    const stopReplay = replay();
    let session: Session | undefined;
    try {
      restoreStorage();
      const struct = descriptionOf(page) ? page : await (page as () => Promise<StructLike>)();
      const host = new HeadlessHost();
      session = new Session(host, struct, deepCopy(props), record({ host, writes: true }));
      return takeSteps(session, actions, onDevice);
    } finally {
      stopReplay();
      useDeviceSemantics(before);
      session?.end();
      restoreStorage();
    }
  };
  const comparison = compareRuns(await run(false), await run(true));
  const titles = ['first render', ...actions.map((action) => JSON.stringify(action))];
  const lines = titles.map((title, index) => {
    const step = comparison.steps[index];
    return `${title}\n${step ? formatComparedStep(step) : '  not taken: a device does not show its target'}`;
  });
  return { ...comparison, report: lines.join('\n') };
}
