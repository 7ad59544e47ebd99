import { BusinessError } from '../errors.js';
import { partial, partialClass } from '../missing.js';

const INVALID_URI = 10200002;
const PARTS =
  /^(?:([a-z][a-z\d+.-]*):)?((?:\/\/((?:([^/?#@]*)@)?(\[[^\]]*\]|[^/?#:]*)(?::(\d*))?))?([^?#]*)(?:\?([^#]*))?)(?:#(.*))?$/is;

function decoded(text: string | undefined): string | null {
  try {
    return text ? decodeURIComponent(text) : null;
  } catch {
    return text!;
  }
}

/** A part that is absent is null, and a port that is absent is '-1'. */
export class URI {
  readonly scheme: string | null;
  readonly ssp: string | null;
  readonly authority: string | null;
  readonly userInfo: string | null;
  readonly host: string | null;
  readonly port: string;
  readonly path: string | null;
  readonly query: string | null;
  readonly fragment: string | null;
  readonly #text: string;
  readonly #parameters: URLSearchParams;

  constructor(text: string) {
    if (typeof text !== 'string' || text === '') throw new BusinessError(INVALID_URI, 'Invalid Uri string.');
    const [, scheme, ssp, authority, userInfo, host, port, path, query, fragment] = PARTS.exec(text)!;
    const isOpaque = scheme !== undefined && !ssp.startsWith('/');
    [this.scheme, this.ssp, this.authority, this.userInfo, this.host] = [scheme, ssp, authority, userInfo, host].map(
      decoded,
    );
    [this.path, this.query] = isOpaque ? [null, null] : [path, query].map(decoded);
    this.port = port || '-1';
    this.fragment = decoded(fragment);
    this.#text = text;
    this.#parameters = new URLSearchParams(isOpaque ? '' : query);
  }

  toString(): string {
    return this.#text;
  }

  equalsTo(other: URI): boolean {
    return this.#text === other.#text;
  }

  checkIsAbsolute(): boolean {
    return this.scheme !== null;
  }

  getQueryValue(key: string): string | null {
    return this.#parameters.get(key);
  }

  getQueryValues(key: string): string[] {
    return this.#parameters.getAll(key);
  }

  getQueryNames(): string[] {
    const names = new Set<string>();
    this.#parameters.forEach((_, name) => names.add(name));
    return [...names];
  }

  getSegment(): string[] {
    return this.path?.split('/').filter(Boolean) ?? [];
  }

  getLastSegment(): string {
    return this.getSegment().at(-1) ?? '';
  }
}

export default partial('@ohos.uri', { URI: partialClass('@ohos.uri.URI', URI) });
