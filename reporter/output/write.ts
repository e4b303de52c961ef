/** Writes the files of a report. */
import { closeSync, mkdirSync, openSync, readSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import type { Report } from '../format/report.js';
import { removeOtherAttachments, writeAttachments, type AttachmentSource } from './attachments.js';
import { forPage, pageAround } from './html.js';
import { JUNIT_START, junitInParts } from './junit.js';

export interface Destination {
  /** An absolute path. */
  outputDir: string;
  junit?: boolean;
}

const ROWS_PER_PART = 500;
/** Random, because two containers that share a folder may have the same process id. */
const DRAFT_SUFFIX = `.${process.pid}-${Math.random().toString(36).slice(2)}.tmp`;

export const pagePathIn = (outputDir: string): string => join(outputDir, 'index.html');

/** Drafts all files before it replaces any, so a reader never sees half of one. */
export function writeReport(
  report: Report,
  { outputDir, junit }: Destination,
  attachments?: AttachmentSource,
): void {
  const junitPath = join(outputDir, 'junit.xml');
  const paths = [join(outputDir, 'report.json'), pagePathIn(outputDir), ...(junit ? [junitPath] : [])];
  const drafts: number[] = [];
  try {
    mkdirSync(outputDir, { recursive: true });
    writeAttachments(report, outputDir, attachments);
    try {
      for (const path of paths) drafts.push(openSync(path + DRAFT_SUFFIX, 'w'));
      writeBoth(report, drafts[0]!, drafts[1]!);
      // CI systems look for an attachment from the folder where the job runs.
      const locate = (path: string): string =>
        relative(process.cwd(), join(outputDir, path)).replaceAll(sep, '/');
      if (junit) for (const part of junitInParts(report, locate)) writeFileSync(drafts[2]!, part);
    } finally {
      for (const draft of drafts) closeSync(draft);
    }
    for (const path of paths) renameSync(path + DRAFT_SUFFIX, path);
    if (!junit && startsWith(junitPath, JUNIT_START)) rmSync(junitPath);
    removeOtherAttachments(report, outputDir);
  } catch (cause) {
    for (const path of paths.slice(0, drafts.length)) rmSync(path + DRAFT_SUFFIX, { force: true });
    throw new Error(`each-hooks: could not write the report to ${outputDir}: ${(cause as Error).message}`, {
      cause,
    });
  }
}

function startsWith(path: string, start: string): boolean {
  const bytes = Buffer.alloc(start.length);
  try {
    const file = openSync(path, 'r');
    try {
      readSync(file, bytes);
    } finally {
      closeSync(file);
    }
  } catch {
    return false;
  }
  return bytes.toString() === start;
}

function writeBoth(report: Report, json: number, page: number): void {
  const [before, after] = pageAround();
  writeFileSync(page, before);
  for (const part of jsonInParts(report)) {
    writeFileSync(json, part);
    writeFileSync(page, forPage(part));
  }
  writeFileSync(json, '\n');
  writeFileSync(page, after);
}

/** As one string, a large report would be held in memory several times over. */
function* jsonInParts({ tables, ...head }: Report): Generator<string> {
  const opened = (fields: object, list: string): string =>
    `${JSON.stringify(fields).slice(0, -1)},"${list}":[`;
  let text = opened(head, 'tables');
  for (const [position, { rows, ...heading }] of tables.entries()) {
    text += (position > 0 ? ',' : '') + opened(heading, 'rows');
    for (let start = 0; start < rows.length; start += ROWS_PER_PART) {
      text += (start > 0 ? ',' : '') + JSON.stringify(rows.slice(start, start + ROWS_PER_PART)).slice(1, -1);
      if (text.length < 2 ** 15) continue;
      yield text;
      text = '';
    }
    text += ']}';
  }
  yield `${text}]}`;
}
