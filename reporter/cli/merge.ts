/** Joins reports: shards, which differ, and reruns, of which the later one counts. */
import { createReport, fileKey } from '../format/create.js';
import { resultOf, testFileOf, type Report, type ReportError, type ReportFile } from '../format/report.js';
import { isLater, TableMerger } from './merge-tables.js';

export interface Merged {
  report: Report;
  /** How many rows gave way to the same row from another input. */
  replaced: number;
}

/** What one input says of one test file. */
interface Version {
  file: ReportFile;
  errors: ReportError[];
  input: Report;
}

const keyOf = ({ file, project }: ReportFile | ReportError): string => fileKey(file, project);

export function mergeReports(inputs: readonly Report[]): Merged {
  const tables = new TableMerger();
  const versionsByFile = new Map<string, Version[]>();
  for (const input of inputs) {
    const versions = versionsIn(input);
    for (const [key, version] of versions)
      versionsByFile.set(key, [...(versionsByFile.get(key) ?? []), version]);
    tables.add(input.tables, (key) => versions.get(key)?.file.startedAt);
  }

  const kept = [...versionsByFile.values()].map(versionsThatCount);
  const chosen = kept.map(([version]) => version!);
  // An early report does not say in which project a file did not finish.
  const finished = new Set(
    chosen.filter(({ file }) => file.state !== 'unfinished').map(({ file }) => file.file),
  );
  const files = chosen
    .map(({ file }) => file)
    .filter(
      ({ file, state, project, otherTests }) =>
        otherTests || project || state !== 'unfinished' || !finished.has(file),
    );

  // An error of a whole run goes only when every file of that run was run again.
  const withSay = new Set(kept.flat().map(({ input }) => input));
  const current = inputs.filter((input) => withSay.has(input) || versionsIn(input).size === 0);
  const errors = [...current.flatMap(errorsOfRun), ...kept.flat().flatMap((version) => version.errors)];

  const startsByFile = new Map(files.map((file) => [keyOf(file), file.startedAt]));
  const [startedAt] = inputs
    .flatMap((input) => input.startedAt ?? [])
    .sort((a, b) => Date.parse(a) - Date.parse(b));
  const report = createReport({
    startedAt,
    files,
    errors,
    tables: tables.result((key) => startsByFile.get(key)),
  });

  // Of reports that know of rows only, the merged one must claim no more.
  const { version, unfinished } = report;
  const knowsRun = inputs.some((input) => input.startedAt || input.result || input.files || input.errors);
  return {
    report: knowsRun ? report : { version, unfinished, tables: report.tables },
    replaced: tables.replaced,
  };
}

/** By file and project. An early report lists no files, but its tables and `unfinished` name some. */
function versionsIn(input: Report): Map<string, Version> {
  const versions = new Map<string, Version>();
  const add = (file: ReportFile): void => {
    if (!versions.has(keyOf(file))) versions.set(keyOf(file), { file, errors: [], input });
  };
  const { startedAt } = input;
  const unfinished = new Set(input.unfinished);
  input.files?.forEach(add);
  const places = [
    ...input.tables.map((table) => ({ file: testFileOf(table), project: table.project })),
    ...(input.errors ?? []),
  ];
  for (const { file, project } of places) {
    if (file !== undefined)
      add({ file, project, startedAt, state: unfinished.has(file) ? 'unfinished' : 'finished' });
  }
  for (const { file } of versions.values()) if (file.state === 'unfinished') unfinished.delete(file.file);
  for (const file of unfinished) add({ file, startedAt, state: 'unfinished' });
  for (const error of input.errors ?? []) versions.get(keyOf(error))?.errors.push(error);
  return versions;
}

/**
 * First the version that describes the file: the latest of the most complete ones. Then any later ones, which ran
 * only a part of it, and so can add errors but not take one back. An earlier merge may have given such errors to
 * another copy of the same run, so those count too.
 */
function versionsThatCount(versions: readonly Version[]): Version[] {
  const ordered: Version[] = [];
  for (const version of versions) {
    const before = ordered.findLastIndex((other) => isLater(version.file.startedAt, other.file.startedAt));
    ordered.splice(before + 1, 0, version);
  }
  const positions = ['finished', 'filtered', 'unfinished'].map((state) =>
    ordered.findLastIndex(({ file }) => file.state === state),
  );
  const position = positions.find((each) => each >= 0)!;
  const isSameRun = ({ file }: Version): boolean => file.startedAt === ordered[position]!.file.startedAt;
  return [
    ordered[position]!,
    ...ordered.filter((other, at) => at > position || (at < position && isSameRun(other))),
  ];
}

function errorsOfRun(input: Report): ReportError[] {
  const isUnexplained = input.result === 'failed' && resultOf({ ...input, result: undefined }) !== 'failed';
  if (isUnexplained) return [{ text: 'A merged run failed, and its report does not say why.' }];
  return input.errors?.filter(({ file }) => file === undefined) ?? [];
}
