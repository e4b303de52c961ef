import { describe, expect, it } from 'vitest';
import { Attachments } from '../../reporter/assemble/attachments.ts';
import { mochaProject } from '../mocha/project.mjs';
import { vitestVite } from '../support/hosts.mjs';
import { localMocha } from '../support/mocha-host.mjs';
import { testDetails, testDetailsOn } from './details.mjs';
import { quickJest } from './reporting.mjs';

describe.each([quickJest, vitestVite])('$name', (host) => testDetailsOn(host));

describe.each([[[]], [['--parallel', '--jobs=2']]])('Mocha with %j', (args) =>
  testDetails(async (files) => {
    const project = mochaProject(localMocha({ name: 'Mocha' }), files, {
      spec: '*.test.js',
      retries: 1,
      reporter: 'each-hooks/mocha-reporter',
      'reporter-option': ['junit=true'],
    });
    await project.run(...args);
    return project;
  }),
);

it('looks for lines only when a row has failed', async () => {
  const code = `for (const n of [1, 2]) it('is ' + n, () => require('node:assert').equal(n, 1));
    process.on('exit', () => console.log('>', Object.keys(require.cache).some((path) => path.endsWith('row-lines.js'))));`;
  const { run } = mochaProject(
    localMocha({ name: 'Mocha' }),
    { 'test/a.test.js': code },
    { reporter: 'each-hooks/mocha-reporter' },
  );
  expect([(await run('--grep', 'is 1')).log, (await run()).log]).toEqual([['false'], ['true']]);
});

it('keeps 200 MB of attachments in a run, and names the rest', () => {
  const attachments = new Attachments();
  const add = (letter) => attachments.add({ bytes: 10e6, text: letter.repeat(10e6) }, letter, String);
  // The first again takes no more room.
  const entries = [...'abcdefghijklmnopqrstau'].map(add);
  expect(entries.filter(({ path }) => !path)).toMatchObject([
    { name: 'u', missing: "the run's attachments are over 200 MB" },
  ]);
});
