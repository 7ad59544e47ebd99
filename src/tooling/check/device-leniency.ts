import type * as TS from 'typescript';
import { isApplying } from './checked-text.js';
import type { ArkProgram } from './program.js';
import { reportedNode, valueAt } from './syntax-tree.js';

const ALWAYS_OR_NEVER_NULLISH_OR_TRUTHY = [2869, 2871, 2872, 2873, 2881];
const BAD_OPERANDS = 2365;
const REPEATED_KEY = 1117;
const USED_BEFORE_ASSIGNED = 2454;
const NO_OVERLOAD = 2769;
const NOT_ASSIGNABLE = [2322, 2345, NO_OVERLOAD];

/** Whether ArkTS lets through what TypeScript refuses here, so that the code does build for a device. */
export function buildsForDevice(ark: ArkProgram, error: TS.Diagnostic): boolean {
  const { ts } = ark;
  const { code } = error;
  const message = ts.flattenDiagnosticMessageText(error.messageText, '\n');
  const node = reportedNode(ts, error);
  if (code === REPEATED_KEY) return ts.isComputedPropertyName(node);
  if (code === USED_BEFORE_ASSIGNED) return isReadInInnerFunction(ark, node);
  if (NOT_ASSIGNABLE.includes(code) && isNumberForEnum(ark, node)) return true;
  const isAboutNullish =
    NOT_ASSIGNABLE.includes(code) && /type '(null|undefined|unknown)' is not assignable/i.test(message);
  return isNewerThanArkTS(code, message) || (isAboutNullish && isNullishArgumentOfLibrary(ark, node, code));
}

/** ArkTS is built on TypeScript 4.9. */
function isNewerThanArkTS(code: number, message: string): boolean {
  const comparesUnionWithNumber = code === BAD_OPERANDS && /^Operator '[<>]=?'.*('Length'|'Object'|\|)/.test(message);
  const typedArrayAsBuffer =
    /'(\w+Array<\w+>|ArrayBufferLike|SharedArrayBuffer)' is not assignable to (parameter of )?type 'ArrayBuffer'/;
  return (
    ALWAYS_OR_NEVER_NULLISH_OR_TRUTHY.includes(code) || comparesUnionWithNumber || typedArrayAsBuffer.test(message)
  );
}

/** Before version 5.7, TypeScript took a variable that an inner function reads to be assigned by then. */
function isReadInInnerFunction({ ts, program }: ArkProgram, name: TS.Node): boolean {
  const declaration = program.getTypeChecker().getSymbolAtLocation(name)?.valueDeclaration;
  return ts.findAncestor(name, ts.isFunctionLike) !== ts.findAncestor(declaration, ts.isFunctionLike);
}

/** Before version 5, any number fitted a numeric enum. */
function isNumberForEnum({ ts, program }: ArkProgram, node: TS.Node): boolean {
  const checker = program.getTypeChecker();
  const value = valueAt(ts, node);
  if (!value || !(checker.getTypeAtLocation(value).flags & ts.TypeFlags.NumberLiteral)) return false;
  const expected = checker.getContextualType(value);
  const isEnum = (checker.getTypeAtLocation(value).flags & ts.TypeFlags.EnumLiteral) !== 0;
  return !isEnum && !!expected && checker.isTypeAssignableTo(checker.getNumberType(), expected);
}

/**
 * ArkTS makes no strict null checks within the arguments of a function that is declared outside .ets files, except in
 * the body of an argument that is an arrow function.
 */
function isNullishArgumentOfLibrary({ ts, program, etsOf }: ArkProgram, node: TS.Node, code: number): boolean {
  const value = valueAt(ts, node);
  if (!value || !etsOf(node.getSourceFile())) return false;
  const checker = program.getTypeChecker();
  const isLibraryArgument = (argument: TS.Node): boolean => {
    const { parent: call } = argument;
    if (!call || !ts.isCallOrNewExpression(call)) return false;
    // Overloads that fail at different arguments are reported at the function's name.
    if (call.expression === argument && code !== NO_OVERLOAD) return false;
    if ((ts.isArrowFunction(argument) && argument !== value) || isApplying(ts, call)) return false;
    const declaration = checker.getResolvedSignature(call)?.declaration;
    return !!declaration && !etsOf(declaration.getSourceFile());
  };
  if (!ts.findAncestor(value, isLibraryArgument)) return false;

  // TypeScript names the first member of a union that does not fit, which may hide a worse one.
  const expected = checker.getContextualType(value);
  const given = checker.getTypeAtLocation(value);
  const present = given.getNonNullableType();
  return !expected || !given.isUnion() || present === given || checker.isTypeAssignableTo(present, expected);
}
