/** Smaller chances are not told apart. */
export const NEGLIGIBLE = 1e-30;

/** How likely a pattern is when failures fall on rows blindly. In logarithms, as a large table needs. */
export class Chance {
  private readonly logFactorials: Float64Array;

  constructor(
    private readonly allRows: number,
    private readonly allFailed: number,
  ) {
    this.logFactorials = new Float64Array(allRows + 1);
    for (let n = 2; n <= allRows; n++) this.logFactorials[n] = this.logFactorials[n - 1]! + Math.log(n);
  }

  /** That `size` rows hold exactly `failed` of the failures. */
  exactly(size: number, failed: number): number {
    const { allRows, allFailed } = this;
    return (
      this.choose(allFailed, failed) +
      this.choose(allRows - allFailed, size - failed) -
      this.choose(allRows, size)
    );
  }

  /** That they hold `failed` or more: Fisher's exact test. */
  atLeast(size: number, failed: number): number {
    const first = this.exactly(size, failed);
    let sum = 1;
    for (let k = failed + 1, term = 1; k <= Math.min(size, this.allFailed) && term > 1e-6; k++) {
      sum += term = Math.exp(this.exactly(size, k) - first);
    }
    return first + Math.log(sum);
  }

  private choose(n: number, k: number): number {
    return this.logFactorials[n]! - this.logFactorials[k]! - this.logFactorials[n - k]!;
  }
}

/** Some rows, and those of them that meet a condition. */
export interface Tally {
  allRows: number;
  allFailed: number;
  size: number;
  failed: number;
}

export function sumOf(tallies: readonly Tally[]): Tally {
  const sum = (key: keyof Tally): number => tallies.reduce((total, tally) => total + tally[key], 0);
  return { allRows: sum('allRows'), allFailed: sum('allFailed'), size: sum('size'), failed: sum('failed') };
}

/**
 * That a condition holds at least as many failures as it does, when each group keeps its own number of them:
 * the exact Cochran-Mantel-Haenszel test. Not a logarithm. For one group it is Fisher's test.
 */
export function chanceWithin(groups: readonly Tally[]): number {
  // The chance of each total so far. Negligible ones are left out, which keeps large runs quick.
  let totals = new Map([[0, 1]]);
  for (const { allRows, allFailed, size } of groups) {
    const chance = new Chance(allRows, allFailed);
    const next = new Map<number, number>();
    for (let k = Math.max(0, size + allFailed - allRows); k <= Math.min(size, allFailed); k++) {
      const own = Math.exp(chance.exactly(size, k));
      if (own < NEGLIGIBLE) continue;
      for (const [total, before] of totals)
        if (before * own >= NEGLIGIBLE) next.set(total + k, (next.get(total + k) ?? 0) + before * own);
    }
    totals = next;
  }
  const { failed } = sumOf(groups);
  return [...totals].reduce((sum, [total, chance]) => (total >= failed ? sum + chance : sum), NEGLIGIBLE);
}
