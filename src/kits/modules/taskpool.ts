import { guarded } from '../async.js';
import { enumeration } from '../enumeration.js';
import { notSupported, partial, partialClass } from '../missing.js';

type Work = (...args: unknown[]) => unknown;

/** The task whose function is on the stack. */
let running: Task | undefined;
const receivers = new WeakMap<Task, Work | undefined>();

class Task {
  readonly name: string;
  function: Work;
  arguments: unknown[];

  /** `new Task(work, ...args)` or `new Task(name, work, ...args)`. */
  constructor(...given: unknown[]) {
    const name = typeof given[0] === 'string' ? (given.shift() as string) : undefined;
    this.function = given.shift() as Work;
    this.arguments = given;
    this.name = name ?? this.function.name;
  }

  static sendData(...data: unknown[]): void {
    if (!running) throw notSupported('@ohos.taskpool.Task.sendData after an await');
    const receive = receivers.get(running);
    void Promise.resolve().then(() => guarded(() => receive?.(...data)));
  }

  onReceiveData(receive?: Work): void {
    receivers.set(this, receive);
  }

  /** Nothing is transferred on one thread, so the lists have nothing to decide. */
  setTransferList(): void {}
  setCloneList(): void {}
}

class TaskGroup {
  readonly tasks: Task[] = [];

  constructor(readonly name = '') {}

  addTask(work: Task | Work, ...args: unknown[]): void {
    this.tasks.push(work instanceof Task ? work : new Task(work, ...args));
  }
}

/** Runs after the caller, on this thread. */
async function execute(work: Task | TaskGroup | Work, ...args: unknown[]): Promise<unknown> {
  await undefined;
  if (work instanceof TaskGroup) return Promise.all(work.tasks.map((task) => execute(task)));
  if (!(work instanceof Task)) return work(...args);
  running = work;
  try {
    return work.function(...work.arguments);
  } finally {
    running = undefined;
  }
}

class SequenceRunner {
  #last: Promise<unknown> = Promise.resolve();

  execute(task: Task): Promise<unknown> {
    return (this.#last = Promise.allSettled([this.#last]).then(() => execute(task)));
  }
}

export default partial('@ohos.taskpool', {
  Priority: enumeration('HIGH MEDIUM LOW IDLE'),
  Task: partialClass('@ohos.taskpool.Task', Task),
  LongTask: Task,
  GenericsTask: Task,
  TaskGroup,
  SequenceRunner,
  execute,
  executeDelayed: (delay: number, task: Task): Promise<unknown> =>
    new Promise((resolve) => setTimeout(resolve, delay)).then(() => execute(task)),
});
