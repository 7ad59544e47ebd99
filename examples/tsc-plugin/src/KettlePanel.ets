import { Kettle } from './Kettle';

@Component
export struct KettlePanel {
  @ObjectLink kettle: Kettle;

  build() {
    Column({ space: 8 }) {
      Text(`${this.kettle.litres} l`)
      Text(`${this.kettle.degrees} °C`)
        .fontColor(this.kettle.degrees === 100 ? Color.Red : Color.Black)
      Button('Heat').onClick(() => this.kettle.heat())
    }
  }
}
