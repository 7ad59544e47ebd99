// Controls that grant a permission or unlock.
declare namespace ArkUI {
  interface SecurityValues
    extends
      FontValues,
      FontScaleValues,
      Pick<TextValues, 'minFontSize' | 'maxFontSize' | 'heightAdaptivePolicy'>,
      Pick<CommonValues, 'width' | 'height' | 'size' | 'constraintSize' | 'padding' | 'align' | 'alignRules'>,
      Pick<CommonValues, 'position' | 'offset' | 'markAnchor' | 'backgroundColor' | 'id' | 'enabled' | 'focusBox'>,
      Pick<CommonValues, `border${'Width' | 'Color' | 'Style'}` | 'accessibilityDescription'> {
    fontWeight: FontWeight | number | ResourceStr;
    maxLines: number | Resource;
    borderRadius: Length | BorderRadiuses;
    iconSize: Length | SizeOptions;
    iconColor: ResourceColor;
    textIconSpace: Length;
    accessibilityRole: SecurityComponentRoleType;
  }
  interface SecurityComponentMethod<Self> extends Setters<Self, SecurityValues> {
    chainMode(direction: Axis, style: ChainStyle): Self;
  }

  type Granting<Result> = { onClick: (event: ClickEvent, result: Result, error?: ESObject) => void };

  interface SaveButtonAttribute extends Setters<SaveButtonAttribute, Granting<SaveButtonOnClickResult>> {}
  function SaveButton(options?: {
    icon?: SaveIconStyle;
    text?: SaveDescription;
    buttonType?: ButtonType;
  }): SaveButtonAttribute;

  interface PasteButtonAttribute extends Setters<PasteButtonAttribute, Granting<PasteButtonOnClickResult>> {}
  function PasteButton(options?: {
    icon?: PasteIconStyle;
    text?: PasteDescription;
    buttonType?: ButtonType;
  }): PasteButtonAttribute;

  interface PatternLockValues
    extends
      Record<`${'regular' | 'selected' | 'active' | 'path'}Color`, ResourceColor>,
      Record<'sideLength' | 'circleRadius' | 'pathStrokeWidth', Length> {
    autoReset: boolean;
    skipUnselectedPoint: boolean;
    onDotConnect: Callback<number>;
    onPatternComplete: Callback<number[]>;
  }
  interface PatternLockAttribute extends Setters<PatternLockAttribute, PatternLockValues> {}
  function PatternLock(controller?: PatternLockController): PatternLockAttribute;
}
