/** Looks for the conditions that explain the failures among some rows. */
import { Chance } from './chance.js';
import { forEachSplit, includes, type Column, type Split } from './columns.js';

/** One condition, or two that fail only together. */
export interface Cause {
  splits: Split[];
  size: number;
  failed: number;
}

export interface Explanation {
  causes: Cause[];
  /** That failures at random would show a pattern of its kind that is as clear. */
  chance: number;
}

export const MAX_CAUSES = 3;
/** A claim needs a chance below this. */
export const SIGNIFICANCE = 0.02;

const MAX_REFINED = 4;
const MAX_COVERING = 20;
/** Plain equality is the likeliest cause, so the other kinds must be this many times clearer. */
const HANDICAP = 3;
/** A second condition often fits the failures of a first by luck, so a pair must be this many times clearer. */
const PAIR_HANDICAP = 4;

const kindOf = ({ relation }: Split): string => (relation === '≤' ? '≥' : relation);

export class Search {
  private readonly failed: number;
  private readonly chance: Chance;
  /** For each kind of condition, the size of each one on offer: with enough rivals, one always looks bad. */
  private readonly rivals: Record<string, number[]> = { '=': [], '≠': [], '≥': [] };
  private readonly suspects: Split[] = [];

  constructor(
    private readonly columns: readonly Column[],
    private readonly rows: readonly number[],
    private readonly hasFailed: Uint8Array,
  ) {
    this.failed = rows.reduce((sum, row) => sum + hasFailed[row]!, 0);
    this.chance = new Chance(rows.length, this.failed);
    if (this.failed < 2 || this.failed === rows.length) return;
    this.forEachSplit(rows, (split) => {
      this.rivals[kindOf(split)]!.push(split.size);
      if (this.standsOut(split)) this.suspects.push(split);
    });
  }

  /** A few conditions whose rows all failed, and which leave no failure over. */
  exact(): Explanation | undefined {
    const pure = this.suspects.filter(({ size, failed }) => size === failed);
    const widest = firstUnlike(
      pure.sort((a, b) => b.size - a.size),
      MAX_COVERING,
    );
    const splits: Split[] = [];
    let left = this.rows.filter((row) => this.hasFailed[row]);
    while (left.length > 0) {
      const gains = widest.map((split) => left.reduce((sum, row) => sum + Number(includes(split, row)), 0));
      const most = Math.max(0, ...gains);
      if (most < 2 || splits.length === MAX_CAUSES) return undefined;
      const tied = widest.filter((_, at) => gains[at] === most);
      const split = tied.find(({ relation }) => relation === '=') ?? tied[0]!;
      splits.push(split);
      left = left.filter((row) => !includes(split, row));
    }
    if (splits.length === 0) return undefined;
    const causes = splits.map(causeOf);
    return { causes, chance: causes.length === 1 ? this.chanceOf(causes[0]!) : this.chanceOfUnion(splits) };
  }

  /** The cause that stands out most, of those that chance does not explain. */
  strongest(): Explanation | undefined {
    const singles = this.rank(this.suspects.map(causeOf));
    const seeds = firstUnlike(
      singles.map(({ splits }) => splits[0]!),
      MAX_REFINED,
    );
    const pairs = seeds.flatMap((seed) => this.refine(seed));
    for (const cause of this.rank([...singles.slice(0, 50), ...pairs]).slice(0, 20)) {
      const chance = this.chanceOf(cause);
      if (chance <= SIGNIFICANCE && this.isMarked(cause)) return { causes: [cause], chance };
    }
    return undefined;
  }

  private forEachSplit(rows: readonly number[], visit: (split: Split) => void): void {
    for (const column of this.columns) {
      forEachSplit(column, rows, this.hasFailed, (split) => {
        if (!column.isTwin || kindOf(split) === '≥') visit(split);
      });
    }
  }

  private standsOut({ size, failed }: Split | Cause): boolean {
    return failed >= 2 && failed * this.rows.length > size * this.failed;
  }

