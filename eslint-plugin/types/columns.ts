/**
 * The types in a table's column. Rows that are written out are read cell by cell: TypeScript takes
 * `[['ios', 17]]` for `(string | number)[][]`, which says nothing about a column.
 */
import type * as t from '@babel/types';
import type * as ts from 'typescript';
import type { Origin } from '../../analysis/model.js';
import { type Call, keyName } from '../../analysis/syntax.js';
import { headingsOf } from '../../analysis/tables.js';
import type { Ask } from '../file/askers.js';
import type { Code, Expression } from '../file/code.js';
import type { Step, Table, Variable } from '../file/tables.js';
import { originalOf } from '../file/tree.js';
import { isAny, isInstance, isOptional, isPrimitive, membersOf, type Types } from './services.js';

export interface Cell {
  type: ts.Type;
  /** From an array of mixed values: the column has one of this union's types, and no one knows which. */
  isOneOf?: boolean | undefined;
  /** Read from the cell itself, where TypeScript would widen a literal. */
  isWritten?: boolean;
  /** For an array that is written out. */
  items?: () => Cell[];
  /** For an object that is written out. */
  valueAt?: (key: string) => Cell[];
}

type Written = Expression & { isConst: boolean };

/** A part of a table: one that is written out, a template's row, or one of which only the type is known. */
type Part = Written | { cells: Map<string, Part> } | Cell;

export class Columns {
  private readonly rows = new Map<Table, Part[][]>();
  private readonly checker: ts.TypeChecker;

  constructor(
    private readonly code: Code,
    private readonly types: Types,
  ) {
    this.checker = types.checker;
  }

  /** Leading underscores are ignored, unless a row has both `id` and `_id`. */
  cellsOf(table: Table, { name, spelling }: Ask): Cell[] {
    if (!this.rows.has(table)) this.rows.set(table, this.rowsOf(table));
    const rows = this.rows.get(table)!;
    const bound = table.variables.filter((variable) => variable.name === name);
    for (const key of new Set([spelling, name, ...bound.map(({ node }) => node.name), `_${name}`])) {
      const variable = bound.find(({ node }) => node.name === key);
      const cells = variable ? this.cellsOfVariable(variable, table, rows) : this.cellsOfKey(key, rows);
      if (cells.length > 0) return cells;
    }
    return [];
  }

  private cellsOfKey(key: string, rows: Part[][]): Cell[] {
    const objects = rows.flatMap((values) => (values.length === 1 ? this.alternativesOf(values[0]!) : []));
    return objects
      .filter((row) => this.isPlainObject(row))
      .flatMap((row) => this.valueAt(row, key))
      .map((part) => this.cellOf(part));
  }

  private cellsOfVariable({ node, path = [] }: Variable, { origins, place }: Table, rows: Part[][]): Cell[] {
    const follow = (parts: Part[], step: Step): Part[] => {
      if (typeof step !== 'object') return parts.flatMap((part) => this.valueAt(part, step));
      // A hook gets a loop's variable as the head has bound it, but a table's value as the runner passes it.
      const isLoop = origins.length === 0;
      return isLoop ? this.withDefault(parts, { node: step, scope: place.scope }) : parts;
    };
    const [slot, ...steps] = path;
    const values = rows.flatMap((row) => row[slot as number] ?? []);
    const cells = steps.reduce(follow, values).map((part) => this.cellOf(part));
    // Where the rows say nothing, such as for a loop's index, the variable's own type is all there is.
    const isVague = cells.every(({ type, isOneOf }) => isAny(type) || (isOneOf && node.typeAnnotation));
    return isVague ? [{ type: this.types.of(node) }] : cells;
  }

  private withDefault(parts: Part[], fallback: Expression): Part[] {
    const isDefined = (type: ts.Type): boolean => this.checker.typeToString(type) !== 'undefined';
    const defined = parts.flatMap((part): Part[] => {
      if (!('type' in part) || membersOf(part.type).every(isDefined)) return [part];
      return membersOf(part.type).flatMap((type) => (isDefined(type) ? { ...part, type } : []));
    });
    return [...defined, this.partAt(fallback)];
  }

