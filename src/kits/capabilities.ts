const PRESENT =
  /^SystemCapability\.(?:ArkUI\.ArkUI\.(?:Full|Lite)|Utils\.Lang|HiviewDFX\.Hi(?:Log|Trace)|Global\.(?:I18n|ResourceManager)|Notification\.Emitter|DistributedDataManager\.(?:Preferences|RelationalStore)\.Core|WindowManager\.WindowManager\.Core|Ability\.AbilityRuntime\.Core)$/;

/** Whether the runtime has the modules of a system capability. */
export function canIUse(capability: string): boolean {
  return PRESENT.test(capability);
}
