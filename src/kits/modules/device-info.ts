import { partial } from '../missing.js';

const API_VERSION = 18;

export default partial('@ohos.deviceInfo', {
  deviceType: 'phone',
  manufacture: 'arkgrain',
  brand: 'arkgrain',
  marketName: 'arkgrain',
  productSeries: 'arkgrain',
  productModel: 'arkgrain',
  softwareModel: 'arkgrain',
  hardwareModel: 'arkgrain',
  displayVersion: 'arkgrain',
  osFullName: 'arkgrain',
  osReleaseType: 'Release',
  distributionOSName: 'arkgrain',
  sdkApiVersion: API_VERSION,
  firstApiVersion: API_VERSION,
});
