// What a page may miss because no other came before it: parameters, and whatever an earlier page sets up.
import { relative } from 'node:path';
import type { Message } from '../../../catalogue/messages/message.js';
import {
  openedAfterFirstPage,
  paramsAssumed,
  paramsFound,
  paramsMissing,
} from '../../../catalogue/messages/project.js';
import type { Diagnostic } from '../../../transforms/diagnostics.js';
import { diagnosticAt, positionOf } from '../diagnostic-error.js';
import { withSlashes } from '../project/files.js';
import type { ModuleGraph } from '../project/module-graph.js';
import { readText } from '../read-text.js';
import type { AppPlan } from './protocol.js';

/** A way to open the page, and what the user is told about it. */
export interface Opening {
  readonly app: AppPlan;
  readonly notes: readonly Diagnostic[];
}

/** Clicks through the app from its stack, and gives the parameters that it opens the page with. */
export type Explore = (app: AppPlan, soughtPage: string) => Promise<object | undefined>;

interface Opener {
  readonly url: string;
  /** Where it, or a file that it imports, names the page: `entry/src/Index.ets:12`. */
  readonly place: string;
}

const MAX_OPENERS = 2;

export class OtherOpenings {
  readonly #url: string;
  /** The file that asks the router for parameters, if the user gave none. */
  readonly #reader: string | undefined;
  /** The app's first page, unless that is this one. */
  readonly #home: string | undefined;

  constructor(
    private readonly page: string,
    private readonly plain: Opening,
    private readonly graph: ModuleGraph,
  ) {
    const { stack, pages } = plain.app;
    const [{ url, params }] = stack!;
    this.#url = url;
    this.#reader = params ? undefined : graph.closureOf([page]).find(({ code }) => /\.getParams\(/.test(code))?.file;
    this.#home = pages[0].file === page ? undefined : pages[0].name;
  }

  get exist(): boolean {
    return this.#reader !== undefined || (this.#home !== undefined && this.plain.app.ability !== undefined);
  }

  /** The cheapest first. */
  async *each(explore: Explore): AsyncGenerator<Opening> {
    const { plain } = this;
    const empty = this.#reader ? [this.#withParams({}, paramsAssumed)] : [];
    yield* empty;
    const home = this.#home;
    if (home && plain.app.ability) yield* [plain, ...empty].map((opening) => this.#onTopOf(home, opening));
    if (!this.#reader) return;
    const openers = this.#openers().slice(0, MAX_OPENERS);
    for (const url of new Set([...openers.map((opener) => opener.url), ...(home ? [home] : [])])) {
      const params = await explore({ ...plain.app, stack: [{ url }] }, this.#url);
      if (!params) continue;
      const real = this.#withParams(params, paramsFound, url);
      return yield* [real, this.#onTopOf(url, real)];
    }
  }

  /** What to say when none of them works. */
  advice(): Diagnostic[] {
    return this.#reader ? [this.#atReader(paramsMissing, this.#openers()[0]?.place ?? 'another page')] : [];
  }

  #atReader(message: Message, ...details: string[]): Diagnostic {
    return diagnosticAt(this.#reader!, message, details, positionOf(readText(this.#reader!), 'getParams'));
  }

  #withParams(params: object, message: Message, ...details: string[]): Opening {
    const { app, notes } = this.plain;
    return {
      app: { ...app, stack: [{ url: this.#url, params }] },
      notes: [...notes, this.#atReader(message, ...details)],
    };
  }

  #onTopOf(url: string, { app, notes }: Opening): Opening {
    return {
      app: { ...app, stack: [{ url }, ...app.stack!] },
      notes: [...notes, diagnosticAt(this.page, openedAfterFirstPage, [url])],
    };
  }

  /** The pages that may open this one, those that name it themselves first. */
  #openers(): Opener[] {
    const { pages, root } = this.plain.app;
    const naming = new RegExp(`['"\`]\\/?${this.#url.replace(/\W/g, '\\$&')}['"\`]`);
    const found = pages.flatMap(({ name: url, file: own }) => {
      const modules = own === this.page ? [] : this.graph.closureOf([own]);
      const file = modules.find(({ code }) => naming.test(code))?.file;
      if (!file) return [];
      const source = readText(file);
      const { line } = positionOf(source, naming.exec(source)?.[0] ?? this.#url);
      return [{ url, place: `${withSlashes(relative(root, file))}:${line}`, isDirect: file === own }];
    });
    return found.sort((a, b) => Number(b.isDirect) - Number(a.isDirect));
  }
}
