@Entry
@Component
struct Clicks {
  @State count: number = 0

  build() {
    Column({ space: 12 }) {
      Text(`Count ${this.count}`).fontSize(24)
      Button('Add').onClick(() => this.count++)
    }
    .width('100%')
    .padding(16)
  }
}
