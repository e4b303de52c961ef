/** Opens a stored report.json, or says what is wrong with it. */
import { readFileSync } from 'node:fs';
import { shorten } from '../format/labels.js';
import type { Report } from '../format/report.js';
import { faultIn } from './schema.js';

/** `action` completes "cannot …" in the error. */
export function readReport(path: string, action = 'merge'): Report {
  try {
    return validate(parse(decode(readBytes(path))));
  } catch (cause) {
    throw new Error(`each-hooks: cannot ${action} ${path}: ${(cause as Error).message}`, { cause });
  }
}

function readBytes(path: string): Buffer {
  try {
    return readFileSync(path);
  } catch (cause) {
    const { code } = cause as NodeJS.ErrnoException;
    if (code === 'ENOENT') throw new Error('there is no such file.', { cause });
    if (code === 'EISDIR') throw new Error('it is a folder. Name the report.json in it.', { cause });
    throw cause;
  }
}

/** We write UTF-8, but a copy made with PowerShell gains a byte-order mark or becomes UTF-16. */
function decode(bytes: Buffer): string {
  const mark = bytes.toString('hex', 0, 2);
  const encoding = mark === 'fffe' ? 'utf-16le' : mark === 'feff' ? 'utf-16be' : 'utf-8';
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch (cause) {
    throw new Error(`it is not ${encoding.toUpperCase()} text. Copy the file that the reporter wrote.`, {
      cause,
    });
  }
}

function parse(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (cause) {
    throw new Error(`it is not JSON (${(cause as Error).message}).`, { cause });
  }
}

function validate(data: unknown): Report {
  const { version } = Object(data) as { version?: unknown };
  if (version === undefined) throw new Error('it has no version, so it is not a report of each-hooks.');
  if (version !== 1) {
    const found = shorten(JSON.stringify(version), 40);
    throw new Error(
      `its version is ${found}, and this release reads version 1. A newer each-hooks may read it.`,
    );
  }
  const fault = faultIn(data);
  if (fault) throw new Error(`it is malformed at ${fault}.`);
  // The input, not zod's copy: that would drop fields added by a later release, and a name like __proto__.
  return data as Report;
}
