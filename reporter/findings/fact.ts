/** The values that every failure has, stated without a claim that they are the cause. */
import { cellLabel } from '../format/labels.js';
import type { ReportRow } from '../format/report.js';
import { meets, type Condition } from './condition.js';
import { isFailed, type Finding } from './finding.js';

const MAX_CONDITIONS = 2;

/** `undefined` unless two or more failures share a value that some passing row does not have. */
export function factAmong(ran: readonly ReportRow[], names: readonly string[]): Finding | undefined {
  const failures = ran.filter(isFailed);
  if (failures.length < 2) return undefined;
  const shared = names.flatMap((name): Condition[] => {
    const label = cellLabel(failures[0]!, name);
    const isShared = label !== undefined && failures.every((row) => cellLabel(row, name) === label);
    return isShared ? [{ name, relation: '=', label }] : [];
  });

  // The value that leaves the fewest rows comes first, and another is added only if it leaves fewer still.
  const conditions: Condition[] = [];
  let rows = ran;
  while (conditions.length < MAX_CONDITIONS) {
    const [narrowest] = shared
      .map((condition) => ({ condition, left: rows.filter((row) => meets(row, condition)) }))
      .sort((a, b) => a.left.length - b.left.length);
    if (!narrowest || narrowest.left.length === rows.length) break;
    conditions.push(narrowest.condition);
    rows = narrowest.left;
  }
  if (conditions.length === 0) return undefined;
  return {
    conditions: shared.filter((condition) => conditions.includes(condition)),
    twins: [],
    strength: 'fact',
    chance: 1,
    failed: failures.length,
    total: rows.length,
    othersFailed: 0,
    othersTotal: ran.length - rows.length,
  };
}
