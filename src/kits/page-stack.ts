import { PAGE_WITHOUT_ENTRY, UNKNOWN_PAGE } from '../../catalogue/messages/kits.js';
import { describe } from '../../catalogue/messages/message.js';
import { failure } from '../reactive/index.js';
import {
  descriptionOf,
  mountPage,
  namedRoute,
  type Host,
  type Layer,
  type Mounted,
  type Struct,
} from '../view/index.js';
import { BusinessError } from './errors.js';
import { duringStartUp } from './inert.js';
import { pageEffect } from './page-transition.js';
import { whilePending } from './pending.js';

export type Module = Readonly<Record<string, unknown>>;
export type Loader = () => Module | Promise<Module>;

export interface Route {
  /** The page's path in main_pages.json, or the name of a named route. */
  readonly url: string;
  readonly params?: unknown;
  readonly named?: boolean;
}

export interface Page {
  readonly url: string;
  readonly named?: boolean;
  readonly struct: Struct;
  readonly layer: Layer;
  readonly id: number;
  params: unknown;
  /** A member of `RouterPageState`. */
  state?: number;
  mounted?: Mounted;
  /** Asks the user before going back. */
  confirmBack?: (go: () => void) => void;
}

const MOST_PAGES = 32;
const UNKNOWN_URL = 100002;
const TOO_MANY_PAGES = 100003;
const UNKNOWN_NAME = 100004;

function move(page: Page | undefined, entering: boolean, back: boolean): void {
  if (page?.mounted) page.layer.move?.({ entering, back, effect: pageEffect(page.mounted, entering, back) });
}

/** The router's pages, each on its own layer. Only the top one shows. */
export class PageStack {
  readonly pages: Page[] = [];
  /** The window's LocalStorage. */
  storage: unknown;
  /** Pages load at their own pace, but must appear in the order they were asked for. */
  #queue: Promise<unknown> = Promise.resolve();
  #lastId = 0;
  /** The route whose file is being loaded. Its top level may already ask for the parameters. */
  loading: Route | undefined;
  ended = false;

  constructor(
    readonly host: Host,
    readonly loaders: Readonly<Record<string, Loader>>,
    readonly onPage?: (url: string, struct: Struct) => void,
  ) {}

  get top(): Page | undefined {
    return this.pages.at(-1);
  }

