/** What a benchmark gives, and how it is printed. */

/** The median of the rounds, with its 95% confidence interval. With up to eight rounds, that is their whole range. */
export interface Estimate {
  median: number;
  low: number;
  high: number;
}

/** A ratio of CPU time, unless `work` says otherwise. */
export interface Figure extends Estimate {
  work: string;
  target: number;
  wall?: Estimate;
}

export function estimate(rounds: number[]): Estimate {
  const sorted = rounds.toSorted((a, b) => a - b);
  const count = sorted.length;
  // How many rounds fall below the true median is binomial, whatever the noise is like.
  const outside = Math.max(0, Math.floor((count - 1.96 * Math.sqrt(count) - 1) / 2 + 0.1));
  const median = (sorted[(count - 1) >> 1]! + sorted[count >> 1]!) / 2;
  return { median, low: sorted[outside]!, high: sorted.at(-1 - outside)! };
}

export const HEADING = '| Work | Target | Figure | Wall time |\n| --- | --- | --- | --- |';

const digits = (value: number): string => value.toFixed(2);

/** A row of the table in docs/performance.md. A miss is bold. */
export function rowOf(figure: Figure): string {
  function cell({ median, low, high }: Estimate): string {
    const value = Number(digits(median)) > figure.target ? `**${digits(median)}**` : digits(median);
    return low === high ? value : `${value} (${digits(low)}–${digits(high)})`;
  }
  const { work, target, wall } = figure;
  return `| ${work} | ${digits(target)} | ${cell(figure)} | ${wall ? cell(wall) : ''} |`;
}
