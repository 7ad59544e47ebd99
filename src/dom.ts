import { createDomHost } from './hosts/dom/host.js';
import * as parts from './hosts/dom/parts.js';
import { mountPage } from './view/index.js';

export function mount(Struct: Parameters<typeof mountPage>[0], element: Element, props?: Record<string, unknown>) {
  const host = createDomHost(element, parts);
  return mountPage(Struct, host, host.anchor, { props });
}
