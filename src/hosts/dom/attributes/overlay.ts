import { unsupported } from '../../../reactive/index.js';
import { currentScope } from '../../../view/index.js';
import { placement } from '../alignment.js';
import { type Attribute, live } from '../definition.js';
import { addCss } from '../stylesheet.js';
import { color, length, type Options, text } from '../values.js';

/** An attribute that draws a text or a builder on a sheet as large as the element. */
function sheet(name: string, defaultPlace: string): Attribute {
  const drawn = new WeakMap<HTMLElement, () => void>();
  return live((element, content: unknown, options?: Options) => {
    if (element instanceof HTMLImageElement) return unsupported(`Image.${name}`);
    addCss(
      ':where(:has(>.sheet)){position:relative;isolation:isolate}' +
        '.sheet.sheet{position:absolute;inset:0;display:grid;grid-template:100%/100%;grid-area:auto;place-self:stretch;' +
        'pointer-events:none;:where(&>*){grid-area:1/1;pointer-events:auto}&.background{z-index:-1}}',
    );
    drawn.get(element)?.();
    drawn.delete(element);
    if (content == null) return;
    const holder = element.appendChild(document.createElement('div'));
    const shift = options?.offset as Options | undefined;
    holder.className = `sheet ${name}`;
    holder.style.placeItems = placement(options?.align) || defaultPlace;
    if (shift) holder.style.translate = `${length(shift.x) || 0} ${length(shift.y) || 0}`;
    const builder = typeof content === 'function' ? content : (content as Options).builder;
    let dispose: (() => void) | undefined;
    if (typeof builder === 'function')
      dispose = currentScope().render(builder as () => void, holder.appendChild(new Comment()));
    else holder.textContent = text(content);
    drawn.set(element, () => {
      dispose?.();
      holder.remove();
    });
  });
}

export const overlay = /* @__PURE__ */ sheet('overlay', 'start');
const backdrop = /* @__PURE__ */ sheet('background', 'center');

export const background = /* @__PURE__ */ live((element, content: unknown, options?: Options) => {
  const fill = typeof content === 'function' ? '' : color(content);
  if (fill) element.style.backgroundColor = fill;
  else backdrop(element, content as never, options as never);
});
