// What passes between the main thread, which compiles and watches, and the worker in which the program runs.
import type { CapturedStep, InspectedState } from '../../inspect/index.js';
import type { Warning } from '../../reactive/index.js';
import type { ResourceTable } from '../../state/resources.js';
import type { AppInfo, Page, Route, Semantics } from '../project/index.js';
import type { GraphModule, Link } from '../project/module-graph.js';
import type { Blocking, CallerEnd } from './channel.js';
import type { PlainRequest, PlainResponse } from './network.js';

export interface Action {
  readonly kind: 'click' | 'input' | 'wait';
  /** As it was given: a target, `target=text`, or milliseconds. */
  readonly value: string;
}

export interface AppPlan {
  readonly root: string;
  readonly pages: readonly Page[];
  /** The pages to open, from the bottom up. Absent if the ability chooses. */
  readonly stack?: readonly { readonly url: string; readonly params?: object }[];
  readonly ability?: string;
  readonly abilityStage?: string;
  readonly routeMap: readonly Route[];
  readonly info: AppInfo & { readonly abilityName?: string };
  /** Its URLs are paths relative to `root`. */
  readonly resources: ResourceTable;
}

export interface RunPlan {
  readonly app: AppPlan;
  readonly semantics: Semantics;
  readonly actions: readonly Action[];
  readonly startTime: number;
  /** Makes the random numbers repeat. */
  readonly seed?: number;
  readonly dataDir?: string;
  readonly allowNetwork: boolean;
  readonly inspect: boolean;
  /** Stored data is read, but not written. */
  readonly isTrial: boolean;
  /** Finds the write behind each rerun. */
  readonly followWrites: boolean;
  /** In place of the actions: clicks through the app to learn what parameters this page is opened with. */
  readonly soughtPage?: string;
}

export interface WorkerData {
  readonly plan: RunPlan;
  readonly line: CallerEnd;
}

/** An error, in a form that can cross threads. */
export interface Thrown {
  readonly text: string;
  readonly stack: string;
  /** Set if the runtime threw it. */
  readonly code?: string;
  readonly place?: string;
  readonly component?: string;
  /** The refused call that it is likely to follow from. */
  readonly refusal?: string;
}

export interface StepReport extends CapturedStep {
  readonly texts: readonly string[];
  readonly logs: readonly string[];
}

/** A target that is not on the screen, or cannot take the action. */
export interface Miss {
  readonly target: string;
  /** Why a target that is there did not take the input. */
  readonly refusal?: string;
  /** Everything on the screen that could have been named, in document order. */
  readonly targets: readonly string[];
}

export type LoadedModule = Pick<GraphModule, 'file' | 'code' | 'isCommonJs' | 'links'>;

export interface Service {
  /** The file and whatever it imports that the worker has not been sent yet. */
  load(file: string): LoadedModule[];
  link(specifier: string, importer: string): Link;
  /** The exports that a file takes from a package that is not installed. */
  namesTaken(specifier: string, importer: string): string[];
  linkFailed(message: string): void;
  /** The place in the source of a stack's first frame in the program. */
  locate(stack: string): Promise<string | undefined>;
  fetch(request: PlainRequest): Promise<PlainResponse>;
  threw(thrown: Thrown): void;
  warned(warning: Warning): void;
  lacks(name: string): void;
  /** A {@link StepReport} as JSON text, which is quicker than a structured clone and takes any depth. */
  stepped(step: string): void;
  found(params: object | undefined): void;
  missed(miss: Miss): void;
  ended(inspection?: InspectedState[]): void;
}

export type Supervisor = Blocking<Service>;
