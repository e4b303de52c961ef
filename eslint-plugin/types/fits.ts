/** Whether an annotation accepts a cell. */
import type * as ts from 'typescript';
import type { Cell } from './columns.js';
import { isOptional, isPrimitive, membersOf } from './services.js';

export function fits(
  cell: Cell,
  annotated: ts.Type,
  checker: ts.TypeChecker,
  takesUndefined = false,
): boolean {
  const isAccepted = (member: ts.Type): boolean =>
    checker.isTypeAssignableTo(member, annotated) ||
    (takesUndefined && checker.typeToString(member) === 'undefined');
  if (membersOf(cell.type)[cell.isOneOf ? 'some' : 'every'](isAccepted)) return true;

  // With no type to guide it, TypeScript takes `{ os: 'ios' }` for `{ os: string }`, and `[1, 2]` for `number[]`.
  const { items, valueAt } = cell;
  return membersOf(annotated).some((type) =>
    items ? listFits(items(), type, checker) : valueAt && objectFits(cell.type, valueAt, type, checker),
  );
}

function listFits(items: Cell[], annotated: ts.Type, checker: ts.TypeChecker): boolean {
  const anyItem = isPrimitive(annotated, checker) ? undefined : annotated.getNumberIndexType();
  if (!anyItem) return false;
  if (checker.isTupleType(annotated)) {
    const { minLength, fixedLength, elementFlags } = (annotated as ts.TupleTypeReference).target;
    const hasRest = elementFlags.length > fixedLength;
    if (items.length < minLength || (items.length > fixedLength && !hasRest)) return false;
  } else if (!checker.isArrayType(annotated)) return false;
  return items.every((item, index) => {
    const slot = annotated.getProperty(String(index));
    return fits(item, slot ? checker.getTypeOfSymbol(slot) : anyItem, checker);
  });
}

function objectFits(
  written: ts.Type,
  valueAt: (key: string) => Cell[],
  annotated: ts.Type,
  checker: ts.TypeChecker,
): boolean {
  const members = annotated.getProperties();
  const anyValue = annotated.getStringIndexType();
  if (isPrimitive(annotated, checker) || (members.length === 0 && !anyValue)) return false;
  const allFit = (key: string, type: ts.Type): boolean =>
    valueAt(key).every((cell) => fits(cell, type, checker));
  return (
    members.every((member) =>
      written.getProperty(member.name)
        ? allFit(member.name, checker.getTypeOfSymbol(member))
        : isOptional(member),
    ) &&
    (!anyValue || written.getProperties().every(({ name }) => allFit(name, anyValue)))
  );
}
