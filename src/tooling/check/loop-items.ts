import type * as TS from 'typescript';
import { wrongItemType } from '../../../catalogue/messages/types.js';
import { walk } from '../../../transforms/analyze/queries.js';
import { type Diagnostic, createDiagnostic } from '../../../transforms/diagnostics.js';
import { isOurDeclaration } from './declarations.js';
import type { ArkProgram } from './program.js';

/** A warning for each ForEach item whose annotation no element of the array can fit. A device takes its word. */
export function loopItemWarnings({ ts, program, etsOf }: ArkProgram, sourceFile: TS.SourceFile): Diagnostic[] {
  const file = etsOf(sourceFile);
  if (!file?.source.includes('ForEach')) return [];
  const checker = program.getTypeChecker();
  const warnings: Diagnostic[] = [];

  const alternatives = (type: TS.Type): TS.Type[] => (type.isUnion() ? type.types : [type]);
  const mayBe = (actual: TS.Type, claimed: TS.Type): boolean =>
    checker.isTypeAssignableTo(claimed, actual) ||
    alternatives(actual).some((each) => checker.isTypeAssignableTo(each, claimed));

  walk(ts, sourceFile, (node) => {
    if (!ts.isCallExpression(node) || !ts.isIdentifier(node.expression) || node.expression.text !== 'ForEach') return;
    const [items, row] = node.arguments;
    const annotation = row && ts.isFunctionLike(row) ? row.parameters[0]?.type : undefined;
    const loop = annotation && checker.getResolvedSignature(node)?.declaration;
    if (!loop || !isOurDeclaration(loop.getSourceFile())) return;
    const actual = checker.getTypeAtLocation(items).getNumberIndexType();
    if (!actual || mayBe(actual, checker.getTypeFromTypeNode(annotation))) return;
    const element = checker.typeToString(actual);
    warnings.push(createDiagnostic(wrongItemType, file.placeOf(annotation.getStart()), annotation.getText(), element));
  });
  return warnings;
}
