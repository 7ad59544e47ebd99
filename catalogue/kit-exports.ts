/**
 * Which module each export of a `@kit.*` comes from. A module without `@` is under `@ohos.`. A word is
 * `a.b` (its default, exported as `b`), `name=a.b` (the same under another name) or `a.b:X,Y` (members).
 */
export const KIT_EXPORTS: Readonly<Record<string, string>> = {
  AVSessionKit: `AVCastPicker=multimedia.avCastPicker app.ability.MediaControlExtensionAbility
    avSession=multimedia.avsession
    multimedia.avCastPickerParam:AVCastPickerState,AVCastPickerStyle,AVCastPickerColorMode
    multimedia.avInputCastPicker:AVInputCastPicker multimedia.avMusicTemplate`,
  AbilityKit: `@system.package:CheckPackageHasInstalledOptions,CheckPackageHasInstalledResponse
    Package=@system.package ability.ability ability.errorCode:ErrorCode ability.featureAbility
    ability.particleAbility ability.screenLockFileManager abilityAccessCtrl
    abilityAccessCtrl:Context,PermissionRequestResult,Permissions app.ability.Ability
    app.ability.AbilityConstant app.ability.AbilityLifecycleCallback app.ability.AbilityStage
    app.ability.ActionExtensionAbility app.ability.AppServiceExtensionAbility
    app.ability.ApplicationStateChangeCallback app.ability.AtomicServiceOptions
    app.ability.AutoFillExtensionAbility app.ability.ChildProcess
    app.ability.ChildProcessArgs:ChildProcessArgs app.ability.ChildProcessOptions:ChildProcessOptions
    app.ability.CompletionHandler
    app.ability.CompletionHandlerForAbilityStartCallback:CompletionHandlerForAbilityStartCallback,AbilityStartFailureCode
    app.ability.CompletionHandlerForAtomicService
    app.ability.CompletionHandlerForAtomicService:FailureCode app.ability.Configuration:Configuration
    app.ability.ConfigurationConstant app.ability.EmbeddableUIAbility
    app.ability.EmbeddedUIExtensionAbility app.ability.EnvironmentCallback app.ability.ExtensionAbility
    app.ability.InsightIntentContext
    app.ability.InsightIntentDecorator:InsightIntentLink,InsightIntentPage,InsightIntentFunctionMethod,InsightIntentFunction,InsightIntentEntry,LinkParamCategory,InsightIntentForm,InsightIntentEntity
    app.ability.InsightIntentEntryExecutor app.ability.InsightIntentExecutor
    app.ability.InteropAbilityLifecycleCallback app.ability.OpenLinkOptions
    app.ability.PhotoEditorExtensionAbility app.ability.ServiceExtensionAbility
    app.ability.ShareExtensionAbility app.ability.StartOptions app.ability.UIAbility
    app.ability.UIAbility:Callee,CalleeCallback,Caller,OnReleaseCallback,OnRemoteStateChangeCallback
    app.ability.UIExtensionAbility app.ability.UIExtensionContentSession
    app.ability.UIServiceExtensionAbility app.ability.Want app.ability.abilityManager
    app.ability.appManager app.ability.appMemoryOptimizer app.ability.appRecovery app.ability.application
    app.ability.autoFillManager app.ability.autoStartupManager app.ability.childProcessManager
    app.ability.common app.ability.contextConstant app.ability.continueManager app.ability.dataUriUtils
    app.ability.dialogRequest app.ability.dialogSession app.ability.errorManager
    app.ability.hyperSnapManager app.ability.insightIntent app.ability.insightIntentDriver
    app.ability.insightIntentProvider app.ability.kioskManager app.ability.missionManager
    app.ability.quickFixManager app.ability.scriptManager app.ability.sendableContextManager
    app.ability.systemConfiguration app.ability.verticalPanelManager app.ability.wantAgent
    app.ability.wantAgent:WantAgent app.ability.wantConstant app.agent.AgentExtensionAbility
    app.agent.AgentUIExtensionAbility app.agent.agentConstant app.agent.agentManager
    app.appstartup.StartupConfig app.appstartup.StartupConfigEntry app.appstartup.StartupListener
    app.appstartup.StartupTask app.appstartup.startupManager app.businessAbilityRouter app.cli.cliManager
    app.function.functionManager application.uriPermissionManager bundle bundle.appControl
    bundle.appDomainVerify bundle.bundleManager bundle.bundleMonitor bundle.bundleResourceManager
    bundle.defaultAppManager bundle.distributedBundleManager bundle.freeInstall bundle.innerBundleManager
    bundle.innerBundleManager:BundleStatusCallback bundle.installer bundle.launcherBundleManager
    bundle.overlay bundle.pluginBundleManager bundle.shortcutManager bundle.skillManager
    continuation.continuationManager distributedBundle distributedMissionManager privacyManager`,
  AccessibilityKit: `accessibility accessibility.GesturePath:GesturePath accessibility.GesturePoint:GesturePoint
    accessibility.config
    accessibility:AccessibilityEventType,AccessibilityAction,FocusMoveResultCode,InjectActionType,AccessibilityFocusScene,FocusRuleType,OperateVirtualNodeResult,AccessibilitySourceType
    application.AccessibilityExtensionAbility
    application.AccessibilityExtensionAbility:AccessibilityElement,AccessibilityExtensionContext,ElementAttributeKeys,ElementAttributeValues,FocusDirection,FocusType,Rect,WindowType,AccessibilityEvent,AccessibilityEventInfo,Parameter,FocusRule,FocusCondition,FocusMoveResult,AccessibilityVirtualNode,TouchPosition`,
  AdsKit: `advertising advertising.AdComponent:AdComponent advertising.AdsServiceExtensionAbility
    advertising.AdsServiceExtensionAbility:RespCallback advertising.AutoAdComponent:AutoAdComponent
    identifier=identifier.oaid`,
  ArkData: `application.DataShareExtensionAbility data.DataShareResultSet data.DataShareResultSet:DataType
    data.UdmfComponents:ContentFormCard,FormType data.ValuesBucket:ValueType,ValuesBucket data.cloudData
    data.cloudExtension data.commonType data.dataAbility data.dataShare data.dataSharePredicates
    data.distributedDataObject data.distributedKVStore data.intelligence data.preferences
    data.relationalStore data.sendablePreferences data.sendableRelationalStore data.unifiedDataChannel
    data.uniformDataStruct data.uniformTypeDescriptor`,
  ArkGraphics2D: `effectKit graphics.colorSpaceManager graphics.common2D graphics.displaySync graphics.drawing
    graphics.hdrCapability graphics.sendableColorSpaceManager graphics.text graphics.uiEffect`,
  ArkGraphics3D: `graphics.scene:ToneMappingType,ToneMappingSettings,PostProcessSettings,BloomSettings,Vec2,Vec3,Vec4,Color,Rect,Quaternion,Aabb,Position3,Rotation3,Scale3,GeometryType,GeometryDefinition,PrimitiveTopology,CustomGeometry,CubeGeometry,PlaneGeometry,SphereGeometry,CylinderGeometry,SceneResourceType,SceneResource,Shader,MaterialType,Material,ShaderMaterial,SubMesh,Mesh,Animation,EnvironmentBackgroundType,Environment,Image,ImageStream,MeshResource,LayerMask,NodeType,Container,Node,Geometry,LightType,Light,SpotLight,DirectionalLight,Camera,SceneResourceParameters,SceneNodeParameters,SceneResourceFactory,Scene,RenderParameters,RaycastResult,RaycastParameters,CullMode,PolygonMode,Blend,RenderSort,MaterialProperty,MetallicRoughnessMaterial,UnlitMaterial,Morpher,Sampler,SamplerFilter,SamplerAddressMode,RenderResourceFactory,SceneComponent,RenderContext,RenderingPipelineType,CameraParameters,EffectParameters,Effect,VignetteSettings,ColorFringeSettings,RenderConfiguration,UnlitShadowAlphaMaterial,OcclusionMaterial,Mat4x4,BoidsSimPlugin,BoidsSimWorld,BoidsSimParameters,BoidsSimGravityParameters,BoidsSimRepulsionParameters,SoftShadowConfig,PCFConfig,ShadowAlgorithmType,SceneLoadParams`,
  ArkTS: `@arkts.collections @arkts.lang @arkts.lang:Retention,RetentionPolicy @arkts.math.Decimal
    ArkTSUtils=@arkts.utils JSON=util.json buffer convertxml fastbuffer process taskpool uri url util
    util.ArrayList util.ArrayList:ArrayListComparatorFn util.Deque util.HashMap util.HashSet
    util.LightWeightMap util.LightWeightSet util.LinkedList util.List util.List:ListComparatorFn
    util.PlainArray util.Queue util.Stack util.TreeMap util.TreeSet util.Vector util.stream worker
    worker:DedicatedWorkerGlobalScope,ErrorEvent,Event,EventListener,EventTarget,MessageEvent,MessageEvents,PostMessageOptions,ThreadWorkerGlobalScope,WorkerEventListener,WorkerEventTarget,WorkerOptions,ThreadWorkerPriority,Priority
    xml`,
  ArkUI: `@system.app:AppResponse,RequestFullWindowOptions,ScreenOnVisibleOptions
    @system.configuration:LocaleResponse @system.mediaquery:MediaQueryEvent,MediaQueryList
    @system.prompt:Button,ShowActionMenuOptions,ShowDialogOptions,ShowDialogSuccessResponse,ShowToastOptions
    @system.router:BackRouterOptions,DisableAlertBeforeBackPageOptions,EnableAlertBeforeBackPageOptions,RouterOptions,RouterState
    Animator=animator App=@system.app Configuration=@system.configuration MeasureText=measure PiPWindow
    Prompt=@system.prompt SystemMediaQuery=@system.mediaquery SystemRouter=@system.router
    animation.windowAnimationManager animator:AnimatorOptions,AnimatorResult,SimpleAnimatorOptions
    application.WindowExtensionAbility application.WindowExtensionAbility:WindowExtensionContext
    arkui.ArcAlphabetIndexer:ArcAlphabetIndexer,ArcAlphabetIndexerAttribute
    arkui.ArcList:ArcList,ArcListItem,ArcListAttribute,ArcListItemAttribute
    arkui.ArcScrollBar:ArcScrollBar,ArcScrollBarAttribute
    arkui.ArcSwiper:ArcSwiper,ArcSwiperAttribute,ArcDotIndicator,ArcDirection,ArcSwiperController
    arkui.Prefetcher:IDataSourcePrefetching,IPrefetcher,BasicPrefetcher
    arkui.StateManagement:AppStorageV2,PersistenceV2,Type,UIUtils,ConnectOptions,Binding,MutableBinding,CustomComponentLifecycle,CustomComponentLifecycleObserver,CustomComponentLifecycleState,ComponentInit,ComponentAppear,ComponentBuilt,ComponentReuse,ComponentActive,ComponentInactive,ComponentRecycle,ComponentDisappear,CollectionType,ConnectOptionsCollections,CustomComponentContext,IReusePool,IReusableInfo
    arkui.UIContext:AtomicServiceBar,ComponentUtils,ContextMenuController,CursorController,DialogPresenter,DragController,Font,KeyboardAvoidMode,MediaQuery,OverlayManager,PromptAction,Router,UIContext,UIInspector,UIObserver,PageInfo,SwiperDynamicSyncScene,SwiperDynamicSyncSceneType,MarqueeDynamicSyncScene,MarqueeDynamicSyncSceneType,MeasureUtils,FrameCallback,OverlayManagerOptions,TargetInfo,TextMenuController,NodeIdentity,NodeRenderState,NodeRenderStateChangeCallback,Magnifier,ResolvedUIContext,TextSelectionClearPolicy,CustomKeyboardContinueFeature,BackgroundLuminanceSamplingConfigs,LuminanceSampler
    arkui.UIContext:BackPressActionProposal,BaseGestureHandlingProposal,ClickActionProposal,GestureHandlingResolution,NoneActionProposal,PageSwitchActionProposal,ScrollActionProposal,SelectActionProposal,SmartGestureController,TargetedGestureProposal
    arkui.UIContext:GestureListenerType,GestureActionPhase,GestureTriggerInfo,GestureObserverConfigs,GestureListenerCallback
    arkui.UIContext:SwiperContentInfo,SwiperItemInfo arkui.WithEnv:WithEnv,WithEnvAttribute
    arkui.advanced.Chip:Chip,ChipOptions,ChipSize,IconCommonOptions,LabelMarginOptions,LabelOptions,PrefixIconOptions,SuffixIconOptions,ChipSymbolGlyphOptions,AccessibilitySelectedType,AccessibilityOptions,CloseOptions,ChipSuffixSymbolGlyphOptions
    arkui.advanced.ComposeTitleBar:ComposeTitleBar,ComposeTitleBarMenuItem
    arkui.advanced.Dialog:AlertDialog,ButtonOptions,ConfirmDialog,LoadingDialog,SelectDialog,TipsDialog,CustomContentDialog,PopoverDialog,PopoverOptions
    arkui.advanced.EditableTitleBar:EditableLeftIconType,EditableTitleBar,EditableTitleBarMenuItem,EditableTitleBarItem,EditableTitleBarOptions
    arkui.advanced.SegmentButton:SegmentButton,SegmentButtonOptions,SegmentButtonItemOptionsArray,TabSegmentButtonOptions,TabSegmentButtonConstructionOptions,CapsuleSegmentButtonOptions,CapsuleSegmentButtonConstructionOptions,SegmentButtonTextItem,SegmentButtonIconItem,SegmentButtonIconTextItem,DimensionNoPercentage,CommonSegmentButtonOptions,ItemRestriction,SegmentButtonItemTuple,SegmentButtonItemArray,SegmentButtonItemOptionsConstructorOptions,SegmentButtonItemOptions,BorderRadiusMode
    arkui.advanced.SubHeader:OperationOption,OperationType,SelectOptions,SubHeader,SymbolOptions
    arkui.componentSnapshot arkui.componentUtils
    arkui.components.ArkDynamicLayout:DynamicLayout,DynamicLayoutAttribute
    arkui.components.ArkLazyColumnLayout:LazyColumnLayout,LazyColumnLayoutAttribute
    arkui.components.ArkLazyDynamicLayout:LazyDynamicLayout,LazyDynamicLayoutAttribute
    arkui.components.ArkLazyWaterFlowLayout:LazyVWaterFlowLayout,LazyVWaterFlowLayoutAttribute,LazyWaterFlowLayoutAttribute
    arkui.components.ContainerReader:ContainerReader,ContainerReaderAttribute,BreakpointOptions
    arkui.components.SelectionContainer:OnMenuItemClickWithTextCallback,SelectionContainer,SelectionContainerAttribute,SelectionContainerEditMenuOptions,SelectionContainerInstance,SelectionContainerMenuOptions,SelectionContainerTextJoinStyle,SelectionContainerOptions,SelectionContainerController
    arkui.dialog
    arkui.dialog:DialogBaseAlignment,DialogButtonOrientation,DialogState,DialogResult,DialogDismissal,DialogBaseController
    arkui.dragController
    arkui.drawableDescriptor:DrawableDescriptor,LayeredDrawableDescriptor,PixelMapDrawableDescriptor,AnimationOptions,AnimatedDrawableDescriptor,AnimationController,DrawableDescriptorLoadedResult,AnimationStopMode,PictureDrawableDescriptor,HdrCompositionConfig
    arkui.inspector arkui.intelligence.imageGeneration
    arkui.layoutAlgorithm:RowLayoutAlgorithm,ColumnLayoutAlgorithm,StackLayoutAlgorithm,GridLayoutAlgorithm,CustomLayoutAlgorithm,LayoutAlgorithm
    arkui.lazyLayoutAlgorithm:LazyLayoutDirection,LazyLayoutHelper,LazyCustomLayoutAlgorithmOptions,LazyCustomLayoutAlgorithm,LazyLayoutAlgorithm
    arkui.modifier:CommonModifier,ColumnModifier,ColumnSplitModifier,RowModifier,RowSplitModifier,SideBarContainerModifier,BlankModifier,DividerModifier,GridColModifier,GridRowModifier,NavDestinationModifier,NavigatorModifier,StackModifier,NavigationModifier,NavRouterModifier,StepperItemModifier,TabsModifier,GridModifier,GridItemModifier,ListModifier,ListItemModifier,ListItemGroupModifier,ScrollModifier,SwiperModifier,WaterFlowModifier,ButtonModifier,CounterModifier,TextPickerModifier,TimePickerModifier,ToggleModifier,CalendarPickerModifier,CheckboxModifier,CheckboxGroupModifier,DatePickerModifier,RadioModifier,RatingModifier,SelectModifier,SliderModifier,PatternLockModifier,SpanModifier,RichEditorModifier,RefreshModifier,SearchModifier,TextAreaModifier,TextModifier,TextInputModifier,ImageSpanModifier,ImageAnimatorModifier,ImageModifier,VideoModifier,DataPanelModifier,GaugeModifier,LoadingProgressModifier,MarqueeModifier,ProgressModifier,QRCodeModifier,TextClockModifier,TextTimerModifier,LineModifier,PathModifier,PolygonModifier,PolylineModifier,RectModifier,ShapeModifier,AlphabetIndexerModifier,HyperlinkModifier,MenuModifier,MenuItemModifier,PanelModifier,SymbolGlyphModifier,AttributeUpdater,ContainerSpanModifier,SymbolSpanModifier,ParticleModifier,StepperModifier,UIPickerComponentModifier,ModifierUtils
    arkui.node:NodeRenderType,RenderOptions,BuilderNode,ReactiveBuilderNode,BuildOptions,NodeController,FrameNode,DrawContext,Size,Offset,Position,Pivot,Scale,Translation,Matrix4,Rotation,Frame,RenderNode,XComponentNode,LengthMetrics,ColorMetrics,BackgroundBlur,ContentBlur,ForegroundBlur,LengthUnit,LengthMetricsUnit,LayoutConstraint,ComponentContent,ReactiveComponentContent,NodeContent,Content,typeNode,NodeAdapter,ShapeMask,ShapeClip,Rect,RoundRect,edgeColors,edgeWidths,borderStyles,borderRadiuses,ExpandMode,ChildrenCountMode,UIState,InputEventType
    arkui.performanceMonitor arkui.shape:RectShape,CircleShape,EllipseShape,PathShape
    arkui.theme:Colors,CustomColors,Theme,ThemeControl,CustomTheme,CustomDarkColors arkui.uiExtension
    arkui.uiMaterial curves deviceStatus.dragInteraction display font matrix4 measure:MeasureOptions
    mediaquery pluginComponent:PluginComponentTemplate pluginComponentManager=pluginComponent prompt
    promptAction promptAction:LevelMode,ImmersiveMode,LevelOrder router screen screenshot uiAppearance
    uiExtensionHost uiObserver=arkui.observer window window.floatView window.floatingBall`,
  ArkWeb: `web.WebNativeMessagingExtensionAbility web.WebNativeMessagingExtensionAbility:ConnectionInfo
    web.WebNativeMessagingExtensionContext web.netErrorList:WebNetErrorList
    web.webNativeMessagingExtensionManager web.webview`,
  AssetStoreKit: `security.asset`,
  AudioKit: `multimedia.audio multimedia.audioHaptic multimedia.avVolumePanel:AVVolumePanel,AVVolumePanelParameter
    multimedia.systemSoundManager`,
  BackgroundTasksKit: `WorkSchedulerExtensionAbility WorkSchedulerExtensionAbility:WorkSchedulerExtensionContext bundleState
    reminderAgent reminderAgentManager resourceschedule.backgroundLoader
    resourceschedule.backgroundProcessManager resourceschedule.backgroundTaskManager
    resourceschedule.deviceStandby resourceschedule.usageStatistics resourceschedule.workScheduler`,
  BasicServicesKit: `@system.battery:BatteryResponse,GetStatusOptions
    @system.brightness:BrightnessModeResponse,BrightnessResponse,GetBrightnessModeOptions,GetBrightnessOptions,SetBrightnessModeOptions,SetBrightnessOptions,SetKeepScreenOnOptions
    @system.device:DeviceResponse,GetDeviceOptions
    @system.request:DownloadRequestOptions,DownloadResponse,OnDownloadCompleteOptions,OnDownloadCompleteResponse,RequestData,RequestFile,UploadRequestOptions,UploadResponse
    Battery=@system.battery Brightness=@system.brightness Device=@system.device Request=@system.request
    WallpaperExtensionAbility account.appAccount account.distributedAccount account.osAccount
    ai.intelligentVoice annotation:Available,SuppressWarnings,SuppressWarningsType
    app.ability.PrintExtensionAbility application.StaticSubscriberExtensionAbility
    application.StaticSubscriberExtensionContext base:AsyncCallback,BusinessError,Callback,ErrorCallback
    batteryInfo batteryStats=batteryStatistics brightness busManager.serial charger commonEventManager
    configPolicy customization.customConfig deviceAttest deviceInfo events.emitter intelligentScene
    pasteboard power print request request.cacheDownload runningLock scan screenLock
    selectionInput.SelectionExtensionAbility selectionInput.SelectionExtensionContext
    selectionInput.SelectionPanel:PanelInfo,PanelType selectionInput.selectionManager
    serialManager=usbManager.serial settings settingsLite systemCapability systemDateTime
    systemLoad=resourceschedule.systemload systemParameter=systemparameter systemParameterEnhance
    systemTime systemTimer thermal update usb usbManager wallpaper zlib`,
  CalendarKit: `calendarManager`,
  CameraKit: `multimedia.camera multimedia.cameraPicker`,
  ConnectivityKit: `@system.bluetooth:BLEFoundResponse,BluetoothDevice,StartBLEScanOptions,StopBLEScanOptions,SubscribeBLEFoundOptions
    Bluetooth=@system.bluetooth FusionConnectivity.PartnerAgentExtensionAbility
    FusionConnectivity.PartnerAgentExtensionContext FusionConnectivity.partnerAgent
    FusionConnectivity.ranging bluetooth bluetooth.a2dp bluetooth.access bluetooth.bas
    bluetooth.baseProfile bluetooth.ble bluetooth.common bluetooth.connection bluetooth.constant
    bluetooth.hfp bluetooth.hid bluetooth.map bluetooth.opp bluetooth.pan bluetooth.pbap bluetooth.socket
    bluetooth.wearDetection bluetoothManager connectedTag nearlink.advertising nearlink.cdsm
    nearlink.dataTransfer nearlink.manager nearlink.remoteDevice nearlink.scan nearlink.ssap
    nearlinkConstant=nearlink.constant nfc.cardEmulation nfc.tag nfcController=nfc.controller
    omapi=secureElement wifi wifiManager wifiManagerExt wifiext`,
  ContactsKit: `contact`,
  CoreFileKit: `Environment=file.environment application.BackupExtensionAbility
    application.BackupExtensionAbility:BundleVersion file.BackupExtensionContext file.backup
    file.cloudDiskManager file.cloudSync file.cloudSyncManager file.fileAccess file.fileExtensionInfo
    file.fs:ConflictFiles,FileFilter,Filter,Options,ReaderIteratorResult,WatchEvent,WatchEventListener,Watcher,ReadOptions,ReadTextOptions,WriteOptions,ListFileExtOptions,ListFileOptions,DfsListeners,TaskSignal
    file.hash file.keyManager file.picker file.recent file.securityLabel file.storageStatistics
    file.trash file.volumeManager fileIo=file.fs fileShare=fileshare fileUri=file.fileuri
    filemanagement.userFileManager statfs=file.statvfs`,
  CryptoArchitectureKit: `@system.cipher:CipherAesOptions,CipherResponse,CipherRsaOptions Cipher=@system.cipher
    security.cryptoFramework`,
  DataLossPreventionKit: `dlpPermission`,
  DataProtectionKit: `dlpPermission dlpSetDlpFeature security.identifySensitiveContent`,
  DeviceCertificateKit: `certificateManager=security.certManager certificateManagerDialog=security.certManagerDialog
    security.cert`,
  DistributedServiceKit: `application.DistributedExtensionAbility application.DistributedExtensionContext cooperate
    distributedDeviceManager distributedHardware.deviceManager distributedHardware.hardwareManager
    distributedSoftBus.conversation distributedsched.abilityConnectionManager
    distributedsched.linkEnhance distributedsched.proxyChannelManager`,
  DriverDevelopmentKit: `app.ability.DriverExtensionAbility app.ability.DriverExtensionAbility:DriverExtensionContext
    driver.deviceManager`,
  DrmKit: `multimedia.drm`,
  FormKit: `app.form.FormEditExtensionAbility app.form.FormExtensionAbility app.form.LiveFormExtensionAbility
    app.form.LiveFormExtensionAbility:LiveFormInfo app.form.formAgent app.form.formBindingData
    app.form.formHost app.form.formInfo app.form.formObserver app.form.formProvider application.formError`,
  IMEKit: `InputMethodExtensionAbility InputMethodExtensionContext InputMethodSubtype inputMethod
    inputMethod.ExtraConfig:InputMethodExtraConfig inputMethod.Panel:PanelInfo,PanelType,PanelFlag
    inputMethodEngine inputMethodList:InputMethodListDialog,PatternOptions,Pattern
    inputMethodSystemPanelManager`,
  IPCKit: `rpc`,
  ImageKit: `multimedia.image multimedia.sendableImage multimedia.videoProcessingEngine`,
  InputKit: `multimodalInput.gestureEvent:ActionType,FourFingersSwipe,Pinch,Rotate,ThreeFingersSwipe,ThreeFingersTap,SwipeInward,TouchGestureEvent
    multimodalInput.infraredEmitter multimodalInput.inputConsumer multimodalInput.inputDevice
    multimodalInput.inputDeviceCooperate multimodalInput.inputEvent:InputEvent
    multimodalInput.inputEventClient multimodalInput.inputMonitor
    multimodalInput.intentionCode:IntentionCode multimodalInput.keyCode:KeyCode
    multimodalInput.keyEvent:Action,Key,KeyEvent
    multimodalInput.mouseEvent:Axis,AxisValue,Button,MouseEvent multimodalInput.pointer
    multimodalInput.shortKey multimodalInput.shortKey:FingerprintEvent
    multimodalInput.touchEvent:SourceType,ToolType,Touch,TouchEvent,FixedMode`,
  LocalizationKit: `fontManager i18n intl resourceManager sendableResourceManager`,
  LocationKit: `@system.geolocation:GeolocationResponse,GetLocationOption,GetLocationTypeOption,GetLocationTypeResponse,SubscribeLocationOption
    Geolocation=@system.geolocation app.ability.FenceExtensionAbility app.ability.FenceExtensionContext
    geoLocationManager geolocation`,
  MDMKit: `enterprise.EnterpriseAdminExtensionAbility enterprise.accountManager enterprise.adminManager
    enterprise.applicationManager enterprise.bluetoothManager enterprise.browser enterprise.bundleManager
    enterprise.common enterprise.dateTimeManager enterprise.deviceControl enterprise.deviceInfo
    enterprise.deviceSettings enterprise.locationManager enterprise.networkManager
    enterprise.restrictions enterprise.securityManager enterprise.systemManager
    enterprise.telephonyManager enterprise.usbManager enterprise.wifiManager`,
  MechanicKit: `distributedHardware.mechanicManager`,
  MediaKit: `multimedia.media multimedia.videoProcessing`,
  MediaLibraryKit: `file.AlbumPickerComponent:AlbumPickerComponent,AlbumPickerOptions,AlbumInfo,EmptyAreaClickCallback,AlbumPickerController
    file.PhotoPickerComponent:PhotoPickerComponent,PickerController,PickerOptions,DataType,BaseItemInfo,ItemInfo,PhotoBrowserInfo,AnimatorParams,MaxSelected,ItemType,ClickType,PickerOrientation,SelectMode,PickerColorMode,ReminderMode,MaxCountType,PhotoBrowserRange,PhotoBrowserUIElement,ItemsDeletedCallback,ExceedMaxSelectedCallback,CurrentAlbumDeletedCallback,videoPlayStateChangedCallback,MovingPhotoBadgeStateChangedCallback,UpdatablePickerConfigs,SingleLineConfig,BadgeConfig,PreselectedInfo,SaveMode,BadgeType,VideoPlayerState,ItemDisplayRatio,ScrollStopAtStartCallback,ItemClickedNotifyCallback,ScrollStopAtEndCallback,PhotoBrowserChangeStartCallback,PinchGridSwitchedCallback,ErrorCallback,ClickResult,PickerError
    file.RecentPhotoComponent:RecentPhotoComponent,RecentPhotoCheckResultCallback,RecentPhotoInfo,RecentPhotoCheckInfoCallback,RecentPhotoClickCallback,RecentPhotoOptions,PhotoSource
    file.photoAccessHelper file.sendablePhotoAccessHelper
    multimedia.movingphotoview:MovingPhotoView,MovingPhotoViewController,MovingPhotoViewAttribute,PixelMapFormat,DynamicRangeMode`,
  MindSporeLiteKit: `ai.mindSporeLite`,
  MultimodalAwarenessKit: `multimodalAwareness.carAwareness multimodalAwareness.deviceStatus multimodalAwareness.metadataBinding
    multimodalAwareness.motion multimodalAwareness.onScreen multimodalAwareness.spatialAwareness
    multimodalAwareness.userStatus stationary`,
  NetworkKit: `app.ability.VpnExtensionAbility app.ability.VpnExtensionAbility:VpnExtensionContext net.connection
    net.eap net.ethernet net.http net.mdns net.netFirewall net.networkSecurity net.policy net.sharing
    net.socket net.statistics net.vpn net.vpnExtension net.webSocket`,
  NotificationKit: `@system.notification:ActionResult,ShowNotificationOptions Notification=@system.notification
    application.NotificationSubscriberExtensionAbility application.NotificationSubscriberExtensionContext
    notificationExtensionSubscription notificationManager notificationSubscribe`,
  PerformanceAnalysisKit: `FaultLogger=faultLogger hiSysEvent hiTraceChain hiTraceMeter hichecker hidebug hilog
    hiviewdfx.FaultLogExtensionAbility hiviewdfx.FaultLogExtensionContext hiviewdfx.hiAppEvent
    hiviewdfx.hiRetrieval hiviewdfx.jsLeakWatcher logLibrary`,
  SecurityGuardKit: `security.securityGuard`,
  SensorServiceKit: `@system.sensor:AccelerometerResponse,BarometerResponse,CompassResponse,DeviceOrientationResponse,GetOnBodyStateOptions,GyroscopeResponse,HeartRateResponse,LightResponse,OnBodyStateResponse,ProximityResponse,StepCounterResponse,SubscribeBarometerOptions,SubscribeCompassOptions,SubscribeDeviceOrientationOptions,SubscribeGyroscopeOptions,SubscribeHeartRateOptions,SubscribeLightOptions,SubscribeOnBodyStateOptions,SubscribeProximityOptions,SubscribeStepCounterOptions,subscribeAccelerometerOptions
    @system.vibrator:VibrateOptions Sensor=@system.sensor Vibrator=@system.vibrator sensor vibrator`,
  TelephonyKit: `eSIM=telephony.esim telephony.call telephony.data telephony.observer telephony.radio telephony.sim
    telephony.sms telephony.vcard`,
  TestKit: `TestRunner=application.testRunner
    UiTest:Component,DisplayRotation,Driver,MatchPattern,MouseButton,ON,On,PointerMatrix,ResizeDirection,UIElementInfo,UIEventObserver,UiDirection,UiWindow,WindowMode,Point,WindowFilter,Rect,TouchPadSwipeOptions,InputTextMode,WindowChangeType,ComponentEventType,WindowChangeOptions,ComponentEventOptions,TouchOptions,KeyOptions,PenKey,PenMode,PenKeyOperation,PenKeyOperationOptions
    UiTest:UiComponent,UiDriver,BY,By app.ability.abilityDelegatorRegistry
    test.PerfTest:PerfMetric,PerfTestStrategy,PerfMeasureResult,PerfTest`,
  UniversalKeystoreKit: `security.CryptoExtensionAbility
    security.CryptoExtensionAbility:HuksCryptoExtensionCertInfo,HuksCryptoExtensionResult,HuksCryptoExtensionResultCode,HuksCryptoExtensionParam,HuksCryptoExtensionParams
    security.huks security.huksExternalCrypto`,
  UserAuthenticationKit: `UserAuthIcon=userIAM.userAuthIcon app.ability.UserAuthExtensionAbility userIAM.companionDeviceAuth
    userIAM.faceAuth userIAM.userAccessCtrl userIAM.userAuth`,
};
