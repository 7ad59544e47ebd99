import { reportFault } from './faults.js';
import { Job } from './scheduler.js';

class Effect extends Job {
  constructor(readonly body: () => unknown) {
    super();
  }

  execute(): void {
    const outer = this.beginRun();
    try {
      this.body.call(undefined);
    } finally {
      this.endRun(outer);
    }
  }

  run(): void {
    try {
      this.execute();
    } catch (error) {
      reportFault(error);
    }
  }
}

/** Runs `body` now, and again in the flush after anything it read has changed. Returns a function that stops it. */
export function effect(body: () => unknown): () => void {
  const job = new Effect(body);
  try {
    job.execute();
  } catch (error) {
    // The caller gets no disposer, so nothing may stay subscribed.
    job.dispose();
    throw error;
  }
  return () => job.dispose();
}
