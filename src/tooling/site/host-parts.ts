import { domPartsFor, sharedAttributes } from '../../../catalogue/support.js';
import type { GraphModule } from '../project/module-graph.js';

/** The code that tree shaking kept of each runtime file, by its path below `src`. */
export type KeptRuntime = ReadonlyMap<string, string>;

/** The exports of the DOM host's `parts.ts` that the app's own files name. */
export function partsNamedBy(modules: readonly GraphModule[]): string[] {
  const components = modules.flatMap(({ uses }) => [...(uses?.components ?? [])]);
  const attributes = modules.flatMap(({ uses }) => [...(uses?.attributes ?? [])]);
  // A modifier can set any attribute, by a name that no compiler sees.
  const named = domPartsFor({
    components,
    attributes: attributes.includes('attributeModifier') ? sharedAttributes : attributes,
  });
  return attributes.includes('animation') || attributes.includes('transition') ? [...named, 'animate'] : named;
}

/**
 * The parts that the runtime itself asks a host for. They are read off the code that was kept, so a new dialog or
 * widget needs no entry in a list.
 */
export function partsNeededBy(runtime: KeptRuntime): string[] {
  const callers = [...runtime].filter(([path]) => path !== 'hosts/dom/host.js');
  const calls = (method: string): boolean => callers.some(([, code]) => code.includes(`.${method}(`));
  const drawn = callers
    .filter(([, code]) => /\b(template|drawElement)\(|extends SpanStyle/.test(code))
    .flatMap(([, code]) => code.match(/\w+/g) ?? []);
  const features = {
    openLayer: calls('openLayer'),
    windowRows: calls('windowRows'),
    animate: runtime.has('view/animate-to.js'),
    followColorMode: runtime.has('state/system.js'),
  };
  const needed = Object.entries(features).flatMap(([name, isNeeded]) => (isNeeded ? [name] : []));
  return [...domPartsFor({ components: drawn, attributes: drawn }), ...needed];
}
