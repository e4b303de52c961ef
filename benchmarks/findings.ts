/**
 * Plants causes in made-up tables and runs, and counts how often the findings name them. Seeded, so every run prints
 * the same table: `npx tsx benchmarks/findings.ts`.
 */
import { meetsAll, type Condition, type Relation } from '../reporter/findings/condition.js';
import { diagnose, type PlacedFinding } from '../reporter/findings/index.js';
import type { Json, ReportRow, ReportTable } from '../reporter/format/report.js';

type Args = Record<string, Json>;
type Random = () => number;

interface Plan {
  rows: Args[];
  /** Each is one or two conditions that hold together. */
  causes: Condition[][];
  /** How often a row with a cause fails, and how often any other does. */
  rates: [withCause: number, without: number];
}

/** The tables of one run. */
interface Trial {
  plans: Plan[];
  /** Whether the tables have one cause, which a finding across them should name. */
  isShared?: boolean;
}

/** Shares of the trials. */
export interface Score {
  /** Each planted cause was named, and nothing else. */
  right: number;
  /** The cause was not claimed, but it was stated as a plain fact. */
  fact: number;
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

const ALWAYS: Plan['rates'] = [1, 0];
const NOISY: Plan['rates'] = [0.9, 0.03];
const threshold: Condition = { name: 'size', relation: '≥', label: '3' };

function planted(
  causes: (random: Random) => Condition[][],
  rates = ALWAYS,
  rows = large,
): (random: Random) => Trial {
  return (random) => ({ plans: [{ rows: rows(random), causes: causes(random), rates }] });
}

function unplanted(rows: (random: Random) => Args[], rates: number[]): (random: Random) => Trial {
  return (random) => ({ plans: [{ rows: rows(random), causes: [], rates: [0, pick(random, rates)] }] });
}

const oneValue = (random: Random): Condition[][] => [[on(random, 'browser')]];
const allButOne = (random: Random): Condition[][] => [[on(random, 'browser', '≠')]];
const pair = (random: Random): Condition[][] => [[on(random, 'browser'), on(random, 'locale')]];
const twoCauses = (random: Random): Condition[][] => [[on(random, 'browser')], [on(random, 'locale')]];
const withTwins = (random: Random): Args[] =>
  large(random).map((row) => ({ ...row, engine: `${row.browser}-engine`, driver: `${row.browser}-driver` }));

/** 4 to 12 tables of 2 to 8 rows. All have the same 2 to 4 browsers, and some have a second name. */
function smallTables(random: Random): Args[][] {
  const browsers = grid([pick(random, [2, 3, 4])]);
  return Array.from({ length: pick(random, [4, 6, 8, 12]) }, () => {
    const name = pick(random, [undefined, undefined, 'locale', 'user']);
    if (!name) return browsers;
    return browsers.flatMap((row) => VALUES[name]!.slice(0, 2).map((value) => ({ ...row, [name]: value })));
  });
}

/** 4 to 12 tables of 3 to 12 rows, in each of which another browser is the commonest. */
const unevenTables = (random: Random): Args[][] =>
  Array.from({ length: pick(random, [4, 6, 8, 12]) }, () => {
    const browsers = VALUES.browser!.slice(0, 3);
    const commonest = pick(random, browsers);
    return Array.from({ length: pick(random, [3, 6, 12]) }, (_, id) => ({
      id,
      browser: random() < 0.7 ? commonest : pick(random, browsers),
    }));
  });

const gridsOfNine = (random: Random): Args[][] =>
  Array.from({ length: pick(random, [3, 4, 6]) }, () => grid([3, 3]));

/** `reach` is the share of the tables that the cause breaks. It breaks two at least. */
function shared(
  cause: (random: Random) => Condition[][],
  { rates = ALWAYS, reach = 1, tables = smallTables } = {},
): (random: Random) => Trial {
  return (random) => {
    const causes = cause(random);
    const plans = tables(random).map((rows, at): Plan => {
      const isReached = at < 2 || random() < reach;
      return { rows, causes, rates: isReached ? rates : [rates[1], rates[1]] };
    });
    return { plans, isShared: true };
  };
}

/** Each table fails at a rate of its own, one of `rates`. */
function unrelated(tables: (random: Random) => Args[][], rates: number[]): (random: Random) => Trial {
  return (random) => ({
    plans: tables(random).map((rows) => ({ rows, causes: [], rates: [0, pick(random, rates)] })),
  });
}

const firstOrSecond = (random: Random): Condition[][] => [
  [{ name: 'browser', relation: '=', label: pick(random, ['chromium', 'firefox']) }],
];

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
  'Run: one value': shared(firstOrSecond),
  'Run: one value, with noise': shared(firstOrSecond, { rates: NOISY }),
  'Run: one value, in half of the tables': shared(firstOrSecond, { reach: 0.4 }),
  'Run: two values together': shared(pair, { tables: gridsOfNine }),
  'Run: a cause in one large table only': (random: Random): Trial => ({
    plans: [...planted(oneValue)(random).plans, ...unrelated(smallTables, [0.05])(random).plans],
  }),
  'Run: another cause in each of 3 large tables': (random: Random): Trial => ({
    plans: VALUES.browser!.slice(0, 3).map((label) => ({
      rows: large(random),
      causes: [[{ name: 'browser', relation: '=', label: String(label) }]],
      rates: ALWAYS,
    })),
  }),
  'Run: no cause': (random: Random): Trial => unrelated(smallTables, [pick(random, [0.1, 0.3, 0.5])])(random),
  'Run: no cause, 5 large tables': unrelated(
    (random) => Array.from({ length: 5 }, () => large(random)),
    [0.05, 0.1, 0.3, 0.5],
  ),
  'Run: no cause, uneven tables and rates': unrelated(unevenTables, [0, 0, 0.1, 0.8]),
};

