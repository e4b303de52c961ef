// Vitest's inline projects inherit no plugin from the root config unless they say `extends: true`.
import { beforeAll, it } from 'vitest';
import { createProject } from '../../support/project.mjs';
import { expectToPass, ROW_TEST } from './samples.mjs';

export function testInlineProjects(host) {
  const project = (name, rest) => ({ ...rest, test: { name, globals: true, include: [`${name}.test.js`] } });
  let run;
  beforeAll(async () => {
    const files = { 'inline.test.js': ROW_TEST, 'extending.test.js': ROW_TEST };
    const projects = [project('inline'), project('extending', { extends: true })];
    run = await createProject(host, files, { config: { projects } }).run();
  });

  it('gives rows to a project that extends the root config', () => expectToPass(run, 'extending.test.js'));
  it('gives rows to a project that does not', () => expectToPass(run, 'inline.test.js'));
}
