// On a device a press grants a permission for a moment. Here it always succeeds.
import { SaveButtonOnClickResult } from '../../../../catalogue/enums.js';
import { glyphUrl } from '../../../../catalogue/glyphs.js';
import { inLocale } from '../../../view/words.js';
import { onClick } from '../attributes/click.js';
import type { Component } from '../definition.js';
import { style } from '../style.js';
import { color, extent, number, type Options, url } from '../values.js';

/** By `SaveDescription`. */
const SAVE_LABELS = [
  ['Download', '下载'],
  ['Download file', '下载文件'],
  ['Save', '保存'],
  ['Save image', '保存图片'],
  ['Save file', '保存文件'],
  ['Download and share', '下载分享'],
  ['Receive', '接收'],
  ['Continue to receive', '继续接收'],
  ['Save to gallery', '保存至图库'],
  ['Export to gallery', '导出'],
  ['Quick save', '快速保存图片'],
  ['Save again', '重新保存'],
  ['Save all', '全部保存'],
];

function securityButton(symbol: string, labels: string[][]): Component {
  const show = (element: HTMLElement, { icon, text, buttonType }: Options = { icon: 0, text: 0 }): void => {
    const [english, chinese] = labels[number(text, -1)] ?? ['', ''];
    element.textContent = inLocale(english, chinese);
    element.ariaLabel = english ? null : inLocale(labels[0][0], labels[0][1]);
    element.style.setProperty('--glyph', url(glyphUrl(`sys.symbol.${symbol}`)));
    element.classList.toggle('pictured', icon !== undefined);
    element.classList.toggle('square', buttonType === 0);
  };
  return {
    tag: 'button',
    css:
      'display:flex;align-items:center;justify-content:center;gap:4px;padding:8px 16px;font:inherit;font-weight:500;color:#fff;' +
      'cursor:pointer;border-radius:99em;background-color:var(--accent);&.square{border-radius:0}' +
      '&.pictured:before{content:"";width:var(--size,16px);aspect-ratio:1;background:var(--ink,#fff);mask:var(--glyph) center/contain}',
    build(element) {
      element.setAttribute('type', 'button');
      show(element);
    },
    attributes: {
      args: show,
      iconSize: style('--size', extent),
      iconColor: style('--ink', color),
      textIconSpace: style('gap', extent),
      onClick(element, callback?: (event: unknown, result: number) => void) {
        onClick(element, ((event: unknown) => callback?.(event, SaveButtonOnClickResult.SUCCESS)) as never);
      },
    },
  };
}

export const SaveButton = /* @__PURE__ */ securityButton('download', SAVE_LABELS);
export const PasteButton = /* @__PURE__ */ securityButton('paste', [['Paste', '粘贴']]);
