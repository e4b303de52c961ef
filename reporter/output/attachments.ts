/** The attachments' files. Each is named after its content, so a file that is there already is the right one. */
import {
  existsSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmdirSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { ATTACHMENT_PATH, type Report, type ReportAttachment } from '../format/report.js';

/** Gives the content for a `ReportAttachment.path`. */
export interface AttachmentSource {
  get(path: string): Uint8Array | undefined;
}

/** The attachments that lie beside stored reports. A link is not followed, as it could lead to any file of this machine. */
export const attachmentsIn = (folders: readonly string[]): AttachmentSource => ({
  get(path) {
    const folder = folders.find(
      (each) =>
        lstatSync(join(each, 'attachments'), { throwIfNoEntry: false })?.isDirectory() &&
        lstatSync(join(each, path), { throwIfNoEntry: false })?.isFile(),
    );
    return folder === undefined ? undefined : readFileSync(join(folder, path));
  },
});

function* attachmentsOf({ tables, files = [] }: Report): Generator<ReportAttachment> {
  for (const tests of [...tables.map(({ rows }) => rows), ...files.map(({ tests = [] }) => tests)])
    for (const { attachments } of tests) if (attachments) yield* attachments;
}

/** An attachment whose content is nowhere to be found is marked so, in `report` itself. */
export function writeAttachments(
  report: Report,
  outputDir: string,
  source: AttachmentSource | undefined,
): void {
  for (const attachment of attachmentsOf(report)) {
    if (attachment.path === undefined) continue;
    const target = join(outputDir, attachment.path);
    if (existsSync(target)) continue;
    const content = source?.get(attachment.path);
    if (content) {
      mkdirSync(join(outputDir, 'attachments'), { recursive: true });
      writeFileSync(`${target}.${process.pid}.tmp`, content);
      renameSync(`${target}.${process.pid}.tmp`, target);
    } else
      Object.assign(attachment, {
        path: undefined,
        missing: 'its file was not beside the merged report.json',
      });
  }
}

/** Removes the attachments of earlier runs, and no file that has a name of someone else's. */
export function removeOtherAttachments(report: Report, outputDir: string): void {
  const folder = join(outputDir, 'attachments');
  if (!lstatSync(folder, { throwIfNoEntry: false })?.isDirectory()) return;
  const current = new Set(Array.from(attachmentsOf(report), ({ path }) => path));
  const paths = readdirSync(folder).map((name) => `attachments/${name}`);
  const stale = paths.filter((path) => ATTACHMENT_PATH.test(path) && !current.has(path));
  for (const path of stale) rmSync(join(outputDir, path), { force: true });
  if (stale.length > 0 && stale.length === paths.length) rmdirSync(folder);
}
