@Observed
export class Kettle {
  litres = 1;
  degrees = 20;

  heat(): void {
    this.degrees = Math.min(this.degrees + 40, 100);
  }
}
