import type { Attribute, Component } from '../definition.js';
import { CONTAINED, WRAPS } from '../sizing.js';
import { isOptions, type Options, text } from '../values.js';

/** An option that the CSS below reads from a `data-` attribute. */
function option(name: string): Attribute {
  return (element, value: unknown) => {
    if (value === undefined) delete element.dataset[name];
    else element.dataset[name] = String(value);
  };
}

const attributes: Record<string, Attribute> = {
  type: /* @__PURE__ */ option('type'),
  stateEffect: /* @__PURE__ */ option('effect'),
  buttonStyle: /* @__PURE__ */ option('look'),
  controlSize: /* @__PURE__ */ option('size'),
  role: /* @__PURE__ */ option('role'),
  args(element, label: unknown, given?: Options) {
    const options = isOptions(label) ? label : given;
    const labelled = label !== undefined && options !== label;
    element.firstChild!.nodeValue = labelled ? text(label) : '';
    element.classList.toggle('label', labelled);
    for (const name in options) attributes[name]?.(element, options[name] as never);
  },
};

export const Button: Component = {
  tag: 'button',
  // The numbers are those of ButtonType, ButtonStyleMode and ButtonRole.
  css:
    'display:grid;grid-template:minmax(0,1fr)/minmax(0,1fr);place-items:center;padding:0;font:inherit;color:inherit;' +
    `text-align:start;cursor:pointer;border-radius:99em;background-color:var(--accent);${CONTAINED}` +
    '&:active:not([data-effect=false]){background-image:linear-gradient(#0002,#0002)}' +
    '&.label{display:block;text-align:center;white-space:pre;overflow:clip;text-overflow:ellipsis;color:#fff;font-weight:500;' +
    '&:not(.sized-x){padding:0 16px}&:not(.sized-y){min-height:40px}' +
    '&[data-size=small]{font-size:12px;min-height:28px}}' +
    '&[data-type="0"]{border-radius:0}&[data-type="3"]{border-radius:20px}' +
    '&[data-type="1"],&[data-type="2"]{border-radius:99em!important}&[data-type="2"]{aspect-ratio:1}' +
    '&[data-role="1"]{--accent:#e84026}&[data-look="0"]{color:var(--accent);background-color:#8882}' +
    '&[data-look="2"]{color:var(--accent);background-color:#0000}',
  classes: WRAPS,
  build(element) {
    element.setAttribute('type', 'button');
    element.append('');
  },
  attributes,
};
