import { enumeration } from '../enumeration.js';
import { partial } from '../missing.js';

export default partial('@ohos.app.ability.ConfigurationConstant', {
  ColorMode: enumeration('COLOR_MODE_NOT_SET COLOR_MODE_DARK COLOR_MODE_LIGHT', -1),
  Direction: enumeration('DIRECTION_NOT_SET DIRECTION_VERTICAL DIRECTION_HORIZONTAL', -1),
  ScreenDensity: {
    SCREEN_DENSITY_NOT_SET: 0,
    SCREEN_DENSITY_SDPI: 120,
    SCREEN_DENSITY_MDPI: 160,
    SCREEN_DENSITY_LDPI: 240,
    SCREEN_DENSITY_XLDPI: 320,
    SCREEN_DENSITY_XXLDPI: 480,
    SCREEN_DENSITY_XXXLDPI: 640,
  },
});
