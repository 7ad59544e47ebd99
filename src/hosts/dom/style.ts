import type { Attribute } from './definition.js';
import { keyword } from './values.js';

/** An attribute that sets one CSS property, custom ones too, to `convert` of its first argument. */
export function style(property: string, convert: (value: never) => string): Attribute {
  return (element, value) => {
    const css = convert(value);
    // Most rows of a list have the default, and need no style object.
    if (css || element.hasAttribute('style')) element.style.setProperty(property, css);
  };
}

/** An attribute that sets one CSS property from an enum: see {@link keyword}. */
export function choice(property: string, keywords: string): Attribute {
  return style(property, (member) => keyword(keywords, member));
}
