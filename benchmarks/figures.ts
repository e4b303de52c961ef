export interface Figure {
  work: string;
  ratio: number;
  target: number;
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
export function medianRatio<Key extends string>(
  a: Record<Key, number>[],
  b: Record<Key, number>[],
  key: Key,
): number {
  const ratios = a.map((result, round) => result[key] / b[round]![key]).sort((x, y) => x - y);
  return ratios[ratios.length >> 1]!;
}
