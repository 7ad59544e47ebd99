import { NETWORK_OFF } from '../../../catalogue/messages/kits.js';
import { describe } from '../../../catalogue/messages/message.js';
import { warn } from '../../reactive/index.js';
import { asynchronous } from '../async.js';
import { enumeration } from '../enumeration.js';
import { BusinessError } from '../errors.js';
import { Listeners } from '../listeners.js';
import { notSupported, partial } from '../missing.js';
import { networkAllowed } from '../network.js';
import { whilePending } from '../pending.js';
import { noteRefusal, refuse } from '../refusals.js';

interface RequestOptions {
  readonly method?: string;
  readonly header?: Record<string, string>;
  readonly extraData?: unknown;
  readonly expectDataType?: number;
  readonly readTimeout?: number;
  readonly multiFormDataList?: unknown;
}

const HttpDataType = enumeration('STRING OBJECT ARRAY_BUFFER');
const DEFAULT_TIMEOUT_MS = 60_000;
const UNSUPPORTED_PROTOCOL = 2300001;
const BAD_URL = 2300003;
const CANNOT_CONNECT = 2300007;
const TIMED_OUT = 2300028;

const isBinary = (data: unknown): boolean => data instanceof ArrayBuffer || ArrayBuffer.isView(data);
const asQuery = (data: unknown): string =>
  typeof data === 'string' ? data : String(new URLSearchParams(data as Record<string, string>));

function toRequest(
  address: string,
  { method = 'GET', header, extraData, multiFormDataList }: RequestOptions,
): [URL, RequestInit] {
  if (!URL.canParse(address)) throw new BusinessError(BAD_URL, `Invalid URL format or missing URL: ${address}`);
  const url = new URL(address);
  if (!/^https?:$/.test(url.protocol))
    throw new BusinessError(UNSUPPORTED_PROTOCOL, `Unsupported protocol: ${url.protocol}`);
  if (multiFormDataList) throw notSupported('HttpRequestOptions.multiFormDataList');
  const headers = new Headers(header);
  if (extraData === undefined || extraData === null || extraData === '') return [url, { method, headers }];
  if (method === 'GET' || method === 'HEAD') {
    url.search += (url.search ? '&' : '') + asQuery(extraData);
    return [url, { method, headers }];
  }
  if (!headers.has('content-type')) headers.set('content-type', 'application/json');
  const isForm = headers.get('content-type')!.includes('x-www-form-urlencoded');
  const body =
    typeof extraData === 'string' || isBinary(extraData)
      ? extraData
      : isForm
        ? asQuery(extraData)
        : JSON.stringify(extraData);
  return [url, { method, headers, body: body as BodyInit }];
}

function resultOf(
  bytes: ArrayBuffer,
  contentType: string,
  expected: number | undefined,
): { result: unknown; resultType: number } {
  const binary =
    expected === undefined ? /^image\/|octet-stream/.test(contentType) : expected === HttpDataType.ARRAY_BUFFER;
  if (binary) return { result: bytes, resultType: HttpDataType.ARRAY_BUFFER };
  const text = new TextDecoder().decode(bytes);
  try {
    if (expected === HttpDataType.OBJECT) return { result: JSON.parse(text), resultType: expected };
  } catch {
    // The expected type is a preference: what is not JSON comes back as text.
  }
  return { result: text, resultType: HttpDataType.STRING };
}

async function decline(address: string, options: RequestOptions): Promise<never> {
  const [{ origin }] = toRequest(address, options);
  // A request fails after its caller has returned.
  await undefined;
  warn(NETWORK_OFF, origin);
  noteRefusal(`the request to ${origin}`);
  return refuse(new BusinessError(CANNOT_CONNECT, describe(NETWORK_OFF, [origin])));
}

function createHttp(): object {
  const listeners = new Listeners();
  let destroyed = new AbortController();

  async function send(address: string, options: RequestOptions): Promise<object> {
    const [url, init] = toRequest(address, options);
    const timeout = AbortSignal.timeout(Math.ceil(options.readTimeout || DEFAULT_TIMEOUT_MS));
    try {
      const response = await fetch(url, { ...init, signal: AbortSignal.any([timeout, destroyed.signal]) });
      const header: Record<string, string> = {};
      response.headers.forEach((value, name) => (header[name] = value));
      listeners.emit('headersReceive', header);
      const result = resultOf(await response.arrayBuffer(), header['content-type'] ?? '', options.expectDataType);
      return {
        ...result,
        responseCode: response.status,
        header,
        cookies: response.headers.getSetCookie().join('\r\n'),
      };
    } catch (error) {
      if (timeout.aborted) throw new BusinessError(TIMED_OUT, `Operation timeout: ${url.origin}`);
      throw new BusinessError(CANNOT_CONNECT, `Failed to connect to ${url.origin}: ${(error as Error).message}`);
    }
  }

  return partial('HttpRequest', {
    ...listeners.methods(),
    request: asynchronous((address: string, options?: RequestOptions) =>
      networkAllowed()
        ? whilePending(send(address, options ?? {}), { network: true })
        : decline(address, options ?? {}),
    ),
    destroy(): void {
      destroyed.abort();
      destroyed = new AbortController();
    },
  });
}

export default partial('@ohos.net.http', {
  createHttp,
  HttpDataType,
  HttpProtocol: enumeration('HTTP1_1 HTTP2 HTTP3'),
  RequestMethod: Object.fromEntries(
    'OPTIONS GET HEAD POST PUT DELETE TRACE CONNECT PATCH'.split(' ').map((name) => [name, name]),
  ),
  ResponseCode: {
    ...enumeration('OK CREATED ACCEPTED NOT_AUTHORITATIVE NO_CONTENT RESET PARTIAL', 200),
    ...enumeration('MULT_CHOICE MOVED_PERM MOVED_TEMP SEE_OTHER NOT_MODIFIED USE_PROXY', 300),
    ...enumeration(
      'BAD_REQUEST UNAUTHORIZED PAYMENT_REQUIRED FORBIDDEN NOT_FOUND BAD_METHOD NOT_ACCEPTABLE PROXY_AUTH',
      400,
    ),
    ...enumeration(
      'CLIENT_TIMEOUT CONFLICT GONE LENGTH_REQUIRED PRECON_FAILED ENTITY_TOO_LARGE REQ_TOO_LONG UNSUPPORTED_TYPE',
      408,
    ),
    ...enumeration('INTERNAL_ERROR NOT_IMPLEMENTED BAD_GATEWAY UNAVAILABLE GATEWAY_TIMEOUT VERSION', 500),
  },
});
