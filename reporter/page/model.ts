/** The report as the page lists it. A file's plain tests are listed like a table with no names. */
import { isFailed } from '../findings/finding.js';
import { diagnose, type PlacedFinding } from '../findings/index.js';
import { Reruns } from '../findings/rerun.js';
import { placeLabel, tableLocation, tableTitle } from '../format/labels.js';
import {
  STATUSES,
  type Counts,
  type Report,
  type ReportError,
  type ReportFile,
  type ReportTable,
} from '../format/report.js';

export interface Section {
  /** Links use it. A table's is its position in the report. */
  id: number;
  table: ReportTable;
  isPlain: boolean;
  title: string;
  location: string;
  failed: number;
  /** Its own. */
  findings: PlacedFinding[];
}

export interface Model {
  report: Report;
  /** Most failures first. */
  sections: Section[];
  /** The findings across tables. */
  across: PlacedFinding[];
  /** Those that no listed test shows. */
  errors: ReportError[];
  /** The plain tests that a report of an earlier release counts but does not list. */
  unlisted: Counts;
  reruns: Reruns;
}

export function modelOf(report: Report): Model {
  const { tables, files = [], errors = [], otherTests } = report;
  const { across, failing } = diagnose(tables);
  const findings = new Map(failing.map((each) => [each.table, each.findings]));
  const plain = files.filter(({ tests }) => tests?.length).map(tableOfPlainTests);

  const sections = [...tables, ...plain].map((table, id): Section => {
    const isPlain = id >= tables.length;
    return {
      id,
      table,
      isPlain,
      title: tableTitle(table),
      location: isPlain ? placeLabel(table, table.file) : tableLocation(table),
      failed: table.rows.filter(isFailed).length,
      findings: findings.get(table) ?? [],
    };
  });

  const unlisted = { failed: 0, passed: 0, skipped: 0, ...otherTests };
  for (const { rows } of plain) for (const { status } of rows) unlisted[status]--;
  for (const status of STATUSES) unlisted[status] = Math.max(0, unlisted[status]);
  return {
    report,
    sections: sections.sort((a, b) => b.failed - a.failed),
    across,
    errors: errors.filter(({ origin }) => origin !== 'test'),
    unlisted,
    reruns: new Reruns(report),
  };
}

function tableOfPlainTests({ file, package: name, project, tests = [] }: ReportFile): ReportTable {
  const rows = tests.map((test, index) => ({ ...test, index, args: {} }));
  return { file, package: name, project, line: 0, template: 'Tests outside tables', names: [], rows };
}

/** The errors that no failed test accounts for. An earlier release gives a plain test's error as one of these. */
export const countOuterErrors = ({ errors, unlisted }: Model): number =>
  Math.max(0, errors.length - unlisted.failed);
