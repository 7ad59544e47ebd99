import type { FileModel } from '../../model.js';

/** What is wrong with a node, if anything. */
export type Test<Node> = (node: Node, file: FileModel) => string | false | undefined;
