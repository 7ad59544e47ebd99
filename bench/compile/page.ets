import { promptAction, router } from '@kit.ArkUI';
import { hilog } from '@kit.PerformanceAnalysisKit';
import { Layout } from '../common/Layout';
import { OrderStore, Receipt } from '../model/OrderStore';
import { TitleBar } from '../view/TitleBar';

enum Stage {
  Placed,
  Packed,
  Delivered
}

interface Filter {
  label: string;
  stage?: Stage;
}

/**
 * One line of the order history.
 */
@Observed
class Order {
  id: number;
  title: string = '';
  price: number = 0;
  amount: number = 1;
  stage: Stage = Stage.Placed;
  notes: string[] = [];

  constructor(id: number, title: string, price: number) {
    this.id = id;
    this.title = title;
    this.price = price;
  }

  total(): string {
    return (this.price * this.amount).toFixed(2);
  }
}

@Extend(Text)
function caption(size: number) {
  .fontSize(size)
  .fontColor($r('app.color.secondary'))
  .maxLines(1)
  .textOverflow({ overflow: TextOverflow.Ellipsis })
}

@Component
struct OrderCard {
  @ObjectLink order: Order;
  @Link selected: number;
  onRemove: (id: number) => void = () => {};

  build() {
    Row({ space: 12 }) {
      Image($r('app.media.parcel'))
        .width(48)
        .height(48)
        .borderRadius(8)
        .objectFit(ImageFit.Cover)
      Column({ space: 4 }) {
        Text(this.order.title)
          .fontSize(16)
          .fontWeight(FontWeight.Medium)
        Text(`${this.order.amount} for ${this.order.total()}`)
          .caption(13)
        if (this.order.stage === Stage.Delivered) {
          Text($r('app.string.delivered'))
            .fontSize(12)
            .fontColor(Color.Green)
        }
      }
      .alignItems(HorizontalAlign.Start)
      .layoutWeight(1)

      Button('Remove', { type: ButtonType.Capsule })
        .height(28)
        .backgroundColor('#F1F3F5')
        .fontColor('#E84026')
        .onClick(() => {
          this.onRemove(this.order.id);
        })
    }
    .width(Layout.FULL)
    .padding({ left: 16, right: 16, top: 12, bottom: 12 })
    .backgroundColor(this.selected === this.order.id ? '#E6F0FF' : Color.White)
    .borderRadius(Layout.RADIUS)
    .onClick(() => {
      this.selected = this.order.id;
    })
  }
}

@Component
export struct OrderPage {
  @State orders: Order[] = [];
  @State selected: number = -1;
  @State @Watch('reload') query: string = '';
  @State filter: number = 0;
  @StorageProp('topInset') topInset: number = 0;
  private filters: Filter[] = [{ label: 'All' }, { label: 'On the way', stage: Stage.Packed }];
  private scroller: Scroller = new Scroller();

  aboutToAppear(): void {
    this.reload();
  }

  // Asks the store again, and keeps the old rows if that fails.
  async reload(): Promise<void> {
    try {
      const receipts: Receipt[] = await OrderStore.search(this.query.trim());
      const orders: Order[] = [];
      for (let index = 0; index < receipts.length; index++) {
        const receipt = receipts[index];
        if (receipt.price > 0 && !receipt.cancelled) {
          orders.push(new Order(receipt.id, receipt.title, receipt.price));
        }
      }
      this.orders = orders.sort((a: Order, b: Order) => b.id - a.id);
    } catch (error) {
      hilog.error(0x0000, 'orders', 'Cannot load: %{public}s', (error as Error).message);
      promptAction.showToast({ message: $r('app.string.load_failed'), duration: 2000 });
    }
  }

  visible(): Order[] {
    const stage = this.filters[this.filter].stage;
    return this.orders.filter((order: Order) => stage === undefined || order.stage === stage);
  }

  @Builder
  chip(filter: Filter, index: number) {
    Text(filter.label)
      .fontSize(14)
      .fontColor(this.filter === index ? Color.White : Color.Black)
      .backgroundColor(this.filter === index ? '#0A59F7' : '#F1F3F5')
      .padding({ left: 12, right: 12, top: 6, bottom: 6 })
      .borderRadius(16)
      .onClick(() => {
        animateTo({ duration: 200, curve: Curve.EaseOut }, () => {
          this.filter = index;
        });
      })
  }

  build() {
    Column() {
      TitleBar({ title: 'Orders', onBack: () => router.back() })
      TextInput({ placeholder: 'Search', text: this.query })
        .width('90%')
        .height(40)
        .margin({ top: 8, bottom: 8 })
        .onChange((value: string) => {
          this.query = value;
        })
      Row({ space: 8 }) {
        ForEach(this.filters, (filter: Filter, index: number) => {
          this.chip(filter, index)
        }, (filter: Filter) => filter.label)
      }
      .width('90%')
      .justifyContent(FlexAlign.Start)

      if (this.orders.length === 0) {
        Column() {
          Image($r('app.media.empty'))
            .width(120)
          Text('Nothing here yet')
            .caption(14)
        }
        .layoutWeight(1)
        .justifyContent(FlexAlign.Center)
      } else {
        List({ space: 8, scroller: this.scroller }) {
          ForEach(this.visible(), (order: Order) => {
            ListItem() {
              OrderCard({
                order: order,
                selected: this.selected,
                onRemove: (id: number) => {
                  this.orders = this.orders.filter((other: Order) => other.id !== id);
                }
              })
            }
          }, (order: Order) => order.id.toString())
        }
        .layoutWeight(1)
        .scrollBar(BarState.Off)
        .padding(12)
      }
    }
    .width(Layout.FULL)
    .height(Layout.FULL)
    .padding({ top: this.topInset })
    .backgroundColor($r('app.color.page'))
  }
}
