/** The temporary folder where Jest's test processes leave their records, and the pairing of those with results. */
import type { TestResult } from '@jest/reporters';
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import {
  addToFingerprint,
  CHANNEL,
  type FileRecord,
  type JestEnding,
  type JestOutline,
  type JestRecordRequest,
  type Part,
  type RecordRequest,
} from '../capture/protocol.js';

export interface Begun {
  record: FileRecord;
  outline: JestOutline;
}

export class Inbox {
  readonly folder = mkdtempSync(join(tmpdir(), 'each-hooks-'));

  /** Jest starts its workers later, so they inherit the request. */
  constructor({ redact, reveal }: RecordRequest) {
    const request: JestRecordRequest = { folder: this.folder, redact, reveal };
    process.env[CHANNEL] = JSON.stringify(request);
  }

  close(): void {
    delete process.env[CHANNEL];
    rmSync(this.folder, { recursive: true, force: true, maxRetries: 3 });
  }

  /**
   * The record that belongs to a result. A path is not enough, as two projects may run one file at once
   * with different rows. When the fingerprint does not settle it either, no rows are better than wrong ones.
   */
  claim({
    testFilePath,
    testResults,
  }: TestResult): { record: FileRecord; ending: JestEnding } | 'none' | 'uncertain' {
    const endings = this.partsOf<JestEnding>(testFilePath, 'ending');
    if (endings.length === 0) return 'none';

    const fingerprint = testResults.reduce(
      (hash, { title, duration, status }) => addToFingerprint(hash, title, duration, status === 'failed'),
      0,
    );
    const startAt = testResults[0]?.startAt;
    const fitting = endings.filter(
      ([, ending]) =>
        ending.fingerprint === fingerprint && (startAt === undefined || ending.startedAt === startAt),
    );
    const record = this.sharedRecord(fitting);
    if (!record) return 'uncertain';

    const [name, ending] = fitting[0]!;
    const { positions } = ending;
    if (positions) for (const test of record.tests) test.key = positions[test.key as number];
    for (const part of ['record', 'outline', 'ending'])
      rmSync(join(this.folder, `${name}.${part}`), { force: true });
    return { record, ending };
  }

  /** What a file sent before it was cut off. Jest may have started it several times, each time with the same rows. */
  begun(testFile: string): Begun | undefined {
    const outlines = this.partsOf<JestOutline>(testFile, 'outline');
    const record = this.sharedRecord(outlines);
    return record && { record, outline: outlines[0]![1] };
  }

  /** `undefined` unless all the senders agree. */
  private sharedRecord(senders: readonly [name: string, part: object][]): FileRecord | undefined {
    const [text, ...others] = senders.map(([name]) => this.read(name, 'record'));
    const agree =
      others.every((other) => other === text) &&
      new Set(senders.map(([, part]) => JSON.stringify(part))).size === 1;
    return agree ? parse(text) : undefined;
  }

  private partsOf<Content extends { path: string }>(
    testFile: string,
    part: Part,
  ): [name: string, part: Content][] {
    return readdirSync(this.folder).flatMap((file) => {
      const [name, extension] = file.split('.') as [string, string];
      const content = extension === part ? parse<Content>(this.read(name, part)) : undefined;
      return content?.path === testFile ? [[name, content]] : [];
    });
  }

  private read(name: string, part: Part): string | undefined {
    try {
      return readFileSync(join(this.folder, `${name}.${part}`), 'utf8');
    } catch {
      // Its sender could not write it, and has said so.
      return undefined;
    }
  }
}

function parse<Content>(text = ''): Content | undefined {
  try {
    return JSON.parse(text) as Content;
  } catch {
    // Another worker is still writing it. It will be whole by the time that worker's result arrives.
    return undefined;
  }
}
