import { randomUUID } from 'node:crypto';
import { mkdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { renderPage } from './html.js';
import type { Report } from '../format/report.js';

export const pagePathIn = (outputDir: string): string => join(outputDir, 'index.html');

/** Drafts both files before it replaces either, so a reader never sees half of one. */
export function writeReport(report: Report, outputDir: string): void {
  const json = JSON.stringify(report);
  const files = [
    { path: join(outputDir, 'report.json'), text: `${json}\n` },
    { path: pagePathIn(outputDir), text: renderPage(json) },
  ];
  const draftSuffix = `.${randomUUID()}.tmp`;
  const drafts: string[] = [];
  try {
    mkdirSync(outputDir, { recursive: true });
    for (const { path, text } of files) {
      drafts.push(path + draftSuffix);
      writeFileSync(path + draftSuffix, text);
    }
    for (const { path } of files) renameSync(path + draftSuffix, path);
  } catch (cause) {
    for (const draft of drafts) rmSync(draft, { force: true });
    throw new Error(`each-hooks: could not write the report to ${outputDir}: ${(cause as Error).message}`, {
      cause,
    });
  }
}
