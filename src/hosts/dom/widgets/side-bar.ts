import { SideBarContainerType, SideBarPosition } from '../../../../catalogue/enums.js';
import { ARGUMENTS } from '../../../view/index.js';
import { SideBarModel } from '../../shared/choices.js';
import { asOptions } from '../../shared/model.js';
import { inLocale } from '../../../view/words.js';
import { measureSoon } from '../measure.js';
import { FILLS, FULL_HEIGHT, FULL_WIDTH } from '../sizing.js';
import { style } from '../style.js';
import { color, extent, number } from '../values.js';
import { icon, LINE, variables } from './theme.js';
import { button, part, setShown, widget } from './widget.js';

/** Below this width, `SideBarContainerType.AUTO` lays the bar over the content. */
const NARROW = 600;

class DomSideBar extends SideBarModel {
  readonly #control: HTMLElement;

  constructor(readonly element: HTMLElement) {
    super();
    this.#control = button(element, 'control', inLocale('Side bar', '侧边栏'), () => this.press());
    this.draw = () => this.#draw();
  }

  #draw(): void {
    const { element } = this;
    const control = this.#control;
    const type = this.get(ARGUMENTS);
    const atEnd = this.get('sideBarPosition') === SideBarPosition.End;
    const { left, top, width, height, icons } = asOptions(this.get('controlButton'));
    element.classList.toggle('shut', !this.on);
    element.classList.toggle('bar-last', atEnd);
    element.classList.toggle(
      'bar-over',
      type === SideBarContainerType.Overlay || (type === SideBarContainerType.AUTO && element.offsetWidth < NARROW),
    );
    setShown(control, this.get('showControlButton') !== false);
    control.ariaExpanded = String(this.on);
    control.replaceChildren(
      icon(asOptions(icons)[this.on ? 'shown' : 'hidden'], 'M4 6h16M4 12h16M4 18h16', number(width, 24)),
    );
    control.style.cssText = `${atEnd ? 'right' : 'left'}:${number(left, 16)}px;top:${number(top, 48)}px;height:${number(height, 24)}px`;
    measureSoon(element);
  }
}

export const SideBarContainer = /* @__PURE__ */ widget(() => ({
  model: DomSideBar,
  names: 'args showSideBar showControlButton controlButton sideBarPosition onChange',
  classes: FILLS,
  build: (element) => part(element, 'sides'),
  css:
    `position:relative;isolation:isolate;overflow:clip;width:${FULL_WIDTH};height:${FULL_HEIGHT};` +
    `--side:240px;--side-least:0px;--side-most:280px;--side-line:1px;--side-ink:${LINE};` +
    '&>.ark-control{position:absolute;z-index:2}&>.ark-sides{display:flex;height:100%;&>*{height:100%!important}' +
    '&>:first-child{width:clamp(var(--side-least),var(--side),var(--side-most))!important;z-index:1;' +
    'box-shadow:0 0 0 var(--side-line) var(--side-ink)}&>:nth-child(2){flex:1 1 0;width:0!important}}' +
    '&.bar-last>.ark-sides{flex-direction:row-reverse}&.bar-over>.ark-sides>:first-child{position:absolute}' +
    '&.shut>.ark-sides>:first-child{display:none}',
  attributes: {
    sideBarWidth: style('--side', extent),
    minSideBarWidth: style('--side-least', extent),
    maxSideBarWidth: style('--side-most', extent),
    divider(element, options: unknown) {
      variables({ strokeWidth: ['--side-line', extent], color: ['--side-ink', color] })(
        element,
        (options ?? { strokeWidth: 0 }) as never,
      );
    },
  },
}));
