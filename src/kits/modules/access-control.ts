import { asynchronous, bothForms } from '../async.js';
import { enumeration } from '../enumeration.js';
import { partial } from '../missing.js';

const GrantStatus = enumeration('PERMISSION_DENIED PERMISSION_GRANTED', -1);
const granted = (): number => GrantStatus.PERMISSION_GRANTED;

// No module here is behind a permission, so all count as granted. A call that one guards on a device says for itself if it is missing.
export default partial('@ohos.abilityAccessCtrl', {
  GrantStatus,
  createAtManager: (): object =>
    partial('AtManager', {
      ...bothForms({ checkAccessToken: granted, verifyAccessToken: granted }),
      requestPermissionOnSetting: asynchronous((_context: unknown, permissions: readonly string[]) =>
        permissions.map(granted),
      ),
      requestPermissionsFromUser: asynchronous((_context: unknown, permissions: readonly string[]) => ({
        permissions: [...permissions],
        authResults: permissions.map(granted),
        dialogShownResults: permissions.map(() => false),
      })),
    }),
});
