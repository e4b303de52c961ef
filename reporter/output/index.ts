/** The last step of every reporter and of `merge`. */
import type { Report } from '../format/report.js';
import { summarize, usesColor } from './summary.js';
import { pagePathIn, writeReport } from './write.js';

/** Writes report.json and index.html, and returns the summary to print on `stream`. Throws if it cannot write. */
export function publishReport(report: Report, outputDir: string, stream: { isTTY?: boolean }): string {
  writeReport(report, outputDir);
  return summarize(report, pagePathIn(outputDir), usesColor(stream));
}
