/** Builds the report from a run, whatever the runner. */
import { createReport } from '../format/create.js';
import { countByStatus, type Report, type ReportError, type ReportFile } from '../format/report.js';
import { hiddenOf, selectionOf } from '../selection/record.js';
import type { FileRun, Outcome, OuterError, Run } from './run.js';
import { enclosingSecrets, tablesOf } from './tables.js';
import { Texts } from './texts.js';

export function assembleReport(run: Run): Report {
  const texts = new Texts(run);
  const startedAt = new Date(run.startedAt).toISOString();
  const files: ReportFile[] = [];
  const errors: ReportError[] = run.errors
    .flatMap((error) => texts.errors([error]))
    .map((text) => ({ text }));

  for (const fileRun of run.files) {
    const place = { file: texts.path(fileRun.testFile), project: fileRun.project };
    const others = otherTestsOf(fileRun);
    const state = !fileRun.isFinished ? 'unfinished' : run.isFiltered ? 'filtered' : 'finished';
    files.push({ ...place, startedAt, state, otherTests: countByStatus(others) });

    // A runner may not say which `describe` row a failed hook was under, so the secrets of each count.
    const own = fileRun.errors.length > 0 ? enclosingSecrets(fileRun) : [];
    for (const { path, error } of [...fileRun.errors, ...others.flatMap(errorsOf)]) {
      const titles = path?.length ? path.map((title) => texts.title(title, own)) : undefined;
      errors.push({ ...place, path: titles, text: texts.errors([error], own)[0]! });
    }
  }

  const tables = run.files.flatMap((file) => tablesOf(file, texts, run.isFiltered || !file.isFinished));
  const report = createReport({ startedAt, files, tables, errors });
  report.selection = selectionOf(run, texts);
  report.hidden = hiddenOf(run, texts);
  return run.hasFailed ? asFailed(report) : report;
}

/** For a run that its runner calls red. A report that shows no cause gains an error that says so. */
export function asFailed(report: Report): Report {
  if (report.result === 'failed') return report;
  const text =
    'The runner failed the run outside its tests, for example at a coverage threshold. See its output.';
  return { ...report, result: 'failed', errors: [{ text }] };
}

function otherTestsOf({ record, testKeys, outcomeOf }: FileRun): Outcome[] {
  const inTables = new Set(record?.tests.map(({ key }) => key));
  const others: Outcome[] = [];
  for (const key of testKeys) if (!inTables.has(key)) others.push(outcomeOf(key));
  return others;
}

const errorsOf = ({ path, title, errors }: Outcome): OuterError[] =>
  errors.map((error) => ({ path: [...path, title], error }));
