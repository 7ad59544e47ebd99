import { enumeration } from '../enumeration.js';
import { partial } from '../missing.js';
import { observerFunctions } from '../ui-observer.js';

export default partial('@ohos.arkui.observer', {
  ...observerFunctions(),
  NavDestinationState: {
    ...enumeration(
      'ON_SHOWN ON_HIDDEN ON_APPEAR ON_DISAPPEAR ON_WILL_SHOW ON_WILL_HIDE ON_WILL_APPEAR ON_WILL_DISAPPEAR ON_ACTIVE ON_INACTIVE',
    ),
    ...enumeration('ON_BACKPRESS', 100),
  },
  RouterPageState: enumeration('ABOUT_TO_APPEAR ABOUT_TO_DISAPPEAR ON_PAGE_SHOW ON_PAGE_HIDE ON_BACK_PRESS'),
});
