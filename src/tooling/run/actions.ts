import { noSuchHandler } from '../../../catalogue/messages/runtime.js';
import { badInput } from '../../../catalogue/messages/widgets.js';
import type { Screen, Tree } from '../../hosts/headless/index.js';
import type { Action, Miss } from './protocol.js';

function* nodesOf(tree: Tree): Generator<Tree> {
  for (const waiting = [tree]; waiting.length > 0;) {
    const node = waiting.pop()!;
    yield node;
    for (const child of node.children.toReversed()) waiting.push(child);
  }
}

function miss(screen: Screen, target: string): Miss {
  const wantsType = /^[A-Z]\w*(\(\))?(@\d+)?$/.test(target) && screen.allByType(/\w+/.exec(target)![0]).length > 0;
  const names = [...nodesOf(screen.tree())].flatMap(({ type, text, arguments: given, attributes }) => {
    const id = (attributes.id ?? attributes.key)?.[0];
    return [
      text,
      (given?.[0] as { placeholder?: unknown } | undefined)?.placeholder,
      id && `#${id}`,
      wantsType && `${type}()`,
    ];
  });
  return {
    target,
    targets: names.filter((name) => typeof name === 'string' && name !== '') as string[],
  };
}

/** Clicks or types, or says why it cannot. */
export function perform({ kind, value }: Action, screen: Screen): Miss | undefined {
  if (kind === 'click') {
    const node = screen.find(value);
    return node ? void node.click() : miss(screen, value);
  }
  // Both the target and the text may hold an equals sign: the shortest target that exists wins.
  for (const { index } of value.matchAll(/=/g)) {
    const node = screen.find(value.slice(0, index));
    if (!node) continue;
    try {
      return void node.input(value.slice(index + 1));
    } catch (error) {
      const { code, message } = error as Error & { code?: unknown };
      if (code !== badInput.code && code !== noSuchHandler.code) throw error;
      const notAField = `it is a ${node.type}, not a text field. Name the field by #id, by its placeholder or as TextInput().`;
      return { target: value.slice(0, index), refusal: code === badInput.code ? message : notAField, targets: [] };
    }
  }
  return miss(screen, value.split('=')[0]);
}
