import { Plant, garden } from '../model/Garden';
import { AddPlantDialog } from './AddPlantDialog';
import { openPlant, title } from './common';

@Component
export struct GardenTab {
  private dialog: CustomDialogController = new CustomDialogController({
    builder: AddPlantDialog(),
    alignment: DialogAlignment.Center
  });

  build() {
    Column({ space: 14 }) {
      Row() {
        title($r('app.string.garden'))
        Blank()
        Button({ type: ButtonType.Circle }) {
          Image($r('app.media.plus')).width(20).height(20).fillColor($r('app.color.on_accent'))
        }
        .width(36)
        .height(36)
        .backgroundColor($r('app.color.accent'))
        .accessibilityText($r('app.string.add'))
        .onClick(() => this.dialog.open())
      }
      .width('100%')

      Grid() {
        ForEach(garden.plants, (plant: Plant) => {
          GridItem() {
            Column({ space: 4 }) {
              Image(plant.picture).width(104).height(104).margin({ bottom: 8 })
              Text(plant.name).fontSize(15).fontWeight(FontWeight.Medium).fontColor($r('app.color.ink'))
              Text(plant.room).fontSize(12).fontColor($r('app.color.muted'))
            }
            .width('100%')
            .padding(16)
            .borderRadius(20)
            .backgroundColor($r('app.color.card'))
            .onClick(() => openPlant(plant))
          }
        }, (plant: Plant) => `${plant.id}`)
      }
      .columnsTemplate('1fr 1fr')
      .columnsGap(10)
      .rowsGap(10)
      .layoutWeight(1)
      .scrollBar(BarState.Off)
    }
    .height('100%')
    .padding({ left: 16, right: 16, top: 28 })
  }
}
