/** Follows each test of one file through all the reports that have it. */
import type { ReportRow } from '../format/report.js';
import { latestOf, type Execution, type FileRun } from './file-runs.js';

/** What each report says of one test, in the order of the arguments. */
export type History = Execution[];

export const hasRun = ({ test }: Execution): boolean => test.status !== 'skipped';

/** The rule of `merge`: only running a test can replace its result. */
export function resultIn(history: History): Execution {
  if (history.length === 1) return history[0]!;
  const candidates = [history.filter(hasRun), history.filter(({ test }) => !test.leftOut), history];
  return latestOf(candidates.find(({ length }) => length > 0)!);
}

/**
 * What tells equally titled rows apart, from the surest sign to the weakest. Neither alone is enough: an edit moves a row
 * in its table, and a value may be the time or a random id. Tests that are alike in all of it pair up in their order.
 */
const SIGNS: ((row: Partial<ReportRow>) => unknown)[] = [
  ({ index, args }) => [index, args],
  ({ args }) => args,
  ({ index }) => index,
];

export function historiesOf(runs: readonly FileRun[]): History[] {
  const histories: History[] = [];
  for (const { executions } of runs) {
    let [known, unpaired] = [histories, executions];
    for (const sign of SIGNS) {
      if (known.length === 0 || unpaired.length === 0) break;
      [known, unpaired] = pairUp(known, unpaired, ({ table, titles, test }) =>
        JSON.stringify([table?.file, titles, sign(test)]),
      );
    }
    for (const execution of unpaired) histories.push([execution]);
  }
  return histories;
}

/** Adds each execution to a history that has its key, and returns what is left over of both. */
function pairUp(
  histories: readonly History[],
  executions: readonly Execution[],
  keyOf: (execution: Execution) => string,
): [History[], Execution[]] {
  const byKey = new Map<string, History[]>();
  for (const history of histories.toReversed()) {
    const key = keyOf(history.at(-1)!);
    if (!byKey.get(key)?.push(history)) byKey.set(key, [history]);
  }
  const paired = new Set<History>();
  const unpaired: Execution[] = [];
  for (const execution of executions) {
    const candidates = byKey.get(keyOf(execution)) ?? [];
    const history =
      candidates.length > 0 && mayBeSameRow(candidates.at(-1)!.at(-1)!, execution)
        ? candidates.pop()
        : undefined;
    if (history) paired.add(history);
    (history ?? unpaired).push(execution);
  }
  return [histories.filter((history) => !paired.has(history)), unpaired];
}

/** A word with a digit or a slash in it: a time, a port, an id or a temporary path may differ in every run. */
const MAY_VARY = /(?<![^\s",[\]{}])[^\s",[\]{}]*[\d/\\][^\s",[\]{}]*/g;

/**
 * Each job may fill a table from its environment, so a row for `pg` is not the row for `sqlite` that had its place.
 * Only `run --failed` says that a row was mended.
 */
function mayBeSameRow(...executions: [Execution, Execution]): boolean {
  const [one = {}, other = {}] = executions.map(({ test }) => (test as Partial<ReportRow>).args);
  const pairs = Object.keys(one)
    .filter((name) => Object.hasOwn(other, name))
    .map((name) => [JSON.stringify(one[name]), JSON.stringify(other[name])] as const);
  const changed = pairs.filter(([a, b]) => a !== b);
  if (changed.length === 0 || latestOf(executions).of.isOfFailures) return true;
  return (
    changed.length < pairs.length &&
    changed.every(([a, b]) => a.replace(MAY_VARY, '') === b.replace(MAY_VARY, ''))
  );
}
