/** Turns what tests attached into entries of the report, and keeps the contents for when it is written. */
import { isUtf8 } from 'node:buffer';
import { stripVTControlCharacters } from 'node:util';
import { MAX_ATTACHMENT_BYTES, MAX_ATTACHED_BYTES, type AttachmentRecord } from '../capture/protocol.js';
import { shorten } from '../format/labels.js';
import type { ReportAttachment } from '../format/report.js';

const PREVIEW_LENGTH = 4000;

/** Known by their first bytes, in hexadecimal. SVG is not among them: it can hold a script, so it is stored as text. */
const IMAGES = [
  [/^89504e470d0a1a0a/, 'png', 'image/png'],
  [/^ffd8ff/, 'jpg', 'image/jpeg'],
  [/^474946383[79]61/, 'gif', 'image/gif'],
  [/^52494646.{8}57454250/, 'webp', 'image/webp'],
] as const;

function digestOf(content: Uint8Array): string {
  // Loaded on first need, which most runs never have.
  const { createHash } = process.getBuiltinModule('node:crypto');
  return createHash('sha256').update(content).digest('hex').slice(0, 32);
}

export class Attachments {
  private readonly contents = new Map<string, Uint8Array>();
  private bytes = 0;

  /** By `ReportAttachment.path`. */
  get(path: string): Uint8Array | undefined {
    return this.contents.get(path);
  }

  add(record: AttachmentRecord, name: string, redact: (text: string) => string): ReportAttachment {
    const given = record.base64 === undefined ? undefined : Buffer.from(record.base64, 'base64');
    const [, extension = 'bin', contentType = 'application/octet-stream'] =
      IMAGES.find(([start]) => given && start.test(given.toString('hex', 0, 12))) ?? [];
    // A log that was read as bytes may hold a secret like any other text.
    const isText = given && extension === 'bin' && isUtf8(given) && !given.includes(0);
    const text = isText ? given.toString() : record.text;
    if (text === undefined) return this.keep({ name, contentType, bytes: record.bytes }, given, extension);

    const redacted = redact(text);
    const content = Buffer.from(redacted);
    const preview = shorten(stripVTControlCharacters(redacted.slice(0, 2 * PREVIEW_LENGTH)), PREVIEW_LENGTH);
    return this.keep({ name, contentType: 'text/plain', bytes: content.length, preview }, content, 'txt');
  }

  private keep(
    entry: ReportAttachment,
    content: Uint8Array | undefined,
    extension: string,
  ): ReportAttachment {
    if (entry.bytes > MAX_ATTACHMENT_BYTES)
      return { ...entry, missing: `it is over ${MAX_ATTACHMENT_BYTES / 1e6} MB` };
    const path = content && `attachments/${digestOf(content)}.${extension}`;
    if (path && this.contents.has(path)) return { ...entry, path };
    if (!path || this.bytes + content.length > MAX_ATTACHED_BYTES)
      return { ...entry, missing: `the run's attachments are over ${MAX_ATTACHED_BYTES / 1e6} MB` };
    this.bytes += content.length;
    this.contents.set(path, content);
    return { ...entry, path };
  }
}
