/** The shape of report.json. It uses zod's small build, of which our own build keeps only what is called here. */
import english from 'zod/v4/locales/en.js';
import { toDotPath } from 'zod/v4/core';
import * as z from 'zod/mini';
import { ATTACHMENT_PATH, ORIGINS, RESULTS, STATUSES, type Report } from '../format/report.js';

const text = z.string();
const texts = z.array(text);
const flag = z.optional(z.boolean());
const time = z.optional(z.iso.datetime({ offset: true }));
const count = z.int().check(z.nonnegative());
const milliseconds = z.number().check(z.nonnegative());
const counts = z.optional(z.object({ failed: count, passed: count, skipped: count }));
const place = { package: z.optional(text), project: z.optional(text) };

const attachment = z.object({
  name: text,
  contentType: text,
  bytes: count,
  path: z.optional(text.check(z.regex(ATTACHMENT_PATH))),
  missing: z.optional(text),
  preview: z.optional(text),
});

const test = {
  path: z.optional(texts),
  title: text,
  status: z.enum(STATUSES),
  flaky: flag,
  firstError: z.optional(text),
  knownFailure: z.optional(text),
  skipReason: z.optional(text),
  leftOut: flag,
  startedAt: time,
  durationMs: milliseconds,
  setupMs: z.optional(milliseconds),
  errors: texts,
  attachments: z.optional(z.array(attachment)),
};

const file = z.object({
  file: text,
  ...place,
  startedAt: time,
  state: z.enum(['finished', 'filtered', 'unfinished']),
  runner: z.optional(text),
  flags: z.optional(texts),
  otherTests: counts,
  tests: z.optional(z.array(z.object(test))),
});

const error = z.object({
  file: z.optional(text),
  ...place,
  path: z.optional(texts),
  origin: z.optional(z.enum(ORIGINS)),
  startedAt: time,
  text,
});

const table = z.object({
  file: text,
  line: count,
  testFile: z.optional(text),
  ...place,
  path: z.optional(texts),
  template: text,
  names: texts,
  rows: z.array(z.object({ index: count, ...test, line: z.optional(count), args: z.record(text, z.json()) })),
});

const version1 = z.object({
  version: z.literal(1),
  startedAt: time,
  result: z.optional(z.enum(RESULTS)),
  notEnded: flag,
  package: z.optional(text),
  selection: z.optional(z.object({ where: z.optional(text), failed: flag, leftOut: count })),
  hidden: z.optional(texts),
  otherTests: counts,
  errors: z.optional(z.array(error)),
  files: z.optional(z.array(file)),
  tables: z.array(table),
  unfinished: z.optional(texts),
}) satisfies z.ZodMiniType<Report>;

/** The first place where `data` is not a report, and what is wrong there. */
export function faultIn(data: unknown): string | undefined {
  const issue = version1.safeParse(data, { error: english().localeError }).error?.issues[0];
  return issue && `${toDotPath(issue.path)} (${issue.message})`;
}
