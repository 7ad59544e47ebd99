import { createHash } from 'node:crypto';

/** A short name for content, fit for a URL. */
export function hashOf(content: string | Uint8Array): string {
  return createHash('sha256').update(content).digest('hex').slice(0, 12);
}
