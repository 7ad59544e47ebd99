import type * as TS from 'typescript';
import type { UiLoop } from '../../analyze/model.js';
import { builderOf, isFunctionLiteral, unwrap } from '../../analyze/queries.js';
import type { Value } from '../builders.js';
import { Body, lowerBody, withTemplate } from './body.js';
import { calleeOf } from './call.js';
import { cellParameters } from './parameters.js';

const REPEAT_OPTIONS = new Set(['each', 'key', 'templateId', 'template', 'virtualScroll']);

/** ForEach, LazyForEach and Repeat. */
export function lowerLoop(body: Body, loop: UiLoop): void {
  const { lowering } = body;
  const { b } = lowering;
  const { name, node, attributes } = loop;
  const [source, row, key] = loop.args;
  const slot = body.slot();
  const read = b.thunk(lowering.expression(source));
  const place = lowering.place(node);
  body.add(
    node,
    name === 'Repeat'
      ? lowering.ark('repeat', slot, read, repeatOptions(body, loop), place)
      : lowering.ark(
          name === 'ForEach' ? 'forEach' : 'lazyForEach',
          slot,
          read,
          lowerRow(body, row, true),
          lowering.expression(key),
          place,
        ),
  );
  lowering.uses.components.add(name);
  for (const attribute of attributes) {
    if (name === 'Repeat' && REPEAT_OPTIONS.has(attribute.name)) continue;
    body.add(attribute.nameNode, lowering.ark('unsupported', `${name}.${attribute.name}`));
  }
}

function repeatOptions(body: Body, { attributes }: UiLoop): TS.Expression {
  const { lowering } = body;
  const { b } = lowering;
  const options: Record<string, Value> = {};
  const templates: TS.Expression[] = [];
  for (const { name, args } of attributes) {
    if (name === 'each') options.each = lowerRow(body, args[0], false);
    else if (name === 'key' || name === 'templateId') options[name] = lowering.expression(args[0]);
    else if (name === 'virtualScroll') options.virtualScroll = b.thunk(lowering.expression(args[0]) ?? b.object({}));
    else if (name === 'template')
      templates.push(b.array([lowering.expression(args[0]), lowerRow(body, args[1], false)]));
  }
  return b.object({ ...options, templates: templates.length > 0 ? b.array(templates, true) : undefined }, true);
}

/** The function that draws one row. ForEach gives it cells, and Repeat one observed object. */
function lowerRow({ lowering, title }: Body, argument: TS.Expression | undefined, takesCells: boolean): TS.Expression {
  const { ts, b, model, names } = lowering;
  if (!argument) return b.arrow([], []);
  const row = unwrap(ts, argument);
  const ui = model.ui.get(row);
  if (ui && isFunctionLiteral(ts, row)) {
    const parameters = cellParameters(lowering, row, takesCells);
    return b.at(row, b.arrow(parameters.names, [...parameters.statements, ...lowerBody(lowering, ui, title, 'Row')]));
  }

  // `ForEach(list, this.row)` draws what `this.row(item, index)` would.
  const takesIndex = takesCells && (builderOf(model, row)?.node.parameters.length ?? 2) > 1;
  const parameters = takesIndex ? [names.shared('item'), names.shared('index')] : [names.shared('item')];
  const args = parameters.map((name) => b.thunk(takesCells ? b.member(b.id(name), 'value') : b.id(name)));
  const statements = withTemplate(new Body(lowering, title), undefined, row, (body) => {
    const slot = body.slot();
    const { callee, self } = calleeOf(lowering, row, body);
    body.add(
      row,
      lowering.ark('call', slot, callee, b.object({ args: b.array(args), self, place: lowering.place(row) })),
    );
    return [b.string('slot')];
  });
  return b.arrow(parameters, statements);
}
