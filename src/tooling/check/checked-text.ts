import type * as TS from 'typescript';
import { components } from '../../../catalogue/components.js';
import type { FileModel, StructModel, UiAttribute } from '../../../transforms/analyze/model.js';
import { fieldOf, walk, walkUi } from '../../../transforms/analyze/queries.js';
import { CHILDREN, ELEMENT } from '../../../transforms/syntax/bridge.js';
import { type Edit, EditedText } from '../../../transforms/syntax/edits.js';
import type { TypeScript } from '../../../transforms/typescript.js';
import { TYPES_SPECIFIER, loadDeclarations } from './declarations.js';
import { declaredNames } from './syntax-tree.js';

const MUST_BE_PASSED = ['Link', 'ObjectLink', 'Require'];

/**
 * Edits the bridged text of an .ets file so that TypeScript checks it as ArkUI means it. This text is only checked
 * and turned into declarations: JavaScript comes from the source.
 */
export function checkedText(file: FileModel): EditedText {
  const { ts, sourceFile } = file;
  const declared = declaredNames(ts, sourceFile.statements);
  const ark = declared.has('ArkUI') ? 'globalThis.ArkUI' : 'ArkUI';
  const { names } = loadDeclarations(ts);
  const styleUses = styleUsesOf(file);
  const used = new Set<string>();
  const edits: Edit[] = [];

  /** `element.name(` becomes `$applying(element, ` and the given text. */
  function apply(call: TS.CallExpression, element: TS.Expression, text: string, end: number): void {
    edits.push(insertion(call.getStart(), `${ark}.$applying(`), { start: element.end, end, text: `, ${text}` });
  }

  function visitName(name: TS.Identifier): void {
    const { text, parent } = name;
    if (ts.isPropertyAccessExpression(parent) && parent.name === name) {
      const style = styleUses.get(name);
      const call = parent.parent;
      if (!ts.isCallExpression(call)) return;
      if (style) {
        apply(call, parent.expression, style.owner ? 'this.' : '', name.getStart());
        edits.push(insertion(call.end, ')'));
      } else if (text === CHILDREN && file.bridged.isInserted(name.getStart())) {
        // Inferring the return type would walk all of the block's branches by recursion.
        apply(call, parent.expression, '((): void =>', sourceFile.text.indexOf('=>', name.end) + '=>'.length);
      }
    } else if (text === ELEMENT && file.bridged.isInserted(name.getStart())) {
      edits.push(replacement(name, `${ark}.$element<${ark}.${componentAt(file, name)}Attribute>()`));
    } else if (names.has(text)) {
      used.add(text);
    } else if (text.startsWith('$') && (parent as TS.NamedDeclaration).name !== name) {
      const start = name.getStart();
      if (fieldOf(file, name)) edits.push({ start, end: start + 1, text: 'this.' });
      else if (/^\$\$./.test(text) && !file.scope.resolve(name)) edits.push({ start, end: start + 2, text: '' });
    }
  }

  walk(ts, sourceFile, (node) => {
    if (ts.isIdentifier(node)) visitName(node);
  });
  for (const struct of file.structs) edits.push(...structEdits(struct, ark));

  // A name of the file's own outranks a global, which is how ArkUI's Text and Image win over lib.dom's.
  const aliases = [...used].filter((name) => !declared.has(name)).map((name) => `import ${name} = ${ark}.${name};`);
  const ending = ['', `import '${TYPES_SPECIFIER}';`, ...aliases, ...entryExport(file), ''];
  return new EditedText(sourceFile.text, [...edits, insertion(sourceFile.end, ending.join('\n'))]);
}

/** A call that the checked text adds around a child block or the use of a style. */
export function isApplying(ts: TypeScript, node: TS.Node): boolean {
  return (
    ts.isCallExpression(node) &&
    ts.isPropertyAccessExpression(node.expression) &&
    node.expression.name.text === '$applying'
  );
}

function insertion(position: number, text: string): Edit {
  return { start: position, end: position, text };
}

function replacement(node: TS.Node, text: string): Edit {
  return { start: node.getStart(), end: node.end, text };
}

