import { families, type Family } from './components/families.js';
import { table, type Children } from './components/table.js';
import { words } from './words.js';

export type { Children, Family };

export interface BuiltIn {
  readonly name: string;
  readonly children: Children;
  readonly family: Family;
  /** Whether it also has {@link commonAttributes}. */
  readonly common: boolean;
  /** Its own attributes and events, and its family's. */
  readonly attributes: ReadonlySet<string>;
}

export const commonAttributes: ReadonlySet<string> = new Set(words(families.common));

/** Every built-in component of the public SDK. ForEach, LazyForEach, Repeat and the gestures are not components. */
export const components: ReadonlyMap<string, BuiltIn> = new Map(
  Object.entries(table).map(([name, [children, family, own]]) => {
    const attributes = new Set(words(family === 'common' ? own : `${own} ${families[family]}`));
    return [name, { name, children, family, common: family !== 'bare' && family !== 'security', attributes }];
  }),
);

export function hasAttribute(component: string, attribute: string): boolean {
  const builtIn = components.get(component);
  if (!builtIn) return false;
  return builtIn.attributes.has(attribute) || (builtIn.common && commonAttributes.has(attribute));
}
