import { garden } from '../model/Garden';

@CustomDialog
export struct AddPlantDialog {
  controller: CustomDialogController;
  @State name: string = '';

  build() {
    Column({ space: 16 }) {
      Text($r('app.string.add')).fontSize(20).fontWeight(FontWeight.Bold).fontColor($r('app.color.ink'))
      TextInput({ placeholder: $r('app.string.name_hint'), text: $$this.name })
      Row({ space: 12 }) {
        Button($r('app.string.cancel'))
          .layoutWeight(1)
          .fontColor($r('app.color.accent'))
          .backgroundColor($r('app.color.tint'))
          .onClick(() => this.controller.close())
        Button($r('app.string.save'))
          .layoutWeight(1)
          .fontColor($r('app.color.on_accent'))
          .backgroundColor($r('app.color.accent'))
          .enabled(this.name.trim() !== '')
          .onClick(() => {
            garden.add(this.name.trim());
            this.controller.close();
          })
      }
      .width('100%')
    }
    .padding(24)
  }
}
