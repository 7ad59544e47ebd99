import { rootScope, type Layer } from '../../view/index.js';
import { ComponentContent } from './component-content.js';
import { currentHost } from './layer.js';

const shown = /* @__PURE__ */ new Map<ComponentContent, { layer: Layer; stop: () => void }>();

function addComponentContent(content: ComponentContent): void {
  const host = currentHost();
  if (!host || shown.has(content)) return;
  const layer = host.openLayer('dialog', { look: { isModal: false, customStyle: true } });
  shown.set(content, { layer, stop: rootScope(host).render(() => ComponentContent.draw(content), layer.anchor) });
}

function removeComponentContent(content: ComponentContent): void {
  shown.get(content)?.stop();
  shown.get(content)?.layer.close();
  shown.delete(content);
}

export function removeOverlays(): void {
  for (const content of shown.keys()) removeComponentContent(content);
}

/** `OverlayManager`: content above the pages that leaves them in use. */
export function overlayFunctions(): object {
  const setAllHidden = (hidden: boolean): void => shown.forEach(({ layer }) => layer.setHidden(hidden));
  return {
    addComponentContent,
    addComponentContentWithOrder: addComponentContent,
    removeComponentContent,
    showComponentContent: (content: ComponentContent): void => shown.get(content)?.layer.setHidden(false),
    hideComponentContent: (content: ComponentContent): void => shown.get(content)?.layer.setHidden(true),
    showAllComponentContents: (): void => setAllHidden(false),
    hideAllComponentContents: (): void => setAllHidden(true),
  };
}
