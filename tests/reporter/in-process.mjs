// The way from a table's rows to its report, with no runner: for tests that need thousands of reports.
import { assembleReport } from '../../reporter/assemble/index.ts';
import { capture } from '../../reporter/capture/rows.ts';
import { readOptions } from '../../reporter/options.ts';

/** Each row has `args`, and may have a `title`, an `error` and its table's `line`. */
export function reportOf(rows, { testFile = 'a.test.js', options } = {}) {
  const { redact, reveal } = readOptions(options);
  const tables = {};
  const tests = rows.map(({ args, line = 1 }, index) => {
    const table = (tables[line] ??= { site: { file: testFile, line, column: 1 }, template: '%s' });
    const readers = Object.entries(args).map(([name, value]) => [
      name,
      Object.assign(() => value, { plain: true }),
    ]);
    const row = { table, index, values: Object.values(args), names: new Map(readers) };
    return { node: { index }, rows: [row], ownRow: row };
  });
  const record = capture({ tests: () => tests }, { redact, reveal }, ({ index }) => index);

  function outcomeOf(position) {
    const { title = 'a row', error } = rows[position];
    return {
      path: [],
      title,
      status: error ? 'failed' : 'passed',
      durationMs: 0,
      errors: error ? [error] : [],
    };
  }
  const file = { testFile, isFinished: true, record, testKeys: rows.keys(), outcomeOf, errors: [] };
  return assembleReport({
    runner: 'jest',
    root: process.cwd(),
    startedAt: 0,
    redact,
    reveal,
    files: [file],
    errors: [],
  });
}
