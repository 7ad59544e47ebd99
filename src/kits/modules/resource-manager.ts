import { asynchronous } from '../async.js';
import { enumeration } from '../enumeration.js';
import { partial } from '../missing.js';
import { createResourceManager } from '../resource-manager.js';

export default partial('@ohos.resourceManager', {
  Direction: enumeration('DIRECTION_VERTICAL DIRECTION_HORIZONTAL'),
  ColorMode: enumeration('DARK LIGHT'),
  DeviceType: {
    ...enumeration('DEVICE_TYPE_PHONE DEVICE_TYPE_TABLET DEVICE_TYPE_CAR DEVICE_TYPE_PC DEVICE_TYPE_TV'),
    ...enumeration('DEVICE_TYPE_WEARABLE DEVICE_TYPE_2IN1', 6),
  },
  ScreenDensity: {
    SCREEN_SDPI: 120,
    SCREEN_MDPI: 160,
    SCREEN_LDPI: 240,
    SCREEN_XLDPI: 320,
    SCREEN_XXLDPI: 480,
    SCREEN_XXXLDPI: 640,
  },
  getResourceManager: asynchronous(createResourceManager),
  getSystemResourceManager: createResourceManager,
  getSysResourceManager: createResourceManager,
});
