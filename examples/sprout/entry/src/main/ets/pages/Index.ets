import { GardenTab } from '../view/GardenTab';
import { SettingsTab } from '../view/SettingsTab';
import { TodayTab } from '../view/TodayTab';

@Entry
@Component
struct Index {
  @State current: number = 0;

  colorOf(index: number): Resource {
    return this.current === index ? $r('app.color.accent') : $r('app.color.muted');
  }

  @Builder
  tab(index: number, label: Resource, icon: Resource) {
    Column({ space: 3 }) {
      Image(icon).width(22).height(22).fillColor(this.colorOf(index))
      Text(label).fontSize(11).fontWeight(FontWeight.Medium).fontColor(this.colorOf(index))
    }
  }

  build() {
    Tabs({ barPosition: BarPosition.End, index: this.current }) {
      TabContent() {
        TodayTab()
      }
      .tabBar(this.tab(0, $r('app.string.today'), $r('app.media.drop')))

      TabContent() {
        GardenTab()
      }
      .tabBar(this.tab(1, $r('app.string.garden'), $r('app.media.leaf')))

      TabContent() {
        SettingsTab()
      }
      .tabBar(this.tab(2, $r('app.string.settings'), $r('app.media.sliders')))
    }
    .barHeight(64)
    .barBackgroundColor($r('app.color.card'))
    .backgroundColor($r('app.color.page'))
    .onChange((index: number) => this.current = index)
  }
}
