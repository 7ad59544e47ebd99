import { effect } from '../../reactive/index.js';
import { setting } from '../../state/system.js';
import { stylesheet } from './stylesheet.js';

let following = false;

/** Default colours follow the browser. With this they also follow a mode that the app or the preview has chosen. */
export function followColorMode(): void {
  if (following) return;
  following = true;
  const sheet = stylesheet();
  const { style } = sheet.cssRules[sheet.insertRule('.ark.ark{}')] as CSSStyleRule;
  effect(() => (style.colorScheme = setting('dark') ? 'dark' : 'light'));
}
