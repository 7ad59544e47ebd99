import { delegate, fire, handler, handlerOf, handles, receivers } from '../events.js';
import { baseEvent, pointIn } from '../geometry.js';

function click(event: MouseEvent): void {
  const [element] = receivers(event, 'onClick');
  if (!element || event.defaultPrevented) return;
  // Describing a click asks for layout, which an arrow without parameters has no use for.
  if (/^\(\)\s*=>/.test(String(handlerOf(element, 'onClick')))) fire(element, 'onClick');
  else fire(element, 'onClick', { ...baseEvent(element, event), ...pointIn(element, event) });
}

/** As on a device, what can be clicked becomes focusable at the first Tab. Until then a row pays nothing for it. */
function keyboard(event: KeyboardEvent): void {
  const target = event.composedPath()[0] as HTMLElement;
  if (event.key === 'Tab') {
    for (const element of (target.getRootNode() as Document).querySelectorAll<HTMLElement>(
      '.ark :not(button,[tabindex])',
    )) {
      if (!handles(element, 'onClick')) continue;
      element.tabIndex = 0;
      element.role ??= 'button';
    }
  } else if (
    /^(Enter| )$/.test(event.key) &&
    !event.defaultPrevented &&
    target.matches('[tabindex]:not(button,input,textarea)')
  ) {
    if (!handles(target, 'onClick')) return;
    event.preventDefault();
    target.click();
  }
}

let listening = false;

export const onClick = /* @__PURE__ */ handler('onClick', () => {
  if (listening) return;
  listening = true;
  delegate('click', click);
  delegate('keydown', keyboard);
});
