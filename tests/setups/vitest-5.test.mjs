import { expect, it } from 'vitest';
import { ONE_WORKER, testWorkerScope } from '../e2e/worker-scope.mjs';
import { vitestVite } from '../support/hosts.mjs';
import { createProject } from '../support/project.mjs';
import { vitestModes } from './support/modes.mjs';
import { testProject } from './support/project.mjs';

const { installed } = testProject(import.meta, {
  needsNode24: true,
  packages: [
    'vitest@5',
    'vite',
    '@vitest/browser-playwright@5',
    'playwright',
    '@effect/vitest@4',
    'effect@4',
  ],
  hosts: vitestModes(5),
});

// Its `each` passes a row whole, where Vitest's own spreads it.
const EFFECT = `import { beforeEach, describe, expect, it } from '@effect/vitest';
import { Effect } from 'effect';
let got;
describe('array', () => {
  beforeEach((os, version) => { got = [os, version]; });
  it.effect.each([['ios', '17']])('row', ([os, version]) => Effect.sync(() => { expect(got).toEqual([os, version]); }));
});
describe('object', () => {
  beforeEach((os) => { got = os; });
  it.effect.each([{ os: 'ios' }])('row', ({ os }) => Effect.sync(() => { expect(got).toBe(os); }));
});
it.effect.each([['ios', '17']])('no row hook', (row) => Effect.sync(() => { expect(row).toEqual(['ios', '17']); }));`;

it("gives the row of @effect/vitest's each, or an error that names the table", async () => {
  const { files } = await createProject(installed(vitestVite), { 'effect.test.js': EFFECT }).run();
  const [array, ...others] = files['effect.test.js'].tests;
  expect(others.map(({ status }) => status)).toEqual(['passed', 'passed']);
  expect(array.status === 'passed' ? 'right row' : array.errors[0]).toMatch(
    /^right row$|^each-hooks: .*effect\.test\.js:6:/,
  );
});

testWorkerScope(installed(vitestVite), { keepsValues: true, config: ONE_WORKER });
