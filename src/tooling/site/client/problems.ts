import { type Fault, onFault } from '../../../reactive/index.js';
import type { Shell } from './link.js';

const CAPABILITY_NOT_SUPPORTED = 801;
const MOST_FAULTS = 5;

/** Thrown in place of loading a file that does not compile. The overlay has the reason already. */
export class NotCompiled extends Error {}

async function ask<Answer>(url: string, question: unknown): Promise<Answer> {
  const headers = { 'content-type': 'application/json' };
  return (await fetch(url, { method: 'POST', headers, body: JSON.stringify(question) })).json();
}

/** Puts compile errors and run-time faults in the shell's overlay. */
export class Problems {
  #faults = new Map<string, Promise<string>>();

  constructor(private readonly shell: Shell | undefined) {
    onFault((fault) => {
      console.error(`arkgrain: in ${fault.component ?? 'an effect'}:`, fault.error);
      void this.threw(fault);
    });
    addEventListener('error', ({ error }) => error !== null && void this.threw({ error }));
    addEventListener('unhandledrejection', ({ reason }) => void this.threw({ error: reason }));
  }

  /** Whether these files and all that they import compile. */
  async compiles(files: readonly string[]): Promise<boolean> {
    const problems = await ask<string[]>('/@problems', files);
    if (problems.length === 0) return true;
    if (this.shell) this.shell.showProblems('The app does not compile', problems);
    else console.error(problems.join('\n\n'));
    return false;
  }

  async threw({ error, place, component }: Fault): Promise<void> {
    const { code, stack = '' } = Object(error) as { code?: unknown; stack?: string };
    if (error instanceof NotCompiled || code === CAPABILITY_NOT_SUPPORTED) return;
    const faults = this.#faults;
    const thrown = {
      text: error instanceof Error ? String(error) : (JSON.stringify(error) ?? 'undefined'),
      stack,
      place,
      component,
    };
    const key = JSON.stringify(thrown);
    if (!faults.has(key) && faults.size < MOST_FAULTS)
      faults.set(
        key,
        ask('/@fault', thrown).then(String, () => thrown.text),
      );
    const texts = await Promise.all(faults.values());
    if (faults === this.#faults) this.shell?.showProblems('The app threw an error', [...new Set(texts)]);
  }

  clear(): void {
    this.#faults = new Map();
    this.shell?.showProblems('', []);
  }
}
