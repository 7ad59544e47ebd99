export const STEP_CPU_SECONDS = 10;
/** For a step that blocks without computing. */
const STEP_WALL_SECONDS = 60;
const CHECK_EVERY_MS = 200;
const PAUSE_PATIENCE_MS = 5000;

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

const [ENABLE, PAUSE, DISABLE] = [1, 2, 3];

/** Where the one busy worker is, as the lines of a stack trace, found with an in-process debugger. It may be empty. */
export async function stackOfBusyWorker(): Promise<string> {
  if (!process.features.inspector) return '';
  const { Session } = await import('node:inspector');
  const session = new Session();
  const send = (sessionId: string, id: number, method: string): void =>
    session.post('NodeWorker.sendMessageToWorker', { sessionId, message: JSON.stringify({ id, method }) });
  const scripts = new Map<string, string>();
  const lineOf = ({ location }: PausedFrame): string =>
    `    at ${scripts.get(location.scriptId)}:${location.lineNumber + 1}:${location.columnNumber + 1}`;
  const attached: string[] = [];
  const lines: string[] = [];

  session.connect();
  await new Promise<void>((resolve) => {
    // A paused thread cannot be terminated, so the debugger must have let go before this ends.
    const release = (): void => {
      for (const sessionId of attached) send(sessionId, DISABLE, 'Debugger.disable');
      setTimeout(resolve, PAUSE_PATIENCE_MS).unref();
    };
    const patience = setTimeout(release, PAUSE_PATIENCE_MS);
    session.on('NodeWorker.attachedToWorker', ({ params: { sessionId } }) => {
      attached.push(sessionId);
      send(sessionId, ENABLE, 'Debugger.enable');
      send(sessionId, PAUSE, 'Debugger.pause');
    });
    session.on('NodeWorker.receivedMessageFromWorker', ({ params: { message } }) => {
      const { id, method, params } = JSON.parse(message);
      if (id === DISABLE) resolve();
      if (method === 'Debugger.scriptParsed') scripts.set(params.scriptId, params.url);
      if (method !== 'Debugger.paused') return;
      lines.push(...params.callFrames.map(lineOf));
      clearTimeout(patience);
      release();
    });
    session.post('NodeWorker.enable', { waitForDebuggerOnStart: false });
  });
  session.disconnect();
  return lines.join('\n');
}
