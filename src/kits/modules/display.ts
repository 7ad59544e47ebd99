import { DENSITY } from '../../state/system.js';
import { asynchronous, SUCCESS } from '../async.js';
import { enumeration } from '../enumeration.js';
import { Listeners } from '../listeners.js';
import { partial } from '../missing.js';
import { watchSystem } from '../system-watch.js';
import { fp2px, windowSize } from '../units.js';

const Orientation = enumeration('PORTRAIT LANDSCAPE PORTRAIT_INVERTED LANDSCAPE_INVERTED');
const DisplayState = enumeration(
  'STATE_UNKNOWN STATE_OFF STATE_ON STATE_DOZE STATE_DOZE_SUSPEND STATE_VR STATE_ON_SUSPEND',
);
const listeners = new Listeners();
watchSystem(windowSize, () => listeners.emit('change', 0));

/** The display is as large as the window. */
function defaultDisplay(): object {
  const { width, height } = windowSize();
  const dpi = DENSITY * 160;
  return partial('Display', {
    id: 0,
    name: 'arkgrain',
    alive: true,
    state: DisplayState.STATE_ON,
    refreshRate: 60,
    rotation: 0,
    width,
    height,
    availableWidth: width,
    availableHeight: height,
    orientation: width > height ? Orientation.LANDSCAPE : Orientation.PORTRAIT,
    densityDPI: dpi,
    xDPI: dpi,
    yDPI: dpi,
    densityPixels: DENSITY,
    scaledDensity: fp2px(1),
    getCutoutInfo: asynchronous(() => ({ boundingRects: [] }), SUCCESS),
  });
}

export default partial('@ohos.display', {
  ...listeners.methods(),
  Orientation,
  DisplayState,
  FoldStatus: enumeration('FOLD_STATUS_UNKNOWN FOLD_STATUS_EXPANDED FOLD_STATUS_FOLDED FOLD_STATUS_HALF_FOLDED'),
  getDefaultDisplaySync: defaultDisplay,
  getPrimaryDisplaySync: defaultDisplay,
  getDisplayByIdSync: defaultDisplay,
  getDefaultDisplay: asynchronous(defaultDisplay, SUCCESS),
  getAllDisplays: asynchronous(() => [defaultDisplay()], SUCCESS),
  getAllDisplay: asynchronous(() => [defaultDisplay()], SUCCESS),
  isFoldable: (): boolean => false,
  getFoldStatus: (): number => 0,
  getFoldDisplayMode: (): number => 0,
});
