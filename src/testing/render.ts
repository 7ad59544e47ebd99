import { noSuchTarget } from '../../catalogue/messages/runtime.js';
import { formatTree, HeadlessHost, Screen, type ScreenNode, type Tree } from '../hosts/headless/index.js';
import { record, type Recorder, type Rerun } from '../inspect/recorder.js';
import { installComponentMethods } from '../kits/component-methods.js';
import type { RouterCall } from '../kits/router.js';
import { failure, onFault, type Fault } from '../reactive/faults.js';
import { flush } from '../reactive/scheduler.js';
import { resetStorage } from '../state/storage/reset.js';
import type { Struct } from '../view/component.js';
import { mountPage, type Mounted } from '../view/mount.js';
import { logNavigations, type NavigationLog } from './navigations.js';

/** A struct. To a type checker that has not seen the `.ets` file, it may look like anything. */
export type StructLike = object;

export interface RenderOptions {
  /** Empty AppStorage, the persistent stores and Environment first. */
  readonly freshStorage?: boolean;
  /** The LocalStorage for a component that `@Entry` gives none. */
  readonly storage?: object;
  /** What `router.getParams()` gives. */
  readonly params?: object;
}

/** Every query first applies pending updates, and throws what the program threw during them. */
export interface Rendered {
  /** Text, Span and Button labels, in document order. */
  texts(): string[];
  /** The first node with this label, or the text field with this placeholder. */
  getByText(text: string | RegExp): ScreenNode;
  getById(id: string): ScreenNode;
  getAllByType(type: string): ScreenNode[];
  tree(): Tree;
  /** The bindings that have run again since the last call, or since the first render. */
  reruns(): Rerun[];
  /** Where the page has asked the router to go, oldest first. The page itself stays. */
  navigations(): RouterCall[];
  unmount(): void;
}

function explain({ error, component, place }: Fault): unknown {
  const where = `in ${component ?? 'an effect'}${place ? ` at ${place}` : ''}`;
  if (!(error instanceof Error)) return new Error(`${String(error)} was thrown ${where}`, { cause: error });
  Reflect.set(error, 'message', `${error.message} (${where})`);
  return error;
}

/** Lets all updates finish, as in an app, and then fails the test with what was thrown on the way. */
function strictly<T>(action: () => T): T {
  const faults: Fault[] = [];
  const restore = onFault((fault) => faults.push(fault));
  let result: T;
  try {
    result = action();
    flush();
  } finally {
    restore();
  }
  if (faults.length === 0) return result;
  const errors = faults.map(explain);
  throw errors.length === 1 ? errors[0] : new AggregateError(errors, errors.map(String).join('\n'));
}

/** A mounted component, with what `render` and `compare` both need of it. */
export class Session {
  readonly screen: Screen;
  readonly router: NavigationLog;
  #mounted: Mounted | undefined;

  constructor(
    host: HeadlessHost,
    struct: StructLike,
    props: Readonly<Record<string, unknown>> | undefined,
    readonly recorder: Recorder,
    { storage, params }: RenderOptions = {},
  ) {
    installComponentMethods();
    this.router = logNavigations(params);
    this.screen = new Screen(host, strictly);
    try {
      strictly(() => (this.#mounted = mountPage(struct as Struct, host, host.anchor, { props, storage })));
    } catch (error) {
      this.#mounted?.dispose();
      recorder.stop();
      this.router.stop();
      throw error;
    }
  }

  require(node: ScreenNode | undefined, wanted: unknown): ScreenNode {
    if (node) return node;
    const error = failure(noSuchTarget, wanted);
    error.message += `\n\n${formatTree(this.screen.tree())}`;
    throw error;
  }

  end(): void {
    this.recorder.stop();
    try {
      strictly(() => this.#mounted?.dispose());
    } finally {
      this.router.stop();
    }
  }
}

export function render(
  struct: StructLike,
  props?: Readonly<Record<string, unknown>>,
  options: RenderOptions = {},
): Rendered {
  if (options.freshStorage) resetStorage();
  const host = new HeadlessHost();
  const session = new Session(host, struct, props, record({ host }), options);
  const { screen, recorder } = session;
  const settled = <T>(query: () => T): T => {
    strictly(() => {});
    return query();
  };
  recorder.step();
  return {
    texts: () => settled(() => screen.texts()),
    getByText: (text) => settled(() => session.require(screen.allByText(text)[0], text)),
    getById: (id) => settled(() => session.require(screen.allById(id)[0], `#${id}`)),
    getAllByType: (type) => settled(() => screen.allByType(type)),
    tree: () => settled(() => screen.tree()),
    reruns: () => settled(() => [...recorder.step().reruns]),
    navigations: () => settled(() => [...session.router.navigations]),
    unmount: () => session.end(),
  };
}
