import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { vitestVite } from '../support/hosts.mjs';
import { createProject, repository } from '../support/project.mjs';

// The files are those of the manual itself, so the recipe cannot rot.
const manual = readFileSync(join(repository, 'docs/allure.md'), 'utf8');
const recipe = [...manual.matchAll(/```js\n\/\/ (\S+)\n([^]*?)```/g)].map(([, name, code]) => [name, code]);

const suite = `
  import { describe, it } from 'vitest';
  describe.each(['ios', 'web'])('on %s', (platform) => {
    it.each([[17n, 'hunter2']])('logs in', (version, password) => {});
  });
  it.concurrent.each([{ delay: 30 }, { delay: 1 }])('waits $delay', async ({ delay }) => {
    await new Promise((resolve) => setTimeout(resolve, delay));
    if (delay === 1) throw new Error('too quick');
  });
  it('is plain', () => {});
  let tries = 0;
  it.each(['k3y'])('is retried', { retry: 2 }, (apiKey) => { if (++tries < 3) throw new Error('again'); });
  it.each([1])('is repeated', { repeats: 2 }, (n) => {});
`;

it("sends every row's names and values to the real Allure adapter", async () => {
  const project = createProject(vitestVite, { ...Object.fromEntries(recipe), 'a.test.mjs': suite });
  await project.start(['run']);

  const results = readdirSync(join(project.folder, 'allure-results'))
    .filter((name) => name.endsWith('-result.json'))
    .map((name) => JSON.parse(project.read(`allure-results/${name}`)))
    .map(({ fullName, status, parameters }) => [
      fullName.replace(/.*#/, ''),
      status,
      ...parameters.map(({ name, value }) => `${name}=${value}`).sort(),
    ]);
  expect(results.sort()).toEqual([
    ['is plain', 'passed'],
    ['is repeated', 'passed', 'n=1'],
    ['is retried', 'passed', 'apiKey=[redacted]'],
    ['on ios logs in', 'passed', 'password=[redacted]', 'platform=ios', 'version=17n'],
    ['on web logs in', 'passed', 'password=[redacted]', 'platform=web', 'version=17n'],
    ['waits 1', 'broken', 'delay=1'],
    ['waits 30', 'passed', 'delay=30'],
  ]);
});
