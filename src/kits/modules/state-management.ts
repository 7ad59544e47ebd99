import { UIUtils } from '../../state/index.js';
import { AppStorageV2 } from '../../state/storage/app-storage-v2.js';
import { ConnectOptions, PersistenceV2 } from '../../state/storage/persistence-v2.js';
import { partial } from '../missing.js';

export default partial('@ohos.arkui.StateManagement', {
  AppStorageV2,
  PersistenceV2,
  ConnectOptions,
  UIUtils: partial('UIUtils', { ...UIUtils }),
});
