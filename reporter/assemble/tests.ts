/** What a row and a test outside tables have in common in the report. */
import type { Json, Secret, TestRecord } from '../capture/protocol.js';
import type { ReportTest } from '../format/report.js';
import type { Attachments } from './attachments.js';
import type { RowLines } from './row-lines.js';
import type { Outcome } from './run.js';
import type { Texts } from './texts.js';

export interface Assembly {
  texts: Texts;
  attachments: Attachments;
  lines: RowLines;
  /** A skipped test may only have been left out of this run. */
  isPartial: boolean;
}

const NONE: never[] = [];

/** `own` are the secrets of the test's rows, and `values` gives their values. */
export function toTest(
  outcome: Outcome,
  record: TestRecord | undefined,
  { texts, attachments, isPartial }: Assembly,
  own: readonly Secret[] = NONE,
  values = (): Json[] => NONE,
): ReportTest {
  const { status, path, errors, firstError, notes } = outcome;
  const test: ReportTest = {
    path: path.length > 0 ? path.map((title) => texts.title(title, own)) : undefined,
    title: texts.title(outcome.title, own),
    status,
    durationMs: Math.round(outcome.durationMs),
    errors: errors.length > 0 ? texts.errors(errors, own, values()) : NONE,
  };
  if (outcome.flaky) test.flaky = true;
  if (outcome.flaky && firstError) test.firstError = texts.errors([firstError], own, values())[0];
  if (status === 'skipped') {
    const reason = record?.skipReason ?? outcome.skipReason;
    if (reason) test.skipReason = texts.title(reason, own);
    if (isPartial || outcome.leftOut || record?.leftOut) test.leftOut = true;
  } else if (record?.knownFailure !== undefined) test.knownFailure = texts.title(record.knownFailure, own);
  // Our clock and the runner's round differently.
  if (notes?.setupMs !== undefined) test.setupMs = Math.min(Math.round(notes.setupMs), test.durationMs);
  if (notes?.attachments) {
    test.attachments = notes.attachments.map((each) =>
      attachments.add(each, texts.title(each.name, own), (text) => texts.text(text, own)),
    );
  }
  return test;
}
