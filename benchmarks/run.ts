/**
 * Prints the table of docs/performance.md. Arguments choose benchmarks by name or by the start of one, and
 * `--effort 3` measures three times as long.
 */
import { parseArgs } from 'node:util';
import { type Figure, HEADING, rowOf } from './figures.js';
import { measureEslint, measureMocha, measureOneFile, measureTsJest } from './files.js';
import { measureGrowth } from './growth.js';
import { measurePage } from './page.js';
import { install } from './projects.js';
import { measureReporter, measureReporterMemory } from './reporter.js';
import { setEffort } from './rounds.js';
import { measureRows, measureWorkaround } from './rows.js';
import { measureSharedBrowser } from './shared-browser.js';
import { measureFiles, measureFilesOnNode24 } from './sixty-files.js';
import { measureBabel, measureLines, measureSwc } from './transforms.js';

const GROUPS: Record<string, () => Figure[] | Promise<Figure[]>> = {
  'files-tables-jest': () => measureFiles('Jest', 'tables'),
  'files-tables-vitest': () => measureFiles('Vitest', 'tables'),
  'files-tables-mocha': () => measureFiles('Mocha', 'tables'),
  'files-tables-mocha-24': measureFilesOnNode24,
  'files-hooks-jest': () => measureFiles('Jest', 'hooks'),
  'files-hooks-vitest': () => measureFiles('Vitest', 'hooks'),
  'files-reporter-jest': () => measureFiles('Jest', 'reporter'),
  'files-reporter-vitest': () => measureFiles('Vitest', 'reporter'),
  'files-reporter-mocha': () => measureFiles('Mocha', 'reporter'),
  'one-file': measureOneFile,
  'rows-jest': () => measureRows('Jest'),
  'rows-vitest': () => measureRows('Vitest'),
  'workaround-jest': () => measureWorkaround('Jest'),
  'workaround-vitest': () => measureWorkaround('Vitest'),
  babel: measureBabel,
  swc: measureSwc,
  'ts-jest': measureTsJest,
  mocha: measureMocha,
  eslint: measureEslint,
  'reporter-jest': () => measureReporter('Jest'),
  'reporter-vitest': () => measureReporter('Vitest'),
  'reporter-memory': measureReporterMemory,
  'shared-browser': measureSharedBrowser,
  page: measurePage,
  'growth-rows': () => measureGrowth('rows'),
  'growth-tables': () => measureGrowth('tables'),
  'growth-hooks': () => measureGrowth('hooks'),
  'growth-loops': () => measureGrowth('loops'),
  'growth-lines': measureLines,
};

function groupsNamed(name: string): string[] {
  const all = Object.keys(GROUPS);
  const groups = all.filter((group) => group === name || group.startsWith(`${name}-`));
  if (groups.length === 0) throw new Error(`There is no benchmark "${name}". There are: ${all.join(', ')}.`);
  return groups;
}

function fail(error: unknown): void {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
}

async function main(): Promise<void> {
  const options = { effort: { type: 'string', default: '1' } } as const;
  const { values, positionals } = parseArgs({ options, allowPositionals: true });
  if (!(Number(values.effort) > 0)) throw new Error('--effort takes a number above 0.');
  setEffort(Number(values.effort));
  const groups = positionals.length > 0 ? positionals.flatMap(groupsNamed) : Object.keys(GROUPS);
  install();
  console.log(HEADING);
  for (const group of groups) {
    try {
      for (const figure of await GROUPS[group]!()) console.log(rowOf(figure));
    } catch (error) {
      fail(error);
    }
  }
}

main().catch(fail);
