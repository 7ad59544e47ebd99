// What the DOM host draws, as plain names. A test holds these lists equal to the host, and docs/support.md is made
// from them.
import { ONLY_VALUES } from './support-values.js';
import { WIDGET_ATTRIBUTES, WIDGET_COMPONENTS } from './support-widgets.js';
import { words } from './words.js';

const SHAPE = `args fill fillOpacity stroke strokeWidth strokeOpacity strokeLineCap strokeLineJoin strokeMiterLimit
  strokeDashArray strokeDashOffset antiAlias`;
const PICTURE = `args alt objectFit fillColor renderMode interpolation matchTextDirection fitOriginalSize autoResize
  sourceSize colorFilter onComplete onError`;

const SECURITY = 'args iconSize iconColor textIconSpace';
const SYMBOL = 'args fontColor renderingStrategy';

/** Each component's own attributes. `args` stands for its arguments. */
const COMPONENTS: Readonly<Record<string, string>> = {
  __Common__: '',
  Badge: 'args',
  Blank: 'args color',
  Button: 'args type stateEffect buttonStyle controlSize role',
  Circle: SHAPE,
  Column: 'args reverse',
  ColumnSplit: '',
  ContainerSpan: 'textBackgroundStyle',
  DataPanel: 'args valueColors trackBackgroundColor strokeWidth',
  Divider: 'vertical color strokeWidth lineCap',
  Ellipse: SHAPE,
  Flex: 'args',
  Gauge: 'args value startAngle endAngle colors strokeWidth indicator',
  GridCol: 'args span gridColOffset order',
  GridRow: 'args onBreakpointChange',
  Hyperlink: 'args color',
  Image: PICTURE,
  ImageAnimator: 'images state duration iterations reverse fillMode onStart onPause onRepeat onCancel onFinish',
  ImageSpan: `${PICTURE} verticalAlign`,
  Line: `${SHAPE} startPoint endPoint`,
  LoadingProgress: 'color enableLoading',
  Marquee: 'args onStart onBounce onFinish',
  PasteButton: SECURITY,
  Path: `${SHAPE} commands`,
  Polygon: `${SHAPE} points`,
  Polyline: `${SHAPE} points`,
  Progress: 'args value color backgroundColor style',
  QRCode: 'args color contentOpacity',
  Rect: `${SHAPE} radius radiusWidth radiusHeight`,
  RelativeContainer: 'guideLine barrier',
  Row: 'args reverse',
  RowSplit: '',
  SaveButton: SECURITY,
  Shape: `${SHAPE} viewPort`,
  Span: 'args textBackgroundStyle',
  Stack: 'args alignContent',
  SymbolGlyph: SYMBOL,
  SymbolSpan: SYMBOL,
  Text: 'args',
  WithTheme: 'args',
};

/** What works on whichever component ArkUI offers it for. */
const ATTRIBUTES = `
  width height size constraintSize padding safeAreaPadding margin aspectRatio layoutWeight flexGrow flexShrink flexBasis alignSelf
  align layoutGravity direction alignItems justifyContent alignRules chainMode chainWeight displayPriority
  position offset markAnchor translate scale rotate transform zIndex
  backgroundColor backgroundImage backgroundImageSize backgroundImagePosition linearGradient radialGradient
  sweepGradient background overlay
  border borderWidth borderColor borderRadius borderStyle borderImage outline outlineWidth outlineColor outlineStyle
  opacity shadow foregroundColor visibility clip clipShape mask maskShape
  blur brightness contrast grayscale saturate sepia invert hueRotate
  foregroundBlurStyle foregroundEffect backdropBlur backgroundBlurStyle backgroundEffect blendMode
  font fontSize fontColor fontWeight fontStyle fontFamily fontFeature minFontSize maxFontSize textAlign textCase
  textIndent letterSpacing lineHeight lineSpacing textShadow copyOption textSelectable lineBreakStrategy wordBreak
  decoration baselineOffset maxLines textOverflow minLines lineHeightMultiple labelStyle
  onClick onTouch onMouse onHover hoverEffect clickEffect hitTestBehavior touchable responseRegion enabled stateStyles
  gesture priorityGesture parallelGesture transition geometryTransition sharedTransition animation
  focusable focusOnTouch tabIndex defaultFocus focusBox onFocus onBlur onKeyEvent onKeyPreIme keyboardShortcut
  id key accessibilityText accessibilityDescription accessibilityChecked accessibilitySelected accessibilityGroup
  accessibilityLevel accessibilityRole
  onAppear onDisAppear onAttach onDetach onAreaChange onSizeChange onVisibleAreaChange
  onVisibleAreaApproximateChange`;

/** Doing nothing is what these mean in a browser. */
export const HINTS = `expandSafeArea ignoreLayoutSafeArea renderGroup freeze pixelRound useShadowBatching restoreId
  reuseId privacySensitive enableHapticFeedback minFontScale maxFontScale allowScale syncLoad halfLeading
  inspectorLabel enableClickSoundEffect`;

/** Every supported component, with its own attributes. */
export const supportedComponents: ReadonlyMap<string, ReadonlySet<string>> = new Map(
  Object.entries({ ...COMPONENTS, ...WIDGET_COMPONENTS }).map(([name, own]) => [name, new Set(words(own))]),
);

/** The attributes that are parts of their own. */
export const sharedAttributes: ReadonlySet<string> = new Set([
  ...words(`${ATTRIBUTES} ${HINTS} ${WIDGET_ATTRIBUTES}`),
  ...Object.keys(ONLY_VALUES),
]);

export function supportsComponent(name: string): boolean {
  return supportedComponents.has(name);
}

export function supportsAttribute(component: string, name: string): boolean {
  // An <img> can hold nothing.
  if (component === 'Image' && (name === 'overlay' || name === 'background')) return false;
  // The view turns a modifier into other calls, and the compiler takes `reuse`, so no host sees them.
  if (name === 'args' || name === 'attributeModifier' || name === 'reuse' || sharedAttributes.has(name)) return true;
  return supportedComponents.get(component)?.has(name) ?? false;
}

/** The components and attributes among these names that are exports of the DOM host's `parts.ts`. */
export function domPartsFor(uses: { components: Iterable<string>; attributes: Iterable<string> }): string[] {
  const attributes = [...uses.attributes].filter((name) => sharedAttributes.has(name));
  return [...new Set([...[...uses.components].filter(supportsComponent), ...attributes])];
}
