import { unsupported } from '../../reactive/index.js';
import { ARGUMENTS, currentScope, type HostNode, type Scope, set, template } from '../../view/index.js';
import { Controller } from './controller.js';
import type { Options } from './model.js';
import { Outlet } from './outlet.js';

export class SpanStyle extends Controller<never> {
  readonly #attributes: Options;

  constructor(attributes: Options) {
    super();
    this.#attributes = attributes;
  }

  /** Nothing for a style that the runtime lacks, which has been named as such already. */
  static attributesOf(style: unknown): [name: string, value: unknown][] {
    return style instanceof SpanStyle
      ? Object.entries(style.#attributes).filter(([, value]) => value !== undefined)
      : [];
  }
}

interface StyleRange {
  start?: number;
  length?: number;
  styledKey: number;
  styledValue: unknown;
}

/** One UTF-16 unit. Neighbours that were styled together share their styles, which are by StyledStringKey. */
interface Unit {
  readonly letter: string;
  readonly styles: ReadonlyMap<number, unknown>;
}

const unitsOf = /* @__PURE__ */ new WeakMap<StyledString, readonly Unit[]>();

function unitsFrom(text: string, styles: Unit['styles'] = new Map()): Unit[] {
  return text.split('').map((letter) => ({ letter, styles }));
}

function restyle(
  string: StyledString,
  start = 0,
  length = Infinity,
  change: (styles: Map<number, unknown>) => void,
): void {
  const changed = new Map<Unit['styles'], Map<number, unknown>>();
  const units = unitsOf.get(string)!.map((unit, index) => {
    if (index < start || index >= start + length) return unit;
    if (!changed.has(unit.styles)) change(changed.set(unit.styles, new Map(unit.styles)).get(unit.styles)!);
    return { ...unit, styles: changed.get(unit.styles)! };
  });
  unitsOf.set(string, units);
}

function addStyle(string: StyledString, { start, length, styledKey, styledValue }: StyleRange): void {
  restyle(string, start, length, (styles) => styles.set(styledKey, styledValue));
}

function splice(string: StyledString, start: number, length: number, units: readonly Unit[]): void {
  unitsOf.set(string, unitsOf.get(string)!.toSpliced(start, length, ...units));
}

export class StyledString extends Controller<never> {
  constructor(value: unknown, styles: readonly StyleRange[] = []) {
    super();
    if (typeof value !== 'string') unsupported('StyledString(ImageAttachment)');
    unitsOf.set(this, unitsFrom(typeof value === 'string' ? value : ''));
    for (const style of styles) addStyle(this, style);
  }

  get length(): number {
    return unitsOf.get(this)!.length;
  }

  getString(): string {
    return unitsOf
      .get(this)!
      .map(({ letter }) => letter)
      .join('');
  }

  getStyles(start: number, length: number, key?: number): Required<StyleRange>[] {
    const ranges: Required<StyleRange>[] = [];
    unitsOf
      .get(this)!
      .slice(start, start + length)
      .forEach(({ styles }, offset) => {
        for (const [styledKey, styledValue] of styles) {
          const open = ranges.find(
            (range) => range.styledValue === styledValue && range.start + range.length === start + offset,
          );
          if (open) open.length++;
          else if ((key ?? styledKey) === styledKey)
            ranges.push({ start: start + offset, length: 1, styledKey, styledValue });
        }
      });
    return ranges;
  }

  equals(other: StyledString): boolean {
    const [own, others] = [this, other].map((each) =>
      JSON.stringify([each.getString(), each.getStyles(0, each.length)]),
    );
    return own === others;
  }

  subStyledString(start: number, length = Infinity): StyledString {
    const part = new StyledString('');
    unitsOf.set(part, unitsOf.get(this)!.slice(start, start + length));
    return part;
  }
}

export class MutableStyledString extends StyledString {
  /** The new text takes the styles of the first letter that it replaces. */
  replaceString(start: number, length: number, text: string): void {
    splice(this, start, length, unitsFrom(text, unitsOf.get(this)![start]?.styles));
  }

  /** The new text takes the styles of the letter before it. */
  insertString(start: number, text: string): void {
    splice(this, start, 0, unitsFrom(text, unitsOf.get(this)![Math.max(0, start - 1)]?.styles));
  }

  removeString(start: number, length: number): void {
    splice(this, start, length, []);
  }

  setStyle(style: StyleRange): void {
    addStyle(this, style);
  }

  replaceStyle(style: StyleRange): void {
    this.removeStyles(style.start, style.length);
    addStyle(this, style);
  }

  removeStyle(start: number, length: number, key: number): void {
    restyle(this, start, length, (styles) => styles.delete(key));
  }

  removeStyles(start?: number, length?: number): void {
    restyle(this, start, length, (styles) => styles.clear());
  }

  clearStyles(): void {
    this.removeStyles();
  }

  replaceStyledString(start: number, length: number, other: StyledString): void {
    splice(this, start, length, unitsOf.get(other)!);
  }

  insertStyledString(start: number, other: StyledString): void {
    this.replaceStyledString(start, 0, other);
  }

  appendStyledString(other: StyledString): void {
    this.insertStyledString(this.length, other);
  }
}

let spanView: (() => HostNode[]) | undefined;

/** A Span for each run of units that have the same styles. */
function drawSpans(units: readonly Unit[]): void {
  spanView ??= template([{ type: 'Span', bound: true }]);
  for (let start = 0, end = 1; end <= units.length; end++) {
    const { styles } = units[start];
    if (units[end]?.styles === styles) continue;
    const [span] = spanView();
    set(
      span,
      ARGUMENTS,
      units
        .slice(start, end)
        .map(({ letter }) => letter)
        .join(''),
    );
    for (const [name, value] of [...styles.values()].flatMap(SpanStyle.attributesOf)) set(span, name, value);
    start = end;
  }
}

/** Where no code makes one, a bundler sees that this stays false, and drops what it guards. */
export let textControllerMade = false;

export class TextController extends Controller<never> {
  #units: readonly Unit[] | undefined;
  #text: { scope: Scope; node: HostNode; open(): HostNode; outlet?: Outlet } | undefined;

  constructor() {
    super();
    textControllerMade = true;
  }

  /** For the hosts. `open` empties the Text, and gives a marker in it. */
  attachText(node: HostNode, open: () => HostNode): void {
    if (this.#text?.node === node) return;
    const text = (this.#text = { scope: currentScope(), node, open });
    text.scope.onDispose(() => void (this.#text === text && (this.#text = undefined)));
    this.#draw();
  }

  setStyledString(string: StyledString): void {
    this.#units = unitsOf.get(string);
    this.#draw();
  }

  /** The browser's own menu goes with the selection. */
  closeSelectionMenu(): void {
    globalThis.getSelection?.()?.removeAllRanges();
  }

  #draw(): void {
    const [text, units] = [this.#text, this.#units];
    if (text && units) (text.outlet ??= new Outlet(text.scope, text.open())).show(() => drawSpans(units));
  }
}
