import { MessageChannel, type MessagePort, receiveMessageOnPort } from 'node:worker_threads';

/** The worker's end of a line on which it calls the main thread and blocks for the answer. */
export interface CallerEnd {
  readonly port: MessagePort;
  readonly answered: Int32Array;
}

type Call = [method: string, args: unknown[]];
type Answer = { value: unknown } | { error: string };
type Methods<Service> = { [Name in keyof Service]: (...args: never[]) => unknown };

/** A service as its caller sees it: every answer is there at once. */
export type Blocking<Service extends Methods<Service>> = {
  [Name in keyof Service]: (...args: Parameters<Service[Name]>) => Awaited<ReturnType<Service[Name]>>;
};

/** Answers calls with `service` until the caller's thread ends. `around` wraps each call. */
export function serveCalls<Service extends Methods<Service>>(
  service: Service,
  around: (work: () => unknown) => Promise<unknown>,
): CallerEnd {
  const { port1: own, port2: port } = new MessageChannel();
  const answered = new Int32Array(new SharedArrayBuffer(4));
  own.on('message', async ([method, args]: Call) => {
    const answer: Answer = await around(() => service[method as keyof Service](...(args as never[]))).then(
      (value) => ({ value }),
      (error: Error) => ({ error: error.message }),
    );
    own.postMessage(answer);
    Atomics.store(answered, 0, 1);
    Atomics.notify(answered, 0);
  });
  return { port, answered };
}

export function connect<Service extends Methods<Service>>({ port, answered }: CallerEnd): Blocking<Service> {
  function call(method: string, args: unknown[]): unknown {
    Atomics.store(answered, 0, 0);
    port.postMessage([method, args] satisfies Call);
    // The notice of the last answer may arrive only now, so a wake-up alone proves nothing.
    while (Atomics.load(answered, 0) === 0) Atomics.wait(answered, 0, 0);
    const answer: Answer = receiveMessageOnPort(port)!.message;
    if ('error' in answer) throw new Error(answer.error);
    return answer.value;
  }
  return new Proxy({} as Blocking<Service>, {
    get:
      (_, method: string) =>
      (...args: unknown[]) =>
        call(method, args),
  });
}
