import type { Worker } from 'node:worker_threads';

export const STEP_CPU_SECONDS = 10;
/** For a step that blocks without computing. */
const STEP_WALL_SECONDS = 60;
const CHECK_EVERY_MS = 200;
const PAUSE_PATIENCE_MS = 2000;

const cpuSeconds = (): number => {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1e6;
};
const wallSeconds = (): number => performance.now() / 1000;

/** Notices a step that does not end. It counts processor time, so a busy machine does not set it off. */
export class Watchdog {
  #cpuStart = cpuSeconds();
  #wallStart = wallSeconds();
  #isExcused = false;
  readonly #timer: NodeJS.Timeout;

  constructor(onOverrun: () => void) {
    this.#timer = setInterval(() => {
      if (this.#isExcused) return;
      if (cpuSeconds() - this.#cpuStart < STEP_CPU_SECONDS && wallSeconds() - this.#wallStart < STEP_WALL_SECONDS)
        return;
      this.stop();
      onOverrun();
    }, CHECK_EVERY_MS);
  }

  startStep(): void {
    this.#cpuStart = cpuSeconds();
    this.#wallStart = wallSeconds();
  }

  /** Runs work of ours, such as compiling, without charging its time to the program. */
  async excuse(work: () => unknown): Promise<unknown> {
    const [cpu, wall] = [cpuSeconds(), wallSeconds()];
    this.#isExcused = true;
    try {
      return await work();
    } finally {
      this.#isExcused = false;
      this.#cpuStart += cpuSeconds() - cpu;
      this.#wallStart += wallSeconds() - wall;
    }
  }

  stop(): void {
    clearInterval(this.#timer);
  }
}

interface PausedFrame {
  readonly location: { scriptId: string; lineNumber: number; columnNumber: number };
}

/** Where a busy worker is, as the lines of a stack trace, found with an in-process debugger. Empty if it is not to be had. */
export async function stackOfBusy(worker: Worker): Promise<string> {
  if (!process.features.inspector) return '';
  const { Session } = await import('node:inspector');
  const session = new Session();
  const scripts = new Map<string, string>();
  const lineOf = ({ location }: PausedFrame): string =>
    `    at ${scripts.get(location.scriptId)}:${location.lineNumber + 1}:${location.columnNumber + 1}`;
  session.connect();
  const stack = await new Promise<string>((resolve) => {
    setTimeout(resolve, PAUSE_PATIENCE_MS, '').unref();
    session.on('NodeWorker.attachedToWorker', ({ params: { sessionId } }) => {
      ['Debugger.enable', 'Debugger.pause'].forEach((method, id) =>
        session.post('NodeWorker.sendMessageToWorker', { sessionId, message: JSON.stringify({ id, method }) }),
      );
    });
    session.on('NodeWorker.receivedMessageFromWorker', ({ params: { message } }) => {
      const { method, params } = JSON.parse(message);
      if (method === 'Debugger.scriptParsed') scripts.set(params.scriptId, params.url);
      if (method === 'Debugger.paused') resolve(params.callFrames.map(lineOf).join('\n'));
    });
    worker.once('exit', () => resolve(''));
    session.post('NodeWorker.enable', { waitForDebuggerOnStart: false });
  });
  session.disconnect();
  return stack;
}
