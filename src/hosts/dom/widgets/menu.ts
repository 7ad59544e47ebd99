import { Placement } from '../../../../catalogue/enums.js';
import { ARGUMENTS, type Builder } from '../../../view/index.js';
import { AttributeChoice } from '../../shared/choices.js';
import { asOptions, Model } from '../../shared/model.js';
import { Outlet } from '../../shared/outlet.js';
import { style } from '../style.js';
import { color, corners, extent, lengths, text } from '../values.js';
import { cardCss, openMenu, rowCss, closeOnChoice } from './menu-surface.js';
import { fontFrom, fontVariables, FORWARD, icon, label, LINE, SECONDARY, TICK, variables } from './theme.js';
import { markerIn, onPress, part, plain, setShown, widget } from './widget.js';

export const Menu = /* @__PURE__ */ plain(() => ({
  classes: 'wrap-x wrap-y',
  build: (element) => void (element.role = 'group'),
  css:
    `${cardCss()}font-weight:500;.ark-menu>&{padding:0;background-color:#0000;box-shadow:none}--item-line:0px;--item-ink:${LINE};` +
    '& .ark-MenuItem+.ark-MenuItem{box-shadow:0 calc(-1*var(--item-line)) var(--item-ink)}',
  attributes: {
    radius: style('border-radius', (value) => lengths(corners(value))),
    menuItemDivider: variables({ strokeWidth: ['--item-line', extent], color: ['--item-ink', color] }),
  },
}));

class MenuItemModel extends AttributeChoice {
  readonly #custom: Outlet;
  readonly #face: HTMLElement;
  #closeSubmenu: (() => void) | undefined;

  constructor(readonly element: HTMLElement) {
    super('selected');
    this.#custom = new Outlet(this.scope, markerIn(element));
    this.#face = part(element, 'face');
    this.draw = () => this.#draw();
    onPress(element, () => (this.option('builder') ? this.#openSubmenu() : this.press()));
    element.addEventListener('keydown', (event) => {
      if (event.target !== element || !/^(Enter| )$/.test(event.key)) return;
      event.preventDefault();
      element.click();
    });
  }

  protected override dispose(): void {
    this.#closeSubmenu?.();
  }

  #draw(): void {
    const given = this.get(ARGUMENTS);
    const { startIcon, symbolStartIcon, content, labelInfo, endIcon, symbolEndIcon, builder } = asOptions(given);
    const selectIcon = this.get('selectIcon');
    const tick = part(undefined, 'tick');
    tick.append(icon(selectIcon, TICK));
    tick.style.visibility = this.on ? '' : 'hidden';
    this.#custom.show(given);
    setShown(this.#face, typeof given !== 'function');
    this.#face.replaceChildren(
      selectIcon ? tick : '',
      icon(symbolStartIcon ?? startIcon),
      label(content),
      label(labelInfo, 'note'),
      icon(symbolEndIcon ?? endIcon, builder ? FORWARD : undefined, builder ? 16 : 24),
    );
    this.element.role = selectIcon ? 'menuitemcheckbox' : 'menuitem';
    this.element.ariaChecked = selectIcon ? String(this.on) : null;
    this.element.ariaHasPopup = builder ? 'menu' : null;
  }

  #openSubmenu(): void {
    const { element } = this;
    let stop: (() => void) | undefined;
    const close = (): void => {
      stop?.();
      remove();
    };
    const { surface, remove } = openMenu(
      element,
      () => element.getBoundingClientRect(),
      { placement: Placement.RightTop, gap: 0 },
      close,
      (card) => {
        stop = this.scope.render(this.option<Builder>('builder')!, markerIn(card));
      },
    );
    this.#closeSubmenu = close;
    // A choice here is one in the menu that this came from, too.
    closeOnChoice(surface, () => (close(), element.closest<HTMLElement>('.ark-menu')?.click()));
  }
}

export const MenuItem = /* @__PURE__ */ widget(() => ({
  model: MenuItemModel,
  names: 'args selected selectIcon onChange',
  build: (element) => void (element.tabIndex = 0),
  css:
    `${rowCss()}&[aria-disabled=true]{opacity:.4}&>.ark-face{display:flex;align-items:center;gap:8px;flex:1 1 auto;min-width:96px;` +
    `&>.ark-tick{display:flex}&>.ark-label{flex:1 1 auto;color:var(--content-ink);${fontFrom('content', '1em', 500)}}` +
    `&>.ark-note{color:var(--note-ink,${SECONDARY});${fontFrom('note')}&:empty{display:none}}}`,
  attributes: {
    contentFont: fontVariables('content'),
    contentFontColor: style('--content-ink', color),
    labelFont: fontVariables('note'),
    labelFontColor: style('--note-ink', color),
  },
}));

class MenuItemGroupModel extends Model {
  readonly #ends: [name: string, caption: HTMLElement, custom: Outlet][];

  constructor(element: HTMLElement) {
    super();
    this.#ends = ['header', 'footer'].map((name) => {
      const holder = part(element, name);
      return [name, part(holder, 'caption'), new Outlet(this.scope, markerIn(holder))];
    });
  }

  protected override update(): void {
    for (const [name, caption, custom] of this.#ends) {
      const given = this.option(name);
      custom.show(given);
      caption.textContent = typeof given === 'function' ? '' : text(given);
    }
  }
}

export const MenuItemGroup = /* @__PURE__ */ widget(() => ({
  model: MenuItemGroupModel,
  names: ARGUMENTS,
  build: (element) => void (element.role = 'group'),
  css:
    `display:flex;flex-direction:column;&:not(:first-child){border-top:1px solid ${LINE};margin-top:4px;padding-top:4px}` +
    `&>.ark-header{order:-1}&>*>.ark-caption:not(:empty){padding:12px;font-size:14px;color:${SECONDARY}}`,
}));
