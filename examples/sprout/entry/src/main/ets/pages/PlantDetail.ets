import { router } from '@kit.ArkUI';
import { Plant, garden } from '../model/Garden';
import { Meter, PlantParams, dueText, title, waterPlant } from '../view/common';

@Extend(Column)
function card() {
  .width('100%')
  .alignItems(HorizontalAlign.Start)
  .padding(16)
  .borderRadius(20)
  .backgroundColor($r('app.color.card'))
}

@Entry
@ComponentV2
struct PlantDetail {
  private plant: Plant = garden.plants[(router.getParams() as PlantParams | undefined)?.id ?? 0];

  build() {
    Column({ space: 12 }) {
      Stack({ alignContent: Alignment.TopStart }) {
        Row() {
          Image(this.plant.picture)
            .width(200)
            .height(200)
            .scale(this.plant.thirsty ? { x: 0.85, y: 0.85 } : { x: 1, y: 1 })
            .saturate(this.plant.thirsty ? 0.6 : 1)
        }
        .width('100%')
        .height(280)
        .justifyContent(FlexAlign.Center)

        Button({ type: ButtonType.Circle }) {
          Image($r('app.media.back')).width(20).height(20).fillColor($r('app.color.ink'))
        }
        .width(40)
        .height(40)
        .margin(12)
        .backgroundColor($r('app.color.card'))
        .accessibilityText($r('app.string.back'))
        .onClick(() => router.back())
      }
      .borderRadius(28)
      .backgroundColor($r('app.color.tint'))

      title(this.plant.name)
      Column({ space: 12 }) {
        Row() {
          Text($r('app.string.moisture')).fontColor($r('app.color.ink')).layoutWeight(1)
          Text(dueText(this.plant)).fontSize(14).fontColor($r('app.color.water'))
        }
        .width('100%')

        Meter({
          share: Math.max(0.04, this.plant.daysLeft / this.plant.interval),
          color: $r('app.color.water'),
          track: $r('app.color.water_tint')
        })
      }
      .card()

      Column({ space: 4 }) {
        Text($r('app.string.every', this.plant.interval)).fontColor($r('app.color.ink'))
        Slider({ value: this.plant.interval, min: 2, max: 30, step: 1 })
          .selectedColor($r('app.color.accent'))
          .onChange((days: number) => this.plant.interval = days)
      }
      .card()

      Blank()
      Button($r('app.string.water'))
        .width('100%')
        .height(48)
        .fontColor($r('app.color.on_accent'))
        .backgroundColor($r('app.color.accent'))
        .onClick(() => waterPlant(this.plant))
    }
    .alignItems(HorizontalAlign.Start)
    .width('100%')
    .height('100%')
    .padding(16)
    .backgroundColor($r('app.color.page'))
  }
}
