import { Item } from './model';

@Component
export struct ItemRow {
  @ObjectLink item: Item;

  build() {
    Row({ space: 12 }) {
      Text(this.item.name).layoutWeight(1)
      Text(`× ${this.item.count}`)
      Button('Add').id(`add-${this.item.name}`).onClick(() => this.item.count++)
    }
    .width('100%')
  }
}

@Component
export struct Basket {
  @State items: Item[] = [new Item('Tea', 4), new Item('Scone', 3)];

  total(): number {
    return this.items.reduce((sum: number, item: Item) => sum + item.price * item.count, 0);
  }

  build() {
    Column({ space: 12 }) {
      ForEach(this.items, (item: Item) => {
        ItemRow({ item: item })
      }, (item: Item) => item.name)
      Text(`Total: ${this.total()}`).fontSize(20)
    }
    .width(320)
    .padding(16)
  }
}
