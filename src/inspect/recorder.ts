import { activeSubscriber, DISPOSED, type Subscriber } from '../reactive/graph.js';
import type { Binding } from '../view/binding.js';
import { ARGUMENTS, type ElementSpec, type Host, type HostNode, type Template } from '../view/host.js';
import type { Probe } from '../view/probe.js';
import type { View } from '../view/view.js';
import { createNamer, kindOf, type StateKind } from './names.js';
import { addProbe, removeProbe } from './probes.js';
import { firstEtsFrame, WriteLog, type Cause, type Locate } from './writes.js';

export interface Write {
  /** `Card.title`, `Page.items[3]`. */
  readonly name: string;
  readonly kind: StateKind;
  /** The kind of what passed it on last. */
  readonly through: StateKind;
  readonly place?: string;
}

/** A binding that ran again. */
export interface Rerun {
  /** `Text` for a component's arguments, `Text.opacity`, `Child({ title })`, `if`, `ForEach`. */
  readonly binding: string;
  readonly component: string;
  readonly place?: string;
  readonly write?: Write;
}

/** Under device semantics, an element that ran again. */
export interface ElementRerun extends Rerun {
  /** Its constant attributes and handlers included. */
  readonly evaluations: number;
  /** The places of its bindings. */
  readonly parts: readonly (string | undefined)[];
}

export interface StepRecord {
  /** Component argument lists and attribute calls that were executed. */
  readonly evaluations: number;
  readonly reruns: readonly Rerun[];
  readonly elements: readonly ElementRerun[];
}

export interface RecordOptions {
  /** Follow this host alone. */
  readonly host?: Host;
  /** Also find the write behind each rerun, which takes a stack trace for every write. */
  readonly writes?: boolean;
  readonly locate?: Locate;
  /** Called as an element's binding runs again. */
  readonly onRerun?: (node: HostNode) => void;
}

export interface BindingHistory {
  runs: number;
  /** Holds its dependencies: itself, or on a device its element. */
  readonly reader: Subscriber;
  /** Of its latest rerun. */
  cause?: Cause;
}

interface NodeFacts {
  type: string;
  /** Attributes that are evaluated once here, and with every rerun on a device. */
  constants: number;
}

function constantsOf(spec: ElementSpec): number {
  return Object.keys(spec.attributes ?? {}).length;
}

/** Counts evaluations and keeps each live binding's history. It sees only what is made after it starts. */
export class Recorder implements Probe {
  readonly host: Host | undefined;
  readonly bindings = new Map<Binding, BindingHistory>();
  /** With the values that their fields started with. */
  readonly views = new Map<View, unknown[]>();
  readonly #nodes = new WeakMap<object, NodeFacts>();
  readonly #writes: WriteLog | undefined;
  #evaluations = 0;
  #reruns: [Binding, Cause | undefined][] = [];
  #elements: [node: object, readonly Binding[], evaluations: number, Cause | undefined][] = [];

  constructor(readonly options: RecordOptions = {}) {
    this.host = options.host;
    addProbe(this);
    if (options.writes) this.#writes = new WriteLog(options.locate ?? firstEtsFrame);
  }

  drew(template: Template, nodes: readonly HostNode[]): void {
    let next = 0;
    const visit = (specs: Template): void => {
      for (const spec of specs) {
        const node = spec === 'slot' || spec.bound ? nodes[next++] : undefined;
        if (spec === 'slot') continue;
        this.#evaluations += 1 + constantsOf(spec);
        if (node) this.#nodes.set(node, { type: spec.type, constants: constantsOf(spec) });
        visit(spec.children ?? []);
      }
    };
    visit(template);
  }

  set(node: HostNode, name: string): void {
    const facts = this.#nodes.get(node);
    if (!facts || name === ARGUMENTS || name === 'content') return;
    facts.constants++;
    this.#evaluations++;
  }

  created(view: View): void {
    this.views.set(
      view,
      [...view.fields.values()].map((field) => field.peek()),
    );
  }

  calling(slot: HostNode, name: string): void {
    this.#nodes.set(slot, { type: name, constants: 0 });
  }

  evaluating(binding: Binding): void {
    const { kind, name, node } = binding.label();
    const counts = kind !== 'branch' && kind !== 'value';
    const history = this.bindings.get(binding);
    if (!history) {
      this.bindings.set(binding, { runs: 1, reader: activeSubscriber()! });
      // The template has counted the component's own arguments.
      if (counts && !(kind === 'attribute' && name === ARGUMENTS)) this.#evaluations++;
      return;
    }
    history.runs++;
    history.cause = this.#writes?.causeOf(history.reader);
    if (counts && history.reader === binding) this.#evaluations++;
    this.#reruns.push([binding, history.cause]);
    if (node && kind === 'attribute') this.options.onRerun?.(node);
  }

  rerunning(element: Subscriber, node: object, members: readonly Binding[]): void {
    const labels = members.map((member) => member.label());
    const attributes = labels.filter(({ kind, name }) => kind === 'attribute' && name !== ARGUMENTS).length;
    const evaluations = labels[0].kind === 'branch' ? 0 : 1 + attributes + (this.#nodes.get(node)?.constants ?? 0);
    this.#evaluations += evaluations;
    this.#elements.push([node, members, evaluations, this.#writes?.causeOf(element)]);
  }

  describe(binding: Binding): Omit<Rerun, 'write'> {
    const { kind, name, node } = binding.label();
    const type = (node && this.#nodes.get(node)?.type) ?? 'element';
    const ofElement = name === ARGUMENTS ? type : `${type}.${name}`;
    const label = kind === 'attribute' ? ofElement : kind === 'argument' ? `${type}({ ${name} })` : name;
    return { binding: label, component: binding.block.view.name, place: binding.place };
  }

  /** Returns a function that puts causes into words, by the state as it is now. */
  writeNamer(): (cause: Cause | undefined) => { write?: Write } {
    const name = createNamer(this.views.keys());
    return (cause) => {
      if (!cause) return {};
      const { written, through, place } = cause;
      return { write: { name: name(written), kind: kindOf(written), through: kindOf(through), place } };
    };
  }

  /** Forgets what is gone. */
  prune(): void {
    for (const [binding, { reader }] of this.bindings) {
      if ((binding.flags | reader.flags) & DISPOSED || binding.block.view.ended) this.bindings.delete(binding);
    }
    for (const view of this.views.keys()) if (view.ended) this.views.delete(view);
  }

  /** What happened since the last call. */
  step(): StepRecord {
    this.prune();
    const write = this.writeNamer();
    const reruns = this.#reruns.map(([binding, cause]) => ({ ...this.describe(binding), ...write(cause) }));
    const elements = this.#elements.map(([node, members, evaluations, cause]) => {
      const first = this.describe(members[0]);
      return {
        ...first,
        binding: this.#nodes.get(node)?.type ?? first.binding,
        evaluations,
        parts: members.map((member) => member.place),
        ...write(cause),
      };
    });
    const record = { evaluations: this.#evaluations, reruns, elements };
    this.#evaluations = 0;
    this.#reruns = [];
    this.#elements = [];
    return record;
  }

  stop(): void {
    removeProbe(this);
    this.#writes?.stop();
  }
}

export function record(options?: RecordOptions): Recorder {
  return new Recorder(options);
}
