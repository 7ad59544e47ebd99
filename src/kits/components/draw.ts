// The means to write UI without the compiler, for the components that the SDK itself writes in ArkTS.
import { TextOverflow } from '../../../catalogue/enums.js';
import { $r } from '../../state/resources.js';
import { describeStruct } from '../../view/component.js';
import { ARGUMENTS, bind, branch, call, Component, forEach, set, template, type Struct } from '../../view/index.js';
import { newSlot } from '../../view/template.js';

/** By name, with the component's own argument as `args`. A function is a binding, unless it handles an event. */
export type Attributes = Readonly<Record<string, unknown>>;

const templates = /* @__PURE__ */ new Map<string, ReturnType<typeof template>>();

export function drawElement(type: string, attributes: Attributes, children?: () => void): void {
  const key = children ? `${type}{}` : type;
  if (!templates.has(key)) templates.set(key, template([{ type, bound: true, children: children && ['slot'] }]));
  const [node, slot] = templates.get(key)!();
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === 'function' && !name.startsWith('on')) bind(node, name, value as () => unknown);
    else if (value !== undefined) set(node, name, value);
  }
  if (children) call(slot, children);
}

export function drawIf(condition: () => unknown, body: () => void): void {
  branch(newSlot(), () => (condition() ? 0 : -1), [body]);
}

export function drawEach<Item>(items: () => readonly Item[], row: (item: () => Item, index: number) => void): void {
  const indices = (): number[] => items().map((_, index) => index);
  forEach(
    newSlot(),
    indices,
    ({ value }) => row(() => items()[value as number] ?? ({} as Item), value as number),
    String,
  );
}

export const themeColor = (name: string): unknown => $r(`sys.color.${name}`);

export const ONE_LINE = { maxLines: 1, textOverflow: { overflow: TextOverflow.Ellipsis } };

/** Draws nothing while there is no text. */
export function drawLabel(text: () => unknown, fontSize: number, color: string, more?: Attributes): void {
  drawIf(text, () => drawElement('Text', { [ARGUMENTS]: text, fontSize, fontColor: themeColor(color), ...more }));
}

export function drawIcon(source: unknown, size: number, more?: Attributes): void {
  drawElement('Image', { [ARGUMENTS]: source, width: size, height: size, draggable: false, ...more });
}

/** A `@CustomDialog` struct whose arguments are plain fields. */
export function dialogStruct<Fields>(name: string, build: (fields: Fields) => void): Struct {
  class Dialog extends Component {
    build(): void {
      build(this as unknown as Fields);
    }
  }
  describeStruct(Dialog, { name, dialog: 'controller', builderParams: ['contentBuilder'] });
  return Dialog;
}
