/** Jest drops the errors of a test's earlier attempts from its results. It has told of each attempt, but by title alone. */
import type { RawError } from '../assemble/run.js';
import { toOutcome, type AssertionResult } from './outcomes.js';

/** Jest 30 gives the start of an attempt. */
type Timed = AssertionResult & { startedAt?: number | null };

const nameOf = ({ ancestorTitles, title }: AssertionResult): string =>
  JSON.stringify([ancestorTitles, title]);

/** By position in `results`. `failedFirst` are the first attempts that failed, in the order in which they ended. */
export function firstErrorsOf(
  results: readonly AssertionResult[],
  failedFirst: readonly Timed[],
): Map<number, RawError> {
  const errors = new Map<number, RawError>();
  if (!results.some(({ invocations = 1 }) => invocations > 1)) return errors;

  const byName = new Map<string, { positions: number[]; attempts: Timed[] }>();
  results.forEach((result, position) => {
    if ((result.invocations ?? 1) === 1 && result.status !== 'failed') return;
    const twins = byName.get(nameOf(result)) ?? { positions: [], attempts: [] };
    byName.set(nameOf(result), twins).get(nameOf(result))!.positions.push(position);
  });
  for (const attempt of failedFirst) byName.get(nameOf(attempt))?.attempts.push(attempt);

  for (const { positions, attempts } of byName.values()) {
    // Equal titles pair up in order, unless they ran at once: no error is better than that of another row.
    const overlap = attempts.some(({ startedAt }, at) => {
      const before = attempts[at - 1];
      return startedAt && before?.startedAt && startedAt < before.startedAt + (before.duration ?? 0);
    });
    if (overlap || attempts.length !== positions.length) continue;
    positions.forEach((position, at) => errors.set(position, toOutcome(attempts[at]!).errors[0]!));
  }
  return errors;
}
