import type { Host } from '../view/host.js';
import { setProbes, type Probe } from '../view/probe.js';

/** A probe with a host follows that alone, and is collected with it. */
type HostedProbe = Probe & { readonly host?: Host };

const everywhere = new Set<Probe>();
const byHost = /* @__PURE__ */ new WeakMap<Host, Probe>();

function probeFor(host: Host): Probe | undefined {
  const own = byHost.get(host);
  if (everywhere.size === 0) return own;
  const all = own ? [...everywhere, own] : [...everywhere];
  if (all.length === 1) return all[0];
  const forward =
    (_: Probe, hook: keyof Probe) =>
    (...args: unknown[]): void => {
      for (const probe of all) if (probe[hook]) Reflect.apply(probe[hook], probe, args);
    };
  return new Proxy({}, { get: forward });
}

export function addProbe(probe: HostedProbe): void {
  if (probe.host) byHost.set(probe.host, probe);
  else everywhere.add(probe);
  setProbes(probeFor);
}

export function removeProbe(probe: HostedProbe): void {
  if (probe.host) byHost.delete(probe.host);
  else everywhere.delete(probe);
}
