// What earlier releases wrote stays in users' caches, so today's runtime has to run it.
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { filesUnder } from '../support/case-files.mjs';
import { checkCase, fileOf } from '../support/cases.mjs';
import { createProject } from '../support/project.mjs';
import { flavours, OPTIONS } from './flavours.mjs';

/** A stored file ends in `.js`. Its source ends in `.ts`, and is transformed anew. */
const MIXES = [
  { mix: 'stored', main: '.js', helpers: '.js' },
  { mix: 'with new helpers', main: '.js', helpers: '.ts' },
  { mix: 'with a new test file', main: '.ts', helpers: '.js' },
];

const CALLS = 'each for eachTemplate forTemplate store reuse callback table hook marked';
const FORMATS = [
  { format: 1, calls: CALLS, flags: '' },
  {
    format: 2,
    calls: `${CALLS} outer hookFn hookList receiver handed startLoop eachItem bind declared loop.over item.pause`,
    flags: 'wrapped called unread shared counted',
  },
];

const folderOf = (format, flavour = '') => join(import.meta.dirname, `format-${format}`, flavour);

/** Each stored case of a flavour, in each mix that it has files for. */
const runsOf = ({ name: flavour }) =>
  FORMATS.flatMap(({ format }) => {
    const folder = folderOf(format, flavour);
    return JSON.parse(readFileSync(join(folder, 'expected.json'), 'utf8')).flatMap((stored) =>
      MIXES.slice(0, stored.hasHelpers ? undefined : 1).map(({ mix, main, helpers }) => {
        const testCase = { ...stored, extension: main };
        const [place, own] = [`format ${format}/${flavour}/${mix}`, dirname(fileOf(testCase))];
        const files = readdirSync(join(folder, own))
          .filter((name) => name.endsWith(name.startsWith('case.test') ? main : helpers))
          .map((name) => [`${place}/${own}/${name}`, readFileSync(join(folder, own, name), 'utf8')]);
        return { place, testCase, files };
      }),
    );
  });

it.for(FORMATS)('the stored output of format $format has each of its calls', ({ format, calls, flags }) => {
  const texts = Object.entries(filesUnder(folderOf(format)))
    .filter(([name]) => name.endsWith('.js'))
    .map(([, text]) => text);
  const patterns = [
    `forFile\\)?\\(${format}`,
    ...calls.split(' ').map((call) => `_${call}[(\`]`),
    ...flags.split(' ').map((flag) => `"\\d+:\\d+[a-z ]* ${flag}`),
  ];
  expect(patterns.filter((pattern) => !texts.some((text) => RegExp(pattern).test(text)))).toEqual([]);
});

describe.for([...new Set(flavours.map(({ host }) => host))])('$name', (host) => {
  const runs = flavours.filter((flavour) => flavour.host === host).flatMap(runsOf);
  let result;
  beforeAll(async () => {
    const files = Object.fromEntries(runs.flatMap(({ files }) => files));
    result = await createProject(host, files, { plugin: OPTIONS }).run();
  });

  for (const { place, testCase } of runs) {
    it(`${place}/${testCase.name}`, () =>
      checkCase(host, testCase, result.files[`${place}/${fileOf(testCase)}`]));
  }
  it('leaves no unhandled error', () => expect(result.errors).toEqual([]));
});
