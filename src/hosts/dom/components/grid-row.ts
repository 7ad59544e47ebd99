import { BreakpointsReference, GridRowDirection } from '../../../../catalogue/enums.js';
import { type Attribute, type Component } from '../definition.js';
import { fire, handler } from '../events.js';
import { measureSoon, measureWith, watchSize } from '../measure.js';
import { FULL_WIDTH } from '../sizing.js';
import { extent, isOptions, length, number, type Options } from '../values.js';

const BREAKPOINTS = ['xs', 'sm', 'md', 'lg', 'xl', 'xxl'];
const DEFAULT_LIMITS = [320, 600, 840];

/** The options of rows and of their cells, as plain copies. */
const settings = /* @__PURE__ */ new WeakMap<Element, Record<string, unknown>>();
const announced = /* @__PURE__ */ new WeakMap<Element, number>();

function remember(element: HTMLElement, options: Options | undefined): void {
  // Copying reads all of it, which is what subscribes the binding.
  Object.assign(settings.get(element)!, JSON.parse(JSON.stringify(options ?? {})));
  measureSoon(element.matches('.ark-GridCol') ? element.parentElement! : element);
}

function breakpointOf(row: HTMLElement): number {
  const { value, reference } = (settings.get(row)?.breakpoints ?? {}) as Options;
  const measured = (reference === BreakpointsReference.ComponentSize ? row : row.closest('.ark')) ?? row;
  watchSize(measured);
  const limits = Array.isArray(value) ? value.map((limit) => parseFloat(length(limit))) : DEFAULT_LIMITS;
  return limits.filter((limit) => measured.clientWidth >= limit).length;
}

/** A breakpoint without a value takes the nearest smaller one's. */
function at(breakpoint: number, value: unknown): unknown {
  if (!isOptions(value)) return value;
  return BREAKPOINTS.slice(0, breakpoint + 1)
    .map((name) => value[name])
    .findLast((given) => given !== undefined);
}

function columnsOf(row: HTMLElement, breakpoint: number): number {
  return Math.max(1, Math.floor(number(at(breakpoint, settings.get(row)?.columns), 12)));
}

function layOutRow(row: HTMLElement): Record<string, string> {
  const { gutter, direction } = settings.get(row)!;
  const breakpoint = breakpointOf(row);
  if (announced.get(row) !== breakpoint && row.checkVisibility()) {
    announced.set(row, breakpoint);
    queueMicrotask(() => fire(row, 'onBreakpointChange', BREAKPOINTS[breakpoint]));
  }
  const gap = (axis: string): string => extent(at(breakpoint, isOptions(gutter) ? gutter[axis] : gutter)) || '0px';
  return {
    '--columns': `${columnsOf(row, breakpoint)}`,
    '--gutter': gap('x'),
    'row-gap': gap('y'),
    direction: direction === GridRowDirection.RowReverse ? 'rtl' : '',
  };
}

/** A cell's offset is part of its grid area, left empty by a margin. */
function layOutCell(cell: HTMLElement): Record<string, string> {
  const row = cell.parentElement!;
  const breakpoint = breakpointOf(row);
  const columns = columnsOf(row, breakpoint);
  const read = (name: string, fallback: number): number =>
    Math.floor(number(at(breakpoint, settings.get(cell)![name]), fallback));
  const span = Math.min(columns, read('span', 1));
  const offset = Math.max(0, Math.min(columns - span, read('offset', 0) % columns));
  return {
    '--shown': span > 0 ? 'grid' : 'none',
    '--skipped': offset ? `calc((100% + var(--gutter))*${offset / (offset + span)})` : '0px',
    'grid-column': `span ${Math.max(1, span + offset)}`,
    order: `${read('order', 0)}`,
  };
}

const setup = (element: HTMLElement): void => void settings.set(element, {});

export const GridRow: Component = {
  css:
    'display:grid;grid-template-columns:repeat(var(--columns,12),minmax(0,1fr));column-gap:var(--gutter);' +
    `align-items:start;align-content:start;width:${FULL_WIDTH}`,
  classes: 'wrap-y rel-x',
  build: () => measureWith('.ark-GridRow', layOutRow),
  setup,
  attributes: { args: remember, onBreakpointChange: /* @__PURE__ */ handler('onBreakpointChange') },
};

const option =
  (name: string): Attribute =>
  (element, value) =>
    remember(element, { [name]: value ?? null });

export const GridCol: Component = {
  css: 'display:var(--shown,grid);grid-template:minmax(0,1fr)/minmax(0,1fr);place-items:center;margin-inline-start:var(--skipped)',
  classes: 'wrap-y rel-cell',
  build: () => measureWith('.ark-GridCol', layOutCell),
  setup,
  attributes: {
    args: remember,
    span: /* @__PURE__ */ option('span'),
    gridColOffset: /* @__PURE__ */ option('offset'),
    order: /* @__PURE__ */ option('order'),
  },
};
