import { enumeration } from '../enumeration.js';
import { partial } from '../missing.js';

export default partial('@ohos.app.ability.AbilityConstant', {
  LaunchReason: {
    ...enumeration('UNKNOWN START_ABILITY CALL CONTINUATION APP_RECOVERY SHARE'),
    ...enumeration('AUTO_STARTUP INSIGHT_INTENT PREPARE_CONTINUATION PRELOAD', 8),
  },
  LastExitReason: enumeration(
    'UNKNOWN ABILITY_NOT_RESPONDING NORMAL CPP_CRASH JS_ERROR APP_FREEZE PERFORMANCE_CONTROL RESOURCE_CONTROL UPGRADE USER_REQUEST SIGNAL',
  ),
  OnContinueResult: enumeration('AGREE REJECT MISMATCH'),
  MemoryLevel: enumeration('MEMORY_LEVEL_MODERATE MEMORY_LEVEL_LOW MEMORY_LEVEL_CRITICAL'),
  OnSaveResult: enumeration(
    'ALL_AGREE CONTINUATION_REJECT CONTINUATION_MISMATCH RECOVERY_AGREE RECOVERY_REJECT ALL_REJECT',
  ),
  StateType: enumeration('CONTINUATION APP_RECOVERY'),
  ContinueState: enumeration('ACTIVE INACTIVE'),
});
