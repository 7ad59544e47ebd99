import type * as TS from 'typescript';
import type { ClassModel, FieldModel, FileModel, ImportLookup, MethodModel } from '../model.js';
import { declarationOf, unwrap } from '../queries.js';
import { alternativesOf, baseOf, classOfType, isPrimitiveType } from '../types.js';

/** What declarations tell of a value, without a type checker. Empty if nothing. */
export interface Shape {
  readonly class?: ClassModel | undefined;
  /** Present for an array. */
  readonly item?: (() => Shape) | undefined;
  /** A primitive, an enum or a resource: nothing in it can change. */
  readonly isAtom?: boolean;
}

/** The step of a path that stands for any index or key. */
export const ITEM = '[]';

const ATOM_TYPES = /^(Resource(Str|Color)?|Length|Dimension|Color|Visibility|FontWeight|\w+Align(ment)?|Alignment)$/;

export class Shapes {
  constructor(private readonly lookup: ImportLookup | undefined) {}

  ofField(file: FileModel, { node }: FieldModel): Shape {
    const { ts } = file;
    if (node.type) return this.ofType(file, node.type);
    const value = node.initializer && unwrap(ts, node.initializer);
    if (!value) return {};
    if (ts.isNewExpression(value)) return this.ofClass(declarationOf(file, value.expression, this.lookup));
    const isBoolean = value.kind === ts.SyntaxKind.TrueKeyword || value.kind === ts.SyntaxKind.FalseKeyword;
    return { isAtom: isBoolean || ts.isStringLiteralLike(value) || ts.isNumericLiteral(value) };
  }

  ofType(file: FileModel, written: TS.TypeNode | undefined): Shape {
    const { ts } = file;
    const types = alternativesOf(ts, written);
    const isAtom = (type: TS.TypeNode): boolean =>
      isPrimitiveType(file, type) || (ts.isTypeReferenceNode(type) && ATOM_TYPES.test(type.typeName.getText()));
    const [type] = types;
    const model = types.length === 1 ? classOfType(file, type, this.lookup) : undefined;
    if (model) return this.ofClass(model);
    if (types.length > 0 && types.every(isAtom)) return { isAtom: true };
    if (types.length !== 1) return {};
    if (ts.isArrayTypeNode(type)) return { item: () => this.ofType(file, type.elementType) };
    const isArray = ts.isTypeReferenceNode(type) && type.typeName.getText() === 'Array';
    return isArray ? { item: () => this.ofType(file, type.typeArguments?.[0]) } : {};
  }

  ofClass(model: ReturnType<typeof declarationOf>): Shape {
    if (model?.kind !== 'class') return {};
    const { file, node } = this.lineage(model).at(-1)!;
    const base = baseOf(file.ts, node);
    const isArray = base?.expression.getText() === 'Array';
    return { class: model, item: isArray ? () => this.ofType(file, base.typeArguments?.[0]) : undefined };
  }

  /** The shape at the end of a path of property names and {@link ITEM}s. */
  follow(start: Shape, path: readonly string[]): Shape {
    return path.reduce<Shape>((shape, step) => {
      if (step === ITEM) return shape.item?.() ?? {};
      if (step === 'length' && shape.item) return { isAtom: true };
      const holder = shape.class && this.lineage(shape.class).find(({ fieldsByName }) => fieldsByName.has(step));
      return holder ? this.ofField(holder.file, holder.fieldsByName.get(step)!) : {};
    }, start);
  }

  /** A class and the bases that can be found. */
  lineage(model: ClassModel): ClassModel[] {
    const classes = [model];
    for (const { file, node } of classes) {
      const base = baseOf(file.ts, node);
      const found = base && declarationOf(file, base.expression, this.lookup);
      if (found?.kind === 'class' && !classes.includes(found)) classes.push(found);
    }
    return classes;
  }

  fieldsOf(model: ClassModel): FieldModel[] {
    return this.lineage(model).flatMap(({ fields }) => fields);
  }

  methodOf(model: ClassModel, name: string): MethodModel | undefined {
    return this.lineage(model).flatMap(({ methodsByName }) => methodsByName.get(name) ?? [])[0];
  }
}