export function simulate(kind: keyof typeof KINDS, trials: number): Score {
  const random = seeded(1);
  const score: Score = { right: 0, fact: 0, missed: 0, false: 0, falseHint: 0 };
  for (let trial = 0; trial < trials; trial++) score[judge(KINDS[kind](random), random)] += 1 / trials;
  return score;
}

function tableOf({ rows: allArgs, causes, rates }: Plan, random: Random): ReportTable {
  const rows = allArgs.map((args, index): ReportRow => {
    const row: ReportRow = { index, title: '', status: 'passed', durationMs: 0, args, errors: [] };
    if (random() < rates[causes.some((cause) => meetsAll(row, cause)) ? 0 : 1]) row.status = 'failed';
    return row;
  });
  return { file: '', line: 1, template: '', names: Object.keys(allArgs[0]!), rows };
}

/** Counts all that a reader is shown: the findings across the tables, and those of each. */
function judge({ plans, isShared }: Trial, random: Random): keyof Score {
  const causesOf = new Map(plans.map((plan) => [tableOf(plan, random), plan.causes]));
  const { across, failing } = diagnose([...causesOf.keys()]);
  const ofTables = failing.flatMap(({ findings }) => findings);

  // A finding names a cause when it picks exactly the same rows.
  const isTrue = ({ conditions, tables }: PlacedFinding): boolean =>
    tables.every((table) =>
      causesOf
        .get(table)!
        .some((cause) => table.rows.every((row) => meetsAll(row, conditions) === meetsAll(row, cause))),
    );
  // A fact is true by construction, whether or not it names the cause.
  const untrue = [...across, ...ofTables].filter((each) => each.strength !== 'fact' && !isTrue(each));
  if (untrue.some(({ strength }) => strength === 'claim')) return 'false';
  if (untrue.length > 0) return 'falseHint';

  const named = (isShared ? across : ofTables).filter(isTrue);
  if (named.length < (isShared ? 1 : plans.flatMap(({ causes }) => causes).length)) return 'missed';
  return named.some(({ strength }) => strength === 'fact') ? 'fact' : 'right';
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
  const head = ['Planted', 'Right', 'As a fact', 'Missed', 'False', 'False hint'];
  for (const cells of [head, head.map(() => '---'), ...simulationTable()])
    console.log(`| ${cells.join(' | ')} |`);
}