/** A struct is a class, and a function of the same name that takes its fields. */
function structEdits({ file, node, name, fields }: StructModel, ark: string): Edit[] {
  const { ts } = file;
  const edits: Edit[] = [];
  const modifiers = ts.getModifiers(node) ?? [];
  const has = (kind: TS.SyntaxKind): boolean => modifiers.some((modifier) => modifier.kind === kind);
  const isDefault = has(ts.SyntaxKind.DefaultKeyword);
  // Two default declarations do not merge, so the export moves to a statement of its own.
  if (isDefault) edits.push(...modifiers.map((modifier) => replacement(modifier, '')));
  if (!node.heritageClauses?.some(({ token }) => token === ts.SyntaxKind.ExtendsKeyword)) {
    const position = node.heritageClauses?.pos ?? node.members.pos - 1;
    edits.push(insertion(position, ` extends ${ark}.CustomComponent `));
  }

  const generic = (text: (parameter: TS.TypeParameterDeclaration) => string): string =>
    node.typeParameters ? `<${node.typeParameters.map(text).join(', ')}>` : '';
  const instance = name + generic((parameter) => parameter.name.text);
  const props = fields
    .filter((field) => !field.isStatic && !ts.isPrivateIdentifier(field.node.name))
    .map((field) => {
      const key = JSON.stringify(field.name);
      // A trailing closure may fill a @BuilderParam.
      const isRequired =
        field.role?.name !== 'BuilderParam' && MUST_BE_PASSED.some((each) => field.decorators.has(each));
      const label = ts.isIdentifier(field.node.name) ? field.name : key;
      return { isRequired, text: `${label}${isRequired ? '' : '?'}: ${instance}[${key}] | undefined` };
    });
  const type = props.length > 0 ? `{ ${props.map(({ text }) => text).join('; ')} }` : `${ark}.NoFields`;
  const parameters = `props${props.some(({ isRequired }) => isRequired) ? '' : '?'}: ${type}, storage?: ${ark}.LocalStorage`;
  const exported = has(ts.SyntaxKind.ExportKeyword) && !isDefault ? 'export ' : '';
  const signature = `${name}${generic((parameter) => parameter.getText())}(${parameters}): ${ark}.CommonAttribute`;
  const defaultExport = isDefault ? ` export default ${name};` : '';
  return [...edits, insertion(node.end, ` ${exported}declare function ${signature};${defaultExport}`)];
}

/** The compiler makes a page's struct the default export, if the file has none. */
function entryExport({ ts, sourceFile, structs }: FileModel): string[] {
  const withDecorator = (name: string): StructModel | undefined =>
    structs.find(({ decorators }) => decorators.has(name));
  const entry = withDecorator('Entry') ?? withDecorator('Preview');
  const isDefault = (statement: TS.Statement): boolean => {
    if (ts.isExportAssignment(statement)) return true;
    if (ts.isExportDeclaration(statement)) {
      const clause = statement.exportClause;
      return (
        !!clause && (ts.isNamedExports(clause) ? clause.elements : [clause]).some(({ name }) => name.text === 'default')
      );
    }
    return (
      ts.canHaveModifiers(statement) && !!statement.modifiers?.some(({ kind }) => kind === ts.SyntaxKind.DefaultKeyword)
    );
  };
  return entry && !sourceFile.statements.some(isDefault) ? [`export default ${entry.name};`] : [];
}

/** Each attribute name that applies a @Styles or an @Extend. */
function styleUsesOf(file: FileModel): Map<TS.Node, NonNullable<UiAttribute['style']>> {
  const uses = new Map<TS.Node, NonNullable<UiAttribute['style']>>();
  const add = (attributes: readonly UiAttribute[]): void => {
    for (const { nameNode, style, states } of attributes) {
      if (style) uses.set(nameNode, style);
      for (const state of states ?? []) add(state.attributes);
    }
  };
  for (const { attributes } of file.styles) add(attributes);
  for (const body of file.ui.values()) {
    walkUi(body, (statement) => statement.kind !== 'if' && add(statement.attributes));
  }
  return uses;
}

/** Whose attributes a leading dot sets: the component of its `stateStyles` or its @Extend, or else `Common`. */
function componentAt(file: FileModel, dot: TS.Node): string {
  const { ts } = file;
  for (let at = dot.parent; at; at = at.parent) {
    const style = file.declarations.get(at);
    let name = style?.kind === 'extension' ? style.component : undefined;
    if (ts.isObjectLiteralExpression(at) && ts.isCallExpression(at.parent)) {
      let root: TS.Expression = at.parent;
      while (ts.isCallExpression(root) || ts.isPropertyAccessExpression(root)) root = root.expression;
      if (ts.isIdentifier(root) && root.text !== ELEMENT) name = file.scope.globalName(root) ?? 'Common';
    }
    if (name) return components.has(name) ? name : 'Common';
  }
  return 'Common';
}
