import { ConfigurationConstant } from '@kit.AbilityKit';
import { garden } from '../model/Garden';
import { title } from './common';

@Extend(Row)
function setting() {
  .width('100%')
  .height(56)
  .padding({ left: 16, right: 12 })
  .borderRadius(20)
  .backgroundColor($r('app.color.card'))
}

@Component
export struct SettingsTab {
  @StorageLink('dark') @Watch('applyColorMode') dark: boolean = false;

  applyColorMode(): void {
    getContext(this).getApplicationContext().setColorMode(
      this.dark ? ConfigurationConstant.ColorMode.COLOR_MODE_DARK : ConfigurationConstant.ColorMode.COLOR_MODE_LIGHT
    );
  }

  build() {
    Column({ space: 10 }) {
      title($r('app.string.settings'))
      Row() {
        Text($r('app.string.dark_mode')).fontColor($r('app.color.ink')).layoutWeight(1)
        Toggle({ type: ToggleType.Switch, isOn: $$this.dark }).id('dark').selectedColor($r('app.color.accent'))
      }
      .setting()
      .margin({ top: 4 })

      Row() {
        Text($r('app.string.show_rooms')).fontColor($r('app.color.ink')).layoutWeight(1)
        Toggle({ type: ToggleType.Switch, isOn: garden.showRooms })
          .selectedColor($r('app.color.accent'))
          .onChange((isOn: boolean) => garden.showRooms = isOn)
      }
      .setting()

      Row() {
        Text($r('app.string.next_day')).fontColor($r('app.color.accent'))
      }
      .setting()
      .onClick(() => garden.passDay())
    }
    .alignItems(HorizontalAlign.Start)
    .height('100%')
    .padding({ left: 16, right: 16, top: 28 })
  }
}
