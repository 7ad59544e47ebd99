// The few layouts that CSS cannot express. Each is a rule that reads the laid-out page and gives some properties for
// one element. They run before the next paint, only below nodes that asked, until nothing changes.

/** Gives CSS properties, and under names with a dot, classes that are on unless their value is empty. */
export type Measurement = (element: HTMLElement) => Record<string, string>;

/** Each round settles one more level of layouts that depend on one another. */
const MAX_ROUNDS = 12;

const rules = new Map<string, Measurement>();
const pending = new Set<ParentNode | null>();
const probed = new Map<object, Node>();
let observer: ResizeObserver | undefined;

/** Changes whenever the page may have: a rule can keep what it read until then. */
export let round = 0;

/** A template is measured when it has a class that starts with `rel-`. */
export function measureWith(selector: string, measurement: Measurement): void {
  rules.set(selector, measurement);
}

/** Runs the rules on the node's parent and all below it. */
export function measureSoon(node: Node): void {
  if (!pending.size) queueMicrotask(measure);
  pending.add(node.parentNode);
}

/**
 * {@link measureSoon} for new siblings, if a rule applies to them. One copy of a template speaks for all that follow
 * it into the same parent, so a long list that needs nothing is not searched.
 */
export function measureCopy(template: object, roots: Node[]): void {
  const parent = roots[0].parentNode as Element;
  if (probed.get(template) === parent) return;
  if (!probed.size) queueMicrotask(() => probed.clear());
  probed.set(template, parent);
  const any = [...rules.keys()].join();
  if (parent.matches?.(any) || (roots as Element[]).some((root) => root.matches?.(any) || root.querySelector?.(any)))
    measureSoon(roots[0]);
}

/** Measures again whenever the element's size changes. */
export function watchSize(element: Element): void {
  // Resizing from inside an observer's callback is reported as a loop, so wait for the next frame.
  observer ??= new ResizeObserver((entries) =>
    requestAnimationFrame(() => entries.forEach(({ target }) => measureSoon(target))),
  );
  observer.observe(element);
}

function measure(): void {
  probed.clear();
  const parents = [...pending].filter((parent): parent is HTMLElement => !!parent?.isConnected);
  pending.clear();
  const work = [...rules].flatMap(([selector, rule]) => {
    const found = parents.flatMap((parent) => [
      ...(parent.matches?.(selector) ? [parent] : []),
      ...parent.querySelectorAll<HTMLElement>(selector),
    ]);
    return [...new Set(found)].map((element) => [element, rule] as const);
  });
  for (let left = MAX_ROUNDS, changed = true; changed && left--;) {
    changed = false;
    round++;
    // All reads come before all writes, so a round lays the page out once.
    for (const [{ style, classList }, values] of work.map(([element, rule]) => [element, rule(element)] as const)) {
      for (const name in values) {
        if (name[0] === '.') classList.toggle(name.slice(1), !!values[name]);
        const before = style.getPropertyValue(name);
        style.setProperty(name, values[name]);
        changed ||= style.getPropertyValue(name) !== before;
      }
    }
  }
}
