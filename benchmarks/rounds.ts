/** Repeats a measurement for a set time, so that the whole benchmark takes about as long on any machine. */

let effort = 1;

/** Multiplies the time of every measurement. */
export function setEffort(factor: number): void {
  effort = factor;
}

/** Runs one round at least, and then stops as near to `seconds` as whole rounds allow. */
export async function repeatFor<Result>(
  seconds: number,
  round: (index: number) => Result | Promise<Result>,
): Promise<Result[]> {
  const start = performance.now();
  const results: Result[] = [];
  for (let spent = 0; spent + spent / (2 * results.length || 1) < seconds * effort * 1000;) {
    results.push(await round(results.length));
    spent = performance.now() - start;
  }
  return results;
}
