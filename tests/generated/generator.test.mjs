// The checks are worth only as much as the suites that reach them, and as the report of a failure.
import { expect, it } from 'vitest';
import { jestBabel, vitestVite } from '../support/hosts.mjs';
import { differenceOfEvents } from './compare.mjs';
import { generateSuites } from './generate/suites.mjs';
import { admit } from './model/admit.mjs';
import { rowHooksOf } from './model/lookup.mjs';
import { predict } from './model/predict.mjs';
import { collect } from './model/rows.mjs';
import { verify } from './property.mjs';
import { seed } from './settings.mjs';
import { nodesOf } from './tree.mjs';

const sample = ({ runner }, count = 50) => generateSuites({ runner, seed: 1, count }).map(admit);

it('gives the same suites for the same seed', () => {
  expect(sample(jestBabel, 5)).toEqual(sample(jestBabel, 5));
  expect(generateSuites({ runner: 'jest', seed: 2, count: 5 }).map(admit)).not.toEqual(sample(jestBabel, 5));
});

it.for([jestBabel, vitestVite])(
  'keeps every shape of table and runs every kind of row hook for $runner',
  (host) => {
    const suites = sample(host);
    const shapes = suites.flatMap(nodesOf).flatMap(({ table }) => table?.shape ?? []);
    const called = suites.flatMap((suite) => {
      const ids = (predict(suite).traces ?? []).flat().map((event) => event.split(' ')[0]);
      return [...rowHooksOf(collect(suite))].filter(({ id }) => ids.includes(id));
    });
    const moments = ['before', 'after', ...(host.runner === 'vitest' ? ['around'] : [])];
    const kinds = moments.flatMap((moment) => [`${moment}Each`, `${moment}All`]);

    expect(new Set(shapes)).toEqual(new Set(['scalars', 'arrays', 'mixed', 'objects', 'ragged', 'template']));
    expect(new Set(called.map(({ kind, isMarked }) => `${isMarked ? 'marked' : 'bare'} ${kind}`))).toEqual(
      new Set(kinds.flatMap((kind) => [`marked ${kind}`, `bare ${kind}`])),
    );
  },
);

it('lets concurrent events interleave, but not go missing, repeat or change their order', () => {
  const differ = (events) =>
    differenceOfEvents({ traces: [['a', 'b'], ['c']], orders: [['a', 'c']] }, [...events]) !== undefined;
  expect(['abc', 'acb', 'ab', 'abcc', 'bac', 'cab'].filter(differ)).toEqual(['ab', 'abcc', 'bac', 'cab']);
});

it('reports a failure with the seed and a suite that holds nothing else', async () => {
  const dislikesAfterEach = (_, suites) =>
    suites.map(
      (suite) => nodesOf(suite).some(({ kind }) => kind === 'afterEach') && 'It has a hook of that kind.',
    );
  const { message } = await verify(jestBabel, sample(jestBabel, 10), dislikesAfterEach).catch(
    (error) => error,
  );

  expect(message).toContain(`EACH_HOOKS_SEED=${seed} `);
  expect(message).toContain('It has a hook of that kind.');
  expect(message.match(/\b(?:describe|it|(?:before|after)(?:Each|All))(?=[.(])/g).sort()).toEqual([
    'afterEach',
    'describe',
    'it',
  ]);
});
