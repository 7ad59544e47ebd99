import { makeRows } from './labels'

@ObservedV2
class Line {
  readonly id: number
  @Trace label: string

  constructor(id: number, label: string) {
    this.id = id
    this.label = label
  }
}

function makeLines(count: number): Line[] {
  return makeRows(count, (id: number, label: string) => new Line(id, label))
}

@Entry
@ComponentV2
struct Table {
  @Local lines: Line[] = []
  @Local selected: number = 0

  update(): void {
    for (let index = 0; index < this.lines.length; index += 10) {
      this.lines[index].label += ' !!!'
    }
  }

  swap(): void {
    const second = this.lines[1]
    this.lines[1] = this.lines[998]
    this.lines[998] = second
  }

  build() {
    Column() {
      Row() {
        Button('1,000').id('run').onClick(() => this.lines = makeLines(1000))
        Button('10,000').id('runlots').onClick(() => this.lines = makeLines(10000))
        Button('Append').id('add').onClick(() => this.lines.push(...makeLines(1000)))
        Button('Update').id('update').onClick(() => this.update())
        Button('Clear').id('clear').onClick(() => this.lines = [])
        Button('Swap').id('swap').onClick(() => this.swap())
      }

      Column() {
        ForEach(this.lines, (line: Line) => {
          Row() {
            Text(`${line.id}`).width(80)
            Text(line.label).width(400).onClick(() => this.selected = line.id)
            Text('×').width(40).onClick(() => this.lines.splice(this.lines.indexOf(line), 1))
          }
          .backgroundColor(this.selected === line.id ? '#f2dede' : undefined)
        }, (line: Line) => line.id.toString())
      }
      .id('rows')
    }
  }
}
