import { asynchronous, SUCCESS } from '../async.js';
import { enumeration } from '../enumeration.js';
import { partial } from '../missing.js';
import { mainWindow } from '../window.js';

export default partial('@ohos.window', {
  AvoidAreaType: enumeration('TYPE_SYSTEM TYPE_CUTOUT TYPE_SYSTEM_GESTURE TYPE_KEYBOARD TYPE_NAVIGATION_INDICATOR'),
  Orientation: enumeration(
    'UNSPECIFIED PORTRAIT LANDSCAPE PORTRAIT_INVERTED LANDSCAPE_INVERTED AUTO_ROTATION AUTO_ROTATION_PORTRAIT ' +
      'AUTO_ROTATION_LANDSCAPE AUTO_ROTATION_RESTRICTED AUTO_ROTATION_PORTRAIT_RESTRICTED AUTO_ROTATION_LANDSCAPE_RESTRICTED ' +
      'LOCKED AUTO_ROTATION_UNSPECIFIED USER_ROTATION_PORTRAIT USER_ROTATION_LANDSCAPE USER_ROTATION_PORTRAIT_INVERTED ' +
      'USER_ROTATION_LANDSCAPE_INVERTED FOLLOW_DESKTOP',
  ),
  WindowStageEventType: enumeration('SHOWN ACTIVE INACTIVE HIDDEN RESUMED PAUSED', 1),
  WindowEventType: {
    ...enumeration('WINDOW_SHOWN WINDOW_ACTIVE WINDOW_INACTIVE WINDOW_HIDDEN', 1),
    WINDOW_DESTROYED: 7,
  },
  WindowStatusType: enumeration('UNDEFINED FULL_SCREEN MAXIMIZE MINIMIZE FLOATING SPLIT_SCREEN'),
  getLastWindow: asynchronous(mainWindow, SUCCESS),
  getTopWindow: asynchronous(mainWindow, SUCCESS),
  findWindow: mainWindow,
});
