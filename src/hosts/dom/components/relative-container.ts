import { Axis as Direction, BarrierDirection, ChainStyle } from '../../../../catalogue/enums.js';
import { shiftable } from '../attributes/position.js';
import { height, width } from '../attributes/size.js';
import { type Attribute, type Component, live } from '../definition.js';
import { measureSoon, measureWith, round, watchSize } from '../measure.js';
import { type Axis, FILLS, FULL_WIDTH, mark, room, SCREENFUL, sides } from '../sizing.js';
import { length, number, type Options } from '../values.js';

interface Rule {
  anchor?: string;
  /** A HorizontalAlign or VerticalAlign: 1 the start, 2 the middle, 3 the end. */
  align?: number;
}

interface Settings {
  rules?: Record<string, Rule | undefined> & { bias?: Options };
  /** By the direction of each chain that starts here, its ChainStyle. */
  chains?: Record<number, number>;
  weights?: Options;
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

const CONTAINER = '__container__';
const ALONG = { x: 'horizontal', y: 'vertical' } as const;

export const alignRules = /* @__PURE__ */ live((element, rules: unknown) => {
  element.classList.toggle('ruled', !!rules);
  setting('rules')(element, rules as never);
});

export const chainMode = /* @__PURE__ */ live((element, direction: number, style: number) =>
  setting('chains')(element, { ...settings.get(element)?.chains, [direction]: style } as never),
);

export const chainWeight = /* @__PURE__ */ setting('weights');

let solvedInRound = -1;
const solved = { x: /* @__PURE__ */ new WeakMap<Element, Span>(), y: /* @__PURE__ */ new WeakMap<Element, Span>() };

function childNamed(container: Element, id: string | undefined): HTMLElement | undefined {
  return ([...container.children] as HTMLElement[]).find((child) => id && child.id === id);
}

function anchorSpan(container: HTMLElement, id: string | undefined, axis: Axis): Span | undefined {
  const whole = (): number => room(container, axis)[0];
  if (id === CONTAINER) return { start: 0, size: whole() };
  const sibling = childNamed(container, id);
  if (sibling) return spanOf(sibling, axis);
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

/** The rules for the start, the middle and the end. */
function rulesOf(element: Element, axis: Axis): (Rule | undefined)[] {
  const { rules = {} } = settings.get(element) ?? {};
  return axis === 'x'
    ? [rules.start ?? rules.left, rules.middle, rules.end ?? rules.right]
    : [rules.top, rules.center, rules.bottom];
}

function lineOf(element: Element, rule: Rule | undefined, axis: Axis): number | undefined {
  const anchor = rule && anchorSpan(element.parentElement!, rule.anchor, axis);
  return anchor && anchor.start + (anchor.size * (number(rule.align, 1) - 1)) / 2;
}

const biasOf = (element: Element, axis: Axis): number => number(settings.get(element)?.rules?.bias?.[ALONG[axis]], 0.5);

/** The element's size as it stands, its first margin, and both margins. */
function boxOf(element: Element, axis: Axis): { own: number; before: number; margins: number } {
  const style = getComputedStyle(element);
  if (style.display === 'none') return { own: 0, before: 0, margins: 0 };
  const [own, before] = (axis === 'x' ? [style.width, style.marginLeft] : [style.height, style.marginTop]).map((css) =>
    number(css),
  );
  return { own, before, margins: sides(style, 'margin-*', axis) };
}

/** The run of siblings that are tied to each other both ways, from its head on. */
function chainThrough(element: HTMLElement, axis: Axis): HTMLElement[] {
  const members = [element];
  for (const [side, end] of [
    [0, 0],
    [2, -1],
  ]) {
    for (;;) {
      const outermost = members.at(end)!;
      const next = childNamed(element.parentElement!, rulesOf(outermost, axis)[side]?.anchor);
      if (!next || members.includes(next) || rulesOf(next, axis)[2 - side]?.anchor !== outermost.id) break;
      members[side ? 'push' : 'unshift'](next);
    }
  }
  return members;
}

function solveInChain(element: HTMLElement, axis: Axis): Span | undefined {
  const members = chainThrough(element, axis);
  const [head, tail] = [members[0], members.at(-1)!];
  const style = settings.get(head)?.chains?.[axis === 'x' ? Direction.Horizontal : Direction.Vertical];
  if (style === undefined || head === tail) return undefined;
  const [from, to] = [lineOf(head, rulesOf(head, axis)[0], axis), lineOf(tail, rulesOf(tail, axis)[2], axis)];
  if (from === undefined || to === undefined) return undefined;
  const boxes = members
    .filter((member) => member === element || member.checkVisibility())
    .map((member) => ({
      member,
      weight: number(settings.get(member)?.weights?.[ALONG[axis]]),
      ...boxOf(member, axis),
    }));
  const weights = boxes.reduce((sum, { weight }) => sum + weight, 0);
  const rest = boxes.reduce((left, { weight, own, margins }) => left - (weight ? 0 : own + margins), to - from);
  const spare = weights ? Math.min(0, rest) : rest;
  const spreads = style !== ChainStyle.PACKED && spare > 0;
  const gap = spreads ? spare / Math.max(1, boxes.length + (style === ChainStyle.SPREAD ? 1 : -1)) : 0;
  const bias = style === ChainStyle.PACKED ? biasOf(head, axis) : 0.5;
  let start = from + (spare - gap * (boxes.length - 1)) * bias;
  for (const { member, weight, own, before, margins } of boxes) {
    const size = weight ? Math.max(0, (rest * weight) / weights - margins) : own;
    if (member === element) return { start: start + before, size, stretched: weight > 0 };
    start += size + margins + gap;
  }
  return undefined;
}

function solve(element: HTMLElement, axis: Axis): Span {
  const [from, middle, to] = rulesOf(element, axis).map((rule) => lineOf(element, rule, axis));
  const { own, before, margins } = boxOf(element, axis);
  // Any two of the three lines give both edges.
  const start = from ?? (middle !== undefined && to !== undefined ? 2 * middle - to : undefined);
  const end = from !== undefined && middle !== undefined ? 2 * middle - from : to;
  if (start !== undefined && end !== undefined) {
    const space = Math.max(0, end - start - margins);
    if (!element.classList.contains(`sized-${axis}`)) return { start: start + before, size: space, stretched: true };
    return { start: start + before + (space - own) * biasOf(element, axis), size: own };
  }
  const outer = own + margins;
  return { start: before + (from ?? (middle === undefined ? (to ?? outer) - outer : middle - outer / 2)), size: own };
}

function spanOf(element: HTMLElement, axis: Axis): Span {
  if (solvedInRound !== round) Object.assign(solved, { x: new WeakMap(), y: new WeakMap() });
  solvedInRound = round;
  // A rule that leads back to the element finds it at the start.
  if (!solved[axis].has(element))
    solved[axis].set(element, { start: 0, size: 0 }).set(element, solveInChain(element, axis) ?? solve(element, axis));
  return solved[axis].get(element)!;
}

function place(element: HTMLElement): Record<string, string> {
  watchSize(element);
  watchSize(element.parentElement!);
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

const PLACED = ':is(.ruled,:not(.rel-placed)):not(.sheet,.leaving)';

/** How far the children reach, for a size of `auto`. One that hangs on the container's middle or end needs only its size. */
function reach(container: HTMLElement): Record<string, string> {
  const along = (axis: Axis): string => {
    const ends = [...container.querySelectorAll<HTMLElement>(`:scope>${PLACED}`)].map((child) => {
      const { start, size, stretched } = spanOf(child, axis);
      const { before, margins } = boxOf(child, axis);
      const hangs = rulesOf(child, axis).some((rule) => rule?.anchor === CONTAINER && rule.align !== 1);
      return hangs ? (stretched ? 0 : size + margins) : start - before + size + margins;
    });
    return container.matches(`.rel-auto-${axis}`) ? `${Math.max(0, ...ends)}px` : '';
  };
  return { 'grid-template-columns': along('x'), 'grid-template-rows': along('y') };
}

function sizeOn(axis: Axis, set: Attribute): Attribute {
  return (element, value) => {
    set(element, value);
    mark(element, `rel-auto-${axis}`, value === 'auto');
  };
}

export const RelativeContainer: Component = {
  css:
    `display:grid;grid-template:minmax(0,1fr)/minmax(0,1fr);place-items:start;width:${FULL_WIDTH};${SCREENFUL}` +
    '&>*{grid-area:1/1}&>.ruled-x{width:var(--ruled-x)!important}&>.ruled-y{height:var(--ruled-y)!important}' +
    // Rules win over `position`.
    '&>.ruled.rel-placed{position:relative;grid-area:1/1;' +
    'inset:calc(var(--top) + var(--offset-y,0px)) auto auto calc(var(--left) + var(--offset-x,0px))!important}',
  classes: FILLS,
  build() {
    shiftable();
    measureWith(`.ark-RelativeContainer>${PLACED}`, place);
    measureWith('.rel-auto-x,.rel-auto-y,.ark-RelativeContainer[style*=grid-template]', reach);
  },
  attributes: {
    width: /* @__PURE__ */ sizeOn('x', width),
    height: /* @__PURE__ */ sizeOn('y', height),
    guideLine: /* @__PURE__ */ setting('guideLines'),
    barrier: /* @__PURE__ */ setting('barriers'),
  },
};
