import { appInfo } from '../app-info.js';
import { missing } from '../missing.js';
import AbilityStage from './ability-stage.js';

/** The hooks are empty so that an override can call `super`. */
export default class UIAbility extends AbilityStage {
  readonly launchWant = {
    ...appInfo(),
    deviceId: '',
    action: 'action.system.home',
    entities: ['entity.system.home'],
    parameters: {},
  };
  readonly lastRequestWant = this.launchWant;
  readonly callee = missing('UIAbility.callee');

  onWindowStageCreate(_stage: object): void {}
  onWindowStageDestroy(): void {}
  onForeground(): void {}
  onBackground(): void {}
  onNewWant(): void {}
}
