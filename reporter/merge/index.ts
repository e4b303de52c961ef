/** Joins reports: shards, which differ, and reruns. One rule decides: only running a test can replace its result. */
import { createReport } from '../format/create.js';
import { placeKey, type Report } from '../format/report.js';
import { standingErrors } from './errors.js';
import { fileRunsOf, type FileRun } from './file-runs.js';
import { MergedFile } from './file.js';

export interface Merged {
  report: Report;
  /** How many rows gave way to the same row from another input. */
  replaced: number;
}

export function mergeReports(inputs: readonly Report[]): Merged {
  const runsByInput = fileRunsOf(inputs);
  const merged = new Map(
    Array.from(groupByFile(runsByInput.flat()), ([key, runs]) => [key, new MergedFile(runs)]),
  );
  const files = [...merged.values()];
  const [startedAt] = inputs
    .flatMap((input) => input.startedAt ?? [])
    .sort((a, b) => Date.parse(a) - Date.parse(b));

  const hidden = new Set(inputs.flatMap((input) => input.hidden ?? []));
  const report = createReport({
    startedAt,
    notEnded: inputs.some(
      ({ notEnded, result, unfinished }) => notEnded || (result === 'incomplete' && !unfinished),
    ),
    hidden: [...hidden],
    files: files.map(({ file }) => file),
    errors: standingErrors(inputs, runsByInput, merged, startedAt),
    tables: files.flatMap(({ file, tables }) => tables.map((table) => ({ ...table, package: file.package }))),
  });

  // Of reports that know of rows only, the merged one must claim no more.
  const { version, unfinished, tables } = report;
  const knowsRun = inputs.some((input) => input.startedAt || input.result || input.files || input.errors);
  return {
    report: knowsRun ? report : { version, unfinished, tables },
    replaced: files.reduce((sum, { replaced }) => sum + replaced, 0),
  };
}

function groupByFile(runs: readonly FileRun[]): Map<string, FileRun[]> {
  // The first release does not say in which project a file did not finish, so a run of it in any project will do.
  const finished = new Set(
    runs.flatMap(({ file }) => (file.project && file.state !== 'unfinished' ? file.file : [])),
  );
  const byFile = new Map<string, FileRun[]>();
  for (const run of runs) {
    const { file, state, project, otherTests } = run.file;
    const isOnlyNamed =
      state === 'unfinished' && !project && !otherTests && run.tables.length + run.errors.length === 0;
    if (isOnlyNamed && finished.has(file)) continue;
    if (!byFile.get(placeKey(run.file))?.push(run)) byFile.set(placeKey(run.file), [run]);
  }
  return byFile;
}
