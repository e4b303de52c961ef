// Sample projects whose tests check themselves.
import { beforeAll, expect, it } from 'vitest';
import { createProject } from '../../support/project.mjs';

/** One test, which passes only if its hook got the row. */
export const ROW_TEST = `
let got;
beforeEach((os) => { got = os; });
it.each(['ios'])('gets %s', (os) => { expect(got).toBe(os); });
`;

export const withGlobals = ({ runner }) => (runner === 'vitest' ? { globals: true } : {});

/** The file has tests, they all pass, and it gets no warning. */
export function expectToPass({ files, output }, name) {
  if (!files[name]) throw new Error(`${name} did not run:\n${output}`);
  const { tests, errors, console } = files[name];
  expect([...errors, ...tests.flatMap((test) => test.errors)].join('\n')).toBe('');
  expect([...new Set(tests.map(({ status }) => status))]).toEqual(['passed']);
  expect(console.filter((line) => line.includes('each-hooks:'))).toEqual([]);
}

/**
 * Declares a test for each sample, all in one start of the runner. A sample is a title and its files, the first of
 * which must pass. `options` go to `createProject` and `run`.
 */
export function testSamples(host, samples, { config, files, ...options } = {}) {
  let run;
  beforeAll(async () => {
    const all = Object.assign({}, files, ...Object.values(samples));
    run = await createProject(host, all, { ...options, config: { ...withGlobals(host), ...config } }).run(
      options,
    );
  });
  for (const [title, sample] of Object.entries(samples))
    it(title, () => expectToPass(run, Object.keys(sample)[0]));
}
