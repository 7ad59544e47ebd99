import { getContext } from '../context.js';

/** The hooks are empty so that an override can call `super`. */
export default class AbilityStage {
  context = getContext();

  onCreate(_want?: object, _launch?: object): void {}
  onConfigurationUpdate(_configuration: object): void {}
  onMemoryLevel(): void {}
  onDestroy(): void {}
}
