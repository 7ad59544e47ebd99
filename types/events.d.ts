// Input events and gestures.
declare namespace ArkUI {
  interface EventTarget {
    area: Area;
    id?: string;
  }
  interface BaseEvent {
    target: EventTarget;
    timestamp: number;
    source: SourceType;
    sourceTool: SourceTool;
    pressure: number;
  }

  /** A pointer's place in the element, the window and the display. */
  type PointerPlace = Record<'x' | 'y' | `${'window' | 'display' | 'screen'}${'X' | 'Y'}`, number>;

  interface ClickEvent extends BaseEvent, PointerPlace {
    preventDefault(): void;
  }
  interface TouchObject extends PointerPlace {
    id: number;
    type: TouchType;
  }
  interface HoverEvent extends BaseEvent {
    stopPropagation(): void;
  }
  interface MouseEvent extends BaseEvent, PointerPlace {
    action: MouseAction;
    button: MouseButton;
    stopPropagation(): void;
  }
  interface TouchEvent extends BaseEvent {
    type: TouchType;
    touches: TouchObject[];
    changedTouches: TouchObject[];
    stopPropagation(): void;
  }
  interface KeyEvent {
    type: KeyType;
    keyCode: number;
    keyText: string;
    timestamp: number;
    stopPropagation(): void;
  }

  interface FingerInfo extends Record<`${'local' | 'global' | 'display'}${'X' | 'Y'}`, number> {
    id: number;
  }
  interface GestureEvent extends BaseEvent, Record<`${'offset' | 'velocity' | 'pinchCenter'}${'X' | 'Y'}`, number> {
    fingerList: FingerInfo[];
    repeat: boolean;
    angle: number;
    scale: number;
    speed: number;
    velocity: number;
  }

  interface GestureInterface {
    tag(tag: string): this;
    allowedTypes(tools: SourceTool[]): this;
  }
  type Phased<Self, Phases extends string> = Record<Phases, (handler: (event: GestureEvent) => void) => Self>;
  type ContinuousPhases = `onAction${'Start' | 'Update' | 'End' | 'Cancel'}`;

  interface InstantGesture extends GestureInterface, Phased<InstantGesture, 'onAction'> {}
  interface HeldGesture extends GestureInterface, Phased<HeldGesture, `onAction${'' | 'End' | 'Cancel'}`> {}
  interface ContinuousGesture extends GestureInterface, Phased<ContinuousGesture, ContinuousPhases> {}
  interface CombinedGesture {
    onCancel(handler: () => void): this;
  }
  type GestureType = InstantGesture | HeldGesture | ContinuousGesture | CombinedGesture;

  interface FingerOptions {
    fingers?: number;
    isFingerCountLimited?: boolean;
  }
  interface PanOptions extends FingerOptions {
    direction?: PanDirection;
    distance?: number;
    distanceMap?: Map<SourceTool, number>;
  }

  class PanGestureOptions {
    constructor(options?: PanOptions);
    setDirection(direction: PanDirection): void;
    setDistance(distance: number): void;
    setFingers(fingers: number): void;
  }

  function TapGesture(options?: FingerOptions & { count?: number; distanceThreshold?: number }): InstantGesture;
  function LongPressGesture(
    options?: FingerOptions & { repeat?: boolean; duration?: number; allowableMovement?: number },
  ): HeldGesture;
  function PanGesture(options?: PanOptions | PanGestureOptions): ContinuousGesture;
  function PinchGesture(options?: FingerOptions & { distance?: number }): ContinuousGesture;
  function RotationGesture(options?: FingerOptions & { angle?: number }): ContinuousGesture;
  function SwipeGesture(options?: FingerOptions & { direction?: SwipeDirection; speed?: number }): InstantGesture;
  function GestureGroup(mode: GestureMode, ...gestures: GestureType[]): CombinedGesture;
}
