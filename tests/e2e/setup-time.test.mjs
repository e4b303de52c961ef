// The `setupMs` of report.json. A sleep lasts at least its time, so each sum has a floor that no load can break.
import { expect, it } from 'vitest';
import { jestBabel, vitestVite } from '../support/hosts.mjs';
import { localMocha } from '../support/mocha-host.mjs';
import { createProject } from '../support/project.mjs';

const STEP = 40;
const BODY = 200;

const SUITE = `
import { extend, sharedBy, withArgs } from 'each-hooks';
const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
const step = () => sleep(${STEP});
const body = () => sleep(${BODY});

describe('a hook', () => {
  beforeEach((size) => step());
  it.each([1, 2])('hook %s', (size) => body());
});
describe('a hook that does not fit', () => {
  beforeEach((size) => step());
  it('has none', () => {});
  it.each([1])('fits', (size) => {});
});
describe('providers', () => {
  const { withValues } = extend({
    name: 'slow',
    beforeTest: step,
    afterTest: step,
    resolve: { db: sharedBy([], step), users: ({ get, onFinished }) => (onFinished(step), get('db').then(step)) },
  });
  it.each([{ size: 1 }])('providers', withValues(({ users }) => body()));
});
describe("the runner's own form of hook", () => {
  if (typeof aroundEach === 'undefined') beforeEach((size, done) => void step().then(step).then(() => done()));
  else aroundEach((runTest, size) => step().then(runTest).then(step));
  it.each([1])('own form', (size) => body());
});
`;

it.for(
  [
    [jestBabel, { reporters: ['each-hooks/jest-reporter'] }],
    [vitestVite, { globals: true, reporters: ['each-hooks/vitest-reporter'] }],
    [{ ...localMocha({ name: 'Mocha' }), args: [] }, { reporter: 'each-hooks/mocha-reporter' }],
  ].map(([host, config]) => ({ name: host.name, host, config })),
)('$name gives the time in hooks and providers apart', async ({ host, config }) => {
  const project = createProject(host, { 'a.test.js': SUITE }, { config });
  const { code, output } = await project.start(host.args);
  expect(code, output).toBe(0);

  const { tables, files } = JSON.parse(project.read('each-hooks-report/report.json'));
  const rows = new Map(tables.flatMap(({ rows }) => rows.map((row) => [row.title, row])));
  for (const [title, steps] of Object.entries({ 'hook 1': 1, 'hook 2': 1, providers: 5, 'own form': 2 })) {
    const { setupMs, durationMs } = rows.get(title);
    // Timers and rounding may each be off by a millisecond.
    expect(setupMs, title).toBeGreaterThanOrEqual(steps * (STEP - 2));
    expect(durationMs - setupMs, title).toBeGreaterThanOrEqual(BODY - 5);
  }
  expect(files[0].tests.find(({ title }) => title === 'has none')).not.toHaveProperty('setupMs');
});
