@Observed
export class Point {
  a: number = 1
  b: number = 2
  c: number = 3
  d: number = 4
  e: number = 5
}

@ObservedV2
export class Source {
  @Trace value: number = 0
}

@ObservedV2
export class Derived {
  private readonly compute: () => number

  constructor(compute: () => number) {
    this.compute = compute
  }

  @Computed
  get value(): number {
    return this.compute()
  }
}

@Observed
class Entry {
  count: number = 0
}

@Component
export struct Ledger {
  @Prop rows: number = 0
  @State entries: Entry[] = []

  aboutToAppear(): void {
    this.entries = Array.from({ length: this.rows }, () => new Entry())
  }

  build() {
    Column() {
      ForEach(this.entries, (entry: Entry) => {
        Text(`${entry.count}`)
      })
    }
  }
}
