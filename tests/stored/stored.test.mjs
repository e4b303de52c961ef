// What earlier releases wrote stays in users' caches, so today's runtime has to run it.
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { checkCase, fileOf } from '../support/cases.mjs';
import { createProject } from '../support/project.mjs';
import { flavours } from './flavours.mjs';

/** A stored file ends in `.js`. Its source ends in `.ts`, and is transformed anew. */
const MIXES = [
  { mix: 'stored', main: '.js', helpers: '.js' },
  { mix: 'with new helpers', main: '.js', helpers: '.ts' },
  { mix: 'with a new test file', main: '.ts', helpers: '.js' },
];

/** These run as they did, and get a warning that their release did not have. */
const SHARES_A_KEY = /^vitest\/(?:a-key-of-the-suite|a-row-hook-gets-fixtures|the-names-of-vitest)/;

function filesOf(folder, { mix, main, helpers }, testCase) {
  const own = dirname(fileOf(testCase));
  const isWanted = (name) => name.endsWith(name.startsWith('case.test') ? main : helpers);
  return readdirSync(join(folder, own))
    .filter(isWanted)
    .map((name) => [`${mix}/${own}/${name}`, readFileSync(join(folder, own, name), 'utf8')]);
}

describe.for(flavours)('format 1, as $name', ({ name, host }) => {
  const folder = join(import.meta.dirname, 'format-1', name);
  const cases = JSON.parse(readFileSync(join(folder, 'expected.json'), 'utf8'));
  const casesOf = ({ mix }) => cases.filter(({ hasHelpers }) => mix === 'stored' || hasHelpers);

  let run;
  beforeAll(async () => {
    const files = MIXES.flatMap((mix) => casesOf(mix).flatMap((testCase) => filesOf(folder, mix, testCase)));
    const project = createProject(host, Object.fromEntries(files));
    run = await project.run();
  });

  it('is what format 1 looked like', () => {
    const [[, code]] = filesOf(
      folder,
      MIXES[0],
      cases.find(({ name }) => name.startsWith('names/')),
    );
    expect(code).toMatch(/each-hooks\/runtime.*forFile\)?\(1\)/s);
  });

  describe.for(MIXES)('$mix', (mix) => {
    for (const stored of casesOf(mix)) {
      const testCase = { ...stored, extension: mix.main };
      if (SHARES_A_KEY.test(stored.name)) testCase.warnings = ["both the row's and the runner's"];
      it(stored.name, () => checkCase(host, testCase, run.files[`${mix.mix}/${fileOf(testCase)}`]));
    }
  });
  it('leaves no unhandled error', () => expect(run.errors).toEqual([]));
});
