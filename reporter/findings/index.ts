/** Says which values a table's failures share, and nothing when chance explains them as well. */
import { cellLabel, shorten } from '../format/labels.js';
import type { ReportRow, ReportTable } from '../format/report.js';

export interface Condition {
  name: string;
  label: string;
}

export interface Finding {
  /** One value, or two that fail together. */
  conditions: Condition[];
  failed: number;
  total: number;
  othersFailed: number;
  othersTotal: number;
}

interface Group {
  conditions: Condition[];
  rows: ReportRow[];
  /** How many other groups could as well have been picked: with enough of them, one always looks bad. */
  rivals: number;
}

const MAX_FINDINGS = 3;
const MAX_PAIRED_VALUES = 6;
const SIGNIFICANCE = 0.05;

const hasFailed = (row: ReportRow): boolean => row.status === 'failed';
const countFailed = (rows: readonly ReportRow[]): number => rows.filter(hasFailed).length;

export function findingsOf(table: ReportTable): Finding[] {
  const ran = table.rows.filter((row) => row.status !== 'skipped');
  const findings: Finding[] = [];
  // Each finding takes its rows out, so that the next one explains other failures.
  for (let unexplained = ran; findings.length < MAX_FINDINGS;) {
    const groups = strongestGroups(unexplained, table.names);
    if (!groups[0]) break;
    findings.push(...groups.map(({ conditions }) => count(conditions, ran)));
    const explained = new Set(groups[0].rows);
    unexplained = unexplained.filter((row) => !explained.has(row));
  }
  return findings.slice(0, MAX_FINDINGS);
}

export const conditionsText = ({ conditions }: Finding): string =>
  conditions.map(({ name, label }) => `${name} = ${shorten(label, 60)}`).join(' and ');

export const countsText = ({ failed, total, othersFailed, othersTotal }: Finding): string =>
  `${failed} of ${total} failed; others: ${othersFailed} of ${othersTotal}`;

function count(conditions: Condition[], rows: readonly ReportRow[]): Finding {
  const matching = rows.filter((row) =>
    conditions.every(({ name, label }) => cellLabel(row, name) === label),
  );
  const failed = countFailed(matching);
  const total = matching.length;
  return {
    conditions,
    failed,
    total,
    othersFailed: countFailed(rows) - failed,
    othersTotal: rows.length - total,
  };
}

/** The group that stands out most, with those that have the very same rows: nothing tells them apart. */
function strongestGroups(rows: readonly ReportRow[], names: readonly string[]): Group[] {
  const allFailed = countFailed(rows);
  if (allFailed < 2 || allFailed === rows.length) return [];
  const logChance = fisherTest(rows.length, allFailed);

  const rank = (groups: Group[]): { group: Group; failed: number; score: number }[] =>
    groups
      .map((group) => ({ group, failed: countFailed(group.rows) }))
      .filter(({ failed }) => failed >= 2)
      .map(({ group, failed }) => ({
        group,
        failed,
        score: logChance(group.rows.length, failed) + Math.log(group.rivals),
      }))
      .sort((a, b) => a.score - b.score);

  const singles = rank(groupByValue(rows, names));
  const pairs = rank(pairUp(singles.slice(0, MAX_PAIRED_VALUES).map(({ group }) => group)));
  const ranked = [...singles, ...pairs].sort((a, b) => a.score - b.score);

  const explainsAll = ranked.find(
    ({ group, failed }) => failed === allFailed && failed === group.rows.length,
  );
  const best =
    explainsAll ??
    ranked.find(({ group, failed, score }) => {
      const rate = failed / group.rows.length;
      const otherRate = (allFailed - failed) / (rows.length - group.rows.length);
      return score < Math.log(SIGNIFICANCE) && (rate === 1 || rate >= 2 * otherRate);
    });
  if (!best) return [];

  const twins = singles.map(({ group }) => group).filter((group) => haveSameRows(group, best.group));
  return twins.length > 0 ? twins : [best.group];
}

const haveSameRows = (a: Group, b: Group): boolean =>
  a.rows.length === b.rows.length && a.rows.every((row, position) => row === b.rows[position]);

/** Leaves out a value of one row only, and one of every row: neither can be what sets failures apart. */
function groupByValue(rows: readonly ReportRow[], names: readonly string[]): Group[] {
  const groups = names.flatMap((name) => {
    // Scalars are their own keys, which spares a large table a label for every cell.
    const byValue = new Map<unknown, ReportRow[]>();
    rows.forEach((row) => {
      if (!Object.hasOwn(row.args, name)) return;
      const value = row.args[name];
      const key = typeof value === 'object' ? `\0${JSON.stringify(value)}` : value;
      if (!byValue.get(key)?.push(row)) byValue.set(key, [row]);
    });
    return [...byValue.values()]
      .filter((members) => members.length > 1 && members.length < rows.length)
      .map((members) => ({
        conditions: [{ name, label: cellLabel(members[0] as ReportRow, name) as string }],
        rows: members,
      }));
  });
  return groups.map((group) => ({ ...group, rivals: groups.length }));
}

function pairUp(groups: readonly Group[]): Group[] {
  return groups.flatMap((first, position) => {
    const members = new Set(first.rows);
    return groups.slice(position + 1).map((second) => ({
      conditions: [...first.conditions, ...second.conditions],
      rows: second.rows.filter((row) => members.has(row)),
      rivals: first.rivals ** 2,
    }));
  });
}

/** Fisher's exact test: the log of the chance that `size` rows drawn blindly hold `failed` failures or more. */
function fisherTest(allRows: number, allFailed: number): (size: number, failed: number) => number {
  const logFactorials = new Float64Array(allRows + 1);
  const logFactorial = (n: number): number => logFactorials[n] as number;
  for (let n = 2; n <= allRows; n++) logFactorials[n] = logFactorial(n - 1) + Math.log(n);
  const logChoose = (n: number, k: number): number => logFactorial(n) - logFactorial(k) - logFactorial(n - k);

  return (size, failed) => {
    const logExactly = (k: number): number =>
      logChoose(allFailed, k) + logChoose(allRows - allFailed, size - k) - logChoose(allRows, size);
    // Relative to the first term, because the chance itself is too small for a float in a large table.
    let sum = 0;
    for (let k = failed; k <= Math.min(size, allFailed); k++)
      sum += Math.exp(logExactly(k) - logExactly(failed));
    return logExactly(failed) + Math.log(sum);
  };
}
