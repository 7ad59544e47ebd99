import { BarStyle, Placement, TitleHeight, ToolbarItemStatus } from '../../../../catalogue/enums.js';
import { asOptions, type Model, type Options } from '../../shared/model.js';
import { Outlet } from '../../shared/outlet.js';
import { inLocale } from '../../../view/words.js';
import { color, extent, text } from '../values.js';
import { addOption, openMenu } from './menu-surface.js';
import { BACK, CAPS_CHILDREN, glyph, icon, label, LINE, SECONDARY, TINT } from './theme.js';
import { button, markerIn, part, partOf, setShown } from './widget.js';

export const BAR_NAMES = 'title menus toolbarConfiguration hideTitleBar hideToolBar hideBackButton backButtonIcon';

const MORE = 'M8 7a1 1 0 1 0 .01 0M16 7a1 1 0 1 0 .01 0M8 15a1 1 0 1 0 .01 0M16 15a1 1 0 1 0 .01 0';
const MOST_MENU_ICONS = 3;

/** A title bar, a body and a tool bar. Returns the body. */
export function buildFrame(frame: HTMLElement): HTMLElement {
  part(frame, 'title-bar');
  const body = part(frame, 'body');
  part(frame, 'tool-bar');
  return body;
}

export const frameCss = (): string =>
  'display:flex;flex-direction:column;' +
  '&>.ark-body{flex:1 1 auto;height:0;display:flex;flex-direction:column;align-items:center;overflow:clip;isolation:isolate;' +
  `${CAPS_CHILDREN}}` +
  '&>.ark-title-bar{display:flex;align-items:center;gap:8px;height:56px;padding:0 16px;position:relative;' +
  `& button.ark-round{min-width:40px;height:40px;border-radius:20px;background:${TINT};font-size:14px;&:has(span){padding:0 12px}}` +
  '&>.ark-titles{flex:1 1 0;display:flex;flex-direction:column;justify-content:center;align-items:start;align-self:stretch;' +
  '&>*>span{display:block;white-space:pre;overflow-x:clip;text-overflow:ellipsis}&>.ark-captions{max-width:100%}' +
  `&>*>.ark-label{font-size:20px;font-weight:700}&>*>.ark-note{font-size:14px;color:${SECONDARY}}}` +
  '&>.ark-menus{display:flex;align-items:center;gap:8px;height:56px;&>.ark-items{display:contents}}' +
  '&.custom{padding-inline:0;&>.ark-back{margin-inline-start:16px}&>.ark-menus:has(button){margin-inline-end:16px}' +
  '&>.ark-menus:not(:has(>:not(.ark-items),button)){display:none}}' +
  '&.large{height:112px;&:has(.ark-note:not(:empty)){height:138px}&:not(.custom){padding-top:56px}' +
  '&>.ark-menus{position:absolute;top:0;inset-inline-end:16px}&>.ark-titles>*>.ark-label{font-size:30px}}' +
  '&.stacked{position:absolute;z-index:1;inset:0 0 auto}}' +
  `&>.ark-tool-bar{display:flex;justify-content:center;height:56px;border-top:.5px solid ${LINE};&>.ark-items{display:contents;` +
  '&>button{flex:1 1 0;flex-direction:column;gap:2px;font-size:14px;&:has(.ark-icon){font-size:10px}&.active{color:var(--accent)}}}}';

/** A list of items, or a builder in its place. */
class ItemBar {
  readonly #items: HTMLElement;
  readonly #custom: Outlet;
  #shown: unknown;

  constructor(
    model: Model,
    holder: HTMLElement,
    readonly draw: (items: Options[], parent: HTMLElement) => void,
  ) {
    this.#items = part(holder, 'items');
    this.#custom = new Outlet(model.scope, markerIn(holder));
  }

  /** Says whether there is anything to see. */
  show(given: unknown): boolean {
    const items = Array.isArray(given) ? given.map(asOptions) : [];
    if (given !== this.#shown) {
      this.#shown = given;
      this.#custom.show(given);
      this.#items.replaceChildren();
      this.draw(items, this.#items);
    }
    return items.length > 0 || typeof given === 'function';
  }
}

/** The bars of a Navigation or a NavDestination. */
export class Bars {
  readonly #bar: HTMLElement;
  readonly #back: HTMLElement;
  readonly #captions: HTMLElement;
  readonly #title: Outlet;
  readonly #menus: ItemBar;
  readonly #tools: ItemBar;
  #closeMore: (() => void) | undefined;

