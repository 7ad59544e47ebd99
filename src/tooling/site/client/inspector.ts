import type { InspectedState, Rerun } from '../../../inspect/index.js';
import { element, span } from './element.js';

const MOST_STATES = 300;

type Binding = Pick<Rerun, 'binding' | 'component' | 'place'>;

const keyOf = ({ binding, place }: Binding): string => `${binding} ${place}`;

const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

function bindingRow({ binding, component, place = '' }: Binding, count: string, fresh = false): HTMLElement {
  const title = `${place} in ${component}`;
  const className = fresh ? 'fresh' : '';
  return element(
    'li',
    { title, className },
    span('binding', binding),
    span('place', place.replace(/.*\//, '')),
    span('count', count),
  );
}

/** The panel that lists each piece of state with the bindings that read it, and what the last update re-ran. */
export class Inspector {
  readonly #filter = element('input', { type: 'search', placeholder: 'Filter', ariaLabel: 'Filter state' });
  readonly #summary = element('h3', {});
  readonly #update = element('ul', { className: 'update' });
  readonly #states = element('div', { className: 'states' });
  readonly root = element(
    'aside',
    { className: 'inspector', ariaLabel: 'Inspector' },
    this.#summary,
    this.#update,
    element('header', {}, element('h3', {}, 'State and its readers'), this.#filter),
    this.#states,
  );
  #reruns: readonly Rerun[] = [];

  constructor(private readonly inspect: () => InspectedState[]) {
    this.#filter.oninput = () => this.draw();
  }

  showUpdate(reruns: readonly Rerun[]): void {
    if (reruns.length > 0) this.#reruns = reruns;
    this.draw();
  }

  forgetUpdate(): void {
    this.#reruns = [];
  }

  draw(): void {
    if (this.root.hidden) return;
    const groups = new Map<string, [Rerun, number]>();
    for (const rerun of this.#reruns) groups.set(keyOf(rerun), [rerun, (groups.get(keyOf(rerun))?.[1] ?? 0) + 1]);
    this.#summary.textContent = groups.size
      ? `Last update: ${counted(this.#reruns.length, 'binding')} re-ran`
      : 'Last update';
    this.#update.replaceChildren(
      ...(groups.size ? [] : [element('li', { className: 'empty' }, 'Nothing re-ran. Use the app to see what does.')]),
      ...[...groups.values()].map(([rerun, times]) => bindingRow(rerun, `×${times}`, true)),
    );

    const wanted = this.#filter.value.toLowerCase();
    const textOf = ({ name, dependents }: InspectedState): string => `${name} ${dependents.map(keyOf)}`.toLowerCase();
    const states = this.inspect().filter((state) => textOf(state).includes(wanted));
    const cards = states.slice(0, MOST_STATES).map(({ name, kind, dependents }) => {
      const rows = dependents.map((each) => {
        const count = `${each.instances > 1 ? `${each.instances} copies, ` : ''}${counted(each.runs, 'run')}`;
        return bindingRow(each, count, groups.has(keyOf(each)));
      });
      const list = element(
        'ul',
        {},
        ...(rows.length ? rows : [element('li', { className: 'empty' }, 'No binding reads it.')]),
      );
      return element('section', {}, element('h4', {}, name, span('kind', kind)), list);
    });
    const more = states.length > MOST_STATES ? [`${states.length - MOST_STATES} more: filter to see them.`] : [];
    this.#states.replaceChildren(...cards, ...more);
  }
}
