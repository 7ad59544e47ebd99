import { ARGUMENTS } from '../../view/host.js';
import type { HeadlessNode } from './node.js';

/** A node as data. This is the `tree` of `arkgrain run --json`. */
export interface Tree {
  type: string;
  /** The label of a Text, a Span or a Button. */
  text?: string;
  /** The component's other arguments, if it has any. */
  arguments?: unknown[];
  /** Each attribute's arguments. Event handlers are left out. */
  attributes: Record<string, unknown[]>;
  children: Tree[];
}

/** The elements that are shown directly below a node. A page's frame is not one. */
export function shownChildren(node: HeadlessNode): HeadlessNode[] {
  return node.children.flatMap((child) => (child.hidden ? [] : child.type === 'Page' ? shownChildren(child) : child));
}

/** The one element at the top, or the root that holds several. */
export function topOf(root: HeadlessNode): HeadlessNode {
  const children = shownChildren(root);
  return children.length === 1 ? children[0] : root;
}

export function textOf(node: HeadlessNode): string | undefined {
  const args = node.snapshots.get(ARGUMENTS);
  if (!args?.length) return undefined;
  const isLabel = typeof args[0] === 'string' || typeof args[0] === 'number';
  if (node.type === 'Button') return isLabel ? String(args[0]) : undefined;
  // Spans replace a Text's own content.
  if (node.type === 'Text' ? node.children.some((child) => child.type === 'Span') : node.type !== 'Span')
    return undefined;
  return isLabel ? String(args[0]) : '';
}

export function attributesOf(node: HeadlessNode): Record<string, unknown[]> {
  const isHandler = (name: string): boolean =>
    node.attributes.get(name)?.some((arg) => typeof arg === 'function') === true && name.startsWith('on');
  return Object.fromEntries([...node.snapshots].filter(([name]) => name !== ARGUMENTS && !isHandler(name)));
}

/** `visit` gets each node with its tree. */
export function treeOf(node: HeadlessNode, visit?: (node: HeadlessNode, tree: Tree) => void): Tree {
  const text = textOf(node);
  const args = node.snapshots.get(ARGUMENTS)?.slice(text === undefined ? 0 : 1);
  const tree: Tree = {
    type: node.type,
    ...(text !== undefined && { text }),
    ...(args?.length ? { arguments: args } : {}),
    attributes: attributesOf(node),
    children: shownChildren(node).map((child) => treeOf(child, visit)),
  };
  visit?.(node, tree);
  return tree;
}

/** Values as ArkTS would spell them, on one line. JSON escapes what a terminal would act on. */
export function formatValues(values: readonly unknown[]): string {
  return values
    .map((value) => JSON.stringify(value) ?? 'undefined')
    .join(', ')
    .replace(
      /[\u007f-\u009f\u202a-\u202e\u2066-\u2069]/g,
      (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`,
    );
}

export function formatTree(tree: Tree, indent = ''): string {
  const args = [...(tree.text === undefined ? [] : [tree.text]), ...(tree.arguments ?? [])];
  const attributes = Object.entries(tree.attributes).map(([name, values]) => `.${name}(${formatValues(values)})`);
  const line = `${indent}${tree.type}(${formatValues(args)})${attributes.join('')}`;
  return [line, ...tree.children.map((child) => formatTree(child, `${indent}  `))].join('\n');
}
