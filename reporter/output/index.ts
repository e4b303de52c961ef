/** The first and the last step of every reporter. */
import { createReport } from '../format/create.js';
import type { Report } from '../format/report.js';
import type { AttachmentSource } from './attachments.js';
import { summarize, usesColor } from './summary.js';
import { pagePathIn, writeReport, type Destination } from './write.js';

/** Replaces the last run's report before any test runs, so that a run that dies leaves an incomplete one. */
export function writeEarlyReport(destination: Destination, startedAt: number): void {
  const parts = { startedAt: new Date(startedAt).toISOString(), files: [], tables: [], errors: [] };
  try {
    writeReport(createReport({ ...parts, notEnded: true }), destination);
  } catch {
    // The tests should still run. Writing their report will fail the run and say why.
  }
}

/** Writes the report, and returns the summary to print on `stream`. Throws if it cannot write. */
export function publishReport(
  report: Report,
  destination: Destination,
  stream: { isTTY?: boolean },
  attachments?: AttachmentSource,
): string {
  writeReport(report, destination, attachments);
  return summarize(report, pagePathIn(destination.outputDir), usesColor(stream));
}
