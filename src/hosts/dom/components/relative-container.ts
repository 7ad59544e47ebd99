import { BarrierDirection } from '../../../../catalogue/enums.js';
import { shiftable } from '../attributes/position.js';
import { type Attribute, type Component, live } from '../definition.js';
import { measureSoon, measureWith, round, watchSize } from '../measure.js';
import { type Axis, FILLS, FULL_WIDTH, room, sides } from '../sizing.js';
import { length, number, type Options } from '../values.js';

interface Rule {
  anchor?: string;
  /** A HorizontalAlign or VerticalAlign: 1 the start, 2 the middle, 3 the end. */
  align?: number;
}

interface Settings {
  rules?: Record<string, Rule | undefined> & { bias?: Options };
  guideLines?: { id: string; direction: number; position?: Options }[];
  barriers?: { id: string; direction?: number; localizedDirection?: number; referencedId?: string[] }[];
}

/** Where a box lies on one axis of the container's content box. */
interface Span {
  start: number;
  size: number;
  /** Its rules decide its size. */
  stretched?: boolean;
}

const settings = /* @__PURE__ */ new WeakMap<Element, Settings>();

function setting(name: keyof Settings): Attribute {
  return live((element, value: unknown) => {
    // Copying reads all of it, which is what subscribes the binding.
    settings.set(element, { ...settings.get(element), [name]: value && JSON.parse(JSON.stringify(value)) });
    measureSoon(element);
  });
}

export const alignRules = /* @__PURE__ */ setting('rules');

let solvedInRound = -1;
const solved = { x: /* @__PURE__ */ new WeakMap<Element, Span>(), y: /* @__PURE__ */ new WeakMap<Element, Span>() };

function anchorSpan(container: HTMLElement, id: string | undefined, axis: Axis): Span | undefined {
  const whole = (): number => room(container, axis)[0];
  if (id === '__container__') return { start: 0, size: whole() };
  const sibling = [...container.children].find((child) => id && child.id === id);
  if (sibling) return spanOf(sibling as HTMLElement, axis);
  const { guideLines, barriers } = settings.get(container) ?? {};
  const line = guideLines?.find((candidate) => candidate.id === id)?.position;
  if (line) {
    const css = length(line.start ?? line.end);
    const distance = number(css) * (css.endsWith('%') ? whole() / 100 : 1);
    return { start: line.start === undefined ? whole() - distance : distance, size: 0 };
  }
  const barrier = barriers?.find((candidate) => candidate.id === id);
  const members = [...container.children].filter((child) => barrier?.referencedId?.includes(child.id));
  if (!barrier || !members.length) return undefined;
  const spans = members.map((member) => spanOf(member as HTMLElement, axis));
  const side = barrier.direction ?? barrier.localizedDirection;
  const atStart = side === BarrierDirection.LEFT || side === BarrierDirection.TOP;
  return {
    start: atStart
      ? Math.min(...spans.map((span) => span.start))
      : Math.max(...spans.map((span) => span.start + span.size)),
    size: 0,
  };
}

function solve(element: HTMLElement, axis: Axis): Span {
  const { rules = {} } = settings.get(element) ?? {};
  const given =
    axis === 'x'
      ? [rules.start ?? rules.left, rules.middle, rules.end ?? rules.right]
      : [rules.top, rules.center, rules.bottom];
  const [from, middle, to] = given.map((rule) => {
    const anchor = rule && anchorSpan(element.parentElement!, rule.anchor, axis);
    return anchor && anchor.start + (anchor.size * (number(rule.align, 1) - 1)) / 2;
  });
  const style = getComputedStyle(element);
  const before = parseFloat(axis === 'x' ? style.marginLeft : style.marginTop) || 0;
  const margins = sides(style, 'margin-*', axis);
  const own = style.display === 'none' ? 0 : parseFloat(axis === 'x' ? style.width : style.height) || 0;
  // Any two of the three lines give both edges.
  const start = from ?? (middle !== undefined && to !== undefined ? 2 * middle - to : undefined);
  const end = from !== undefined && middle !== undefined ? 2 * middle - from : to;
  if (start !== undefined && end !== undefined) {
    const space = Math.max(0, end - start - margins);
    if (!element.classList.contains(`sized-${axis}`)) return { start: start + before, size: space, stretched: true };
    const bias = number(rules.bias?.[axis === 'x' ? 'horizontal' : 'vertical'], 0.5);
    return { start: start + before + (space - own) * bias, size: own };
  }
  const outer = own + margins;
  return { start: before + (from ?? (middle === undefined ? (to ?? outer) - outer : middle - outer / 2)), size: own };
}

function spanOf(element: HTMLElement, axis: Axis): Span {
  if (solvedInRound !== round) Object.assign(solved, { x: new WeakMap(), y: new WeakMap() });
  solvedInRound = round;
  // A rule that leads back to the element finds it at the start.
  if (!solved[axis].has(element)) solved[axis].set(element, { start: 0, size: 0 }).set(element, solve(element, axis));
  return solved[axis].get(element)!;
}

function place(element: HTMLElement): Record<string, string> {
  watchSize(element);
  const [x, y] = [spanOf(element, 'x'), spanOf(element, 'y')];
  const { marginLeft, marginTop } = getComputedStyle(element);
  return {
    '--left': `${x.start - parseFloat(marginLeft)}px`,
    '--top': `${y.start - parseFloat(marginTop)}px`,
    '--ruled-x': x.stretched ? `${x.size}px` : '',
    '.ruled-x': x.stretched ? 'on' : '',
    '.ruled-y': y.stretched ? 'on' : '',
    '--ruled-y': y.stretched ? `${y.size}px` : '',
  };
}

export const RelativeContainer: Component = {
  css:
    `display:grid;grid-template:minmax(0,1fr)/minmax(0,1fr);place-items:start;width:${FULL_WIDTH};height:var(--full-y,100%);` +
    '&>*{grid-area:1/1}&>.ruled-x{width:var(--ruled-x)!important}&>.ruled-y{height:var(--ruled-y)!important}',
  classes: FILLS,
  build() {
    shiftable();
    measureWith('.ark-RelativeContainer>:not(.rel-placed,.sheet,.leaving)', place);
  },
  attributes: { guideLine: /* @__PURE__ */ setting('guideLines'), barrier: /* @__PURE__ */ setting('barriers') },
};
