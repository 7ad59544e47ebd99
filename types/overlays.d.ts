// Dialogs, sheets, popups and menus.
declare namespace ArkUI {
  type AppearanceHooks = Partial<Record<`on${'' | 'Will'}${'Appear' | 'Disappear'}`, VoidCallback>>;
  type Dismissal = { reason: DismissReason; dismiss(): void };

  interface BindOptions extends AppearanceHooks {
    backgroundColor?: ResourceColor;
  }

  interface SheetOptions extends BindOptions {
    height?: SheetSize | Length;
    detents?: [SheetSize | Length, (SheetSize | Length)?, (SheetSize | Length)?];
    title?: { title: ResourceStr; subtitle?: ResourceStr } | CustomBuilder;
    preferType?: SheetType;
    showClose?: boolean | Resource;
    dragBar?: boolean;
    maskColor?: ResourceColor;
    shouldDismiss?: (sheet: { dismiss(): void }) => void;
    onWillDismiss?: Callback<Dismissal>;
  }

  interface ContentCoverOptions extends BindOptions {
    modalTransition?: ModalTransition;
    onWillDismiss?: Callback<Dismissal>;
  }

  interface PopupBase {
    placement?: Placement;
    popupColor?: ResourceColor;
    mask?: boolean | { color: ResourceColor };
    enableArrow?: boolean;
    autoCancel?: boolean;
    onStateChange?: (event: { isVisible: boolean }) => void;
  }
  interface PopupOptions extends PopupBase {
    message: string;
    primaryButton?: { value: string; action: VoidCallback };
    secondaryButton?: { value: string; action: VoidCallback };
  }
  interface CustomPopupOptions extends PopupBase {
    builder: CustomBuilder;
  }

  interface MenuElement {
    value: ResourceStr;
    action: VoidCallback;
    icon?: ResourceStr;
    enabled?: boolean;
  }
  interface MenuOptions {
    title?: ResourceStr;
    placement?: Placement;
    offset?: Position;
    onAppear?: VoidCallback;
    onDisappear?: VoidCallback;
  }

  interface DialogBase {
    alignment?: DialogAlignment;
    offset?: Offset;
    autoCancel?: boolean;
    cancel?: VoidCallback;
    isModal?: boolean;
    backgroundColor?: ResourceColor;
    onWillDismiss?: Callback<Dismissal>;
  }

  interface CustomDialogControllerOptions extends DialogBase {
    builder: ESObject;
    customStyle?: boolean;
    gridCount?: number;
    maskColor?: ResourceColor;
  }

  class CustomDialogController {
    constructor(options: CustomDialogControllerOptions);
    open(): void;
    close(): void;
  }

  interface AlertDialogButtonOptions {
    value: ResourceStr;
    action: VoidCallback;
    fontColor?: ResourceColor;
    backgroundColor?: ResourceColor;
    enabled?: boolean;
  }

  interface AlertDialogParam extends DialogBase {
    message: ResourceStr;
    title?: ResourceStr;
    subtitle?: ResourceStr;
    gridCount?: number;
    confirm?: AlertDialogButtonOptions;
    primaryButton?: AlertDialogButtonOptions;
    secondaryButton?: AlertDialogButtonOptions;
    buttons?: AlertDialogButtonOptions[];
    buttonDirection?: DialogButtonDirection;
  }

  class AlertDialog {
    static show(options: AlertDialogParam): void;
  }

  interface SheetInfo {
    title: ResourceStr;
    action: VoidCallback;
    icon?: ResourceStr;
  }
  interface ActionSheetOptions extends DialogBase {
    title: ResourceStr;
    message: ResourceStr;
    sheets: SheetInfo[];
    subtitle?: ResourceStr;
    confirm?: AlertDialogButtonOptions;
  }

  class ActionSheet {
    static show(options: ActionSheetOptions): void;
  }
}
