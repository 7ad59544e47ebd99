import { effect } from '../../reactive/index.js';
import { isResource } from '../../state/resources.js';
import { setting } from '../../state/system.js';
import { currentScope } from '../../view/index.js';
import { stylesheet } from './stylesheet.js';
import { apply, type Call, constants } from './template.js';

function onTemplate(element: HTMLElement, calls: Call[], share: () => void, name: string): void {
  const applyTo = (target: HTMLElement): void => calls.forEach((call) => apply(target, ...call));
  let first = true;
  effect(() => {
    // The copies get the new style from their class, and need only the rest: a text or a picture.
    for (const copy of first ? [] : document.querySelectorAll<HTMLElement>(`.${name}`)) {
      const { cssText } = copy.style;
      applyTo(copy);
      copy.style.cssText = cssText;
    }
    first = false;
    applyTo(element);
    share();
  });
}

function perInstance([attribute, args]: Call): Call {
  if (!args.some(isResource)) return [attribute, args];
  return [(element) => currentScope().onDispose(effect(() => apply(element, attribute, args))), []];
}

/**
 * Default colours follow the browser by themselves. With this they also follow a mode that the app or the preview
 * has chosen, and constant resources follow the mode and the locale.
 */
export function followColorMode(): void {
  if (constants.onTemplate === onTemplate) return;
  Object.assign(constants, { onTemplate, perInstance });
  const sheet = stylesheet();
  const { style } = sheet.cssRules[sheet.insertRule('.ark.ark{}')] as CSSStyleRule;
  effect(() => (style.colorScheme = setting('dark') ? 'dark' : 'light'));
}
