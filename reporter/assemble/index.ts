/** Builds the report from a run, whatever the runner. */
import type { TestRecord } from '../capture/protocol.js';
import { createReport } from '../format/create.js';
import {
  countByStatus,
  type Report,
  type ReportError,
  type ReportFile,
  type ReportTable,
  type ReportTest,
} from '../format/report.js';
import { configFlags, hiddenOf, selectionOf } from '../selection/record.js';
import { Attachments } from './attachments.js';
import { packageAt } from './package.js';
import { RowLines } from './row-lines.js';
import type { FileRun, Run } from './run.js';
import { enclosingSecrets, tablesOf } from './tables.js';
import { toTest, type Assembly } from './tests.js';
import { Texts } from './texts.js';

/** The contents of what tests attached go into `attachments`. */
export function assembleReport(run: Run, attachments = new Attachments()): Report {
  const texts = new Texts(run);
  const lines = new RowLines(run.root);
  const startedAt = new Date(run.startedAt).toISOString();
  const flags = configFlags(run.runner, [...process.execArgv, ...process.argv.slice(2)]);
  const files: ReportFile[] = [];
  const tables: ReportTable[][] = [];
  const errors: ReportError[] = run.errors.map(({ error, origin }) => ({
    origin,
    text: texts.errors([error])[0]!,
  }));

  for (const fileRun of run.files) {
    const place = { file: texts.path(fileRun.testFile), project: fileRun.project };
    const assembly = { texts, attachments, lines, isPartial: run.isFiltered || !fileRun.isFinished };
    // A runner may not say which `describe` row a failed hook was under, so the secrets of each count.
    const own = fileRun.errors.length > 0 ? enclosingSecrets(fileRun) : [];
    for (const { path, origin, error } of fileRun.errors) {
      const titles = path?.length ? path.map((title) => texts.title(title, own)) : undefined;
      errors.push({ ...place, path: titles, origin, text: texts.errors([error], own)[0]! });
    }

    const tests = testsOutsideTables(fileRun, assembly);
    const isFiltered = run.isFiltered || fileRun.record?.tests.some(({ leftOut }) => leftOut);
    const state = !fileRun.isFinished ? 'unfinished' : isFiltered ? 'filtered' : 'finished';
    files.push({
      ...place,
      startedAt,
      state,
      runner: run.runner,
      flags,
      otherTests: countByStatus(tests),
      tests,
    });
    tables.push(tablesOf(fileRun, assembly));
  }

  const report = createReport({
    startedAt,
    notEnded: run.wasInterrupted && run.files.every(({ isFinished }) => isFinished),
    package: packageAt(run.root),
    selection: selectionOf(run, texts),
    hidden: hiddenOf(run, texts),
    files,
    tables: tables.flat(),
    errors,
  });
  return run.hasFailed ? asFailed(report) : report;
}

/** For a run that its runner calls red. A report that shows no cause gains an error that says so. */
export function asFailed(report: Report): Report {
  if (report.result === 'failed') return report;
  const text =
    'The runner failed the run outside its tests, for example in a global set-up or at a coverage threshold. See its output.';
  return { ...report, result: 'failed', errors: [{ text }] };
}

function testsOutsideTables({ record, testKeys, outcomeOf }: FileRun, assembly: Assembly): ReportTest[] {
  const recorded = new Map<unknown, TestRecord>();
  record?.tests.forEach((test) => recorded.set(test.key, test));
  const tests: ReportTest[] = [];
  for (const key of testKeys) {
    const test = recorded.get(key);
    if (!test?.rows.length) tests.push(toTest(outcomeOf(key), test, assembly));
  }
  return tests;
}
