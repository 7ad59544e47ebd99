import type * as TS from 'typescript';
import type { TypeScript } from '../../../transforms/typescript.js';
import type { ArkFile } from './ark-file.js';
import { isApplying } from './checked-text.js';
import {
  isInLooseImport,
  isLooseCallback,
  isPlatformNamespace,
  mayBeInherited,
  wasAssignedLoosely,
} from './loose-values.js';
import type { ArkProgram } from './program.js';
import { nodeAt, valueAt } from './syntax-tree.js';

/** Where TypeScript reports an error. */
export interface Site {
  readonly ark: ArkProgram;
  readonly ts: TypeScript;
  readonly sourceFile: TS.SourceFile;
  /** The innermost node at the error's start. */
  readonly node: TS.Node;
  /** The smallest node that covers the whole error. */
  readonly reported: TS.Node;
  readonly file: ArkFile;
  readonly ets: boolean;
}

/** Errors that TypeScript finds in a sound ArkUI program: their codes, and where they do not count. */
const EXCUSES: readonly (readonly [codes: number[], applies: (site: Site) => boolean])[] = [
  // A struct is a class and a function at once, and owes nothing to the base class that we give it.
  [
    [2813, 2814, 2415, 2416, 2423, 2425, 2426, 4114],
    ({ ts, node }) => isStruct(ts, ts.findAncestor(node, ts.isClassLike)),
  ],
  // A field without an initialiser: the parent or the decorator supplies the value.
  [[2564], ({ ts, node, file }) => isStruct(ts, node.parent.parent) || hasArkDecorator(file, node.parent)],
  [[2729], isSetInTime],
  // Fields are assigned, not defined, so one that is declared again hides nothing.
  [[2612], ({ node, ets, file }) => ets || hasArkDecorator(file, node.parent.parent)],
  // A decorator on a function.
  [[1206], ({ ts, node, file }) => isArkDecorator(file, ts.findAncestor(node, ts.isDecorator))],
  // An .ets file has legacy decorators, whatever tsconfig says.
  [[1206, 1238, 1239, 1240, 1241, 1270, 1271], ({ ark, ets }) => ets && !ark.setup.options.experimentalDecorators],
  // `this` in a global builder or style is the struct that uses it.
  [[2683], ({ ts, node, file }) => hasArkDecorator(file, ts.findAncestor(node, ts.isFunctionDeclaration))],
  // The compiler finds for itself which of an .ets file's imports and exports are types, and writes either format.
  [[1205, 1284, 1285, 1286, 1287, 1292, 1295, 1448, 1484, 1485], ({ ets }) => ets],
  // A variable hides the name of an @Extend, but not from an attribute call.
  [[2349], ({ ts, node }) => isApplying(ts, node.parent.parent)],
  [[2322, 2345, 2739, 2740, 2741, 2769], isLinkToBaseType],
  [[6133], isCalledByArkUI],
  [[7006, 7019, 7031], isLooseCallback],
  [[2339, 2353, 2551, 2554, 2561, 4112, 4113], mayBeInherited],
  // Possibly null or undefined, or another member of a union.
  [[2322, 2339, 2345, 2531, 2532, 2533, 18047, 18048, 18049], wasAssignedLoosely],
  [[2708], isPlatformNamespace],
  // A module, or an export, that is not declared.
  [[1192, 2305, 2306, 2307, 2613, 2614, 2694, 2724, 2792, 2882], isInLooseImport],
];

export function isExcused(code: number, site: Site): boolean {
  return isGenerated(site) || EXCUSES.some(([codes, applies]) => codes.includes(code) && applies(site));
}

/** In a statement that the checked text adds. */
export function isGenerated({ ts, node, file }: Pick<Site, 'ts' | 'node' | 'file'>): boolean {
  const statement = ts.findAncestor(node, ts.isStatement);
  return !!statement && !ts.isExpressionStatement(statement) && file.checked.isInserted(statement.getStart());
}

function isStruct(ts: TypeScript, node: TS.Node | undefined): node is TS.ClassDeclaration {
  const base = node && ts.isClassDeclaration(node) ? node.heritageClauses?.[0].types[0] : undefined;
  return !!base?.getText().endsWith('ArkUI.CustomComponent');
}

/** The model knows ArkUI's decorators from a user's of the same name. Its nodes are those of the bridged text. */
function isArkDecorator({ model, checked }: ArkFile, node: TS.Node | undefined): boolean {
  if (!model || !node) return false;
  return model.decorators.has(
    model.ts.findAncestor(nodeAt(model.ts, model.sourceFile, checked.toSource(node.getStart())), model.ts.isDecorator)!,
  );
}

function hasArkDecorator(file: ArkFile, node: TS.Node | undefined): boolean {
  return !!(node as TS.HasModifiers | undefined)?.modifiers?.some((modifier) => isArkDecorator(file, modifier));
}

/** A field that an initialiser reads early, but that is a parameter, or is passed, or is read once a dialog opens. */
function isSetInTime({ ts, node, ets, file }: Site): boolean {
  const struct = ts.findAncestor(node, ts.isClassLike);
  const parameters = struct?.members.find(ts.isConstructorDeclaration)?.parameters ?? [];
  if (parameters.some(({ name }) => name.getText() === node.getText())) return ets || hasArkDecorator(file, struct);
  if (!isStruct(ts, struct)) return false;
  const field = struct.members.find((member) => member.name?.getText() === node.getText());
  if (field && ts.isPropertyDeclaration(field) && !field.initializer) return true;
  return !!ts.findAncestor(node, (each) => ts.isPropertyAssignment(each) && each.name.getText() === 'builder');
}

/** `$name` and `$$this.name` have no type on a device, and apps link a base class to a subclass, or a `Boolean`. */
function isLinkToBaseType({ ark, ts, reported, file }: Site): boolean {
  const value = valueAt(ts, reported);
  if (!value || !ts.isPropertyAccessExpression(value)) return false;
  const end = file.toSource(value.end - 1) + 1;
  const isLink = [`$${value.name.text}`, `$$${value.getText()}`].some((text) => file.source.endsWith(text, end));
  if (!isLink) return false;
  const checker = ark.program.getTypeChecker();
  const field = checker.getContextualType(value)?.getNonNullableType();
  return !!field && checker.isTypeAssignableTo(field, checker.getTypeAtLocation(value));
}

/** A private method that seems unused, but is a @Monitor or is named by a @Watch. */
function isCalledByArkUI({ ts, node, file }: Site): boolean {
  const method = node.parent;
  if (!ts.isMethodDeclaration(method) || !ts.isClassLike(method.parent)) return false;
  const watches = (decorator: TS.Decorator): boolean =>
    /^Watch\(.(.+).\)$/.exec(decorator.expression.getText())?.[1] === node.getText();
  const fields = method.parent.members.filter(ts.isPropertyDeclaration);
  return hasArkDecorator(file, method) || fields.some((field) => ts.getDecorators(field)?.some(watches));
}
