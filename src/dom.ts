import { createDomHost } from './hosts/dom/host.js';
import * as parts from './hosts/dom/parts.js';
import { flush } from './reactive/index.js';
import { mountPage, type Struct } from './view/index.js';

export interface MountedPage {
  /** Ends the page's updates and takes it out of the document. */
  unmount(): void;
}

/** Draws a struct at the end of `element`, which is its window: `'100%'` is that element's size. */
export function mount(struct: object, element: Element, props?: Readonly<Record<string, unknown>>): MountedPage {
  const host = createDomHost(element, parts);
  try {
    const page = mountPage(struct as Struct, host, host.anchor, { props });
    flush();
    return {
      unmount() {
        page.dispose();
        host.root.remove();
      },
    };
  } catch (error) {
    host.root.remove();
    throw error;
  }
}
