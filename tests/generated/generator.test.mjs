// The checks are worth only as much as the suites that reach them, and as the report of a failure.
import { describe, expect, it } from 'vitest';
import { hosts, jestBabel, vitestVite } from '../support/hosts.mjs';
import { differenceFromModel } from './checks.mjs';
import { differenceOfEvents, differenceOfLifetimes } from './compare.mjs';
import { FORMS } from './generate/forms.mjs';
import { LOOP_KINDS } from './generate/loops.mjs';
import { generateSuites } from './generate/suites.mjs';
import { admit } from './model/admit.mjs';
import { rowHooksOf } from './model/lookup.mjs';
import { predict } from './model/predict.mjs';
import { collect } from './model/rows.mjs';
import { batches, suitesOf, verify } from './property.mjs';
import { forms, seed, suiteCount } from './settings.mjs';
import { nodesOf } from './tree.mjs';

const sample = ({ runner }, count = 60, forms = undefined) =>
  generateSuites({ runner, seed: 1, count, forms }).map(admit);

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

it.runIf(!forms && suiteCount >= 120)(
  'has every form and every kind of loop in the suites that are run',
  () => {
    const nodes = hosts.flatMap((host) => suitesOf(host, batches[0])).flatMap(nodesOf);
    const loops = nodes.filter(FORMS.loops).map(({ kind }) => kind);

    expect(Object.keys(FORMS).filter((form) => !nodes.some(FORMS[form]))).toEqual([]);
    expect(new Set(loops)).toEqual(new Set(LOOP_KINDS));
  },
);

describe('a message in place of a row', () => {
  const named = (...names) => names.map((name) => ({ type: 'name', name }));
  const suiteWith = (wrapper, parameters, asked) => ({
    runner: 'jest',
    retries: 0,
    body: [
      { type: 'hook', id: 'hook1', kind: 'beforeEach', parameters: named(asked) },
      {
        type: 'test',
        id: 'test2',
        outcome: 'passes',
        wrappers: [wrapper],
        parameters: named(...parameters),
        table: { shape: 'arrays', method: 'each', rows: [['ios', 17]] },
      },
    ],
  });
  const happened = (events, ...causes) => ({
    events,
    tests: [{ status: causes.length > 0 ? 'failed' : 'passed', causes }],
    fileCauses: [],
    warnings: [],
  });
  const reversed = suiteWith('reverse', ['port', 'os'], 'os');

  it('passes where a hook takes a name that a wrapper moves, as the right row does', () => {
    expect(differenceFromModel(reversed, happened(['hook1 {os: 17}'], 'test2'))).toBeUndefined();
    expect(
      differenceFromModel(reversed, happened(['hook1 {os: "ios"}', 'test2 {os: "ios", port: 17}'])),
    ).toBeUndefined();
  });

  it('is required after a wrong value', () => {
    const events = ['hook1 {os: 17}', 'test2 {os: "ios", port: 17}'];
    expect(differenceFromModel(reversed, happened(events))).toContain('hook1 {os: 17}');
  });

  it.for([suiteWith('keep', ['os', 'port'], 'os'), suiteWith('append', ['os', 'port', 'user'], 'os')])(
    'fails where the name is not moved, case %#',
    (suite) => {
      expect(differenceFromModel(suite, happened(['hook1 {os: "ios"}'], 'test2'))).toContain(
        'The events differ',
      );
    },
  );

  it('is no excuse for a warning', () => {
    const events = ['hook1 {os: "ios"}', 'test2 {os: "ios", port: 17}'];
    const warnings = [{ ids: ['hook1'], text: 'Beware.' }];
    expect(differenceFromModel(reversed, { ...happened(events), warnings })).toContain('Beware.');
  });
});

it.for([
  [['starts a', 'stops a', 'starts a', 'stops a'], undefined],
  [['starts a', 'starts a', 'stops a'], 'Never torn down: a'],
  [['starts a', 'stops a', 'stops a'], 'A teardown has no build of its own: a'],
  [['starts a', 'stops a', 'test1 a, torn down'], 'A value was used after its teardown: test1 a, torn down'],
])('judges the lifetime %j', ([events, verdict]) => {
  expect(differenceOfLifetimes(events)).toBe(verdict);
});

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
  const { message } = await verify(jestBabel, sample(jestBabel, 10, []), dislikesAfterEach).catch(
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
