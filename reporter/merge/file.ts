/** Joins what several reports say of one test file. */
import {
  countByStatus,
  SUITE_FAILED,
  type Counts,
  type ReportFile,
  type ReportTable,
} from '../format/report.js';
import { isLater, latestOf, type Execution, type FileRun, type Moment } from './file-runs.js';
import { hasRun, historiesOf, resultIn, type History } from './history.js';
import { dated, mergeTables } from './tables.js';

/** It ran, or would have but for a failed hook. */
const wasTried = (execution: Execution): boolean =>
  hasRun(execution) || Boolean(execution.test.skipReason?.startsWith(SUITE_FAILED));

/** As by `it.skip`. A test that a filter or an extension skipped may be another job's to run. */
const isSkippedForGood = ({ test }: Execution): boolean =>
  test.status === 'skipped' && (test.skipReason === 'todo' || (!test.leftOut && !test.skipReason));

const isFinished = ({ file }: FileRun): boolean => file.state !== 'unfinished';
const runCount = (counts: Counts | undefined): number => (counts ? counts.passed + counts.failed : 0);

/** Early reports only count the tests outside tables. Those have run again if a whole run of the file ran as many. */
const repeatsCounted = (later: FileRun, { file }: FileRun): boolean =>
  later.file.state === 'finished' && runCount(later.file.otherTests) >= runCount(file.otherTests);

export class MergedFile {
  readonly file: ReportFile;
  readonly tables: ReportTable[];
  /** How many results of rows gave way to a later one. */
  readonly replaced: number;
  private readonly histories: History[];
  private readonly byTitle = new Map<History[], Map<string | undefined, History[]>>();

  constructor(private readonly runs: readonly FileRun[]) {
    this.histories = historiesOf(runs);
    this.replaced = this.histories.reduce(
      (sum, history) => sum + (history[0]!.table ? history.filter(hasRun).slice(1).length : 0),
      0,
    );

    const isWhole = this.isWhole();
    const alike = runs.filter((run) => isFinished(run) === isWhole);
    const { file, startedAt } = latestOf(
      alike.some((run) => run.startedAt) ? alike.filter((run) => run.startedAt) : alike,
    );
    const tests = runs.some((run) => run.file.tests)
      ? this.histories.flatMap((history) => (history[0]!.table ? [] : dated(resultIn(history), startedAt)))
      : undefined;
    this.file = {
      ...file,
      state: isWhole && runs.some((run) => run.file.state === 'finished') ? 'finished' : file.state,
      otherTests: tests ? countByStatus(tests) : this.countedTests(),
      tests,
    };
    this.tables = mergeTables(runs, this.histories, startedAt);
  }

  /**
   * An error outside tests has no result of its own to replace. It belongs to the tests under `path` that its run tried,
   * and goes when each of those has run again in a file that came to its end. If the run tried none, as when the file did
   * not load, it belongs to all that any run would try.
   */
  hasRunAgain(
    run: FileRun,
    startedAt: string | undefined,
    path: readonly string[],
    ignoredInputs: ReadonlySet<number>,
  ): boolean {
    const moment: Moment = { startedAt, input: run.input };
    // A report without a date is of the first release, which would not have told of the error.
    const reruns = this.runs.filter(
      (other) =>
        other.startedAt && isFinished(other) && isLater(other, moment) && !ignoredInputs.has(other.input),
    );
    if (reruns.length === 0) return false;

    const under = this.under(path);
    const isOfListedTest = under.some(([first]) => !first!.table && first!.titles.length === path.length);
    const hasCounted = !run.file.tests && runCount(run.file.otherTests) > 0 && !isOfListedTest;
    if (hasCounted && !reruns.some((other) => repeatsCounted(other, run))) return false;

    const tried = under.filter((history) =>
      history.some((each) => each.of === run && each.startedAt === startedAt && wasTried(each)),
    );
    const owed =
      tried.length > 0 || hasCounted
        ? tried
        : under.filter((history) => !isSkippedForGood(resultIn(history)));
    if (owed.length === 0)
      return hasCounted || (path.length === 0 && reruns.some(({ file }) => file.state === 'finished'));
    return owed.every((history) =>
      history.some((each) => hasRun(each) && isLater(each, moment) && reruns.includes(each.of)),
    );
  }

  private under(path: readonly string[]): History[] {
    if (path.length === 0) return this.histories;
    // A file may have thousands of errors and of tests, so each level is sorted by title only once.
    const outer = this.under(path.slice(0, -1));
    let byTitle = this.byTitle.get(outer);
    if (!byTitle) {
      this.byTitle.set(outer, (byTitle = new Map<string | undefined, History[]>()));
      for (const history of outer) {
        const title = history[0]!.titles[path.length - 1];
        if (!byTitle.get(title)?.push(history)) byTitle.set(title, [history]);
      }
    }
    return byTitle.get(path.at(-1)) ?? [];
  }

  /** Whether other runs have made up for each run that did not finish the file. */
  private isWhole(): boolean {
    const unfinished = this.runs.filter((run) => !isFinished(run));
    if (unfinished.length === 0) return true;
    if (unfinished.length === this.runs.length) return false;
    return this.histories.every((history) => {
      const result = resultIn(history);
      // An extension that gave the unfinished run the same reason would not have let the test run there either.
      const skipsItToo = (run: FileRun): boolean =>
        !result.test.leftOut &&
        history.some(
          ({ of, test }) => of === run && !test.startedAt && test.skipReason === result.test.skipReason,
        );
      return hasRun(result) || isSkippedForGood(result) || unfinished.every(skipsItToo);
    });
  }

  private countedTests(): Counts | undefined {
    const counting = this.runs.filter(({ file }) => file.otherTests);
    const standing = counting.filter(
      (run) => !counting.some((other) => isLater(other, run) && repeatsCounted(other, run)),
    );
    const most = Math.max(...standing.map(({ file }) => runCount(file.otherTests)));
    return standing.findLast(({ file }) => runCount(file.otherTests) === most)?.file.otherTests;
  }
}