  constructor(
    readonly model: Model,
    readonly frame: HTMLElement,
    goBack: () => void,
  ) {
    this.#bar = partOf(frame, 'title-bar');
    this.#back = button(this.#bar, 'round ark-back', inLocale('Back', '返回'), goBack);
    const titles = part(this.#bar, 'titles');
    this.#captions = Object.assign(part(titles, 'captions'), { role: 'heading', ariaLevel: '1' });
    this.#title = new Outlet(model.scope, markerIn(titles));
    this.#menus = new ItemBar(model, part(this.#bar, 'menus'), (items, parent) => this.#drawMenus(items, parent));
    this.#tools = new ItemBar(model, partOf(frame, 'tool-bar'), (items, parent) => this.#drawTools(items, parent));
    model.scope.onDispose(() => this.#closeMore?.());
  }

  draw({ large, back }: { large: boolean; back: boolean }): void {
    const { model } = this;
    const bar = this.#bar;
    const given = model.get('title');
    const title: Options =
      typeof given === 'object' ? asOptions(given) : { [typeof given === 'function' ? 'builder' : 'main']: given };
    const look = asOptions(model.get('title', 1));
    const hasBack = back && !model.get('hideBackButton');
    const hasMenus = this.#menus.show(model.get('menus'));
    const sub = title.sub ?? model.get('subTitle');
    this.#title.show(title.builder);
    this.#captions.replaceChildren(label(title.main), label(sub, 'note'));
    setShown(this.#captions, title.main || sub);
    this.#back.replaceChildren(icon(model.get('backButtonIcon'), BACK));
    setShown(this.#back, hasBack);
    setShown(bar, !model.get('hideTitleBar') && (title.main || sub || title.builder || hasMenus || hasBack));
    bar.classList.toggle('large', large && title.height === undefined);
    bar.classList.toggle('custom', title.builder !== undefined);
    bar.classList.toggle('stacked', look.barStyle === BarStyle.STACK);
    bar.style.height = title.height === TitleHeight.MainWithSub ? '82px' : extent(title.height);
    bar.style.background = color(look.backgroundColor);

    const toolBar = partOf(this.frame, 'tool-bar');
    const older = model.get('toolBar');
    const hasTools = this.#tools.show(model.get('toolbarConfiguration') ?? asOptions(older).items ?? older);
    setShown(toolBar, hasTools && !model.get('hideToolBar'));
    toolBar.style.background = color(asOptions(model.get('toolbarConfiguration', 1)).backgroundColor);
  }

  #drawMenus(items: Options[], parent: HTMLElement): void {
    const shown = items.length > MOST_MENU_ICONS ? MOST_MENU_ICONS - 1 : items.length;
    for (const item of items.slice(0, shown)) {
      const control = button(parent, 'round', text(item.value), () => this.model.scope.call(item.action));
      control.disabled = item.isEnabled === false;
      const picture = item.symbolIcon ?? item.icon;
      control.append(picture ? icon(picture) : label(item.value));
    }
    if (shown === items.length) return;
    const more = button(parent, 'round', inLocale('More', '更多'), () => {
      const close = (): void => this.#closeMore?.();
      this.#closeMore = openMenu(
        more,
        () => more.getBoundingClientRect(),
        { placement: Placement.BottomRight, gap: 8 },
        close,
        (card) => {
          for (const item of items.slice(shown))
            addOption(card, item, () => (close(), this.model.scope.call(item.action)));
        },
      ).remove;
    });
    more.append(glyph(MORE));
  }

  #drawTools(items: Options[], parent: HTMLElement): void {
    for (const item of items) {
      const active = item.status === ToolbarItemStatus.ACTIVE;
      const control = button(parent, active ? 'tool active' : 'tool', '', () => this.model.scope.call(item.action));
      control.disabled = item.status === ToolbarItemStatus.DISABLED;
      const picture = (active && (item.activeSymbolIcon ?? item.activeIcon)) || (item.symbolIcon ?? item.icon);
      control.append(icon(picture), label(item.value));
    }
  }
}
