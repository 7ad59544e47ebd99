import { asynchronous, bothForms } from '../async.js';
import { enumeration } from '../enumeration.js';
import { partial } from '../missing.js';
import { granted, requestPermissions } from '../permissions.js';

export default partial('@ohos.abilityAccessCtrl', {
  GrantStatus: enumeration('PERMISSION_DENIED PERMISSION_GRANTED', -1),
  createAtManager: (): object =>
    partial('AtManager', {
      ...bothForms({ checkAccessToken: granted, verifyAccessToken: granted }),
      requestPermissionOnSetting: asynchronous((_context: unknown, permissions: readonly string[]) =>
        permissions.map(granted),
      ),
      requestPermissionsFromUser: asynchronous((_context: unknown, permissions: readonly string[]) =>
        requestPermissions(permissions),
      ),
    }),
});
