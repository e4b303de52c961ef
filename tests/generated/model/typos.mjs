import { isPerTest, missingNames, registrationsOf } from './lookup.mjs';
import { isUnreadable } from './messages.mjs';
import { testsOf } from './rows.mjs';

/** The ids of the marked hooks that must fail the file for fitting no test, and of those that may. */
export function typosOf(root, outcomes) {
  const { runner } = root.node;
  const typos = [];
  const possibleTypos = [];
  for (const [hook, scopes] of registrationsOf(root)) {
    const tests = scopes.flatMap(testsOf);
    const missing = (test) => missingNames(hook, isPerTest(hook) ? test : test.parent, runner);
    if (!hook.isMarked || tests.some((test) => missing(test).length === 0)) continue;
    // A hook that has failed a test is not reported a second time.
    if (tests.some((test) => outcomes.get(test).causes.includes(hook.id))) continue;
    // A key could be a fixture of a test that never got as far as this hook.
    const mayHaveFixtures = (test) =>
      runner === 'vitest' &&
      outcomes.get(test).status !== 'passed' &&
      missing(test).every(({ isKey }) => isKey);
    // So could a name of a table whose names cannot be read.
    (tests.some(mayHaveFixtures) || tests.some(isUnreadable) ? possibleTypos : typos).push(hook.id);
  }
  return { typos: typos.sort(), possibleTypos };
}
