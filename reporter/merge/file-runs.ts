/** Takes reports apart into what each says of one test file, so that reports of every release look alike. */
import {
  placeKey,
  testFileOf,
  type Report,
  type ReportError,
  type ReportFile,
  type ReportTable,
  type ReportTest,
} from '../format/report.js';

/** When something was run. `input` is the position of its report among those that are merged. */
export interface Moment {
  startedAt: string | undefined;
  input: number;
}

/** What one report says of one test. */
export interface Execution extends Moment {
  test: ReportTest;
  /** The enclosing titles, then its own. */
  titles: string[];
  /** Set for a row. */
  table: ReportTable | undefined;
  of: FileRun;
}

export interface FileRun extends Moment {
  file: ReportFile;
  /** It was started by `run --failed`. */
  isOfFailures: boolean;
  tables: ReportTable[];
  executions: Execution[];
  /** Without those of listed tests, which go where their tests go. */
  errors: ReportError[];
}

/** The reports of the first release have no date. There, the later argument is the later run. */
export const isLater = (a: Moment, b: Moment): boolean =>
  a.startedAt && b.startedAt ? Date.parse(a.startedAt) > Date.parse(b.startedAt) : a.input > b.input;

/** Of several from the same moment, the last. */
export const latestOf = <Item extends Moment>(items: readonly Item[]): Item =>
  items.reduce((latest, item) => (isLater(latest, item) ? latest : item));

/** For each input, its files. Every one of them bears its package, if that can be known. */
export function fileRunsOf(inputs: readonly Report[]): FileRun[][] {
  const runs = inputs.map(fileRunsIn);
  const files = runs.flat().map(({ file }) => file);
  const packagesByPath = new Map<string, Set<string>>();
  for (const { file, package: name } of files)
    if (name !== undefined)
      packagesByPath.set(file, (packagesByPath.get(file) ?? new Set<string>()).add(name));
  const packages = new Set(files.flatMap((file) => file.package ?? []));

  // Early reports name no package. A file of theirs is taken to be from the only one that it can be from.
  for (const file of files) {
    const candidates = packagesByPath.get(file.file) ?? packages;
    if (candidates.size === 1) file.package ??= [...candidates][0];
  }
  return runs;
}

function fileRunsIn(report: Report, input: number): FileRun[] {
  const runs = new Map<string, FileRun>();
  function add(file: ReportFile): FileRun {
    const run = runs.get(placeKey(file)) ?? {
      file: { ...file, package: file.package ?? report.package },
      startedAt: file.startedAt,
      input,
      isOfFailures: Boolean(report.selection?.failed),
      tables: [],
      executions: [],
      errors: [],
    };
    runs.set(placeKey(file), run);
    return run;
  }
  function addTest(run: FileRun, test: ReportTest, table?: ReportTable): void {
    const titles = [...(table?.path ?? []), ...(test.path ?? []), test.title];
    run.executions.push({ test, titles, table, of: run, startedAt: test.startedAt ?? run.startedAt, input });
  }

  for (const file of report.files ?? []) {
    // Two Jest projects without a name give one file two entries.
    const run = add(file);
    if (file.state === 'unfinished') run.file.state = file.state;
    for (const test of file.tests ?? []) addTest(run, test);
  }

  // The first release lists no files, but its tables and `unfinished` name some.
  const { startedAt } = report;
  const unfinished = new Set(report.unfinished);
  const runAt = (file: string, { package: name, project }: ReportTable | ReportError): FileRun =>
    add({ file, package: name, project, startedAt, state: unfinished.has(file) ? 'unfinished' : 'finished' });
  // Copies, because tables are told apart by identity, and a caller may give one twice.
  for (const table of report.tables.map((each) => ({ ...each }))) {
    const run = runAt(testFileOf(table), table);
    run.tables.push(table);
    for (const row of table.rows) addTest(run, row, table);
  }
  for (const error of report.errors ?? []) {
    const run = error.file === undefined ? undefined : runAt(error.file, error);
    if (run && !(error.origin === 'test' && run.file.tests)) run.errors.push(error);
  }
  for (const { file } of runs.values()) if (file.state === 'unfinished') unfinished.delete(file.file);
  for (const file of unfinished) add({ file, startedAt, state: 'unfinished' });
  return [...runs.values()];
}
