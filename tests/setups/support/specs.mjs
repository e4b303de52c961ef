// Runs the specs of a small project that is written as its framework's users write them.
import { expect, it } from 'vitest';
import { filesUnder } from '../../support/case-files.mjs';
import { createProject } from '../../support/project.mjs';
import { expectToPass } from './samples.mjs';

/** Unlike the end-to-end cases, these have types, so ts-jest reports its diagnostics. */
export function testSpecs(host, folder) {
  const files = filesUnder(folder);
  const checking = { ...host, files: (options) => host.files({ ...options, diagnostics: true }) };
  let started;
  const run = () => (started ??= createProject(checking, files).run());

  it.for(Object.keys(files).filter((name) => name.endsWith('.spec.ts')))('passes %s', async (name) => {
    expectToPass(await run(), name);
  });
  it('ends well', async () => expect((await run()).code).toBe(0));
}
