/** The median of the rounds, and the range of their middle half, which shows how steady the machine was. */
export interface Estimate {
  median: number;
  low: number;
  high: number;
}

export interface Figure extends Estimate {
  work: string;
  target: number;
}

export function estimate(rounds: number[]): Estimate {
  const sorted = rounds.toSorted((a, b) => a - b);
  const quarter = sorted.length >> 2;
  return { median: sorted[sorted.length >> 1]!, low: sorted[quarter]!, high: sorted.at(-1 - quarter)! };
}

/** Gives each job's results. Every round starts with another job, so that none always follows the same one. */
export function interleave<Result>(rounds: number, jobs: (() => Result)[]): Result[][] {
  const results = jobs.map((): Result[] => []);
  for (let round = 0; round < rounds; round++) {
    for (let turn = 0; turn < jobs.length; turn++) {
      const job = (round + turn) % jobs.length;
      results[job]!.push(jobs[job]!());
    }
  }
  return results;
}

/** Within a round the machine is in much the same state, so ratios are taken there first. */
export function ratioOf<Key extends string>(
  a: Record<Key, number>[],
  b: Record<Key, number>[],
  key: Key,
): Estimate {
  return estimate(a.map((result, round) => result[key] / b[round]![key]));
}