  /** Shows a page above the top one, in its place, or in place of all. `single` moves up one that is there already. */
  open(route: Route, how: 'push' | 'replace' | 'restart', single = false): Promise<void> {
    const opened = this.#queue
      .then(() => duringStartUp(() => this.#load((this.loading = route))))
      .finally(() => (this.loading = undefined))
      .then((struct) => this.#show(route, struct, how, single));
    this.#queue = opened.catch(() => {});
    return whilePending(opened);
  }

  /** Goes back to a page below the top, which takes the new parameters if there are any. */
  backTo(page: Page | undefined, params?: unknown): void {
    if (!page || page === this.top || !this.pages.includes(page)) return;
    tellPage(this.top, 'onPageHide');
    move(this.top, false, true);
    if (params !== undefined) page.params = params;
    for (const leaving of this.pages.slice(this.pages.indexOf(page) + 1).reverse()) this.#remove(leaving);
    this.#reveal(page);
    move(page, true, true);
    this.onPage?.(page.url, page.struct);
  }

  clearHistory(): void {
    for (const page of this.pages.slice(0, -1).reverse()) this.#remove(page);
  }

  dispose(): void {
    this.ended = true;
    tellPage(this.top, 'onPageHide');
    for (const page of this.pages.toReversed()) this.#remove(page);
  }

  async #load({ url, named }: Route): Promise<Struct> {
    if (named) {
      // A route's name is known only once its file has run.
      if (!namedRoute(url)) await Promise.allSettled(Object.values(this.loaders).map(async (load) => load()));
      const struct = namedRoute(url);
      if (struct) return struct;
      throw new BusinessError(UNKNOWN_NAME, `Named route error. No page has @Entry({ routeName: '${url}' }).`);
    }
    if (!Object.hasOwn(this.loaders, url))
      throw new BusinessError(UNKNOWN_URL, describe(UNKNOWN_PAGE, [url, Object.keys(this.loaders).join(', ')]));
    const module = await this.loaders[url]();
    const struct = module.$entry ?? module.default;
    if (!descriptionOf(struct)) throw failure(PAGE_WITHOUT_ENTRY, url);
    return struct as Struct;
  }

  #show({ url, params, named }: Route, struct: Struct, how: 'push' | 'replace' | 'restart', single: boolean): void {
    if (this.ended) return;
    const covered = this.top;
    const existing = single ? this.pages.findLast((page) => page.struct === struct) : undefined;
    if (existing) existing.params = params;
    if (existing && existing === covered) return;
    if (how === 'push' && !existing && this.pages.length >= MOST_PAGES) {
      throw new BusinessError(TOO_MANY_PAGES, `Page stack error. It holds ${MOST_PAGES} pages at most.`);
    }
    tellPage(covered, 'onPageHide');
    if (how === 'push') move(covered, false, false);
    covered?.layer.setHidden(true);
    if (how === 'restart') this.clearHistory();
    if (how !== 'push' && covered) this.#remove(covered);
    if (existing) {
      this.pages.push(...this.pages.splice(this.pages.indexOf(existing), 1));
      this.#reveal(existing);
    } else {
      const page: Page = { id: ++this.#lastId, url, named, struct, params, layer: this.host.openLayer('page') };
      this.pages.push(page);
      announce(page, 'aboutToAppear');
      page.mounted = mountPage(struct, this.host, page.layer.anchor, { storage: this.storage });
      announce(page, 'onPageShow');
    }
    if (how === 'push' && covered) move(this.top, true, false);
    this.onPage?.(url, struct);
  }

  #reveal(page: Page): void {
    page.layer.setHidden(false);
    tellPage(page, 'onPageShow');
  }

  #remove(page: Page): void {
    if (!this.pages.includes(page)) return;
    announce(page, 'aboutToDisappear');
    this.pages.splice(this.pages.indexOf(page), 1);
    page.mounted?.dispose();
    page.layer.close();
  }
}

/** In the order of `RouterPageState`. */
const PAGE_HOOKS = ['aboutToAppear', 'aboutToDisappear', 'onPageShow', 'onPageHide', 'onBackPress'];

/** Each is called with a page's info when its state changes. */
export const pageWatchers = /* @__PURE__ */ new Set<(info: object) => void>();

export function pageInfo(page: Page): object {
  const { id, url, state } = page;
  return { pageId: String(id), index: (running?.pages.indexOf(page) ?? 0) + 1, name: url, path: url, state };
}

function announce(page: Page, hook: string): void {
  page.state = PAGE_HOOKS.indexOf(hook);
  for (const watcher of Array.from(pageWatchers)) watcher(pageInfo(page));
}

/** Calls one of the page's hooks, and tells those who watch. */
export function tellPage(page: Page | undefined, hook: string): unknown {
  const result = page?.mounted?.hook(hook);
  if (page) announce(page, hook);
  return result;
}

let running: PageStack | undefined;

export function pageStack(): PageStack | undefined {
  return running;
}

export function setPageStack(stack: PageStack | undefined): void {
  running = stack;
}

/**
 * A page's key, from its path or from `@bundle:com.x/library/ets/pages/Detail`. Outside the main module the key is
 * `library/ets/pages/Detail`, and a plain path means the module of the page that is showing.
 */
export function pagePath(url: string): string {
  const [, named, path] = /^(?:@bundle:[^/]*\/([^/]*\/ets\/)|\.?\/)?(.*)$/s.exec(url)!;
  const key = (named ?? /^[^/]*\/ets\//.exec(running?.top?.url ?? '')?.[0] ?? '') + path;
  return running && Object.hasOwn(running.loaders, key) ? key : path;
}
