// Containers with a part that slides in, or with steps.
declare namespace ArkUI {
  interface PanelValues
    extends
      Record<`${'full' | 'half' | 'mini'}Height`, number | string>,
      Record<'show' | 'dragBar' | 'showCloseIcon', boolean> {
    type: PanelType;
    mode: PanelMode;
    customHeight: Length | PanelHeight;
    backgroundMask: ResourceColor;
    onChange: (width: number, height: number, mode: PanelMode) => void;
    onHeightChange: Callback<number>;
  }
  interface PanelAttribute extends Setters<PanelAttribute, PanelValues> {}
  function Panel(shown: boolean): PanelAttribute;

  interface SideBarValues extends Record<'sideBarWidth' | `${'min' | 'max'}SideBarWidth`, Length> {
    showSideBar: boolean;
    autoHide: boolean;
    showControlButton: boolean;
    controlButton: Partial<Record<'left' | 'top' | 'width' | 'height', number>> & { icons?: object };
    sideBarPosition: SideBarPosition;
    divider: ListDividerOptions;
    onChange: Callback<boolean>;
  }
  interface SideBarContainerAttribute extends Setters<SideBarContainerAttribute, SideBarValues> {}
  function SideBarContainer(type?: SideBarContainerType): SideBarContainerAttribute;

  interface StepperAttribute extends Setters<
    StepperAttribute,
    Record<'onFinish' | 'onSkip', VoidCallback> &
      Record<'onChange' | 'onNext' | 'onPrevious', (from: number, to: number) => void>
  > {}
  function Stepper(options?: { index?: number }): StepperAttribute;

  interface StepperItemAttribute extends Setters<StepperItemAttribute, Record<'prevLabel' | 'nextLabel', string>> {
    status(state?: ItemState): StepperItemAttribute;
  }
  function StepperItem(): StepperItemAttribute;
}
