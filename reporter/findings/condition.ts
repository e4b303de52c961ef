/** A statement about one value of a row. Findings are made of these, and so are the page's filters. */
import { cellLabel } from '../format/labels.js';
import type { Json, ReportRow } from '../format/report.js';

export type Relation = '=' | '≠' | '≥' | '≤';

export interface Condition {
  name: string;
  relation: Relation;
  label: string;
}

/** A whole number in a string counts too, as versions and sizes are often written so. Otherwise `NaN`. */
export function numberOf(value: Json | undefined): number {
  if (typeof value === 'number') return value;
  return typeof value === 'string' && /^-?\d{1,15}$/.test(value) ? Number(value) : NaN;
}

/** A row that lacks the name meets no condition. */
export function meets(row: ReportRow, { name, relation, label }: Condition): boolean {
  if (!Object.hasOwn(row.args, name)) return false;
  if (relation === '≥') return numberOf(row.args[name]) >= Number(label);
  if (relation === '≤') return numberOf(row.args[name]) <= Number(label);
  return (cellLabel(row, name) === label) === (relation === '=');
}

export const meetsAll = (row: ReportRow, conditions: readonly Condition[]): boolean =>
  conditions.every((condition) => meets(row, condition));
