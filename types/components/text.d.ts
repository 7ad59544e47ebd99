// Text that is read, not edited.
declare namespace ArkUI {
  interface DecorationStyleInterface {
    type: TextDecorationType;
    color?: ResourceColor;
    style?: TextDecorationStyle;
  }

  type FontScaleValues = Record<'minFontScale' | 'maxFontScale', number | Resource>;

  interface TypographyValues {
    lineHeight: Length;
    letterSpacing: Length;
    decoration: DecorationStyleInterface;
  }
  interface SpanValues extends TypographyValues {
    textCase: TextCase;
    textShadow: ShadowOptions | ShadowOptions[];
  }

  /** What Text shares with the text fields. */
  interface ParagraphValues extends TypographyValues, FontScaleValues {
    textAlign: TextAlign;
    textIndent: Length;
    minFontSize: Length;
    maxFontSize: Length;
    fontFeature: string;
    halfLeading: boolean;
    copyOption: CopyOptions;
    enableHapticFeedback: boolean;
  }
  interface WrappingValues {
    wordBreak: WordBreak;
    ellipsisMode: EllipsisMode;
    lineBreakStrategy: LineBreakStrategy;
    heightAdaptivePolicy: TextHeightAdaptivePolicy;
  }

  interface TextValues extends SpanValues, ParagraphValues, WrappingValues {
    textOverflow: { overflow: TextOverflow };
    maxLines: number;
    minLines: number;
    lineHeightMultiple: number;
    baselineOffset: Length;
    textSelectable: TextSelectableMode;
    enableDataDetector: boolean;
    privacySensitive: boolean;
  }
  interface TextAttribute extends FontMethod<TextAttribute>, Setters<TextAttribute, TextValues> {
    font(font: Font | undefined, options?: Loose): TextAttribute;
    lineSpacing(spacing: LengthMetrics | undefined, options?: Loose): TextAttribute;
  }
  function Text(content?: ResourceStr, options?: { controller: TextController }): TextAttribute;

  interface SpanBackground {
    color?: ResourceColor;
    radius?: Length | BorderRadiuses;
  }
  interface BaseSpan<Self> extends Setters<
    Self,
    { baselineOffset: LengthMetrics; textBackgroundStyle: SpanBackground }
  > {}

  interface SpanAttribute extends FontMethod<SpanAttribute>, Setters<SpanAttribute, SpanValues> {
    font(font: Font | undefined, options?: Loose): SpanAttribute;
  }
  function Span(content: ResourceStr): SpanAttribute;

  interface ContainerSpanAttribute extends Setters<
    ContainerSpanAttribute,
    { textBackgroundStyle: SpanBackground; attributeModifier: AttributeModifier<ContainerSpanAttribute> }
  > {}
  function ContainerSpan(): ContainerSpanAttribute;

  interface SymbolMethod<Self>
    extends
      Pick<FontMethod<Self>, 'fontSize' | 'fontWeight'>,
      Setters<
        Self,
        {
          fontColor: (ResourceColor | ColorMetrics)[];
          effectStrategy: SymbolEffectStrategy;
          renderingStrategy: SymbolRenderingStrategy;
        }
      > {}
  interface SymbolGlyphAttribute
    extends SymbolMethod<SymbolGlyphAttribute>, Setters<SymbolGlyphAttribute, FontScaleValues> {}
  function SymbolGlyph(symbol?: Resource): SymbolGlyphAttribute;

  interface SymbolSpanAttribute extends SymbolMethod<SymbolSpanAttribute> {}
  function SymbolSpan(symbol: Resource): SymbolSpanAttribute;

  interface HyperlinkAttribute extends Setters<HyperlinkAttribute, { color: ResourceColor }> {}
  function Hyperlink(address: ResourceStr, content?: ResourceStr): HyperlinkAttribute;

  interface MarqueeAttribute
    extends
      Omit<FontMethod<MarqueeAttribute>, 'fontStyle'>,
      Setters<MarqueeAttribute, { allowScale: boolean } & Record<`on${'Start' | 'Bounce' | 'Finish'}`, VoidCallback>> {}
  function Marquee(
    options: { start: boolean; src: ResourceStr; step?: number; loop?: number; fromStart?: boolean } & LooseMembers<
      'spacing' | 'delay'
    >,
  ): MarqueeAttribute;
}
