import { DialogController, promptFunctions } from '../dialogs/prompt.js';
import { enumeration } from '../enumeration.js';
import { partial } from '../missing.js';

export default partial('@ohos.promptAction', {
  ...promptFunctions(),
  DialogController,
  ToastShowMode: enumeration('DEFAULT TOP_MOST SYSTEM_TOP_MOST'),
  CommonState: enumeration('UNINITIALIZED INITIALIZED APPEARING APPEARED DISAPPEARING DISAPPEARED'),
  LevelMode: enumeration('OVERLAY EMBEDDED'),
  ImmersiveMode: enumeration('DEFAULT EXTEND'),
});
