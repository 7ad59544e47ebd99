@ObservedV2
export class Plant {
  readonly id: number;
  readonly name: string;
  readonly room: string;
  readonly picture: Resource;
  /** Days from one watering to the next. */
  @Trace interval: number;
  @Trace daysDry: number;

  constructor(id: number, name: string, room: string, picture: Resource, interval: number, daysDry: number) {
    this.id = id;
    this.name = name;
    this.room = room;
    this.picture = picture;
    this.interval = interval;
    this.daysDry = daysDry;
  }

  @Computed
  get daysLeft(): number {
    return Math.max(0, this.interval - this.daysDry);
  }

  @Computed
  get thirsty(): boolean {
    return this.daysLeft === 0;
  }

  water(): void {
    this.daysDry = 0;
  }
}

@ObservedV2
export class Garden {
  @Trace showRooms: boolean = true;
  @Trace plants: Plant[] = [
    new Plant(0, 'Fiddle-leaf fig', 'Living room', $r('app.media.fig'), 7, 7),
    new Plant(1, 'Pilea', 'Kitchen', $r('app.media.pilea'), 5, 5),
    new Plant(2, 'Snake plant', 'Bedroom', $r('app.media.snake'), 14, 13),
    new Plant(3, 'Cactus', 'Study', $r('app.media.cactus'), 21, 9),
    new Plant(4, 'Rubber plant', 'Hall', $r('app.media.rubber'), 10, 4),
  ];

  @Computed
  get thirstyCount(): number {
    return this.plants.filter((plant: Plant) => plant.thirsty).length;
  }

  add(name: string): void {
    this.plants.push(new Plant(this.plants.length, name, 'Balcony', $r('app.media.pilea'), 7, 0));
  }

  passDay(): void {
    this.plants.forEach((plant: Plant) => plant.daysDry++);
  }
}

export const garden: Garden = new Garden();
