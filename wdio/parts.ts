/** A part is the report of one worker. It reaches the launcher through a temporary folder. */
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { assembleReport } from '../reporter/assemble/index.js';
import { type OuterError, unfinishedFile } from '../reporter/assemble/run.js';
import type { Report } from '../reporter/format/report.js';
import { now } from '../reporter/mocha/recorder.js';
import type { Settings } from '../reporter/options.js';
import type { AttachmentSource } from '../reporter/output/attachments.js';
import { writeReport } from '../reporter/output/write.js';

/** The environment variable in which the launcher names the folder. */
export const PARTS_FOLDER = 'EACH_HOOKS_WDIO_PARTS';

export const pathOf = (spec: string): string => (spec.startsWith('file:') ? fileURLToPath(spec) : spec);

export function writePart(
  folder: string,
  workerId: string,
  report: Report,
  attachments?: AttachmentSource,
): void {
  mkdirSync(folder, { recursive: true });
  writeReport(report, { outputDir: mkdtempSync(join(folder, `${workerId}-`)) }, attachments);
}

/** Each part has a folder, with its attachments. A spec file that is retried keeps its worker's id. */
export const partFolders = (folder: string, workerId: string): string[] =>
  readdirSync(folder)
    .filter((name) => name.startsWith(`${workerId}-`))
    .map((name) => join(folder, name))
    .filter((part) => existsSync(join(part, 'report.json')));

export const readPart = (part: string): Report =>
  JSON.parse(readFileSync(join(part, 'report.json'), 'utf8')) as Report;

/** For spec files that failed outside their tests, or for a run that did if there are none. */
export function failedPart(settings: Settings, specs: readonly string[], error: OuterError): Report {
  return assembleReport({
    ...settings,
    runner: 'wdio',
    root: process.cwd(),
    startedAt: now(),
    hasFailed: true,
    isFiltered: false,
    files: specs.map((spec) => unfinishedFile(pathOf(spec), undefined, [error])),
    errors: specs.length > 0 ? [] : [error],
  });
}
