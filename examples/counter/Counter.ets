@Observed
class Profile {
  name: string = 'Ada';
  clicks: number = 0;
}

@Entry
@Component
struct Greeting {
  @State profile: Profile = new Profile();

  build() {
    Column({ space: 12 }) {
      Text(`Hello, ${this.profile.name}`).fontSize(24)
      Text(`Clicks: ${this.profile.clicks}`).fontSize(18)
      Button('Add').onClick(() => this.profile.clicks++)
    }
    .width('100%')
    .padding(24)
  }
}
