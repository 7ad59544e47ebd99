@Observed
export class Item {
  name: string;
  price: number;
  count: number = 0;

  constructor(name: string, price: number) {
    this.name = name;
    this.price = price;
  }
}