  /** Each row as the arguments that its callback gets. */
  private rowsOf({ origins, items, place, patterns }: Table): Part[][] {
    const rows = items
      ? this.itemsOf(this.partAt({ node: items, scope: place.scope })).map((item) => [item])
      : origins.flatMap((origin) => {
          const list = this.rowsAt(origin, place.scope).flatMap((row) => this.alternativesOf(row));
          const spreads = origin.method === 'each' && list.every((row) => this.isArray(row));
          return list.map((row) => (spreads ? this.spread(row, patterns.length) : [row]));
        });
    if (rows.length > 0) return rows;
    return [patterns.slice(0, items ? 1 : Infinity).map((pattern) => ({ type: this.types.of(pattern) }))];
  }

  private rowsAt(origin: Origin, outerScope: Expression['scope']): Part[] {
    const { call, rows } = origin;
    const [given] = (call as Call).typeArguments?.params ?? [];
    if (given) return [{ type: this.types.of(given) }];
    const scope = this.code.placeOf(call)?.scope ?? outerScope;
    if (call.type !== 'TaggedTemplateExpression')
      return rows ? this.itemsOf(this.partAt({ node: rows, scope })) : [];
    const headings = headingsOf(origin);
    const result: { cells: Map<string, Part> }[] = [];
    call.quasi.expressions.forEach((node, index) => {
      const row = (result[Math.floor(index / headings.length)] ??= { cells: new Map() });
      row.cells.set(headings[index % headings.length]!, this.partAt({ node, scope }));
    });
    return result;
  }

  /** A type that the user has declared, by an annotation or an `as`, wins over what is written behind it. */
  private partAt(expression: Expression, isInConst = false): Part {
    const steps = this.code.stepsFrom(expression);
    const value = steps.at(-1)!;
    if (!isReadable(value.node) || steps.some(({ node }) => hasDeclaredType(node))) {
      return { type: this.types.of(expression.node) };
    }
    return { ...value, isConst: isInConst || steps.some(({ node }) => isAsConst(node)) };
  }

  private partIn({ scope, isConst }: Written, node: t.Node): Part {
    return this.partAt({ node, scope }, isConst);
  }

  private cellOf(part: Part): Cell {
    if ('type' in part) return part;
    if ('cells' in part) return { type: this.checker.getAnyType() };
    // Widening keeps `'ios'`, and spares an object the check for keys that the annotation lacks.
    const cell: Cell = {
      type: this.checker.getWidenedType(this.types.of(part.node)),
      isWritten: !part.isConst,
    };
    const cellsOf = (parts: Part[]): Cell[] => parts.map((inner) => this.cellOf(inner));
    if (part.node.type === 'ArrayExpression') cell.items = () => cellsOf(this.itemsOf(part));
    if (part.node.type === 'ObjectExpression') cell.valueAt = (key) => cellsOf(this.valueAt(part, key));
    return cell;
  }

  private alternativesOf(part: Part): Part[] {
    if (!('type' in part)) return [part];
    return isAny(part.type) ? [] : membersOf(part.type).map((type) => ({ type, isOneOf: part.isOneOf }));
  }

  private isArray(part: Part): boolean {
    if ('type' in part) return this.checker.isArrayType(part.type) || this.checker.isTupleType(part.type);
    return 'node' in part && part.node.type === 'ArrayExpression';
  }

  private isPlainObject(part: Part): boolean {
    if ('type' in part)
      return !this.isArray(part) && !isPrimitive(part.type, this.checker) && !isInstance(part.type);
    return 'cells' in part || part.node.type === 'ObjectExpression';
  }

