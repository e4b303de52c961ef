/** The temporary folder where Jest's test processes leave their records, and the pairing of those with results. */
import type { TestResult } from '@jest/reporters';
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { addToFingerprint, CHANNEL, type JestRecord, type JestRecordRequest } from '../capture/protocol.js';

export class Inbox {
  readonly folder = mkdtempSync(join(tmpdir(), 'each-hooks-'));
  private readonly unclaimed = new Set<JestRecord>();

  /** Jest starts its workers later, so they inherit the request. */
  constructor(redact: readonly string[]) {
    const request: JestRecordRequest = { folder: this.folder, redact };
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
  claim({ testFilePath, testResults }: TestResult): JestRecord | 'none' | 'uncertain' {
    this.collect();
    const ofFile = [...this.unclaimed].filter(({ path }) => path === testFilePath);
    if (ofFile.length === 0) return 'none';

    const fingerprint = testResults.reduce(
      (hash, { title, duration, status }) => addToFingerprint(hash, title, duration, status === 'failed'),
      0,
    );
    const startAt = testResults[0]?.startAt;
    const [record, ...rivals] = ofFile.filter(
      (each) => each.fingerprint === fingerprint && (startAt === undefined || each.startedAt === startAt),
    );
    if (!record || rivals.some((rival) => contentOf(rival) !== contentOf(record))) return 'uncertain';
    this.unclaimed.delete(record);
    return record;
  }

  private collect(): void {
    for (const name of readdirSync(this.folder)) {
      const path = join(this.folder, name);
      try {
        this.unclaimed.add(JSON.parse(readFileSync(path, 'utf8')) as JestRecord);
        rmSync(path);
      } catch {
        // Another worker is still writing it. It will be whole by the time that worker's result arrives.
      }
    }
  }
}

const contentOf = ({ tables, rows, tests, secrets }: JestRecord): string =>
  JSON.stringify([tables, rows, tests, secrets]);
