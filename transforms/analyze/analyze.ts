import type * as TS from 'typescript';
import { EditedText } from '../syntax/edits.js';
import type { TypeScript } from '../typescript.js';
import { isInserted, readCallable, readClass } from './declarations.js';
import { readDecorator } from './decorators.js';
import type {
  ArkDecorator,
  BuilderModel,
  ClassModel,
  DeclarationModel,
  FileModel,
  StructModel,
  StyleModel,
  UiBody,
} from './model.js';
import type { FunctionLiteral } from './queries.js';
import { FileScope } from './scope.js';
import { UiReader } from './ui.js';

/** Builds the model of a parsed file, whose nodes must know their parents. */
export function analyze(
  ts: TypeScript,
  sourceFile: TS.SourceFile,
  bridged = new EditedText(sourceFile.text),
  fileName = sourceFile.fileName,
): FileModel {
  const file = {
    ts,
    fileName,
    sourceFile,
    isDeclarationFile: /\.d\.[cem]?ts$/.test(fileName),
    bridged,
    scope: new FileScope(ts),
    structs: [] as StructModel[],
    classes: [] as ClassModel[],
    builders: [] as BuilderModel[],
    styles: [] as StyleModel[],
    ui: new Map<TS.Node, UiBody>(),
    strays: [] as TS.Node[],
    nodes: [] as TS.Node[],
    declarations: new Map<TS.Node, DeclarationModel>(),
    decorators: new Map<TS.Node, ArkDecorator>(),
    placeOf: (node: TS.Node) => {
      const { line, column } = bridged.locate(node.getStart(sourceFile));
      return { fileName, line, column };
    },
  };
  const found = survey(file, file.scope, file.nodes);

  for (const node of found.decorators) {
    const decorator = readDecorator(ts, file.scope, node);
    if (decorator) file.decorators.set(node, decorator);
  }
  for (const node of found.classes) {
    const model = readClass(file, node);
    file.declarations.set(node, model);
    if (model.kind === 'struct') file.structs.push(model);
    else file.classes.push(model);
  }
  for (const { parent: node } of found.decorators) {
    if (!(ts.isFunctionDeclaration(node) || ts.isMethodDeclaration(node)) || file.declarations.has(node)) continue;
    const model = readCallable(file, node, file.declarations.get(node.parent) as StructModel | ClassModel | undefined);
    // `@Builder build()` is the struct's build() all the same.
    if (!model || (model.kind === 'builder' && model.owner?.kind === 'struct' && model.owner.build === node)) continue;
    file.declarations.set(node, model);
    if (model.kind === 'builder') file.builders.push(model);
    else file.styles.push(model);
  }

  const reader = new UiReader(file, file.ui, file.strays);
  for (const style of file.styles) {
    const { body } = style.node;
    if (body) Object.assign(style, { attributes: reader.readAttributes(body, style.component, style) });
  }
  for (const { build } of file.structs) if (build && !file.declarations.has(build)) reader.readFunction(build);
  for (const { node } of file.builders) reader.readFunction(node);
  for (const literal of found.literals) {
    if (!file.ui.has(literal) && reader.holdsUi(literal)) reader.readFunction(literal);
  }
  return file;
}

/** The one walk over the whole tree: it fills the scope and lists the nodes that the model is made from. */
function survey(file: FileModel, scope: FileScope, nodes: TS.Node[]) {
  const { ts, sourceFile } = file;
  const K = ts.SyntaxKind;
  const decorators: TS.Decorator[] = [];
  const classes: TS.ClassLikeDeclaration[] = [];
  const literals: FunctionLiteral[] = [];
  const visitType = (node: TS.Node): void => {
    scope.declare(node);
    ts.forEachChild(node, visitType);
  };
  const visit = (node: TS.Node): void => {
    const { kind } = node;
    if (kind >= K.FirstTypeNode && kind <= K.LastTypeNode) return visitType(node);
    nodes.push(node);
    if (kind <= K.LastToken) return;
    if (kind === K.Decorator) decorators.push(node as TS.Decorator);
    else if (kind === K.ArrowFunction || kind === K.FunctionExpression) literals.push(node as FunctionLiteral);
    else if (kind === K.ClassDeclaration || kind === K.ClassExpression) classes.push(node as TS.ClassLikeDeclaration);
    scope.declare(node);
    ts.forEachChild(node, visit);
  };
  for (const statement of sourceFile.statements) if (!isInserted(file, statement)) visit(statement);
  return { decorators, classes, literals };
}
