// The styles of a StyledString. Each is some attributes of a Span.
import { type Options, reportUndrawn } from './model.js';
import { SpanStyle } from './styled-string.js';

export class TextStyle extends SpanStyle {
  constructor(font: Options = {}) {
    const { fontColor, fontFamily, fontSize, fontStyle, fontWeight } = font;
    super({ fontColor, fontFamily, fontSize, fontStyle, fontWeight });
    Object.assign(this, font);
  }
}

export class DecorationStyle extends SpanStyle {
  constructor(decoration: Options) {
    super({ decoration });
    Object.assign(this, decoration);
  }
}

export class BaselineOffsetStyle extends SpanStyle {
  constructor(readonly baselineOffset: unknown) {
    super({ baselineOffset });
  }
}

export class LetterSpacingStyle extends SpanStyle {
  constructor(readonly letterSpacing: unknown) {
    super({ letterSpacing });
  }
}

export class LineHeightStyle extends SpanStyle {
  constructor(readonly lineHeight: unknown) {
    super({ lineHeight });
  }
}

export class TextShadowStyle extends SpanStyle {
  constructor(readonly textShadow: unknown) {
    super({ textShadow });
  }
}

export class BackgroundColorStyle extends SpanStyle {
  constructor(readonly textBackgroundStyle: unknown) {
    super({ textBackgroundStyle });
  }
}

export class GestureStyle extends SpanStyle {
  constructor(handlers: Options = {}) {
    super({ onClick: handlers.onClick });
    reportUndrawn('GestureStyle', handlers, 'onLongPress onTouch');
  }
}
