/** A table as numbers, so that counting its rows again and again stays cheap. */
import { valueLabel } from '../format/labels.js';
import type { Json, ReportRow } from '../format/report.js';
import { numberOf, type Condition, type Relation } from './condition.js';

export interface Column {
  name: string;
  /** The distinct values, in order of appearance. */
  values: Json[];
  /** For each row, a position in `values`, or -1 when it lacks the name. */
  codes: Int32Array;
  /** The positions in `values` from the least to the greatest. Empty unless all are numbers. */
  ascending: number[];
  /** An earlier column splits the rows in the same way, so this one adds no other way to explain them. */
  isTwin: boolean;
}

/** A condition, with how many of some rows meet it and how many of those failed. */
export interface Split {
  column: Column;
  relation: Relation;
  code: number;
  size: number;
  failed: number;
}

export function columnsOf(rows: readonly ReportRow[], names: readonly string[]): Column[] {
  const columns: Column[] = [];
  for (const name of names) {
    // Scalars are their own keys, which spares a large table a label for every cell.
    const known = new Map<unknown, number>();
    const values: Json[] = [];
    const codes = new Int32Array(rows.length).fill(-1);
    rows.forEach(({ args }, row) => {
      if (!Object.hasOwn(args, name)) return;
      const value = args[name] as Json;
      const key = typeof value === 'object' ? `\0${JSON.stringify(value)}` : value;
      let code = known.get(key);
      if (code === undefined) known.set(key, (code = values.push(value) - 1));
      codes[row] = code;
    });
    const numbers = values.map(numberOf);
    const isOrdered = !numbers.includes(NaN) && new Set(values.map((value) => typeof value)).size === 1;
    const ascending = isOrdered
      ? numbers.map((_, code) => code).sort((a, b) => numbers[a]! - numbers[b]!)
      : [];
    const isTwin = columns.some((other) => other.codes.every((code, row) => code === codes[row]));
    columns.push({ name, values, codes, ascending, isTwin });
  }
  return columns;
}

export function includes({ column: { codes, values }, relation, code }: Split, row: number): boolean {
  const own = codes[row]!;
  if (own < 0) return false;
  if (relation === '=' || relation === '≠') return (own === code) === (relation === '=');
  const difference = numberOf(values[own]) - numberOf(values[code]);
  return relation === '≥' ? difference >= 0 : difference <= 0;
}

export function conditionOf({ column: { name, values }, relation, code }: Split): Condition {
  const value = values[code] as Json;
  return {
    name,
    relation,
    label: relation === '=' || relation === '≠' ? valueLabel(value) : String(numberOf(value)),
  };
}

/** Calls `visit` with each way in which a column can set apart two or more of the rows, but not all. */
export function forEachSplit(
  column: Column,
  rows: readonly number[],
  hasFailed: Uint8Array,
  visit: (split: Split) => void,
): void {
  const sizes = new Int32Array(column.values.length);
  const failures = new Int32Array(column.values.length);
  let [allSize, allFailed, valueCount] = [0, 0, 0];
  for (const row of rows) {
    const code = column.codes[row]!;
    if (code < 0) continue;
    if (sizes[code]!++ === 0) valueCount++;
    failures[code]! += hasFailed[row]!;
    allSize++;
    allFailed += hasFailed[row]!;
  }
  const offer = (relation: Relation, code: number, size: number, failed: number): void => {
    if (size > 1 && size < rows.length) visit({ column, relation, code, size, failed });
  };

  // "All but one value" is true only if each of the others fails.
  const valuesThatFail = failures.reduce((count, failed) => count + Number(failed > 0), 0);
  sizes.forEach((size, code) => {
    if (size === 0) return;
    offer('=', code, size, failures[code]!);
    const othersFail = valuesThatFail - Number(failures[code]! > 0) === valueCount - 1;
    if (valueCount > 2 && size > 1)
      offer('≠', code, allSize - size, othersFail ? allFailed - failures[code]! : 0);
  });

  // With a single value on either side, a threshold would only repeat one of the above.
  const present = column.ascending.filter((code) => sizes[code]! > 0);
  let [size, failed] = [0, 0];
  present.forEach((code, rank) => {
    size += sizes[code]!;
    failed += failures[code]!;
    const [below, above] = [rank + 1, present.length - rank - 1];
    const next = present[rank + 1]!;
    if (below > 1 && above > (sizes[next]! > 1 ? 1 : 0)) offer('≤', code, size, failed);
    if (above > 1 && below > (sizes[code]! > 1 ? 1 : 0)) offer('≥', next, allSize - size, allFailed - failed);
  });
}
