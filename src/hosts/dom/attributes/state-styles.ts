import type { Attributes } from '../../../view/host.js';
import { live } from '../definition.js';
import { stylesheet } from '../stylesheet.js';
import { apply, type KnownElement } from '../template.js';

/** Later states win: each selector outweighs the ones before it. */
const STATES: Readonly<Record<string, string>> = {
  normal: '',
  selected: ':is([aria-selected=true],[aria-checked=true],:checked,:has(>:checked))',
  focused: ':is(:focus-visible,:has(:focus-visible))',
  hovered: ':hover',
  clicked: ':active',
  pressed: ':active',
  disabled: ':is([aria-disabled=true],[aria-disabled=true] *)',
};

const classByRule = /* @__PURE__ */ new Map<string, string>();
const classesOf = /* @__PURE__ */ new WeakMap<HTMLElement, string[]>();

function classFor(state: string, declarations: CSSStyleDeclaration): string {
  const key = state + declarations.cssText;
  let name = classByRule.get(key);
  if (name) return name;
  classByRule.set(key, (name = `state${classByRule.size}`));
  const weight = ':not(#_)'.repeat(2 + Object.keys(STATES).indexOf(state));
  const sheet = stylesheet();
  const { style } = sheet.cssRules[sheet.insertRule(`.${name}${weight}${STATES[state]}{}`)] as CSSStyleRule;
  style.cssText = declarations.cssText;
  // A state must also win over bound attributes, which are inline.
  if (state !== 'normal') {
    for (const property of [...style]) {
      const value = style.getPropertyValue(property);
      if (value) style.setProperty(property, value, 'important');
    }
  }
  return name;
}

/** Each state becomes a CSS rule, so pressing runs no script. */
export const stateStyles = /* @__PURE__ */ live((element, states?: Readonly<Record<string, Attributes>>) => {
  const known = Object.entries(states ?? {}).filter(([state]) => Object.hasOwn(STATES, state));
  const classes = known.map(([state, attributes]) => {
    const sample = element.cloneNode() as HTMLElement;
    sample.removeAttribute('style');
    for (const [name, args] of Object.entries(attributes)) {
      const attribute = (element as KnownElement).arkKind.attribute(name);
      if (attribute && !attribute.live) apply(sample, attribute, args);
    }
    // These classes only read the custom properties that the state's rule sets.
    for (const name of ['painted', 'filtered', 'moved', 'shifted']) {
      if (sample.classList.contains(name)) element.classList.add(name);
    }
    return classFor(state, sample.style);
  });
  element.classList.remove(...(classesOf.get(element) ?? []));
  element.classList.add(...classes);
  classesOf.set(element, classes);
});
