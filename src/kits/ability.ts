import { reportFault } from '../reactive/index.js';
import { guarded } from './async.js';
import { applicationCallbacks, configuration, getContext } from './context.js';
import { Listeners } from './listeners.js';
import type { Loader } from './page-stack.js';
import { watchSystem } from './system-watch.js';
import { createWindowStage, type LoadContent } from './window.js';

type Hooks = Record<string, unknown>;

// The members of WindowStageEventType, and of LaunchReason and LastExitReason.
const STAGE_EVENTS = { foreground: [1, 2], background: [3, 4] };
const LAUNCH = { launchReason: 1, lastExitReason: 2, lastExitMessage: '' };

/** The app's AbilityStage and UIAbility, taken through their lives. Whatever they throw is reported and survived. */
export class RunningAbility {
  readonly #stageEvents = new Listeners();
  readonly #stopWatching = watchSystem(configuration, (changed) => this.#configurationChanged(changed));
  #stage: Hooks | undefined;
  #ability: Hooks | undefined;

  async start(stage: Loader | undefined, ability: Loader | undefined, loadContent: LoadContent): Promise<void> {
    this.#stage = await instantiate(stage);
    hook(this.#stage, 'onCreate');
    this.#ability = await instantiate(ability);
    hook(this.#ability, 'onCreate', this.#ability?.launchWant ?? {}, { ...LAUNCH });
    const windowStage = createWindowStage(this.#stageEvents, loadContent);
    getContext().windowStage = windowStage;
    hook(this.#ability, 'onWindowStageCreate', windowStage);
    this.setForeground(true);
  }

  setForeground(foreground: boolean): void {
    hook(this.#ability, foreground ? 'onForeground' : 'onBackground');
    for (const event of STAGE_EVENTS[foreground ? 'foreground' : 'background'])
      this.#stageEvents.emit('windowStageEvent', event);
    tellApplication(foreground ? 'onApplicationForeground' : 'onApplicationBackground');
  }

  end(): void {
    this.#stopWatching();
    this.setForeground(false);
    hook(this.#ability, 'onWindowStageDestroy');
    hook(this.#ability, 'onDestroy');
    hook(this.#stage, 'onDestroy');
  }

  #configurationChanged(changed: object): void {
    hook(this.#stage, 'onConfigurationUpdate', changed);
    hook(this.#ability, 'onConfigurationUpdate', changed);
    tellApplication('onConfigurationUpdated', changed);
  }
}

async function instantiate(load: Loader | undefined): Promise<Hooks | undefined> {
  try {
    const exported = (await load?.())?.default;
    // The FA model's app.ets exports its hooks as an object.
    return (typeof exported === 'function' ? Reflect.construct(exported, []) : exported) as Hooks | undefined;
  } catch (error) {
    reportFault(error, undefined, 'the ability');
    return undefined;
  }
}

/** A device does not wait for an async hook either. */
function hook(owner: Hooks | undefined, name: string, ...args: unknown[]): void {
  const method = owner?.[name];
  if (typeof method !== 'function') return;
  const report = (error: unknown): void => reportFault(error, undefined, `${owner?.constructor.name}.${name}`);
  try {
    Promise.resolve(method.apply(owner, args)).catch(report);
  } catch (error) {
    report(error);
  }
}

function tellApplication(name: string, ...args: unknown[]): void {
  for (const { callback } of applicationCallbacks.values()) guarded(() => callback[name]?.(...(args as never[])));
}
