import type * as TS from 'typescript';
import type { Printer, Printers } from './printer.js';

function openingTag(end: string): (printer: Printer, node: TS.JsxOpeningLikeElement) => void {
  return (printer, { tagName, attributes }) => {
    printer.all('<', tagName);
    for (const attribute of attributes.properties) printer.all(' ', attribute);
    printer.write(end);
  };
}

function children(printer: Printer, nodes: readonly TS.JsxChild[]): void {
  for (const child of nodes) {
    // What looks like a comment in the text is text.
    if (printer.ts.isJsxText(child)) printer.verbatim(child.text);
    else printer.node(child);
  }
}

/** A .tsx file keeps its JSX, for the bundler's next step. */
export const jsx: Printers = {
  JsxElement(printer, node: TS.JsxElement) {
    printer.node(node.openingElement);
    children(printer, node.children);
    printer.all('</', node.closingElement.tagName, '>');
  },
  JsxFragment(printer, node: TS.JsxFragment) {
    printer.write('<>');
    children(printer, node.children);
    printer.write('</>');
  },
  JsxOpeningElement: openingTag('>'),
  JsxSelfClosingElement: openingTag(' />'),
  JsxAttribute: (printer, { name, initializer }: TS.JsxAttribute) => printer.all(name, initializer && '=', initializer),
  JsxSpreadAttribute: (printer, node: TS.JsxSpreadAttribute) => printer.all('{...', node.expression, '}'),
  JsxExpression: (printer, node: TS.JsxExpression) => printer.all('{', node.dotDotDotToken, node.expression, '}'),
  JsxNamespacedName: (printer, node: TS.JsxNamespacedName) => printer.all(node.namespace, ':', node.name),
};
