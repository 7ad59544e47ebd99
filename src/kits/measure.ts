import { resolveResource } from '../state/resources.js';
import { px2vp, vp2px } from './units.js';

type Options = Readonly<Record<string, unknown>>;

const DEFAULT_FONT_SIZE = 16;
const LINE_HEIGHT = 1.17;
const WIDE_CHARACTER = /[\u2e80-\u{10ffff}]/u;

function inVp(length: unknown): number | undefined {
  const text = String(resolveResource(length));
  const amount = parseFloat(text);
  return Number.isNaN(amount) ? undefined : text.endsWith('px') ? px2vp(amount) : amount;
}

/** Measured in a browser; elsewhere there are no fonts, so it is estimated. */
function lineWidth(line: string, fontSize: number, options: Options): number {
  const characters = Array.from(line);
  const spacing = (inVp(options.letterSpacing) ?? 0) * characters.length;
  const canvas = typeof OffscreenCanvas === 'function' ? new OffscreenCanvas(1, 1).getContext('2d') : null;
  if (!canvas)
    return characters.reduce((sum, character) => sum + (WIDE_CHARACTER.test(character) ? 1 : 0.55) * fontSize, spacing);
  const weight = /^(?:\d+|bold|bolder|lighter)$/.exec(String(options.fontWeight))?.[0] ?? 'normal';
  canvas.font = `${weight} ${fontSize}px ${JSON.stringify(String(resolveResource(options.fontFamily) ?? 'HarmonyOS Sans'))}, system-ui, sans-serif`;
  return canvas.measureText(line).width + spacing;
}

export function measureTextSize(options: Options): { width: number; height: number } {
  const fontSize = inVp(options.fontSize) ?? DEFAULT_FONT_SIZE;
  const widths = String(resolveResource(options.textContent) ?? '')
    .split('\n')
    .map((line) => lineWidth(line, fontSize, options));
  const limit = inVp(options.constraintWidth) || Infinity;
  const lines = widths.reduce((count, width) => count + Math.max(1, Math.ceil(width / limit)), 0);
  return {
    width: vp2px(Math.min(limit, Math.max(...widths))),
    height: vp2px(
      Math.min(lines, Number(options.maxLines) || Infinity) * (inVp(options.lineHeight) ?? fontSize * LINE_HEIGHT),
    ),
  };
}

export function measureText(options: Options): number {
  return measureTextSize({ ...options, constraintWidth: undefined }).width;
}
