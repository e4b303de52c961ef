/** Findings across tables. Small tables that share a name prove together what none proves alone. */
import { cellLabel } from '../format/labels.js';
import type { ReportRow, ReportTable } from '../format/report.js';
import { findingsAmong } from './among.js';
import { chanceWithin, NEGLIGIBLE, sumOf, type Tally } from './chance.js';
import { meetsAll } from './condition.js';
import { factAmong } from './fact.js';
import { isFailed, type Finding, type PlacedFinding } from './finding.js';
import { MAX_CAUSES, SIGNIFICANCE } from './search.js';

export interface Member {
  table: ReportTable;
  /** The rows that count as evidence. */
  ran: ReportRow[];
  failed: number;
  /** What the table shows alone. */
  findings: Finding[];
}

/** The tables that have a name, and all the names that each of them has. */
interface Pool {
  members: Member[];
  names: string[];
  ran: ReportRow[];
}

/** Without the table that shows it best, the chance of a finding across tables must still be below this. */
const SUPPORT = 0.05;

/** Claims first, the clearest at the top, then plain facts. No two are mostly about the same failures. */
export function findingsAcross(members: readonly Member[]): PlacedFinding[] {
  const pools = poolsOf(members);
  const claims = pools.flatMap((pool) =>
    findingsAmong(pool.ran, pool.names)
      // With enough pools, one of them always shows something.
      .map((finding) => ({ ...finding, chance: chanceAcross(finding, pool) * pools.length }))
      .filter(({ chance }) => chance <= SIGNIFICANCE)
      .map((finding) => ({ finding, pool })),
  );
  const facts = pools.flatMap((pool) => {
    const finding = factAmong(pool.ran, pool.names);
    return finding ? [{ finding, pool }] : [];
  });

  const chosen: PlacedFinding[] = [];
  const explained = new Set<ReportRow>();
  for (const { finding, pool } of [...claims, ...facts].sort((a, b) => byClarity(a.finding, b.finding))) {
    const failures = pool.ran.filter((row) => isFailed(row) && meetsAll(row, finding.conditions));
    if (failures.filter((row) => !explained.has(row)).length * 2 <= failures.length) continue;
    for (const row of failures) explained.add(row);
    if (chosen.push({ ...finding, tables: pool.members.map(({ table }) => table) }) === MAX_CAUSES) break;
  }
  return chosen;
}

const byClarity = (a: Finding, b: Finding): number =>
  a.chance - b.chance || b.failed - a.failed || a.total - b.total;

/** Only those in which two or more tables have failures. Names that are in the same tables give one pool. */
function poolsOf(members: readonly Member[]): Pool[] {
  const positionsByName = new Map<string, number[]>();
  members.forEach((member, position) => {
    for (const name of member.table.names) {
      if (member.ran.length === 0 || failsWhatever(name, member)) continue;
      if (!positionsByName.get(name)?.push(position)) positionsByName.set(name, [position]);
    }
  });
  const distinct = new Map([...positionsByName.values()].map((positions) => [String(positions), positions]));
  return [...distinct.values()]
    .map((positions) => positions.map((position) => members[position]!))
    .filter((pooled) => pooled.filter(({ failed }) => failed > 0).length > 1)
    .map((pooled) => ({
      members: pooled,
      names: pooled[0]!.table.names.filter((name) => pooled.every(({ table }) => table.names.includes(name))),
      ran: pooled.flatMap(({ ran }) => ran),
    }));
}

/** A table that fails with each value of a name has another cause, and would only hide that of the rest. */
const failsWhatever = (name: string, { ran, failed }: Member): boolean =>
  failed === ran.length && ran.some((row) => cellLabel(row, name) !== cellLabel(ran[0]!, name));

/** Corrects a finding's chance, which takes the pool for one table. 1 if the finding rests on a single table. */
function chanceAcross(finding: Finding, { members }: Pool): number {
  const witnesses = members
    .filter((member) => !hasOtherCause(member, finding))
    .map((member) => tallyOf(member, finding))
    .sort((a, b) => b.failed - a.failed);
  if (chanceWithin(byShare(witnesses.slice(1))) > SUPPORT) return 1;

  const asOneTable = chanceWithin([sumOf(members.map((member) => tallyOf(member, finding)))]);
  const correction = Math.max(1, chanceWithin(byShare(witnesses)) / asOneTable);
  return Math.max(finding.chance, NEGLIGIBLE) * correction;
}

function hasOtherCause({ findings, ran }: Member, { conditions }: Finding): boolean {
  const claims = findings.filter(({ strength }) => strength === 'claim');
  const picksSameRows = (claim: Finding): boolean =>
    ran.every((row) => meetsAll(row, claim.conditions) === meetsAll(row, conditions));
  return claims.length > 0 && !claims.some(picksSameRows);
}

function tallyOf({ ran, failed }: Member, { conditions }: Finding): Tally {
  const rows = ran.filter((row) => meetsAll(row, conditions));
  return { allRows: ran.length, allFailed: failed, size: rows.length, failed: rows.filter(isFailed).length };
}

/**
 * Joins the tables in which a condition holds for the same share of the rows, and keeps the rest apart.
 * Otherwise a value would be blamed only because it is common in a table that fails a lot.
 */
function byShare(tallies: readonly Tally[]): Tally[] {
  const groups = new Map<number, Tally[]>();
  for (const tally of tallies) {
    const share = tally.size / tally.allRows;
    if (!groups.get(share)?.push(tally)) groups.set(share, [tally]);
  }
  return [...groups.values()].map(sumOf);
}
