import { resolveResource } from '../state/resources.js';

/** Makes a font file available to `fontFamily`. Under Node no text is drawn, so there is nothing to load. */
export function registerFont({ familyName, familySrc }: { familyName: unknown; familySrc: unknown }): void {
  const url = resolveResource(familySrc);
  if (typeof FontFace !== 'function' || typeof url !== 'string') return;
  const face = new FontFace(
    String(resolveResource(familyName)),
    `url("${url.replace(/["\\\s]/g, encodeURIComponent)}")`,
  );
  (document.fonts as unknown as Set<FontFace>).add(face);
}
