/** report.json, version 1. Every later release must open it: add optional fields only. See docs/reports.md. */
import type { Json } from '../capture/protocol.js';

export type { Json };

export const STATUSES = ['failed', 'passed', 'skipped'] as const;
export type Status = (typeof STATUSES)[number];

export interface Report {
  version: 1;
  tables: ReportTable[];
  /** Test files whose rows may be missing, as after a crash. */
  unfinished?: string[];
}

export interface ReportTable {
  file: string;
  line: number;
  /** The test file, when the table is written in another. */
  testFile?: string;
  project?: string;
  /** The enclosing titles that all rows share. */
  path?: string[];
  template: string;
  names: string[];
  rows: ReportRow[];
}

export interface ReportRow {
  index: number;
  /** The enclosing titles below the table's `path`. */
  path?: string[];
  title: string;
  status: Status;
  skipReason?: string;
  durationMs: number;
  args: Record<string, Json>;
  errors: string[];
}

/** Orders by test file, so that the report depends neither on workers nor on shards. */
export function createReport(tables: readonly ReportTable[], unfinished: readonly string[]): Report {
  const keyOf = (table: ReportTable): string => `${table.testFile ?? table.file}\0${table.project ?? ''}`;
  return {
    version: 1,
    tables: tables.toSorted((a, b) => Number(keyOf(a) > keyOf(b)) - Number(keyOf(a) < keyOf(b))),
    unfinished: unfinished.length > 0 ? [...new Set(unfinished)].sort() : undefined,
  };
}

export function countByStatus(rows: readonly ReportRow[]): Record<Status, number> {
  const counts = { failed: 0, passed: 0, skipped: 0 };
  for (const row of rows) counts[row.status]++;
  return counts;
}
