import { Worker } from 'node:worker_threads';
import { endlessStep, faultAfterRefusal } from '../../../catalogue/messages/project.js';
import { describe } from '../../../catalogue/messages/message.js';
import { type Diagnostic, hasErrors } from '../../../transforms/diagnostics.js';
import type { InspectedState } from '../../inspect/index.js';
import type { Warning } from '../../reactive/index.js';
import { diagnosticAt } from '../diagnostic-error.js';
import type { ModuleGraph } from '../project/module-graph.js';
import { namesTakenFrom } from '../site/stand-ins.js';
import { serveCalls } from './channel.js';
import { type LocatedFault, isSameFault, linkDiagnostic, locateFault, placeNameIn } from './faults.js';
import type { Network } from './network.js';
import type { Miss, RunPlan, Service, StepReport, Thrown, WorkerData } from './protocol.js';
import { STEP_CPU_SECONDS, Watchdog, stackOfBusyWorker } from './watchdog.js';

/** All that one run of a program gave. */
export interface Outcome {
  readonly steps: StepReport[];
  readonly unsupported: string[];
  /** Of the files that were loaded. With an error among them, the run was cut short. */
  readonly diagnostics: Diagnostic[];
  readonly faults: LocatedFault[];
  readonly warnings: Warning[];
  miss?: Miss;
  /** Those of the plan's `soughtPage`. */
  params?: object;
  inspection?: InspectedState[];
}

export const emptyOutcome = (): Outcome => ({ steps: [], unsupported: [], diagnostics: [], faults: [], warnings: [] });

const WORKER_OPTIONS = {
  execArgv: ['--experimental-vm-modules', '--experimental-import-meta-resolve', '--no-warnings'],
  resourceLimits: { maxOldGenerationSizeMb: 2048 },
  stdout: true,
};

/** A thread with fresh module state, which waits for its plan. */
export function startWorker(): Worker {
  const worker = new Worker(new URL('worker.js', import.meta.url), WORKER_OPTIONS);
  worker.stdout.on('data', (chunk: Buffer) => process.stderr.write(chunk));
  return worker;
}

const UNSETTLED_TOP_LEVEL_AWAIT = 13;

function exitReason(code: number): string {
  if (code !== UNSETTLED_TOP_LEVEL_AWAIT) return `The program ended its own process, with code ${code}.`;
  return 'A file awaits, at its top level, something that never happens. No timer fires before the first render.';
}

/** Runs the plan in the worker, compiles what it asks for, and ends it whatever the program does. */
export async function supervise(worker: Worker, plan: RunPlan, graph: ModuleGraph, network: Network): Promise<Outcome> {
  const outcome = emptyOutcome();
  const thrown: [Thrown, step: number][] = [];
  const threw = (error: Thrown): void => void thrown.push([error, outcome.steps.length]);
  const sent = new Set<string>();

  await new Promise<void>((resolve, reject) => {
    let isOver = false;
    const end = (last?: Thrown): void => {
      if (last && !isOver) threw(last);
      isOver = true;
      watchdog.stop();
      void worker.terminate().then(() => resolve());
    };
    const watchdog = new Watchdog(async () => {
      end({
        code: endlessStep.code,
        text: describe(endlessStep, [STEP_CPU_SECONDS]),
        stack: await stackOfBusyWorker(),
      });
    });

    const service: Service = {
      load(file) {
        const modules = graph.closureOf([file]).filter((module) => !sent.has(module.file));
        for (const module of modules) sent.add(module.file);
        outcome.diagnostics.push(...modules.flatMap((module) => module.diagnostics));
        if (hasErrors(outcome.diagnostics)) end();
        return modules.map(({ file, code, isCommonJs, links }) => ({ file, code, isCommonJs, links }));
      },
      link: (specifier, importer) => graph.link(specifier, importer),
      namesTaken: (specifier, importer) => namesTakenFrom(specifier, graph.moduleOf(importer).code),
      linkFailed(message) {
        const diagnostic = linkDiagnostic(message, graph);
        if (!diagnostic) return;
        outcome.diagnostics.push(diagnostic);
        end();
      },
      locate: (stack) => placeNameIn(stack, graph),
      fetch: network.sender(),
      threw,
      warned: (warning) => void outcome.warnings.push(warning),
      lacks: (name) => void outcome.unsupported.push(name),
      stepped(step) {
        outcome.steps.push(JSON.parse(step));
        watchdog.startStep();
      },
      found: (params) => void (outcome.params = params),
      missed: (miss) => void (outcome.miss = miss),
      ended(inspection) {
        outcome.inspection = inspection;
        end();
      },
    };
    // Once the run is over no call is answered, so the program takes no further step.
    const line = serveCalls(service, async (work) => {
      const answer = isOver ? undefined : await watchdog.excuse(work);
      return isOver ? new Promise(() => {}) : answer;
    });

    worker.on('error', (error: NodeJS.ErrnoException) => {
      if (error.code === 'ERR_WORKER_OUT_OF_MEMORY') return end({ text: 'The program ran out of memory.', stack: '' });
      watchdog.stop();
      reject(error);
    });
    worker.on('exit', (code) => end({ text: exitReason(code), stack: '' }));
    worker.postMessage({ plan, line } satisfies WorkerData, [line.port]);
  });

  const { app } = plan;
  const fallback =
    app.pages.find((page) => page.name === app.stack?.at(-1)?.url)?.file ?? app.ability ?? app.pages[0].file;
  for (const [error, step] of thrown) {
    const fault = await locateFault(error, step, graph, fallback);
    if (error.refusal) {
      const warning = diagnosticAt(fault.fileName, faultAfterRefusal, [error.refusal, fault.message], fault);
      if (!outcome.diagnostics.some((other) => isSameFault(warning, other))) outcome.diagnostics.push(warning);
    } else if (!outcome.faults.some((other) => isSameFault(fault, other))) outcome.faults.push(fault);
  }
  return outcome;
}
