/** What sets some failures apart. */
import type { ReportRow, ReportTable } from '../format/report.js';
import type { Condition } from './condition.js';

export interface Finding {
  /** They hold together. */
  conditions: Condition[];
  /** Values of other names that pick the very same rows as one of the conditions: nothing tells them apart. */
  twins: Condition[];
  /**
   * `claim`: chance does not explain it. `hint`: it fits exactly, but in so few rows that it may be chance.
   * `fact`: every failure has these values, which may well be chance.
   */
  strength: 'claim' | 'hint' | 'fact';
  /** That failures at random would show a pattern as clear. 1 for a fact, which is put to no test. */
  chance: number;
  failed: number;
  total: number;
  othersFailed: number;
  othersTotal: number;
}

/** A finding with the tables whose rows it counts. */
export interface PlacedFinding extends Finding {
  tables: ReportTable[];
}

/** An exact fit is worth a hint up to this chance. Two causes in a grid of three by three just make it. */
export const HINT_CHANCE = 0.125;

/** A skipped row says nothing of a cause, and a known failure has its cause already. */
export const isEvidence = (row: ReportRow): boolean =>
  row.status !== 'skipped' && row.knownFailure === undefined;

export const isFailed = (row: ReportRow): boolean => row.status === 'failed';