  /** In a huge table even a slight difference is no accident, but it explains nothing. */
  private isMarked({ size, failed }: Cause): boolean {
    return failed === size || failed / size >= (2 * (this.failed - failed)) / (this.rows.length - size);
  }

  /** The conditions that narrow a cause down to where its failures are, beyond what chance would do. */
  private refine(first: Split): Cause[] {
    const { size, failed } = first;
    if (failed === size) return [];
    const within = new Chance(size, failed);
    const pairs: Cause[] = [];
    this.forEachSplit(
      this.rows.filter((row) => includes(first, row)),
      (second) => {
        const isRange = kindOf(first) === '≥' && kindOf(second) === '≥';
        if ((second.column === first.column && !isRange) || second.failed < 2) return;
        if (second.failed * size <= second.size * failed) return;
        if (within.exactly(second.size, second.failed) > Math.log(0.05)) return;
        const splits = [first, second].sort(
          (a, b) => this.columns.indexOf(a.column) - this.columns.indexOf(b.column),
        );
        pairs.push({ splits, size: second.size, failed: second.failed });
      },
    );
    return pairs;
  }

  /** The clearest first. Of equals, the simpler. */
  private rank(causes: Cause[]): Cause[] {
    const score = (cause: Cause): number =>
      this.chance.exactly(cause.size, cause.failed) +
      Math.log(this.rivalCount(cause.splits) * (cause.splits.length > 1 ? PAIR_HANDICAP : 1));
    const scored = causes.map((cause) => ({ cause, score: score(cause) }));
    return scored.sort((a, b) => a.score - b.score).map(({ cause }) => cause);
  }

  private rivalCount(splits: readonly Split[]): number {
    const equalities = this.rivals['=']!.length;
    const countOf = (split: Split): number =>
      split.relation === '='
        ? equalities
        : HANDICAP * Math.max(equalities, this.rivals[kindOf(split)]!.length);
    // Two conditions are the same pair in either order.
    return splits.reduce((product, split) => product * Math.max(1, countOf(split)), 1 / splits.length);
  }

  private chanceOf({ splits, size, failed }: Cause): number {
    const [split] = splits as [Split];
    if (failed < this.failed || splits.length > 1) {
      return Math.exp(this.chance.atLeast(size, failed)) * this.rivalCount(splits);
    }
    // It holds every failure. Only a rival with room for them all, and no larger, could have done as well.
    const rivals = this.rivals[kindOf(split)]!.filter((other) => other >= failed && other <= size);
    const sum = rivals.reduce((total, other) => total + Math.exp(this.chance.exactly(other, failed)), 0);
    return sum * (split.relation === '=' ? 1 : HANDICAP);
  }

  /** One in all the ways for the failures to fall, times the ways to pick that many conditions that fit. */
  private chanceOfUnion(splits: readonly Split[]): number {
    const largest = Math.max(...splits.map(({ size }) => size));
    const ways = splits.reduce((product, split, at) => {
      const fitting = this.rivals[kindOf(split)]!.filter((size) => size <= largest).length;
      const alike = splits.slice(0, at).filter((other) => kindOf(other) === kindOf(split)).length;
      return (product * (fitting - alike) * (split.relation === '=' ? 1 : HANDICAP)) / (alike + 1);
    }, 1);
    return ways * Math.exp(this.chance.exactly(this.failed, this.failed));
  }
}

const causeOf = (split: Split): Cause => ({ splits: [split], size: split.size, failed: split.failed });

/** Passes over a column's further thresholds in one direction, which differ from the first only by degree. */
function firstUnlike(splits: readonly Split[], count: number): Split[] {
  const chosen: Split[] = [];
  for (const split of splits) {
    const isLike = ({ column, relation }: Split): boolean =>
      column === split.column && relation === split.relation;
    if (kindOf(split) !== '≥' || !chosen.some(isLike)) chosen.push(split);
    if (chosen.length === count) break;
  }
  return chosen;
}
