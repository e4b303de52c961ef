/** Decides which errors outside tests are still in force. `MergedFile.hasRunAgain` has the rule. */
import { placeKey, resultOf, type Report, type ReportError } from '../format/report.js';
import type { FileRun } from './file-runs.js';
import type { MergedFile } from './file.js';

export function standingErrors(
  inputs: readonly Report[],
  runsByInput: readonly FileRun[][],
  merged: ReadonlyMap<string, MergedFile>,
  startOfReport: string | undefined,
): ReportError[] {
  const found = inputs.flatMap((report, input) => {
    const runs = runsByInput[input]!;
    // An error of a whole run belongs to all its files.
    return [
      ...errorsOfRun(report).map((error) => ({
        error: { package: report.package, ...error },
        runs,
        start: report.startedAt,
      })),
      ...runs.flatMap((run) =>
        run.errors.map((error) => ({
          error: { ...error, package: run.file.package },
          runs: [run],
          start: run.startedAt,
        })),
      ),
    ].map(({ error, runs, start }) => {
      const startedAt = error.startedAt ?? start;
      return { error, runs, input, startedAt, key: JSON.stringify([error.file, error.text, startedAt]) };
    });
  });

  // An earlier merge may have kept an error beside later results. Those do not take it back now.
  const holders = new Map<string, Set<number>>();
  for (const { key, input } of found) holders.set(key, (holders.get(key) ?? new Set<number>()).add(input));

  return found.flatMap(({ error, runs, startedAt, key }) => {
    const fileOf = (run: FileRun): MergedFile => merged.get(placeKey(run.file))!;
    const path = error.file === undefined ? [] : (error.path ?? []);
    if (
      runs.length > 0 &&
      runs.every((run) => fileOf(run)?.hasRunAgain(run, startedAt, path, holders.get(key)!))
    )
      return [];
    const usualStart = error.file === undefined ? startOfReport : fileOf(runs[0]!).file.startedAt;
    return { ...error, startedAt: startedAt === usualStart ? undefined : startedAt };
  });
}

function errorsOfRun(report: Report): ReportError[] {
  const isUnexplained = report.result === 'failed' && resultOf({ ...report, result: undefined }) !== 'failed';
  if (isUnexplained) return [{ text: 'A merged run failed, and its report does not say why.' }];
  return report.errors?.filter(({ file }) => file === undefined) ?? [];
}
