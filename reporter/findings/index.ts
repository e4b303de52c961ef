/** What a run's failures have in common: across its tables, and in each of them. */
import type { ReportTable } from '../format/report.js';
import { findingsAcross, type Member } from './across.js';
import { findingsAmong } from './among.js';
import { factAmong } from './fact.js';
import { isEvidence, isFailed, type Finding, type PlacedFinding } from './finding.js';
import { SIGNIFICANCE } from './search.js';

export type { Finding, PlacedFinding };

export interface FailingTable {
  table: ReportTable;
  failed: number;
  findings: PlacedFinding[];
}

export interface Diagnosis {
  across: PlacedFinding[];
  /** Most failures first. */
  failing: FailingTable[];
}

export function diagnose(tables: readonly ReportTable[]): Diagnosis {
  if (!tables.some(({ rows }) => rows.some(isFailed))) return { across: [], failing: [] };
  const evidence = tables.map((table) => {
    const ran = table.rows.filter(isEvidence);
    return { table, ran, failed: ran.filter(isFailed).length };
  });
  const searched = evidence.filter(({ ran, failed }) => failed > 1 && failed < ran.length).length;
  const members = evidence.map((each) => ({ ...each, findings: ownFindings(each, searched) }));
  const across = findingsAcross(members);
  const failing = members
    .map(({ table, findings }) => ({
      table,
      failed: table.rows.filter(isFailed).length,
      findings: findings
        .filter((own) => !across.some((wide) => wide.tables.includes(table) && saysBetter(wide, own)))
        .map((finding) => ({ ...finding, tables: [table] })),
    }))
    .filter(({ failed }) => failed > 0);
  return { across, failing: failing.sort((a, b) => b.failed - a.failed) };
}

/** Of many tables that fail at random, one shows a loose pattern. So the more are `searched`, the clearer it must be. */
function ownFindings({ table, ran }: Omit<Member, 'findings'>, searched: number): Finding[] {
  const findings = findingsAmong(ran, table.names).filter(
    ({ failed, total, chance }) => failed === total || chance * searched <= SIGNIFICANCE,
  );
  const fact = findings.length === 0 && factAmong(ran, table.names);
  return fact ? [fact] : findings;
}

/** A table need not say "it may be chance" of what the whole run shows. */
const saysBetter = (wide: Finding, own: Finding): boolean =>
  own.strength !== 'claim' && JSON.stringify(wide.conditions) === JSON.stringify(own.conditions);
