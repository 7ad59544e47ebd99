import { NavigationType, NavRouteMode } from '../../../catalogue/enums.js';
import { navigatorWithoutRouter } from '../../../catalogue/messages/widgets.js';
import { warn } from '../../reactive/index.js';
import { ARGUMENTS } from '../../view/index.js';
import { pageRouter } from '../../view/routes.js';
import { asOptions, Model } from './model.js';
import { NavPathInfo } from './nav-path-stack.js';
import type { NavigationModel, ReadyDestination } from './navigation.js';

export class NavigatorModel extends Model {
  #active = false;

  go(): void {
    const target = this.get<string>('target') ?? this.option<string>('target');
    const type = this.get('type') ?? this.option('type');
    const params = this.given('params') as object | undefined;
    const router = pageRouter();
    if (!router) warn(navigatorWithoutRouter, target ?? 'the previous page');
    else if (type === NavigationType.Back) router.back(target || undefined, params);
    else if (target) router[type === NavigationType.Replace ? 'replace' : 'push'](target, params);
  }

  protected override update(): void {
    const active = this.get('active') === true;
    if (active && !this.#active) this.go();
    this.#active = active;
  }
}

export class NavRouterModel extends Model {
  #open = false;

  /** `own` is its NavDestination child; without one, the Navigation builds the destination by name. */
  go(navigation: NavigationModel | undefined, own: ReadyDestination | undefined): void {
    if (!navigation || this.#open) return;
    const { name = '', param } = asOptions(this.given(ARGUMENTS));
    const info = new NavPathInfo(String(name), param);
    const replace = this.get('mode') === NavRouteMode.REPLACE;
    if (!own) return replace ? navigation.stack.replacePath(info) : navigation.stack.pushPath(info);
    const lend: ReadyDestination['lend'] = (anchor) => {
      const undo = own.lend(anchor);
      this.#setOpen(true);
      return () => {
        undo();
        this.#setOpen(false);
      };
    };
    navigation.present({ model: own.model, lend }, info, replace);
  }

  #setOpen(open: boolean): void {
    this.#open = open;
    this.emit('onStateChange', open);
  }
}
