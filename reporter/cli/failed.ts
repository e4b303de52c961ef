/** Works out from a report what `each-hooks run --failed` has to run. */
import { existsSync, realpathSync } from 'node:fs';
import { dirname, relative, resolve, sep } from 'node:path';
import { convertPathToPattern } from 'tinyglobby';
import { keyOf } from '../../shared/selection/failed.js';
import type { FailedTest, Rerun } from '../../shared/selection/request.js';
import {
  placeKey,
  resultOf,
  SUITE_FAILED,
  testFileOf,
  type Place,
  type Report,
  type ReportTable,
  type ReportTest,
} from '../format/report.js';
import { fileArguments } from '../selection/command.js';

export interface Plan {
  /** To add to the command. */
  args: string[];
  rerun: Rerun;
  /** For the user. */
  notes: string[];
}

/** A test file in one project. */
interface Outcome {
  file: string;
  package: string | undefined;
  runner?: string | undefined;
  tests: { described: FailedTest; hasFailed: boolean; table?: ReportTable }[];
  /** Something failed that no single test accounts for. */
  runsWhole: boolean;
}

const withSlashes = (path: string): string => path.replaceAll(sep, '/');

/** `undefined` when nothing failed. `ownPackage` picks the files to run from a report of several packages. */
export function planRerun(report: Report, reportPath: string, ownPackage: string): Plan | undefined {
  const all = outcomesOf(report);
  const isSeveral = new Set(all.map((outcome) => outcome.package)).size > 1;
  const isOwn = (outcome: Outcome): boolean =>
    outcome.package === ownPackage || outcome.package === undefined;
  const outcomes = isSeveral ? all.filter(isOwn) : all;
  const isRed = ({ runsWhole, tests }: Outcome): boolean =>
    runsWhole || tests.some(({ hasFailed }) => hasFailed);

  const isUnexplained = resultOf(report) === 'failed' && !all.some(isRed);
  if (report.notEnded || isUnexplained || report.errors?.some(({ file }) => file === undefined)) {
    const reason = report.notEnded ? 'did not end' : 'failed outside its files';
    return { args: [], rerun: {}, notes: [`the last run ${reason}, so everything runs.`] };
  }
  const red = [...new Set(outcomes.filter(isRed).map(({ file }) => file))];
  const others = new Set(
    all.flatMap((each) => (isSeveral && !isOwn(each) && isRed(each) ? each.package! : [])),
  );
  const elsewhere = `has failures in ${[...others].join(', ')}. Run this command in each package's folder`;
  if (red.length === 0 && others.size > 0)
    throw new Error(`each-hooks: nothing failed in ${ownPackage}, but ${reportPath} ${elsewhere}.`);
  if (red.length === 0) return undefined;

  const root = rootOf(red, reportPath);
  const exists = (file: string): boolean => existsSync(resolve(root, file));
  const rerun: Rerun = {};
  for (const { file, tests } of outcomes) {
    if (exists(file) && !outcomes.some((other) => other.runsWhole && other.file === file))
      (rerun[withSlashes(realpathSync(resolve(root, file)))] ??= []).push(...failuresOf(tests));
  }

  const fromHere = (file: string): string => withSlashes(relative(process.cwd(), resolve(root, file)));
  const paths = red.filter(exists).map(fromHere);
  const { runner } = outcomes.find(isRed)!;
  // Vitest takes a path for a part of one, so a.test.js would also run data.test.js.
  const lookAlikes = (runner === 'vitest' ? outcomes.map(({ file }) => fromHere(file)) : []).filter(
    (other) => !paths.includes(other) && paths.some((path) => other.includes(path)),
  );
  return {
    args: [
      // Not as patterns, which would match other files too.
      ...(runner === 'jest'
        ? ['--runTestsByPath', ...paths.map((path) => `./${path}`)]
        : fileArguments(runner, paths)),
      ...lookAlikes.map((path) => `--exclude=${convertPathToPattern(path)}`),
    ],
    rerun,
    notes: [
      ...red.filter((file) => !exists(file)).map((file) => `${file} failed, but is no longer there.`),
      ...(others.size > 0 ? [`${reportPath} also ${elsewhere}.`] : []),
    ],
  };
}

function outcomesOf({ files = [], tables, errors = [], unfinished = [] }: Report): Outcome[] {
  const outcomes = new Map<string, Outcome>();
  function at(place: Place, file: string): Outcome {
    const key = placeKey({ package: place.package, project: place.project, file });
    if (!outcomes.has(key)) outcomes.set(key, { file, package: place.package, tests: [], runsWhole: false });
    return outcomes.get(key)!;
  }
  const entry = (
    { path = [], title, status, skipReason }: ReportTest,
    args = {},
    table?: ReportTable,
  ): Outcome['tests'][0] => ({
    described: {
      titles: [...(table?.path ?? []), ...path, title],
      args,
      table: table && { template: table.template, path: table.path ?? [] },
    },
    // A test that a failed hook kept from running is owed a result too.
    hasFailed: status === 'failed' || Boolean(skipReason?.startsWith(SUITE_FAILED)),
    table,
  });

  for (const { tests, runner, state, otherTests, ...place } of files) {
    // An early report counts the tests outside tables, and does not list them.
    const outcome = Object.assign(at(place, place.file), { runner });
    outcome.runsWhole ||= state === 'unfinished' || (!tests && Boolean(otherTests?.failed));
    for (const test of tests ?? []) outcome.tests.push(entry(test));
  }
  for (const table of tables) {
    const { tests } = at(table, testFileOf(table));
    for (const row of table.rows) tests.push(entry(row, row.args, table));
  }
  for (const error of errors)
    if (error.file !== undefined && error.origin !== 'test') at(error, error.file).runsWhole = true;
  if (files.length === 0) for (const file of unfinished) at({}, file).runsWhole = true;
  return [...outcomes.values()];
}

function failuresOf(tests: Outcome['tests']): FailedTest[] {
  const alike = new Map<string, Outcome['tests']>();
  for (const test of tests)
    if (!alike.get(keyOf(test.described))?.push(test)) alike.set(keyOf(test.described), [test]);
  return [...alike.values()].flatMap((group) => {
    const count = group.length;
    // Where tables take turns, as in a loop, the report's order is not the file's.
    const isInOrder = [1, count].includes(new Set(group.map(({ table }) => table)).size);
    return group.flatMap(({ described, hasFailed }, position) =>
      hasFailed ? { ...described, among: isInOrder ? { position, count } : undefined } : [],
    );
  });
}

/** A report's paths start at the runner's root, which is this folder, or one around this or around the report. */
function rootOf(files: readonly string[], reportPath: string): string {
  const around = (folder: string): string[] => [
    folder,
    ...(dirname(folder) === folder ? [] : around(dirname(folder))),
  ];
  const root = [process.cwd(), ...around(dirname(resolve(reportPath))), ...around(process.cwd())].find(
    (folder) => files.some((file) => existsSync(resolve(folder, file))),
  );
  if (root) return root;
  throw new Error(
    `each-hooks: cannot find ${files[0]}, which failed in ${reportPath}. Run this in the project that wrote the report.`,
  );
}