  private itemsOf(list: Part): Part[] {
    return this.alternativesOf(list).flatMap((part): Part[] => {
      if (!this.isArray(part) || 'cells' in part) return [];
      if ('type' in part) {
        const type = part.type.getNumberIndexType();
        return !type || isAny(type) ? [] : [{ type }];
      }
      return (part.node as t.ArrayExpression).elements.flatMap((node) => {
        if (node?.type === 'SpreadElement') return this.itemsOf(this.partIn(part, node.argument));
        return node ? this.partIn(part, node) : [];
      });
    });
  }

  /** It goes one further than the callback takes, which shows that the row is more than one object. */
  private spread(row: Part, slots: number): Part[] {
    const values: Part[] = [];
    for (let index = 0; index <= Math.max(slots, 1); index++) {
      const [value] = this.valueAt(row, index);
      if (value) values[index] = value;
    }
    return values;
  }

  private valueAt(holder: Part, key: string | number): Part[] {
    if ('cells' in holder) return holder.cells.has(String(key)) ? [holder.cells.get(String(key))!] : [];
    if ('type' in holder)
      return membersOf(holder.type).flatMap((type) => this.typeAt(type, key, holder.isOneOf));
    const { node } = holder;
    if (node.type === 'ObjectExpression') return this.propertyOf(holder, node, key);
    if (node.type !== 'ArrayExpression' || typeof key !== 'number')
      return this.typeAt(this.types.of(node), key);
    const isAfterSpread = node.elements.slice(0, key + 1).some((item) => item?.type === 'SpreadElement');
    if (isAfterSpread) return this.typeAt(this.types.of(node), key);
    const item = node.elements[key];
    return item ? [this.partIn(holder, item)] : [];
  }

  private propertyOf(holder: Written, { properties }: t.ObjectExpression, key: string | number): Part[] {
    for (const property of properties.toReversed() as (t.ObjectProperty | t.SpreadElement)[]) {
      if (property.type === 'SpreadElement') {
        const spread = this.partIn(holder, property.argument);
        const values = this.valueAt(spread, key);
        // Whether a typed object hides the values before it, as one with an optional key may not, TypeScript knows.
        if (values.length > 0)
          return 'type' in spread ? this.typeAt(this.types.of(holder.node), key) : values;
      } else if (keyName(property.key, false) === key) return [this.partIn(holder, property.value)];
    }
    return [];
  }

  private typeAt(holder: ts.Type, key: string | number, isOneOf?: boolean): Cell[] {
    const { checker } = this;
    if (typeof key === 'number' && checker.isArrayType(holder)) {
      return [{ type: holder.getNumberIndexType()!, isOneOf: true }];
    }
    const property = holder.getProperty(String(key));
    const type = property && checker.getTypeOfSymbol(property);
    // TypeScript gives each object in a list the others' keys, as `key?: undefined`.
    const isAbsent = !type || (isOptional(property) && checker.typeToString(type) === 'undefined');
    return isAbsent ? [] : [{ type, isOneOf }];
  }
}

function isAsConst(node: t.Node): boolean {
  const type =
    node.type === 'TSAsExpression' || node.type === 'TSTypeAssertion' ? node.typeAnnotation : undefined;
  return (
    type?.type === 'TSTypeReference' && type.typeName.type === 'Identifier' && type.typeName.name === 'const'
  );
}

function hasDeclaredType(node: t.Node): boolean {
  if (/^TS(?:AsExpression|TypeAssertion|NonNullExpression)$/.test(node.type)) return !isAsConst(node);
  const { parent } = originalOf(node);
  return parent?.type === 'VariableDeclarator' && Boolean((parent.id as t.Identifier).typeAnnotation);
}

/** An object is, unless it has a computed key or a getter. */
function isReadable(node: t.Node): boolean {
  if (node.type !== 'ObjectExpression') return /Literal$|^(?:Array|Unary)Expression$/.test(node.type);
  return node.properties.every(
    (item) =>
      item.type === 'SpreadElement' || (!item.computed && (item as { kind?: string }).kind === 'init'),
  );
}
