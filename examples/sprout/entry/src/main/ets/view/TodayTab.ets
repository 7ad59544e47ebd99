import { Plant, garden } from '../model/Garden';
import { Meter, dueText, openPlant, title, waterPlant } from './common';

@ComponentV2
struct PlantRow {
  @Require @Param plant: Plant;

  build() {
    Row({ space: 12 }) {
      Image(this.plant.picture).width(56).height(56).padding(5).borderRadius(14).backgroundColor($r('app.color.tint'))
      Column({ space: 4 }) {
        Text(this.plant.name).fontSize(16).fontWeight(FontWeight.Medium).fontColor($r('app.color.ink'))
        Row({ space: 8 }) {
          Text(dueText(this.plant))
            .fontSize(13)
            .fontColor(this.plant.thirsty ? $r('app.color.water') : $r('app.color.accent'))
          if (garden.showRooms) {
            Text(this.plant.room).fontSize(13).fontColor($r('app.color.muted'))
          }
        }
      }
      .alignItems(HorizontalAlign.Start)
      .layoutWeight(1)

      Button({ type: ButtonType.Circle }) {
        Image(this.plant.thirsty ? $r('app.media.drop') : $r('app.media.check'))
          .width(20)
          .height(20)
          .fillColor(this.plant.thirsty ? $r('app.color.water') : $r('app.color.accent'))
      }
      .width(40)
      .height(40)
      .backgroundColor(this.plant.thirsty ? $r('app.color.water_tint') : $r('app.color.tint'))
      .accessibilityText($r('app.string.water_plant', this.plant.name))
      .onClick(() => waterPlant(this.plant))
    }
    .width('100%')
    .padding(10)
    .borderRadius(20)
    .backgroundColor($r('app.color.card'))
    .onClick(() => openPlant(this.plant))
  }
}

@ComponentV2
export struct TodayTab {
  @Computed
  get happyCount(): number {
    return garden.plants.length - garden.thirstyCount;
  }

  @Builder
  summary() {
    Row({ space: 12 }) {
      Column({ space: 8 }) {
        Text(garden.thirstyCount > 0 ? $r('app.string.thirsty', garden.thirstyCount) : $r('app.string.all_done'))
          .fontSize(24)
          .fontWeight(FontWeight.Bold)
          .fontColor($r('app.color.hero_ink'))
        Text($r('app.string.progress', this.happyCount, garden.plants.length))
          .fontSize(13)
          .fontColor($r('app.color.hero_muted'))
          .margin({ bottom: 4 })
        Meter({
          share: this.happyCount / garden.plants.length,
          color: $r('app.color.hero_bar'),
          track: $r('app.color.hero_track')
        })
      }
      .alignItems(HorizontalAlign.Start)
      .layoutWeight(1)

      Image($r('app.media.pilea')).width(92).height(92)
    }
    .width('100%')
    .padding({ left: 20, right: 12, top: 16, bottom: 16 })
    .borderRadius(24)
    .backgroundColor($r('app.color.hero'))
  }

  build() {
    Column({ space: 14 }) {
      title($r('app.string.greeting'))
      this.summary()
      Text($r('app.string.schedule')).fontSize(14).fontWeight(FontWeight.Medium).fontColor($r('app.color.muted'))
      List({ space: 8 }) {
        ForEach(garden.plants, (plant: Plant) => {
          ListItem() {
            PlantRow({ plant: plant })
          }
        }, (plant: Plant) => `${plant.id}`)
      }
      .width('100%')
      .layoutWeight(1)
      .scrollBar(BarState.Off)
    }
    .alignItems(HorizontalAlign.Start)
    .height('100%')
    .padding({ left: 16, right: 16, top: 28 })
  }
}
