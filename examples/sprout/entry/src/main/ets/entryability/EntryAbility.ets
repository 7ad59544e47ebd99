import { ConfigurationConstant, UIAbility } from '@kit.AbilityKit';
import { window } from '@kit.ArkUI';

export default class EntryAbility extends UIAbility {
  onWindowStageCreate(stage: window.WindowStage): void {
    this.onConfigurationUpdate();
    stage.loadContent('pages/Index');
  }

  onConfigurationUpdate(): void {
    const mode = this.context.config.colorMode;
    AppStorage.setOrCreate('dark', mode === ConfigurationConstant.ColorMode.COLOR_MODE_DARK);
  }
}
