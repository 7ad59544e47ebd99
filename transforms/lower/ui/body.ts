import type * as TS from 'typescript';
import type { UiBody } from '../../analyze/model.js';
import type { Lowering } from '../lowering.js';
import { variableName } from '../names.js';
import { lowerBranch } from './branch.js';
import { lowerUiCall } from './call.js';
import { lowerElement } from './element.js';
import { lowerLoop } from './loop.js';

/** The dynamic half of one `build()`, builder, branch or row, while its template is made. */
export class Body {
  /** The names of the bound elements and the slots, in document order. */
  readonly nodes: string[] = [];
  readonly statements: TS.Statement[] = [];
  readonly #counts = new Map<string, number>();

  /** `title` is what the templates of the bodies inside it are named after. */
  constructor(
    readonly lowering: Lowering,
    readonly title: string,
  ) {}

  /** Names the next node that the template hands out. */
  node(type: string): string {
    const { names } = this.lowering;
    const wish = names.isSpokenFor(variableName(type)) ? `${variableName(type)}Node` : variableName(type);
    const ordinal = this.#counts.get(wish) ?? 0;
    this.#counts.set(wish, ordinal + 1);
    this.nodes.push(names.shared(wish, ordinal));
    return this.nodes.at(-1)!;
  }

  slot(): TS.Expression {
    return this.lowering.b.id(this.node('slot'));
  }

  add(origin: TS.Node, expression: TS.Expression): void {
    const { b } = this.lowering;
    this.statements.push(b.at(origin, b.statement(expression)));
  }

  /** The template's entries for these statements. */
  specs(ui: UiBody): TS.Expression[] {
    return ui.map((statement) => {
      if (statement.kind === 'element') return lowerElement(this, statement);
      if (statement.kind === 'call') return lowerUiCall(this, statement);
      if (statement.kind === 'if') lowerBranch(this, statement);
      else lowerLoop(this, statement);
      return this.lowering.b.string('slot');
    });
  }

  /** `() => { … }` for a body inside this one. */
  inner(ui: UiBody, role: string): TS.Expression {
    return this.lowering.b.arrow([], lowerBody(this.lowering, ui, this.title, role));
  }
}

/** Hoists the template of a body, and returns the statements that draw it. */
export function lowerBody(lowering: Lowering, ui: UiBody, title: string, role = ''): TS.Statement[] {
  if (ui.length === 0) return [];
  const [first] = ui;
  const isLoneSlot =
    ui.length === 1 && (first.kind === 'call' ? first.attributes.length === 0 : first.kind !== 'element');
  const name = isLoneSlot ? undefined : lowering.names.fresh(`${variableName(title)}${role}View`);
  return withTemplate(new Body(lowering, title), name, first.node, (body) => body.specs(ui));
}

/** A template without a name is a lone slot. The bodies of a file share that one. */
export function withTemplate(
  body: Body,
  ownName: string | undefined,
  origin: TS.Node,
  fill: (body: Body) => TS.Expression[],
): TS.Statement[] {
  const { lowering } = body;
  const { b, templates } = lowering;
  const position = templates.length;
  const specs = fill(body);
  const name = ownName ?? (lowering.slotTemplate ??= lowering.names.fresh('slotView'));
  if (ownName)
    templates.splice(
      position,
      0,
      b.at(origin, b.declare('const', name, lowering.ark('template', b.array(specs, true)))),
    );

  const copy = b.call(b.id(name));
  const start = body.nodes.length > 0 ? b.declare('const', b.arrayPattern(body.nodes), copy) : b.statement(copy);
  return [b.at(origin, start), ...body.statements];
}
