/** A test's own time. The row that happens to build a shared value would otherwise seem slow. */
import type { ReportTest } from '../format/report.js';

export const timeOf = ({ durationMs, setupMs = 0 }: ReportTest): number => Math.max(0, durationMs - setupMs);

/** Without `Intl`, whose first use adds a sixth to the time in which the page opens. */
export const millisecondsLabel = (time: number): string =>
  `${String(Math.round(time * 10) / 10).replace(/\B(?=(\d{3})+\b)/g, ',')} ms`;

/** Of the tests that ran. `undefined` if none did. */
export function medianTime(tests: readonly ReportTest[]): number | undefined {
  const times = tests
    .filter(({ status }) => status !== 'skipped')
    .map(timeOf)
    .sort((a, b) => a - b);
  const middle = (times.length - 1) / 2;
  return times.length > 0 ? (times[Math.floor(middle)]! + times[Math.ceil(middle)]!) / 2 : undefined;
}
