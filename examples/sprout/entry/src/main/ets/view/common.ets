import { promptAction, router } from '@kit.ArkUI';
import { Plant } from '../model/Garden';

export interface PlantParams {
  id: number;
}

export function openPlant(plant: Plant): void {
  const params: PlantParams = { id: plant.id };
  router.pushUrl({ url: 'pages/PlantDetail', params: params });
}

export function waterPlant(plant: Plant): void {
  animateTo({ duration: 400, curve: Curve.EaseOut }, () => plant.water());
  promptAction.showToast({ message: $r('app.string.watered', plant.name), bottom: 88 });
}

export function dueText(plant: Plant): Resource {
  if (plant.thirsty) {
    return $r('app.string.due_now');
  }
  return plant.daysLeft === 1 ? $r('app.string.due_tomorrow') : $r('app.string.due_in', plant.daysLeft);
}

@Builder
export function title(text: ResourceStr) {
  Text(text).fontSize(28).fontWeight(FontWeight.Bold).fontColor($r('app.color.ink'))
}

@ComponentV2
export struct Meter {
  @Require @Param share: number;
  @Require @Param color: ResourceColor;
  @Require @Param track: ResourceColor;

  build() {
    Row() {
      Row().width(`${this.share * 100}%`).height(8).borderRadius(4).backgroundColor(this.color)
    }
    .width('100%')
    .borderRadius(4)
    .backgroundColor(this.track)
  }
}
