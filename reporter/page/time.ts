/** A test's own time. The row that happens to build a shared value would otherwise seem slow. */
import type { ReportTest } from '../format/report.js';

export const timeOf = ({ durationMs, setupMs = 0 }: ReportTest): number => Math.max(0, durationMs - setupMs);

const NUMBERS = new Intl.NumberFormat('en', { maximumFractionDigits: 1 });

export const millisecondsLabel = (time: number): string => `${NUMBERS.format(time)} ms`;

/** Of the tests that ran. `undefined` if none did. */
export function medianTime(tests: readonly ReportTest[]): number | undefined {
  const times = tests
    .filter(({ status }) => status !== 'skipped')
    .map(timeOf)
    .sort((a, b) => a - b);
  const middle = (times.length - 1) / 2;
  return times.length > 0 ? (times[Math.floor(middle)]! + times[Math.ceil(middle)]!) / 2 : undefined;
}
