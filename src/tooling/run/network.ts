import { networkRefused } from '../../../catalogue/messages/project.js';
import { describe } from '../../../catalogue/messages/message.js';

export interface PlainRequest {
  readonly url: string;
  readonly method: string;
  readonly headers: [string, string][];
  readonly body?: ArrayBuffer;
}

export interface PlainResponse {
  readonly status: number;
  readonly statusText: string;
  readonly headers: [string, string][];
  readonly body?: ArrayBuffer;
}

const REQUEST_SECONDS = 30;
const MAX_REQUESTS = 1000;

/** The main thread's side: real timers run there, which HTTP needs. */
export class Network {
  readonly #answers = new Map<string, Promise<PlainResponse>[]>();

  /** A sender for one run. What an earlier run has asked is answered from memory, so nothing is posted twice. */
  sender(): (request: PlainRequest) => Promise<PlainResponse> {
    const asked = new Map<string, number>();
    let total = 0;
    return (request) => {
      if (++total > MAX_REQUESTS) throw new Error(`A run makes at most ${MAX_REQUESTS} requests.`);
      const key = JSON.stringify([
        request.method,
        request.url,
        request.body && Buffer.from(request.body).toString('base64'),
      ]);
      const turn = asked.get(key) ?? 0;
      asked.set(key, turn + 1);
      const answers = this.#answers.get(key) ?? [];
      this.#answers.set(key, answers);
      return (answers[turn] ??= send(request));
    };
  }
}

const entriesOf = (headers: Headers): [string, string][] => [...(headers as Headers & Iterable<[string, string]>)];

async function send({ url, ...options }: PlainRequest): Promise<PlainResponse> {
  const response = await fetch(url, { ...options, signal: AbortSignal.timeout(REQUEST_SECONDS * 1000) }).catch(
    (error: Error) => Promise.reject(error.cause instanceof Error ? error.cause : error),
  );
  const { status, statusText } = response;
  return {
    status,
    statusText,
    headers: entriesOf(response.headers),
    body: response.body ? await response.arrayBuffer() : undefined,
  };
}

/** The program's side. Without a sender, every request is refused. */
export function replaceFetch(sender: ((request: PlainRequest) => PlainResponse) | undefined): void {
  globalThis.fetch = async (input, options) => {
    if (!sender) throw new TypeError(describe(networkRefused, [input instanceof Request ? input.url : input]));
    const request = new Request(input, options);
    const body = request.body ? await request.arrayBuffer() : undefined;
    const response = sender({ url: request.url, method: request.method, headers: entriesOf(request.headers), body });
    return new Response(response.body, response);
  };
  // Newer versions of Node have these; a device does not.
  for (const name of ['WebSocket', 'EventSource']) Reflect.deleteProperty(globalThis, name);
}
