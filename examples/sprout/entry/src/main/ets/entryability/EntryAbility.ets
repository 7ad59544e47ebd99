import { Configuration, ConfigurationConstant, UIAbility } from '@kit.AbilityKit';
import { window } from '@kit.ArkUI';

export default class EntryAbility extends UIAbility {
  onWindowStageCreate(stage: window.WindowStage): void {
    this.onConfigurationUpdate(this.context.config);
    stage.loadContent('pages/Index');
  }

  onConfigurationUpdate(config: Configuration): void {
    AppStorage.setOrCreate('dark', config.colorMode === ConfigurationConstant.ColorMode.COLOR_MODE_DARK);
  }
}
