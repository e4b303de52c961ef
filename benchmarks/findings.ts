/**
 * Plants causes in made-up tables and counts how often the findings name them. Seeded, so every run prints
 * the same table: `npx tsx benchmarks/findings.ts`.
 */
import { meets, type Condition, type Relation } from '../reporter/findings/condition.js';
import { findingsOf, type Finding } from '../reporter/findings/index.js';
import type { Json, ReportRow } from '../reporter/format/report.js';

type Args = Record<string, Json>;
type Random = () => number;

interface Trial {
  rows: Args[];
  /** Each is one or two conditions that hold together. */
  causes: Condition[][];
  /** How often a row with a cause fails, and how often any other does. */
  rates: [withCause: number, without: number];
}

/** Shares of the trials. */
export interface Score {
  /** Each planted cause was named, and nothing else. */
  right: number;
  /** Nothing false was said, but a cause was left out. */
  missed: number;
  /** Something was claimed that had not been planted. */
  false: number;
  /** The same, but only as a weak hint. */
  falseHint: number;
}

const VALUES: Record<string, Json[]> = {
  browser: ['chromium', 'firefox', 'webkit', 'edge', 'opera'],
  locale: ['en', 'de', 'ar', 'ja', 'pt'],
  size: [1, 2, 3, 5, 8, 13, 21, 34],
  user: ['guest', 'member', 'owner', 'admin', 'robot'],
};

const pick = <Item>(random: Random, items: readonly Item[]): Item =>
  items[Math.floor(random() * items.length)]!;

/** Every combination of the first few values of each name. */
function grid(counts: readonly number[]): Args[] {
  return Object.entries(VALUES)
    .slice(0, counts.length)
    .reduce<Args[]>(
      (rows, [name, values], at) =>
        rows.flatMap((row) => values.slice(0, counts[at]).map((value) => ({ ...row, [name]: value }))),
      [{}],
    );
}

/** 36 to 270 rows. */
const large = (random: Random): Args[] =>
  grid([pick(random, [3, 4, 5]), 3, pick(random, [4, 5, 6]), pick(random, [1, 2, 3])]);

/** 4 to 9 rows: a grid, or a list whose values were picked by hand. */
function small(random: Random): Args[] {
  if (random() < 0.5)
    return grid(
      pick(random, [
        [2, 2],
        [2, 3],
        [2, 4],
        [2, 2, 2],
        [3, 3],
      ]),
    );
  return Array.from({ length: pick(random, [4, 5, 6, 7, 8, 9]) }, (_, id) => ({
    id,
    browser: pick(random, VALUES.browser!.slice(0, 3)),
    expected: random() < 0.5,
  }));
}

const on = (random: Random, name: string, relation: Relation = '='): Condition => ({
  name,
  relation,
  label: String(pick(random, VALUES[name]!.slice(0, 3))),
});

const ALWAYS: Trial['rates'] = [1, 0];
const NOISY: Trial['rates'] = [0.9, 0.03];
const threshold: Condition = { name: 'size', relation: '≥', label: '3' };

function planted(
  causes: (random: Random) => Condition[][],
  rates = ALWAYS,
  rows = large,
): (random: Random) => Trial {
  return (random) => ({ rows: rows(random), causes: causes(random), rates });
}

function unplanted(rows: (random: Random) => Args[], rates: number[]): (random: Random) => Trial {
  return (random) => ({ rows: rows(random), causes: [], rates: [0, pick(random, rates)] });
}

const oneValue = (random: Random): Condition[][] => [[on(random, 'browser')]];
const allButOne = (random: Random): Condition[][] => [[on(random, 'browser', '≠')]];
const pair = (random: Random): Condition[][] => [[on(random, 'browser'), on(random, 'locale')]];
const twoCauses = (random: Random): Condition[][] => [[on(random, 'browser')], [on(random, 'locale')]];
const withTwins = (random: Random): Args[] =>
  large(random).map((row) => ({ ...row, engine: `${row.browser}-engine`, driver: `${row.browser}-driver` }));

export const KINDS = {
  'One value': planted(oneValue),
  'One value, with noise': planted(oneValue, NOISY),
  'One value, 4 in 10 of its rows fail': planted(oneValue, [0.4, 0]),
  'One value of three twin columns': planted(oneValue, ALWAYS, withTwins),
  'All but one value': planted(allButOne),
  'All but one value, with noise': planted(allButOne, NOISY),
  'A threshold': planted(() => [[threshold]]),
  'A threshold, with noise': planted(() => [[threshold]], NOISY),
  'Two values together': planted(pair),
  'Two values together, with noise': planted(pair, NOISY),
  'Two causes': planted(twoCauses),
  'Two causes, with noise': planted(twoCauses, NOISY),
  'Two causes in 9 to 16 rows': planted(twoCauses, ALWAYS, (random) =>
    grid([pick(random, [3, 4]), pick(random, [3, 4])]),
  ),
  'No cause': unplanted(large, [0.05, 0.1, 0.3, 0.5]),
  'No cause in 4 to 9 rows': unplanted(small, [0.2, 0.3, 0.5]),
};

export function simulate(kind: keyof typeof KINDS, trials: number): Score {
  const random = seeded(1);
  const score: Score = { right: 0, missed: 0, false: 0, falseHint: 0 };
  for (let trial = 0; trial < trials; trial++) score[judge(KINDS[kind](random), random)] += 1 / trials;
  return score;
}

function judge({ rows: allArgs, causes, rates }: Trial, random: Random): keyof Score {
  const hasCause = (row: ReportRow, conditions: Condition[]): boolean =>
    conditions.every((each) => meets(row, each));
  const rows = allArgs.map((args, index): ReportRow => ({
    index,
    title: '',
    status: 'passed',
    durationMs: 0,
    args,
    errors: [],
  }));
  for (const row of rows) {
    if (random() < rates[causes.some((cause) => hasCause(row, cause)) ? 0 : 1]) row.status = 'failed';
  }
  const findings = findingsOf({ file: '', line: 1, template: '', names: Object.keys(allArgs[0]!), rows });

  // A finding names a cause when it picks exactly the same rows.
  const names = ({ conditions }: Finding, cause: Condition[]): boolean =>
    rows.every((row) => hasCause(row, conditions) === hasCause(row, cause));
  const untrue = findings.filter((finding) => !causes.some((cause) => names(finding, cause)));
  if (untrue.length > 0) return untrue.every(({ isHint }) => isHint) ? 'falseHint' : 'false';
  return findings.length === causes.length ? 'right' : 'missed';
}

function seeded(seed: number): Random {
  return () => (seed = (seed * 48271) % 2147483647) / 2147483647;
}

export function simulationTable(trials = 1000): string[][] {
  const percent = (share: number): string => `${(share * 100).toFixed(1)}%`;
  return (Object.keys(KINDS) as (keyof typeof KINDS)[]).map((kind) => [
    kind,
    ...Object.values(simulate(kind, trials)).map(percent),
  ]);
}

if (/findings\.ts$/.test(process.argv[1] ?? '')) {
  const head = ['Planted', 'Right', 'Missed', 'False', 'False hint'];
  for (const cells of [head, head.map(() => '---'), ...simulationTable()])
    console.log(`| ${cells.join(' | ')} |`);
}
