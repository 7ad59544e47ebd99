let sheet: CSSStyleSheet | undefined;
const added = new Set<string>();
let classCount = 0;

export function stylesheet(): CSSStyleSheet {
  return (sheet ??= new CSSStyleSheet());
}

function append(rule: string): CSSRule {
  const { cssRules } = stylesheet();
  return cssRules[stylesheet().insertRule(rule, cssRules.length)];
}

/** Adds rules once, however often it is called. They are the host's own text, never the app's. */
export function addCss(rules: string): void {
  if (!added.has(rules)) append(`@media all{${rules}}`);
  added.add(rules);
}

/** Declares custom properties that children do not inherit, from their names with spaces between them. */
export function ownProperties(names: string): void {
  if (!added.has(names)) addCss(names.replace(/\S+/g, '@property --$&{syntax:"*";inherits:false}'));
  added.add(names);
}

/** A new class and its declarations. They outrank every component's rules, and lose to inline styles. */
export function newClass(): [name: string, style: CSSStyleDeclaration] {
  const name = `ark${classCount++}`;
  return [name, (append(`.${name}:not(#_){}`) as CSSStyleRule).style];
}
