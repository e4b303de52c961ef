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
