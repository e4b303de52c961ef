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
      candidates.length > 0 && shareValue(candidates.at(-1)!.at(-1)!, execution)
        ? candidates.pop()
        : undefined;
    if (history) paired.add(history);
    (history ?? unpaired).push(execution);
  }
  return [histories.filter((history) => !paired.has(history)), unpaired];
}

/** Rows with no value in common are different rows, as when each job takes its one row from the environment. */
function shareValue(...executions: [Execution, Execution]): boolean {
  const [one = {}, other = {}] = executions.map(({ test }) => (test as Partial<ReportRow>).args);
  const names = Object.keys(one).filter((name) => Object.hasOwn(other, name));
  return (
    names.length === 0 || names.some((name) => JSON.stringify(one[name]) === JSON.stringify(other[name]))
  );
}
