import { afterEach, beforeEach } from 'vitest';
import { onFault, onUnsupported, onWarning } from '../../src/reactive/index.js';
import { setResources } from '../../src/state/resources.js';
import { resetStorage } from '../../src/state/storage/reset.js';
import { resetSystem, setSystem } from '../../src/state/system.js';

/** Starts each test of the file with empty stores, and collects what the runtime reports. */
export function freshRuntime() {
  const reports = {
    warnings: [] as string[],
    messages: [] as string[],
    faults: [] as unknown[],
    unsupported: [] as string[],
  };
  let restorers: (() => void)[] = [];
  beforeEach(() => {
    resetStorage();
    resetSystem();
    setSystem({ locale: 'en-US' });
    setResources(undefined);
    Object.assign(reports, { warnings: [], messages: [], faults: [], unsupported: [] });
    restorers = [
      onWarning(({ code, message }) => {
        reports.warnings.push(code);
        reports.messages.push(message);
      }),
      onFault(({ error }) => reports.faults.push(error)),
      onUnsupported((name) => reports.unsupported.push(name)),
    ];
  });
  afterEach(() => restorers.forEach((restore) => restore()));
  return reports;
}

/** The `code` of what `work` throws. */
export function codeOf(work: () => unknown): unknown {
  try {
    work();
  } catch (error) {
    return (error as { code?: unknown }).code;
  }
  return 'nothing was thrown';
}
